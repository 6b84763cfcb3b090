import * as lsp from 'vscode-languageserver/node';
import {
  completionsAt,
  definitionsAt,
  hoverAt,
  outlineOf,
  prepareRename,
  referencesAt,
  rename,
} from '../../language/index.js';
import { codeActionsOf } from './messages.js';
import type { OpenGrammar } from './open-grammar.js';
import { flatten, toCompletions, toMarkup, toSymbols } from './translate.js';

export const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ['~', '%', '.'] },
  definitionProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

/** Every request is answered at once, from the text and whatever the latest analysis found. */
export function answerRequests(
  connection: lsp.Connection,
  grammars: ReadonlyMap<string, OpenGrammar>,
  editor: lsp.TextDocumentClientCapabilities = {},
): void {
  const inGrammar =
    <Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
      answer: (grammar: OpenGrammar, params: Params) => Result,
    ) =>
    (params: Params) => {
      const grammar = grammars.get(params.textDocument.uri);
      return grammar ? answer(grammar, params) : null;
    };
  const atPlace = <Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (grammar: OpenGrammar, offset: number, params: Params) => Result,
  ) =>
    inGrammar((grammar, params: Params) =>
      answer(grammar, grammar.places.offsetOf(grammar.document.source, params.position), params),
    );

  connection.onCodeAction(inGrammar(codeActionsOf));
  connection.onDefinition(
    atPlace(({ document, uri, places }, offset) =>
      definitionsAt(document, offset).map((span) => ({ uri, range: places.rangeOf(span) })),
    ),
  );
  connection.onReferences(
    atPlace(({ document, uri, places }, offset, { context }: lsp.ReferenceParams) =>
      referencesAt(document, offset)
        .filter(({ defines }) => !defines || context?.includeDeclaration !== false)
        .map(({ span }) => ({ uri, range: places.rangeOf(span) })),
    ),
  );
  connection.onDocumentHighlight(
    atPlace(({ document, places }, offset) =>
      referencesAt(document, offset).map(({ span, defines }) => ({
        range: places.rangeOf(span),
        kind: defines ? lsp.DocumentHighlightKind.Write : lsp.DocumentHighlightKind.Read,
      })),
    ),
  );
  connection.onPrepareRename(
    atPlace(({ document, places }, offset) => {
      const found = prepareRename(document, offset);
      return 'refusal' in found ? null : { range: places.rangeOf(found.span), placeholder: found.name };
    }),
  );
  connection.onRenameRequest(
    atPlace(({ document, uri, places }, offset, { newName }: lsp.RenameParams) => {
      const result = rename(document, offset, newName);
      if ('refusal' in result) return new lsp.ResponseError<void>(lsp.LSPErrorCodes.RequestFailed, result.refusal);
      return { changes: { [uri]: result.edits.map((edit) => places.editOf(edit)) } };
    }),
  );
  connection.onDocumentSymbol(
    inGrammar((grammar) => {
      const symbols = toSymbols(grammar, outlineOf(grammar.document));
      return editor.documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : flatten(grammar.uri, symbols);
    }),
  );
  connection.onHover(
    atPlace(({ document, places, facts }, offset) => {
      const hover = hoverAt(document, offset, facts);
      return hover
        ? { range: places.rangeOf(hover.span), contents: toMarkup(hover.blocks, editor.hover?.contentFormat) }
        : null;
    }),
  );
  connection.onCompletion(
    atPlace((grammar, offset) => {
      const completions = completionsAt(grammar.document, offset);
      return completions ? toCompletions(grammar, completions, editor.completion?.completionItem) : [];
    }),
  );
}
