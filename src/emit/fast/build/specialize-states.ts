import { START_STATE } from '../../../analysis/automaton.js';
import { type Action, isShift, NO_ACTION, reduceBy, reducedRule } from '../../../analysis/parse-tables.js';
import type { Rule } from '../../../grammar/grammar.js';
import type { FastPlan } from '../fast-plan.js';
import {
  type Edge,
  type Effect,
  type Exit,
  type FastNode,
  type Input,
  type Jump,
  LEAVE,
  type Program,
} from '../program.js';
import type { Routing } from '../routing.js';
import { mayTakeContextual } from '../scanner/contextual.js';
import { sizeOfNode } from '../walk-program.js';
import { DEEPEST_NODE } from './choose-cuts.js';
import { chooseEntries } from './choose-entries.js';
import { EdgeEffects } from './edge-effects.js';
import { certainly, freeSlotOf, type KnownStack, type Outcome, pushed, StackReasoner, topOf } from './known-stack.js';
import { type Lookahead, StateRoutes } from './state-routes.js';

/** The most actions that one edge follows. */
const LONGEST_EDGE = 64;
/** With more arms, or more states to list, a transition is better looked up in the tables. */
const MOST_ARMS = 12;
const MOST_LISTED_STATES = 40;

export interface Specialization {
  /** By state: 1 where the states beneath are stored and forgotten. */
  readonly cuts: Uint8Array;
  /** The states that get code, if some are left to the table loop. */
  readonly coded?: ReadonlySet<number>;
  readonly keepsStack: boolean;
  /** The size at which to give up. */
  readonly limit: number;
}

/** Every field is present, which keeps all nodes of one shape for the JavaScript engine. */
function makeNode(
  id: number,
  states: readonly number[],
  edges: readonly Edge[],
  routing?: Routing,
  isWary = false,
): FastNode {
  return { id, states, edges, routing, isWary, run: undefined, sameAs: undefined };
}

/**
 * Runs the automaton at build time on as much of the stack as the cuts let it know, so that shifts and chains of
 * reductions fuse into single edges. Undefined if that comes to more than the limit.
 */
export function specializeStates(plan: FastPlan, input: Input, options: Specialization): Program | undefined {
  const { coded, keepsStack, limit } = options;
  const specializer = new Specializer(plan, input, options);
  const fromTables = [...(coded ?? [])].map((state) => specializer.nodeOf([state], false));
  const nodes: FastNode[] = [];
  let size = 0;
  for (const { states, isCommitted } of specializer.pending) {
    const node = specializer.expand(nodes.length, states, isCommitted);
    nodes.push(node);
    size += sizeOfNode(plan, node, input);
    if (size > limit) return undefined;
  }
  const entries = coded ? fromTables : chooseEntries(plan, nodes);
  return { ...input, nodes, entries, reach: specializer.reach, usesTables: coded !== undefined, keepsStack };
}

class Specializer {
  /** Every node so far, by id. */
  readonly pending: { readonly states: readonly number[]; readonly isCommitted: boolean }[] = [];
  reach = 2;
  private readonly ids = new Map<string, number>();
  private readonly reasoner: StackReasoner;
  private readonly effects: EdgeEffects;
  private readonly routes: StateRoutes;
  private readonly hasRiskyRules: boolean;

  constructor(
    private readonly plan: FastPlan,
    input: Input,
    private readonly options: Specialization,
  ) {
    this.reasoner = new StackReasoner(plan.tables, options.cuts);
    this.effects = new EdgeEffects(plan, options.keepsStack);
    this.routes = new StateRoutes(plan, input);
    this.hasRiskyRules = plan.grammar.rules.some((rule) => this.effects.workOf(rule).finality === 'risky');
    this.nodeOf([START_STATE], false);
  }

  /** Straight after a commitment, a state that reduces at once may do so by any rule, and so has a node of its own. */
  nodeOf(states: readonly number[], isMarked: boolean): number {
    const isCommitted =
      isMarked && this.hasRiskyRules && this.plan.tables.decisions[states[states.length - 1]].immediate;
    const key = `${states} ${isCommitted}`;
    const id = this.ids.get(key) ?? this.pending.push({ states, isCommitted }) - 1;
    this.ids.set(key, id);
    return id;
  }

