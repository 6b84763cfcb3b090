import type { Items } from './items.js';

export const START_STATE = 0;

/** Transitions in rising order of symbol, so terminals come first. */
export interface Transitions {
  readonly symbols: readonly number[];
  readonly targets: readonly number[];
}

/** What a kernel's dots bring in. States that expect the same nonterminals share one. */
export interface Closure {
  /** The nonterminals that stand after a dot, each with its place in that order. */
  readonly nonterminals: ReadonlyMap<number, number>;
  /** The first item of each of their rules, in rising order. */
  readonly items: readonly number[];
  readonly emptyRules: readonly number[];
  /** What they can advance over, in rising order. */
  readonly symbols: readonly number[];
  /** For each of `symbols`, what the items that advance over it become. */
  readonly advances: readonly (readonly number[])[];
}

/** Transitions that only the closure brings. In a large grammar these are most of them, and many states have the same. */
export interface SharedTransitions extends Transitions {
  readonly id: number;
  readonly closure: Closure;
}

export interface State {
  readonly id: number;
  /** In rising order. */
  readonly kernel: readonly number[];
  readonly closure: Closure;
  /** The transitions in which a kernel item advances. */
  readonly own: Transitions;
  readonly shared: SharedTransitions;
  /** The state from which it was first reached, on a shortest path from the start. */
  readonly parent: number;
  /** The symbol on that transition. */
  readonly symbol: number;
  readonly sticky: boolean;
}

/** The LR(0) automaton. With `ielr`, several states may have one kernel. */
export interface Automaton {
  readonly items: Items;
  readonly states: readonly State[];
  readonly sharedTransitions: readonly SharedTransitions[];
}

/** The index of `value` in a rising list, or -1. */
export function indexIn(rising: readonly number[], value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else if (rising[middle] > value) high = middle - 1;
    else return middle;
  }
  return -1;
}

export function advancesOver({ symbols, advances }: Closure, symbol: number): readonly number[] {
  const index = indexIn(symbols, symbol);
  return index < 0 ? [] : advances[index];
}

/** The items that a state could reduce by, in the order of their rules. */
export function completedItems({ items }: Automaton, { kernel, closure }: State): number[] {
  const completed = kernel.filter((item) => items.next(item) === undefined);
  if (closure.emptyRules.length === 0) return completed;
  return completed.concat(closure.emptyRules.map((rule) => items.first(rule))).sort((a, b) => a - b);
}

/** The state that `symbol` leads to, or 0 if none: no transition enters the start state. */
export function targetOf({ own, shared }: State, symbol: number): number {
  const ownIndex = indexIn(own.symbols, symbol);
  if (ownIndex >= 0) return own.targets[ownIndex];
  const sharedIndex = indexIn(shared.symbols, symbol);
  return sharedIndex >= 0 ? shared.targets[sharedIndex] : 0;
}

export function forEachTransition({ own, shared }: State, visit: (symbol: number, target: number) => void): void {
  for (const { symbols, targets } of [own, shared]) {
    for (let index = 0; index < symbols.length; index++) visit(symbols[index], targets[index]);
  }
}

/** For each state, the states with a transition to it, in rising order. */
export function findPredecessors({ states }: Automaton): number[][] {
  const predecessors = states.map((): number[] => []);
  const latest = new Int32Array(states.length).fill(-1);
  const add = (id: number, { targets }: Transitions) => {
    for (let index = 0; index < targets.length; index++) {
      const target = targets[index];
      if (latest[target] !== id) predecessors[target].push(id);
      latest[target] = id;
    }
  };
  for (const { id, own, shared } of states) {
    add(id, own);
    add(id, shared);
  }
  return predecessors;
}
