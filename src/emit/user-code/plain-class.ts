import type { CProgram } from './c-program.js';
import { includesOwnHeader } from './running-code.js';

const RECORDS = new Set(['struct', 'class', 'union']);
/** A destructor, a virtual function, or a member of a library's or a template's class. */
const NOT_PLAIN = new Set(['~', 'virtual', '::', '<', 'string']);

/** Whether the class may be one that copying its bytes serves. Only the compiler can be sure. */
export function mayBePlainClass(program: CProgram, type: string): boolean {
  const { tokens, partners } = program;
  if (/\bstd::/.test(type)) return false;
  const name = type.replace(/^(?:struct|class|union) /, '');
  for (let at = tokens.indexOf(name); at >= 0; at = tokens.indexOf(name, at + 1)) {
    const isHead = RECORDS.has(tokens[at - 1]) && tokens[at + 1] === '{';
    if (!isHead && tokens[at - 1] !== '}') continue;
    const open = isHead ? at + 1 : partners[at - 1];
    if (!RECORDS.has(tokens[open - 1]) && !RECORDS.has(tokens[open - 2])) continue;
    return !tokens.slice(open, partners[open]).some((token) => NOT_PLAIN.has(token));
  }
  return includesOwnHeader(program);
}
