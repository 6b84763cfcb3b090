import { type Automaton, targetOf } from '../../../analysis/automaton.js';
import type { ParseTables } from '../../../analysis/parse-tables.js';
import type { Save } from '../program.js';

/** The top of the stack, as far as it is known at build time. */
export interface KnownStack {
  /** The current state last. */
  readonly states: readonly number[];
  /** The slot of the first. */
  readonly origin: number;
  /** How many of the first states are in memory too. */
  readonly stored: number;
}

/** One of the ways that a reduction can turn out. Where there are several, `uncovered` has the states that lead to it. */
export interface Outcome {
  readonly uncovered: readonly number[];
  readonly stack: KnownStack;
}

export const certainly = (stack: KnownStack): Outcome => ({ uncovered: [], stack });

export const topOf = ({ states }: KnownStack): number => states[states.length - 1];

/** The slot that the next element's value goes to. */
export const freeSlotOf = ({ states, origin }: KnownStack): number => origin + states.length - 1;

export function pushed(stack: KnownStack, state: number): KnownStack {
  return { states: stack.states.concat(state), origin: stack.origin, stored: stack.stored };
}

/** Those of the first `count` states that are not in memory. */
export function unsaved({ states, origin, stored }: KnownStack, count: number): Save[] {
  const saves: Save[] = [];
  for (let index = stored; index < count; index++) saves.push({ slot: origin + index, state: states[index] });
  return saves;
}

/** A large grammar has millions of shared transitions, and few of their targets are ever asked about. */
function findPredecessorsLazily({ states, sharedTransitions }: Automaton): (state: number) => readonly number[] {
  const own = states.map((): number[] => []);
  const sharedInto = states.map((): number[] => []);
  const users = sharedTransitions.map((): number[] => []);
  for (const state of states) {
    for (const target of state.own.targets) own[target].push(state.id);
    users[state.shared.id].push(state.id);
  }
  for (const { id, targets } of sharedTransitions) for (const target of targets) sharedInto[target].push(id);
  const known: (number[] | undefined)[] = [];
  return (state) => {
    known[state] ??= [...new Set([...own[state], ...sharedInto[state].flatMap((id) => users[id])])].sort(
      (a, b) => a - b,
    );
    return known[state];
  };
}

/** Works out at build time what reductions do to the stack. */
export class StackReasoner {
  private predecessors?: (state: number) => readonly number[];
  private readonly outcomes = new Map<string, readonly Outcome[]>();

  constructor(
    private readonly tables: ParseTables,
    private readonly cuts: Uint8Array,
  ) {}

  private predecessorsOf(state: number): readonly number[] {
    this.predecessors ??= findPredecessorsLazily(this.tables.automaton);
    return this.predecessors(state);
  }

  /** The stack after `length` elements give way to `left`: a single outcome, unless it depends on what is in memory. */
  reduce({ states, origin, stored }: KnownStack, length: number, left: number): Outcome[] {
    const kept = states.length - length;
    if (kept <= 0) {
      return this.reduceBeneath(states[0], 1 - kept, left).map(({ uncovered, stack }) => ({
        uncovered,
        stack: { states: stack.states, origin: origin + stack.origin, stored: stack.stored },
      }));
    }
    const after = states.slice(0, kept);
    after.push(targetOf(this.tables.automaton.states[states[kept - 1]], left));
    return [certainly({ states: after, origin, stored: Math.min(stored, kept) })];
  }

  /** The stacks that a procedure may leave by choosing among `lefts`. Each outcome lists the state on its top. */
  choose(stack: KnownStack, length: number, lefts: readonly number[]): Outcome[] {
    const byTarget = new Map<number, Outcome>();
    for (const left of lefts) {
      for (const outcome of this.reduce(stack, length, left)) {
        const target = topOf(outcome.stack);
        const origin = freeSlotOf(outcome.stack);
        if (target !== 0) byTarget.set(target, { uncovered: [target], stack: { states: [target], origin, stored: 0 } });
      }
    }
    return [...byTarget.values()];
  }

  /**
   * The form in which a node has this stack: from the last cut up, and with any state beneath that is certain. With
   * `maySave` off, only what is in memory is forgotten.
   */
  settle(stack: KnownStack, maySave: boolean): { states: readonly number[]; origin: number; saves: Save[] } {
    const { cuts } = this;
    let { states, origin } = stack;
    let cut = maySave ? states.length - 1 : Math.min(states.length - 1, stack.stored);
    while (cut >= 0 && !cuts[states[cut]]) cut--;
    if (cut > 0) return { states: states.slice(cut), origin: origin + cut, saves: unsaved(stack, cut) };
    for (; !cuts[states[0]] && this.predecessorsOf(states[0]).length === 1; origin--) {
      states = this.predecessorsOf(states[0]).concat(states);
    }
    return { states, origin, saves: [] };
  }

  isCut(state: number): boolean {
    return this.cuts[state] === 1;
  }

  /** The outcomes of uncovering whatever lies `depth` slots beneath `lowest`, with slots counted from its own. */
  private reduceBeneath(lowest: number, depth: number, left: number): readonly Outcome[] {
    const key = `${lowest} ${depth} ${left}`;
    const known = this.outcomes.get(key);
    if (known) return known;

    let candidates = [lowest];
    for (let count = depth; count > 0; count--)
      candidates = [...new Set(candidates.flatMap((state) => this.predecessorsOf(state)))];
    const byTarget = new Map<number, number[]>();
    for (const state of candidates) {
      const target = targetOf(this.tables.automaton.states[state], left);
      if (!byTarget.get(target)?.push(state)) byTarget.set(target, [state]);
    }
    const outcomes = [...byTarget].flatMap(([target, uncovered]) => {
      // Memory has to be read anyway, so a state that is copied for each caller may as well learn which it has.
      const isCopied = !this.cuts[target] && !this.tables.decisions[target].immediate;
      const tellsApart = uncovered.length === 1 || (byTarget.size > 1 && isCopied);
      if (!tellsApart) return { uncovered, stack: { states: [target], origin: 1 - depth, stored: 0 } };
      return uncovered.map((state) => ({
        uncovered: [state],
        stack: { states: [state, target], origin: -depth, stored: 1 },
      }));
    });
    this.outcomes.set(key, outcomes);
    return outcomes;
  }
}
