import type { Grammar } from '../../grammar/grammar.js';

/** Of the rules that the author spelled out, in productions or between brackets. */
export interface Coverage {
  readonly total: number;
  readonly reduced: number;
  /** The others, in order. */
  readonly missed: readonly number[];
}

/** `reductions` has a count for each rule. */
export function coverageOf({ rules }: Grammar, reductions: ArrayLike<number>): Coverage {
  const written = rules.filter(({ origin }) => origin === 'written').map(({ id }) => id);
  const missed = written.filter((rule) => !reductions[rule]);
  return { total: written.length, reduced: written.length - missed.length, missed };
}

/** Rounded down to a tenth, so that only full coverage shows as 100. */
export function percentOf({ reduced, total }: Coverage): number {
  return total === 0 ? 100 : Math.floor((1000 * reduced) / total) / 10;
}
