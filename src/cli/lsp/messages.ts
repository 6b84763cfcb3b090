import { basename, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { lineOf, type Span } from '../../diagnostics/source.js';
import type { OpenGrammar } from './open-grammar.js';
import { Places } from './places.js';

const TOP = lsp.Range.create(0, 0, 0, 0);

/** One about a configuration file or the command line stands at the top of the grammar, and points there. */
export function toMessage(grammar: OpenGrammar, diagnostic: Diagnostic): lsp.Diagnostic {
  const { span, severity, code, message, notes = [], fix, related = [] } = diagnostic;
  const isHere = span.source.name === grammar.name;
  const origin = isHere ? '' : `${basename(span.source.name)}:${lineOf(span.source, span.start)}: `;
  const places = isHere ? related : [{ message: 'the setting', span }, ...related];
  return {
    range: isHere ? grammar.places.rangeOf(span) : TOP,
    severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: 'agcl',
    message: [origin + message, ...notes, ...(fix ? [`fix: ${fix}`] : [])].join('\n'),
    relatedInformation: places.flatMap(({ message, span }) =>
      locationsOf(grammar, span).map((location) => ({ message, location })),
    ),
  };
}

function locationsOf({ name, uri, places }: OpenGrammar, span: Span): lsp.Location[] {
  const file = span.source.name;
  if (file === name) return [{ uri, range: places.rangeOf(span) }];
  return isAbsolute(file) ? [{ uri: pathToFileURL(file).href, range: new Places().rangeOf(span) }] : [];
}

/** The fixes of the messages on the lines of `range`. There are none while an edit awaits its analysis. */
export function codeActionsOf(grammar: OpenGrammar, { range, context }: lsp.CodeActionParams): lsp.CodeAction[] {
  if (context.only && !context.only.includes(lsp.CodeActionKind.QuickFix)) return [];
  const actions = new Map<string, lsp.CodeAction>();
  for (const diagnostic of grammar.diagnostics ?? []) {
    const message = toMessage(grammar, diagnostic);
    if (message.range.end.line < range.start.line || message.range.start.line > range.end.line) continue;
    for (const [index, { title, edits }] of (diagnostic.quickFixes ?? []).entries()) {
      if (edits.some(({ span }) => span.source.name !== grammar.name)) continue;
      const edit = { changes: { [grammar.uri]: edits.map((each) => grammar.places.editOf(each)) } };
      const key = JSON.stringify(edit);
      const action: lsp.CodeAction = actions.get(key) ?? {
        title,
        kind: lsp.CodeActionKind.QuickFix,
        isPreferred: index === 0,
        edit,
      };
      actions.set(key, { ...action, diagnostics: [...(action.diagnostics ?? []), message] });
    }
  }
  return [...actions.values()];
}
