import { addAll, type Bitset, both, clearBit, isEmpty, without } from '../../analysis/bitset.js';
import { stateAfter } from '../../analysis/parse-tables.js';
import { Agenda } from './agenda.js';
import type { Budget } from './budget.js';
import { DEEPEST_STACK } from './estimate-stacks.js';
import type { SearchSpace } from './search-space.js';
import { pop, type Stack, Stacks } from './stacks.js';

/** Lookaheads on which a state reduces. */
export interface Reducing {
  readonly state: number;
  readonly terminals: Bitset;
}

/** A context in which the reductions that some lookaheads cause come to an end. */
export interface Ending {
  /** The whole stack before the first of them. */
  readonly path: () => number[];
  /** Where the last of them leaves the parser. */
  readonly state: number;
  /** The lookaheads that are then shifted, or end the parse. */
  readonly shifted: Bitset;
  /** Those that then have no action. */
  readonly lost: Bitset;
}

interface Lead {
  readonly stack: Stack;
  /** A rule being reduced, with how many states must still be uncovered. */
  readonly rule?: number;
  readonly owed: number;
  readonly terminals: Bitset;
  /** The stack at the start, as far down as it is known: its bottom comes first. */
  readonly known: { readonly state: number; readonly above?: Lead['known'] };
  readonly cost: number;
  /** Which predecessor of the bottom state to uncover next. */
  readonly nextBelow: number;
}

/** Follows reductions into every context, the cheapest first. */
export function* followReductions(space: SearchSpace, starts: readonly Reducing[], budget: Budget): Generator<Ending> {
  const { tables, routes } = space;
  const { rules } = tables.grammar;
  const stacks = new Stacks(tables.decisions.length);
  const agenda = new Agenda<Lead>();
  const seen = new Map<number, Bitset>();
  const offer = (lead: Lead) => {
    const { stack, rule, owed } = lead;
    const key =
      stack.id * (tables.automaton.items.count + 1) +
      (rule === undefined ? 0 : 1 + tables.automaton.items.first(rule) + owed);
    const met = seen.get(key);
    const terminals = met ? without(lead.terminals, met) : lead.terminals;
    budget.steps--;
    if (isEmpty(terminals) || stack.depth > DEEPEST_STACK) return;
    if (met) addAll(met, terminals);
    else seen.set(key, terminals.slice());
    agenda.add(lead.cost + routes.costTo(stack.bottom), met ? { ...lead, terminals } : lead);
  };
  const reduce = ({ stack, known, cost }: Lead, rule: number, terminals: Bitset) => {
    const { length } = rules[rule].elements;
    const owed = Math.max(0, length - stack.depth);
    offer({ stack: pop(stack, length), rule, owed, terminals, known, cost, nextBelow: 0 });
  };
  // A state can have thousands of predecessors, so each is tried only when the search has come to its cost.
  const uncover = (lead: Lead) => {
    const { stack, rule, owed, terminals, known, nextBelow } = lead;
    const [state, next] = routes.predecessorsOf(stack.state).slice(nextBelow, nextBelow + 2);
    const cost = lead.cost + routes.entryCost(stack.state);
    if (next !== undefined) agenda.add(cost + routes.costTo(next), { ...lead, nextBelow: nextBelow + 1 });
    if (state === undefined) return;
    const below = stacks.push(undefined, state);
    offer({ stack: below, rule, owed: owed - 1, terminals, known: { state, above: known }, cost, nextBelow: 0 });
  };
  const pathOf = ({ known }: Lead) => {
    const path = routes.pathTo(known.state);
    for (let above = known.above; above; above = above.above) path.push(above.state);
    return path;
  };
  for (const { state, terminals } of starts) {
    const stack = stacks.push(undefined, state);
    offer({ stack, rule: undefined, owed: 0, terminals, known: { state }, cost: 0, nextBelow: 0 });
  }

  for (let lead = agenda.take(); lead && budget.steps > 0; lead = agenda.take()) {
    const { stack, rule, owed, terminals } = lead;
    const { immediate, defaultRule, reductions, overrides } = tables.decisions[stack.state];
    const path = pathOf.bind(undefined, lead);
    if (rule !== undefined && rules[rule].origin === 'goal') {
      yield { path, state: stack.state, shifted: terminals, lost: without(terminals, terminals) };
    } else if (owed > 0) uncover(lead);
    else if (rule !== undefined) {
      const target = stateAfter(tables, stack.state, rule);
      if (target !== 0) offer({ ...lead, stack: stacks.push(stack, target), rule: undefined });
    } else if (immediate) reduce(lead, defaultRule, terminals);
    else {
      let rest: Bitset = terminals.slice();
      for (const { rule, lookahead } of reductions) {
        reduce(lead, rule, both(rest, lookahead));
        rest = without(rest, lookahead);
      }
      if (isEmpty(rest)) continue;
      for (const terminal of overrides?.keys() ?? []) clearBit(rest, terminal);
      const shifts = space.shiftsOf(stack.state);
      yield { path, state: stack.state, shifted: both(rest, shifts), lost: without(rest, shifts) };
    }
  }
}
