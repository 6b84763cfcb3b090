// Mistakes of syntax whose cure is a plain edit.
import type { DiagnosticDetails } from '../diagnostics/diagnostic.js';
import { oneEdit } from '../diagnostics/edits.js';
import type { Span } from '../diagnostics/source.js';
import { CTokenizer } from './c-tokenizer.js';
import type { Scanner } from './scanner.js';

/** After one of these a C expression may be complete. */
const LAST_PUNCTUATORS = [')', ']', '}', '++', '--'];
/** A line that starts with any other punctuator goes on with the C expression above. */
const FIRST_PUNCTUATORS = ['->', '|', '(', '[', '{'];

/** Puts `text` in place of the `length` characters that the scanner is at. */
export function replacing(scanner: Scanner, length: number, text: string, fix: string): DiagnosticDetails {
  const span = scanner.spanFrom(scanner.at, scanner.at + length);
  const old = `\`${scanner.text.slice(span.start, span.end)}\``;
  return { fix, quickFixes: oneEdit(text ? `Change ${old} to \`${text}\`` : `Remove ${old}`, span, text) };
}

/** Undefined unless the scanner is at what can start an element, straight after another. */
export function missingComma(scanner: Scanner, fix: string): DiagnosticDetails | undefined {
  const { text, at, end } = scanner;
  if (!/[\w'"~^{[(]/.test(text.charAt(at))) return undefined;
  return { fix, quickFixes: oneEdit('Insert `,`', scanner.spanFrom(end), at === end ? ', ' : ',') };
}

/** The first end of a line in `code` at which a C expression is complete: where its missing `;` belongs. */
export function placeOfSemicolon({ source, start, end }: Span): Span | undefined {
  let depth = 0;
  let complete: number | undefined;
  for (const reader = new CTokenizer(source.text.slice(start, end)); ; ) {
    const kind = reader.next();
    if (kind === 'comment') continue;
    const { spelling, startsLine } = reader;
    const isOperator = kind === 'punctuator' && !FIRST_PUNCTUATORS.includes(spelling);
    if (complete !== undefined && (kind === 'end' || (startsLine && !isOperator))) {
      return { source, start: start + complete, end: start + complete };
    }
    if (!['word', 'number', 'literal', 'punctuator'].includes(kind)) return undefined;
    if (kind === 'punctuator') depth += Number('([{'.includes(spelling)) - Number(')]}'.includes(spelling));
    complete = depth === 0 && (kind !== 'punctuator' || LAST_PUNCTUATORS.includes(spelling)) ? reader.end : undefined;
  }
}
