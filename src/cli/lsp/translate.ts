// The language service's answers in the protocol's terms, as far as the editor understands them.
import * as lsp from 'vscode-languageserver/node';
import { escapeProse } from '../../help/reference-pages.js';
import type { Block, Completion, Completions, OutlineItem } from '../../language/index.js';
import type { OpenGrammar } from './open-grammar.js';

const SYMBOL_KINDS: Record<OutlineItem['kind'], lsp.SymbolKind> = {
  production: lsp.SymbolKind.Function,
  token: lsp.SymbolKind.Field,
  template: lsp.SymbolKind.Class,
  set: lsp.SymbolKind.Constant,
  keyword: lsp.SymbolKind.String,
  definition: lsp.SymbolKind.Variable,
  section: lsp.SymbolKind.Namespace,
  setting: lsp.SymbolKind.Property,
  code: lsp.SymbolKind.Module,
};

const COMPLETION_KINDS: Record<Completion['kind'], lsp.CompletionItemKind> = {
  name: lsp.CompletionItemKind.Function,
  set: lsp.CompletionItemKind.Constant,
  keyword: lsp.CompletionItemKind.Constant,
  template: lsp.CompletionItemKind.Class,
  parameter: lsp.CompletionItemKind.Property,
  statement: lsp.CompletionItemKind.Keyword,
  value: lsp.CompletionItemKind.Value,
  macro: lsp.CompletionItemKind.Constant,
  binding: lsp.CompletionItemKind.Variable,
};

export function toMarkup(
  blocks: readonly Block[],
  formats: readonly lsp.MarkupKind[] = ['markdown'],
): lsp.MarkupContent {
  if (!formats.includes('markdown')) return { kind: 'plaintext', value: blocks.map(({ text }) => text).join('\n\n') };
  const parts = blocks.map((block) =>
    block.kind === 'text' ? escapeProse(block.text) : `\`\`\`${block.language}\n${block.text}\n\`\`\``,
  );
  return { kind: 'markdown', value: parts.join('\n\n') };
}

export function toSymbols(grammar: OpenGrammar, items: readonly OutlineItem[]): lsp.DocumentSymbol[] {
  return items.map(({ name, kind, detail, span, nameSpan, children }) => ({
    name,
    kind: SYMBOL_KINDS[kind],
    detail,
    range: grammar.places.rangeOf(span),
    selectionRange: grammar.places.rangeOf(nameSpan),
    children: toSymbols(grammar, children),
  }));
}

export function flatten(
  uri: string,
  symbols: readonly lsp.DocumentSymbol[],
  containerName?: string,
): lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(uri, children, name),
  ]);
}

export function toCompletions(
  { places }: OpenGrammar,
  { span, items }: Completions,
  { snippetSupport, documentationFormat = ['plaintext'] }: lsp.ClientCompletionItemOptions = {},
): lsp.CompletionItem[] {
  const range = places.rangeOf(span);
  const quote = (text: string) => text.replace(/[$}\\]/g, '\\$&');
  return items.map(({ label, kind, text, cursor, detail, help }) => {
    const isSnippet = snippetSupport && cursor !== undefined;
    // Where the cursor cannot be placed, the text stops at its place.
    const newText = isSnippet ? `${quote(text.slice(0, cursor))}$0${quote(text.slice(cursor))}` : text.slice(0, cursor);
    return {
      label,
      kind: COMPLETION_KINDS[kind],
      detail,
      documentation: help && toMarkup([{ kind: 'text', text: help }], documentationFormat),
      insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : lsp.InsertTextFormat.PlainText,
      textEdit: { range, newText },
    };
  });
}
