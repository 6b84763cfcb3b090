import { expectedTokensIn } from '../../analysis/expected-tokens.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { type Grammar, NO_TOKEN } from '../../grammar/grammar.js';
import { isPrintableAscii } from '../../grammar/spell.js';

/** The lookahead at a syntax error in a scanned grammar. */
export interface OffendingToken {
  readonly terminal: number;
  /** Its first character. */
  readonly code: number;
  /** An error trace file does not hold it. */
  readonly text?: Uint8Array;
  /** Where nothing matches, the pattern that got furthest. */
  readonly unfinished?: string;
}

/** The state in which a terminal would be shifted, if it would. */
export type ShiftingState = (terminal: number) => number | undefined;

const LONGEST_TEXT = 32;
const MOST_EXPECTED = 4;
const BACKSLASH = 0x5c;
const ESCAPES: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r' };

/** The text of `PCB.error_message`. */
export function tokenErrorMessage(tables: ParseTables, met: OffendingToken, shiftingState: ShiftingState): string {
  const { grammar } = tables;
  if (!grammar.settings.diagnoseErrors) return 'Syntax Error';
  const head = met.unfinished === undefined ? `Unexpected ${describe(grammar, met)}` : `Unfinished ${met.unfinished}`;
  const names = grammar.settings.expectedTokens ? expectedNames(tables, shiftingState) : [];
  if (names.length === 0) return head;
  return `${head}, expected ${[names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' or ')}`;
}

function describe({ tokens, settings }: Grammar, { terminal, code, text }: OffendingToken): string {
  const { kind, name, display, eof } = tokens[terminal];
  if (kind === 'scanned') return text ? `${display} ${quote(text, settings.utf8)}` : display;
  if (eof) return 'eof';
  if (kind === 'keyword' || name?.startsWith("'")) return name ?? display;
  if (isPrintableAscii(code) && code !== BACKSLASH) return `'${String.fromCharCode(code)}'`;
  return name ?? (terminal !== NO_TOKEN && code > 0 && text ? quote(text, settings.utf8) : 'input');
}

/** With `utf8`, a character beyond the controls stands for itself, and is left out whole if it does not fit. */
function quote(text: Uint8Array, utf8: boolean): string {
  const head = text.subarray(0, LONGEST_TEXT);
  if (!utf8) return `'${Array.from(head, show).join('')}'`;
  const characters = new TextDecoder('utf-8', { ignoreBOM: true }).decode(head, { stream: true });
  return `'${characters.replace(/\p{Cc}/gu, (control) => Array.from(new TextEncoder().encode(control), show).join(''))}'`;
}

function show(byte: number): string {
  if (isPrintableAscii(byte)) return String.fromCharCode(byte);
  return ESCAPES[byte] ?? `\\x${byte.toString(16).padStart(2, '0')}`;
}

/** As the rules spell them. A list that was cut short would mislead, so a long one is left out whole. */
function expectedNames(tables: ParseTables, shiftingState: ShiftingState): string[] {
  const { tokens, terminalCount } = tables.grammar;
  const expected = new Set<number>();
  for (let terminal = 1; terminal < terminalCount; terminal++) {
    const state = shiftingState(terminal);
    const token = state === undefined ? undefined : expectedTokensIn(tables, state).get(terminal);
    if (token !== undefined && expected.add(token).size > MOST_EXPECTED) return [];
  }
  return Array.from(expected, (token) => tokens[token].display);
}
