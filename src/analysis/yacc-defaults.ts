import type { Grammar } from '../grammar/grammar.js';
import type { State } from './automaton.js';
import { type Bitset, clearBit, hasBit, membersOf } from './bitset.js';
import { ANY_INPUT } from './compute-lookaheads.js';
import { type Decisions, NO_RULE } from './parse-tables.js';

export const isEmpty = (set: Bitset): boolean => set.every((word) => word === 0);

/** A state whose conflicts are settled. */
interface Settled extends Pick<Decisions, 'reductions' | 'overrides'> {
  readonly state: State;
  /** The shifts that are left. */
  readonly shifts: Bitset;
  /** It had one reduction and no shift to begin with. */
  readonly isConsistent: boolean;
}

/**
 * In yacc, the reduction with the most lookaheads is the default, unless the state shifts `error`. A state that has
 * nothing else to do makes it without reading a token.
 */
export function chooseYaccDefault({ error, settings, tokens }: Grammar, settled: Settled): Decisions {
  const { state, reductions, shifts, overrides, isConsistent } = settled;
  const onAnyInput = reductions.find(({ lookahead }) => hasBit(lookahead, ANY_INPUT));
  for (const { lookahead } of reductions)
    for (const terminal of [ANY_INPUT, ...(overrides?.keys() ?? [])]) clearBit(lookahead, terminal);

  const sizes = reductions.map(({ lookahead }) => membersOf(lookahead).length);
  const most = sizes.reduce((a, b) => Math.max(a, b));
  const mayDefault = settings.defaultReductions && most > 0 && (error === undefined || !hasBit(shifts, error));
  const chosen = onAnyInput ?? (isConsistent || mayDefault ? reductions[sizes.indexOf(most)] : undefined);
  const isAlone =
    !overrides && isEmpty(shifts) && reductions.every((each, index) => each === chosen || sizes[index] === 0);
  // yacc accepts as soon as it has shifted the end of input after the start symbol.
  const accepts = onAnyInput !== undefined && tokens[state.symbol].eof;
  return {
    immediate: chosen !== undefined && (isAlone || accepts),
    defaultRule: chosen?.rule ?? NO_RULE,
    reductions,
    overrides,
  };
}
