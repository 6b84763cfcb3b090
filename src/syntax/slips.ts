// Mistakes of syntax whose cure is a plain edit.
import type { DiagnosticDetails } from '../diagnostics/diagnostic.js';
import { oneEdit } from '../diagnostics/edits.js';
import type { Span } from '../diagnostics/source.js';
import { CTokenizer, cTokensOf } from './c-tokenizer.js';
import { endOfLine } from './characters.js';
import type { Scanner } from './scanner.js';
import { skipCCode } from './skip-c-code.js';

export const COMMA_IN_RULE = 'Put a comma between the elements of a rule.';
/** Names and literals, up to the end of the line or of the section, or a comment. */
const BARE_LIST = /^((?:[ \t,+]*(?:\w|'(?:\\.|[^\\'])+'|"(?:\\.|[^\\"])+"))+)[ \t]*(?:[\n\]]|\/[/*])/;
const LONGEST_LIST = 1000;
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

/** The scanner is at a brace after a rule's element. What it opens is C if it holds a statement. */
export function missingEquals(scanner: Scanner): DiagnosticDetails | undefined {
  const { text, at } = scanner;
  const found = skipCCode(text, at + 1, '}', scanner.nestComments);
  const tokens = 'end' in found ? cTokensOf(text.slice(at + 1, found.end)) : [];
  if (!tokens.includes(';')) return tokens.length > 0 ? missingComma(scanner, COMMA_IN_RULE) : undefined;
  return { fix: 'Put `=` before a procedure.', quickFixes: oneEdit('Insert `=`', scanner.spanFrom(at, at), '= ') };
}

/** The scanner is where a list should have begun, at what may be its items. */
export function missingBraces(scanner: Scanner, fix: string): DiagnosticDetails {
  const { text, at } = scanner;
  const [, items] = BARE_LIST.exec(text.slice(at, Math.min(endOfLine(text, at), at + LONGEST_LIST) + 1)) ?? [];
  if (!items) return { fix };
  return {
    fix,
    quickFixes: oneEdit('Put braces around the list', scanner.spanFrom(at, at + items.length), `{${items}}`),
  };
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
