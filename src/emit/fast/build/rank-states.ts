import type { ParseTables } from '../../../analysis/parse-tables.js';
import { estimateVisits } from './estimate-visits.js';

export interface Ranking {
  /** The states most worth code that cost no more than `allowance`, and their share of the visits to all that could have it. */
  busiest(allowance: number): { coded: Set<number>; share: number; cost: number };
}

export const NO_RANKING: Ranking = { busiest: () => ({ coded: new Set(), share: 0, cost: 0 }) };

/** The estimate is a sample, so a state that it never met is taken to be only this rare. */
const UNSEEN = 0.00002;
/** So that a state's kind fits a byte. */
const MOST_CODED = 250;

/** Orders the states that read input by their visits for each unit of code. */
export function rankStates(tables: ParseTables, mayHaveCode: (state: number) => boolean): Ranking {
  const visits = estimateVisits(tables);
  const costs = tables.automaton.states.map(({ own, shared }) => 4 + own.symbols.length + shared.symbols.length / 2);
  const worth = (state: number) => (visits[state] + UNSEEN) / costs[state];
  const ranked = Array.from(tables.decisions.keys())
    .filter((state) => !tables.decisions[state].immediate && mayHaveCode(state))
    .sort((a, b) => worth(b) - worth(a));
  const visitsOf = (states: Iterable<number>) => [...states].reduce((sum, state) => sum + visits[state], 0);
  return {
    busiest(allowance) {
      const coded = new Set<number>();
      let cost = 0;
      for (const state of ranked) {
        if (cost + costs[state] > allowance || coded.size === MOST_CODED) break;
        cost += costs[state];
        coded.add(state);
      }
      return { coded, share: visitsOf(coded) / (visitsOf(ranked) || 1), cost };
    },
  };
}
