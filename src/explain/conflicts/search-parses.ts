import { targetOf } from '../../analysis/automaton.js';
import { hasBit } from '../../analysis/bitset.js';
import { Agenda } from '../search/agenda.js';
import type { Budget } from '../search/budget.js';
import { DEEPEST_STACK } from '../search/estimate-stacks.js';
import { pop, type Stack, Stacks, statesOf } from '../search/stacks.js';
import { Bounds, type ConflictSpace } from './bounds.js';
import { SHIFT, type Terminals } from './choices.js';

/** Where parses part: on a stack of which only `path`, the top, is fixed, each takes its own action. */
export interface Fork {
  readonly path: readonly number[];
  readonly actions: readonly number[];
  readonly lookaheads: Terminals;
}

export type ParseMove = { readonly terminal: number } | { readonly rule: number; readonly left: number };

/** Parses of one input, one for each action of `fork`. */
export interface Parses {
  readonly fork: Fork;
  /** The whole stack at the fork. */
  readonly path: readonly number[];
  /** For each parse, its steps from there to acceptance. All shift the same terminals. */
  readonly steps: readonly (readonly ParseMove[])[];
  /** Of the input, if the stack's symbols take their shortest yields. */
  readonly cost: number;
}

const UNDECIDED = -2;
const ACCEPTED = -3;
/** Trees are walked by recursion, so longer parses are not followed. */
const LONGEST_PARSE = 1500;

interface Side {
  readonly stack: Stack;
  /** `SHIFT`, a rule that waits for more of the stack to be known, `UNDECIDED` or `ACCEPTED`. */
  readonly plan: number;
}

interface ParseLead {
  readonly fork: Fork;
  /** Their stacks have one bottom. Sides that come to be equal go on as one. */
  readonly sides: readonly Side[];
  readonly lookaheads: Terminals;
  /** Of the symbols above the bottom at the fork, and the terminals shifted since. */
  readonly cost: number;
  readonly length: number;
  readonly parent?: ParseLead;
  /** What led here from the parent, by the side at `mover` or else by all. */
  readonly step?: ParseMove;
  readonly mover?: number;
}

/**
 * Searches outwards from a conflict for the cheapest input that all of a fork's actions can parse, by A*. The parses
 * shift in step, and the stack beneath them is chosen only as reductions uncover it.
 */
export class ParseSearch {
  /** Some lead was dropped, so finding nothing proves nothing. */
  cutShort = false;
  private readonly agenda = new Agenda<{ node: ParseLead; nextBelow: number }>();
  private readonly cheapest = new Map<string, number>();
  private readonly stacks: Stacks;
  private readonly bounds: Bounds;

  /** With `lookaheadOnly`, it is enough that every side can take the lookahead, and `steps` mean nothing. */
  constructor(
    private readonly space: ConflictSpace,
    forks: readonly Fork[],
    private readonly budget: Budget,
    private readonly lookaheadOnly = false,
  ) {
    this.stacks = new Stacks(space.tables.decisions.length);
    this.bounds = new Bounds(space, this.stacks, budget);
    for (const fork of forks.toReversed()) {
      const stack = this.stacks.of(fork.path);
      const cost = fork.path.slice(1).reduce((sum, state) => sum + space.routes.entryCost(state), 0);
      const sides = fork.actions.map((plan) => ({ stack, plan }));
      this.offer({ fork, sides, lookaheads: fork.lookaheads, cost, length: 0 });
    }
  }

  /** The next cheapest, if it costs less than `limit`. */
  next(limit = Infinity): Parses | undefined {
    for (let entry = this.agenda.take(); entry && this.agenda.priority < limit; entry = this.agenda.take()) {
      if (this.budget.steps <= 0) {
        this.cutShort = true;
        break;
      }
      const { node, nextBelow } = entry;
      const { sides } = node;
      const active = sides.findIndex(({ plan, stack }) => plan === UNDECIDED || this.fits(plan, stack));
      if (active >= 0 && sides[active].plan === UNDECIDED) this.choose(node, active);
      else if (active >= 0) this.reduce(node, active);
      else if (sides.some(({ plan }) => plan >= 0)) this.uncover(node, nextBelow);
      else if (this.lookaheadOnly || sides.every(({ plan }) => plan === ACCEPTED)) return this.parsesOf(node);
      else if (sides.every(({ plan }) => plan === SHIFT)) this.shift(node);
    }
    return undefined;
  }

  private fits(plan: number, { depth }: Stack): boolean {
    return plan >= 0 && this.space.tables.grammar.rules[plan].elements.length <= depth;
  }

  private choose(node: ParseLead, index: number): void {
    const { choices } = this.space;
    const { stack } = node.sides[index];
    for (const { action, on } of choices.in(stack.state)) {
      if (this.budget.steps <= 0) {
        this.cutShort = true;
        return;
      }
      const lookaheads = choices.both(node.lookaheads, on);
      if (lookaheads.members.length === 0) continue;
      const chosen = this.after(node, node.sides.with(index, { stack, plan: action }), lookaheads);
      if (this.fits(action, stack)) this.reduce(chosen, index);
      else this.offer(chosen);
    }
  }

