import type { PlainState } from './determinize.js';
import { DEAD_STATE, type Match } from './scanner.js';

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
    const key = state === DEAD_STATE ? 'dead' : `${matches.map(idOf)} ${unfinished.map(({ id }) => id)}`;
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
  // Small blocks go first: each keyword's state then splits off those that lead to it, and little is left for the rest.
  const pending = [...blocks.keys()].sort((a, b) => blocks[b].size - blocks[a].size);
  const isPending = blocks.map(() => true);
  const isAlone = Uint8Array.from(blockOf, (block) => Number(blocks[block].size === 1));

  const split = (block: number, inside: readonly number[]) => {
    if (inside.length === blocks[block].size) return;
    const fresh = blocks.push(new Set(inside)) - 1;
    for (const state of inside) {
      blocks[block].delete(state);
      blockOf[state] = fresh;
    }
    for (const part of [block, fresh])
      if (blocks[part].size === 1) for (const state of blocks[part]) isAlone[state] = 1;
    isPending.push(false);
    const next = isPending[block] || inside.length <= blocks[block].size ? fresh : block;
    isPending[next] = true;
    pending.push(next);
  };
  const addTo = (groups: Map<number, number[]>, key: number, state: number) => {
    if (!groups.get(key)?.push(state)) groups.set(key, [state]);
  };
  for (let splitter = pending.pop(); splitter !== undefined; splitter = pending.pop()) {
    isPending[splitter] = false;
    const byClass = new Map<number, number[]>();
    for (const target of blocks[splitter]) {
      for (let index = starts[target]; index < starts[target + 1]; index++) {
        if (!isAlone[sources[index]]) addTo(byClass, classes[index], sources[index]);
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

/** The transitions into each live state: those into `state` are at `starts[state]` up to `starts[state + 1]`. */
interface Incoming {
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  readonly classes: Int32Array;
}

function findIncoming(states: readonly PlainState[]): Incoming {
  const starts = new Int32Array(states.length + 2);
  for (const { next } of states) {
    for (let inputClass = 0; inputClass < next.length; inputClass++) starts[next[inputClass] + 2]++;
  }
  starts[DEAD_STATE + 2] = 0;
  for (let state = 1; state < starts.length; state++) starts[state] += starts[state - 1];
  const sources = new Int32Array(starts[starts.length - 1]);
  const classes = new Int32Array(sources.length);
  states.forEach(({ next }, source) => {
    for (let inputClass = 0; inputClass < next.length; inputClass++) {
      if (next[inputClass] === DEAD_STATE) continue;
      const index = starts[next[inputClass] + 1]++;
      sources[index] = source;
      classes[index] = inputClass;
    }
  });
  return { starts, sources, classes };
}
