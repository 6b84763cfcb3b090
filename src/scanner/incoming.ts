import { DEAD_STATE } from './scanner.js';

/** The transitions into each live state: those into `state` are at `starts[state]` up to `starts[state + 1]`. */
export interface Incoming {
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  readonly classes: Int32Array;
}

export function findIncoming(states: readonly { readonly next: Int32Array }[]): Incoming {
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

/** The states from which one of `goals` is at least one step away, each with the fewest steps that it takes. */
export function stepsTo({ starts, sources }: Incoming, goals: readonly number[]): Map<number, number> {
  const steps = new Map<number, number>();
  const stepBack = (state: number, count: number) => {
    for (let index = starts[state], last = -1; index < starts[state + 1]; last = sources[index++]) {
      if (sources[index] !== last && !steps.has(sources[index])) steps.set(sources[index], count + 1);
    }
  };
  for (const goal of goals) stepBack(goal, 0);
  for (const [state, count] of steps) stepBack(state, count);
  return steps;
}