  private reduce(node: ParseLead, index: number): void {
    const { tables, alphabet } = this.space;
    const { stack, plan: rule } = node.sides[index];
    const { lefts, elements, origin } = tables.grammar.rules[rule];
    const mover = node.sides.length > 1 ? index : undefined;
    if (origin === 'goal') {
      if (!this.lookaheadOnly && !hasBit(node.lookaheads.bits, alphabet.end)) return;
      const sides = node.sides.with(index, { stack, plan: ACCEPTED });
      this.offer(this.after(node, sides, node.lookaheads, 0, { rule, left: lefts[0] }, mover));
      return;
    }
    const uncovered = pop(stack, elements.length);
    for (const left of lefts) {
      const target = targetOf(tables.automaton.states[uncovered.state], left);
      if (target === 0) continue;
      const sides = node.sides.with(index, { stack: this.stacks.push(uncovered, target), plan: UNDECIDED });
      this.offer(this.after(node, sides, node.lookaheads, 0, { rule, left }, mover));
    }
  }

  /** A state can have thousands of predecessors, so each is tried only when the search has come to its cost. */
  private uncover(node: ParseLead, index: number): void {
    const { routes } = this.space;
    const { bottom } = node.sides[0].stack;
    const predecessors = routes.predecessorsOf(bottom);
    if (index >= predecessors.length) return;
    const entry = routes.entryCost(bottom);
    if (index + 1 < predecessors.length) {
      const after = this.lookaheadOnly ? 0 : this.bounds.after(node.sides, node.lookaheads);
      const bound = node.cost + entry + routes.costTo(predecessors[index + 1]) + after;
      this.agenda.add(Math.max(bound, this.agenda.priority), { node, nextBelow: index + 1 });
    }
    const sides = node.sides.map(({ stack, plan }) => {
      this.budget.steps -= stack.depth;
      return { stack: this.stacks.of([predecessors[index], ...statesOf(stack)]), plan };
    });
    this.offer(this.after(node, sides, node.lookaheads, entry));
  }

  private shift(node: ParseLead): void {
    const { space } = this;
    const { choices } = space;
    const { states } = space.tables.automaton;
    const tops = node.sides.map(({ stack }) => stack.state);
    for (const terminal of choices.worthShifting(tops, node.lookaheads).toReversed()) {
      const sides = node.sides.map(({ stack }) => ({
        stack: this.stacks.push(stack, targetOf(states[stack.state], terminal)),
        plan: UNDECIDED,
      }));
      this.offer(this.after(node, sides, choices.after(terminal), space.alphabet.costs[terminal], { terminal }));
    }
  }

  private after(
    parent: ParseLead,
    all: Side[],
    lookaheads: Terminals,
    extra = 0,
    step?: ParseMove,
    mover?: number,
  ): ParseLead {
    const { fork, cost, length } = parent;
    return { fork, sides: all, lookaheads, cost: cost + extra, length: length + (step ? 1 : 0), parent, step, mover };
  }

  private offer(given: ParseLead): void {
    this.budget.steps -= 2;
    const node = this.joined(given);
    if (node.length > LONGEST_PARSE || node.sides.some(({ stack }) => stack.depth > DEEPEST_STACK)) {
      this.cutShort = true;
      return;
    }
    let key = `${node.lookaheads.id}`;
    for (const { stack, plan } of node.sides) key += ` ${stack.id} ${plan}`;
    if (node.cost >= (this.cheapest.get(key) ?? Infinity)) return;
    this.cheapest.set(key, node.cost);
    const rest = this.lookaheadOnly
      ? this.space.routes.costTo(node.sides[0].stack.bottom)
      : this.bounds.around(node.sides, node.lookaheads);
    this.agenda.add(node.cost + rest, { node, nextBelow: 0 });
  }

  /** Drops a side that has nothing more to tell. */
  private joined(node: ParseLead): ParseLead {
    const [first, second] = node.sides;
    if (second === undefined) return node;
    const isTwin = first.stack === second.stack && first.plan === second.plan;
    if (isTwin || (this.lookaheadOnly && second.plan === SHIFT)) return { ...node, sides: [first] };
    return this.lookaheadOnly && first.plan === SHIFT ? { ...node, sides: [second] } : node;
  }

  private parsesOf(last: ParseLead): Parses {
    const { fork } = last;
    const below: number[] = [];
    const steps = fork.actions.map((): ParseMove[] => []);
    for (let node = last; node.parent; node = node.parent) {
      const { step, mover, sides, parent } = node;
      if (sides[0].stack.depth > parent.sides[0].stack.depth && !step) below.push(sides[0].stack.bottom);
      for (const [index, own] of steps.entries()) if (step && (mover ?? index) === index) own.push(step);
    }
    return { fork, path: [...below, ...fork.path], steps: steps.map((own) => own.reverse()), cost: last.cost };
  }
}
