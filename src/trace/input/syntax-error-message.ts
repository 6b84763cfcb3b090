import { missingToken } from '../../analysis/missing-token.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { isPrintableAscii } from '../../grammar/spell.js';

const BACKSLASH = 0x5c;

/** The text of `PCB.error_message` for `terminal`, whose first character is `code`, in `state`. */
export function syntaxErrorMessage(tables: ParseTables, state: number, terminal: number, code: number): string {
  const { tokens, settings, readsTokenNumbers } = tables.grammar;
  if (!settings.diagnoseErrors) return 'Syntax Error';
  const missing = missingToken(tables, state);
  if (missing !== NO_TOKEN) return `Missing ${tokens[missing].name}`;
  const isShown = !readsTokenNumbers && isPrintableAscii(code) && code !== BACKSLASH;
  return `Unexpected ${tokens[terminal].name ?? (isShown ? `'${String.fromCharCode(code)}'` : 'input')}`;
}
