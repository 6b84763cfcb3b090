import type { PlainState } from './determinize.js';
import { findIncoming } from './incoming.js';
import type { Match } from './scanner.js';

/** Merges the states that behave alike, by Hopcroft's refinement. The others keep their order. */
export function minimize(states: readonly PlainState[]): { states: PlainState[]; renumbered: Int32Array } {
  const blockOf = refine(states, groupByMatches(states));
  const numbers = new Map<number, number>();
  const kept = states.filter((_, state) => !numbers.has(blockOf[state]) && numbers.set(blockOf[state], numbers.size));
  const renumbered = blockOf.map((block) => numbers.get(block) ?? 0);
  if (kept.length === states.length) return { states: kept, renumbered };
  const merged = kept.map(({ next, matches, unfinished }) => {
    const targets = new Int32Array(next.length);
    for (let inputClass = 0; inputClass < next.length; inputClass++) targets[inputClass] = renumbered[next[inputClass]];
    return { next: targets, matches, unfinished };
  });
  return { states: merged, renumbered };
}

/** The first group holds only the dead state. */
function groupByMatches(states: readonly PlainState[]): Set<number>[] {
  const matchIds = new Map<Match, number>();
  const idOf = (match: Match) => matchIds.get(match) ?? matchIds.set(match, matchIds.size).size - 1;
  const groups = new Map<string, Set<number>>();
  states.forEach(({ matches, unfinished }, state) => {
    const key = state === 0 ? 'dead' : `${matches.map(idOf)} ${unfinished.map(({ id }) => id)}`;
    if (!groups.get(key)?.add(state)) groups.set(key, new Set([state]));
  });
  return [...groups.values()];
}

/** Splits blocks until the states of each lead to the same blocks, and returns each state's block. */
function refine(states: readonly PlainState[], blocks: Set<number>[]): Int32Array {
  const { starts, sources, classes } = findIncoming(states);
  const blockOf = new Int32Array(states.length);
  blocks.forEach((members, block) => {
    for (const state of members) blockOf[state] = block;
  });
  const pending = new Set(blocks.keys());

  const split = (block: number, inside: readonly number[]) => {
    if (inside.length === blocks[block].size) return;
    const fresh = blocks.push(new Set(inside)) - 1;
    for (const state of inside) {
      blocks[block].delete(state);
      blockOf[state] = fresh;
    }
    pending.add(pending.has(block) || inside.length <= blocks[block].size ? fresh : block);
  };
  const addTo = (groups: Map<number, number[]>, key: number, state: number) => {
    if (!groups.get(key)?.push(state)) groups.set(key, [state]);
  };
  for (const splitter of pending) {
    pending.delete(splitter);
    const byClass = new Map<number, number[]>();
    for (const target of blocks[splitter]) {
      for (let index = starts[target]; index < starts[target + 1]; index++) {
        if (blocks[blockOf[sources[index]]].size > 1) addTo(byClass, classes[index], sources[index]);
      }
    }
    for (const entering of byClass.values()) {
      const byBlock = new Map<number, number[]>();
      for (const state of entering) addTo(byBlock, blockOf[state], state);
      for (const [block, inside] of byBlock) split(block, inside);
    }
  }
  return blockOf;
}
