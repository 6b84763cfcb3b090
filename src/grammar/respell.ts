import type { QuickFix } from '../diagnostics/edits.js';
import type { Span } from '../diagnostics/source.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';
import { walkExpressions } from './walk-expressions.js';

/** Puts `text` at every use of a misspelt name, since one message stands for them all. */
export function respell(syntax: SyntaxFile, name: string, text: string): QuickFix[] {
  const spans: Span[] = [];
  const templates = syntax.templates.filter(({ parameters }) => parameters.every((each) => each.name !== name));
  walkExpressions(
    { ...syntax, templates },
    (part) => part.kind === 'name' && part.name === name && spans.push(part.span),
  );
  const edits = spans.sort((a, b) => a.start - b.start).map((span) => ({ span, text }));
  return edits.length > 0 ? [{ title: `Change to \`${text}\``, edits }] : [];
}
