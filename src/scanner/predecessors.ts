import { DEAD_STATE } from './scanner.js';

/** For each live state, the states with a transition to it. */
export type Predecessors = readonly (readonly number[])[];

export function listPredecessors(states: readonly { readonly next: Int32Array }[]): Predecessors {
  const predecessors = states.map((): number[] => []);
  const latest = new Int32Array(states.length).fill(-1);
  for (let source = 0; source < states.length; source++) {
    const { next } = states[source];
    latest[DEAD_STATE] = source;
    for (let inputClass = 0; inputClass < next.length; inputClass++) {
      const target = next[inputClass];
      if (latest[target] !== source) predecessors[target].push(source);
      latest[target] = source;
    }
  }
  return predecessors;
}

/** The states from which one of `goals` is at least one step away, each with the fewest steps that it takes. */
export function stepsTo(predecessors: Predecessors, goals: readonly number[]): Map<number, number> {
  const steps = new Map<number, number>();
  const stepBack = (count: number, state: number) => {
    for (const source of predecessors[state]) if (!steps.has(source)) steps.set(source, count + 1);
  };
  for (const goal of goals) stepBack(0, goal);
  steps.forEach(stepBack);
  return steps;
}