  expand(id: number, states: readonly number[], isCommitted: boolean): FastNode {
    const stack: KnownStack = { states, origin: 0, stored: 0 };
    const state = topOf(stack);
    const { immediate, defaultRule } = this.plan.tables.decisions[state];
    if (immediate) return makeNode(id, states, [this.follow(stack, reduceBy(defaultRule), undefined, isCommitted)]);
    if (this.options.coded?.has(state) === false)
      return makeNode(id, states, [{ effects: [], exit: { kind: 'tables', state } }]);
    const { routing, lookaheads } = this.routes.of(state);
    const edges = lookaheads.map((ahead) => this.follow(stack, ahead.action, ahead, false));
    return makeNode(id, states, edges, routing, mayTakeContextual(this.plan.tables, state));
  }

  /** Takes `first`, and then every action that is certain. */
  private follow(start: KnownStack, first: Action, ahead: Lookahead | undefined, isCommitted: boolean): Edge {
    const effects: Effect[] = [];
    let stack = start;
    let committed = isCommitted;
    let isRisky = false;
    const finish = (exit: () => Exit): Edge => {
      if (!committed) return isRisky ? LEAVE : { effects, exit: exit() };
      return { effects: effects.filter(({ kind }) => kind !== 'log'), exit: exit() };
    };

    for (let action: Action | undefined = first, count = 0; action !== undefined; count++) {
      if (action === NO_ACTION) return LEAVE;
      this.reach = Math.max(this.reach, freeSlotOf(stack) + 2);
      if (isShift(action) && ahead) {
        effects.push(...this.effects.shift(stack, ahead.terminal, ahead.motions, action));
        stack = pushed(stack, action);
        committed = true;
      } else {
        const rule: Rule = this.plan.grammar.rules[reducedRule(action)];
        if (this.isLeftToTheSteps(rule, stack)) {
          if (count === 0 || !committed) return LEAVE;
          break;
        }
        const { finality } = this.effects.workOf(rule);
        effects.push(...this.effects.reduce(stack, rule));
        committed ||= finality === 'final';
        isRisky ||= finality === 'risky';
        const { length } = rule.elements;
        const isChosen = rule.lefts.length > 1;
        const outcomes = isChosen
          ? this.reasoner.choose(stack, length, rule.lefts)
          : this.reasoner.reduce(stack, length, rule.lefts[0]);
        const slot = freeSlotOf(stack) - length;
        if (isChosen || outcomes.length > 1) return finish(() => this.branch(rule, outcomes, slot, committed));
        stack = outcomes[0].stack;
      }
      action = count < LONGEST_EDGE ? this.certainAction(topOf(stack), committed ? undefined : ahead) : undefined;
    }
    return finish(() => this.jumpTo(certainly(stack), committed));
  }

  private isLeftToTheSteps(rule: Rule, { states }: KnownStack): boolean {
    return this.effects.workOf(rule).finality === 'refused' || states.length > 2 * DEEPEST_NODE;
  }

  private certainAction(state: number, ahead: Lookahead | undefined): Action | undefined {
    const { immediate, defaultRule } = this.plan.tables.decisions[state];
    if (immediate) return this.reasoner.isCut(state) ? undefined : reduceBy(defaultRule);
    return ahead && this.routes.certainAction(state, ahead);
  }

  private branch({ lefts }: Rule, outcomes: readonly Outcome[], slot: number, marks: boolean): Exit {
    const isChosen = lefts.length > 1;
    const sorted = outcomes.toSorted((a, b) => a.uncovered.length - b.uncovered.length);
    const listed = sorted.slice(0, -1).reduce((count, { uncovered }) => count + uncovered.length, 0);
    if (this.options.coded && (sorted.length > MOST_ARMS || listed > MOST_LISTED_STATES))
      return { kind: 'lookup', slot, left: isChosen ? undefined : lefts[0], marks };
    const arms = sorted.map((outcome) => ({ states: outcome.uncovered, jump: this.jumpTo(outcome, marks) }));
    return { kind: 'branch', slot, isChosen, arms };
  }

  /** Short of a commitment the stack must stay as the mark left it, unless there is a log by which to restore it. */
  private jumpTo({ stack }: Outcome, marks: boolean): Jump {
    const { states, origin, saves } = this.reasoner.settle(stack, marks || this.options.coded !== undefined);
    const target = this.nodeOf(states, marks);
    this.reach = Math.max(this.reach, freeSlotOf(stack) + 1, states.length);
    const mayUndo = !marks && saves.length > 0;
    return { kind: 'jump', target, saves, move: origin, mark: marks ? target : undefined, mayUndo };
  }
}
