import type { Grammar } from '../../../../src/grammar/grammar.js';
import type { Dice } from '../dice.js';
import type { Setup } from '../setup.js';
import { Draft } from './draft.js';
import { type Element, literal } from './elements.js';
import { addItems, addParts, addSums } from './small-grammar.js';

const nameOf = (code: number) => `CODE_${code}`;
const END = '.';

/** A small grammar for an outside scanner. It is drafted with characters, each of which then becomes a name. */
export function tokenGrammar(dice: Dice, setup: Setup) {
  const draft = new Draft(dice, setup, dice.pick([0.2, 0.55]));
  const terminal = (): Element => literal(dice.pick([...'abcdefg+*(),=0']));
  const sum = dice.chance(0.5) ? addSums(draft, literal('0'), ['+', '*', '=']) : undefined;
  addItems(draft, addParts(draft, terminal, [], sum), literal('0'), literal(END));
  const withNames = (text: string) => text.replace(/'(.)'/g, (_, character) => nameOf(character.charCodeAt(0)));
  draft.lines.splice(0, Infinity, '// No eof', ...draft.lines.slice(1).map(withNames));
  draft.settings.splice(0, Infinity, ...draft.settings.map(withNames));
  return draft;
}

/** The scanner: a character that has no token stays a number that may be any token's, or none's. */
export const scanTokens = (bytes: Uint8Array, { names, terminalCount }: Grammar) =>
  bytes.map((code) => names.get(nameOf(code)) ?? code % (terminalCount + 3));
