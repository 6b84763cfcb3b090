import { type Automaton, findPredecessors, targetOf } from '../../analysis/automaton.js';
import type { Rule } from '../../grammar/grammar.js';

/** The states that a reduction can lead to. */
export type Lookback = (state: number, rule: Rule) => readonly number[];

export function lookbackIn(automaton: Automaton): Lookback {
  const predecessors = findPredecessors(automaton);
  const { states, items } = automaton;
  const known = new Map<number, number[]>();
  return (state, { id, lefts, elements }) => {
    const key = state * items.count + id;
    let targets = known.get(key);
    if (targets === undefined) {
      let origins: Iterable<number> = [state];
      for (let count = 0; count < elements.length; count++) {
        const earlier = new Set<number>();
        for (const origin of origins) for (const each of predecessors[origin]) earlier.add(each);
        origins = earlier;
      }
      const found = new Set<number>();
      for (const origin of origins) for (const left of lefts) found.add(targetOf(states[origin], left));
      targets = [...found].filter((target) => target !== 0);
      known.set(key, targets);
    }
    return targets;
  };
}
