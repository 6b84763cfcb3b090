import { addAll, type Bitset, hasBit, membersOf, setBit, wordsFor } from '../../analysis/bitset.js';
import {
  explicitAction,
  isReduction,
  isShift,
  NO_ACTION,
  type ParseTables,
  stateAfter,
} from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { Agenda, type Budget } from '../search/agenda.js';
import { DEEPEST_STACK } from '../search/estimate-stacks.js';
import type { SearchSpace } from '../search/search-space.js';
import { pop, type Stack, Stacks } from '../search/stacks.js';

/** In `state` these keywords reduce `rule`, while their first characters have another action. */
export interface Suspects {
  readonly state: number;
  readonly rule: number;
  readonly keywords: readonly number[];
}

/** A whole stack on which keywords start a run of reductions that ends where they are not acceptable. */
export interface DeadEnd {
  readonly path: readonly number[];
  readonly keywords: readonly number[];
}

interface ReductionLead {
  readonly stack: Stack;
  /** A rule being reduced, with how many states must still be uncovered. */
  readonly rule?: number;
  readonly owed: number;
  readonly keywords: readonly number[];
  /** The stack at the start, as far down as it is known: its bottom comes first. */
  readonly known: { readonly state: number; readonly above?: ReductionLead['known'] };
  readonly cost: number;
}

/** A quick look at every state. In most grammars it finds nothing, and no search is needed. */
export function findSuspects(tables: ParseTables): Suspects[] {
  const { grammar, decisions, scanner } = tables;
  // A scanner reads a keyword as the same token in every state.
  if (scanner) return [];
  const byFirst = new Map<number, Bitset>();
  const all = new Int32Array(wordsFor(grammar.terminalCount));
  for (const { id, codes, reserved } of grammar.tokens) {
    if (codes === undefined || reserved) continue;
    const first = terminalOfCode(grammar, codes[0]);
    const group = byFirst.get(first) ?? new Int32Array(all.length);
    byFirst.set(first, group);
    setBit(group, id);
    setBit(all, id);
  }
  const suspects: Suspects[] = [];
  for (let state = 0; byFirst.size > 0 && state < decisions.length; state++) {
    for (const { rule, lookahead } of decisions[state].reductions) {
      if (lookahead.every((word, index) => (word & all[index]) === 0)) continue;
      let rivals: Bitset | undefined;
      for (const [first, group] of byFirst) {
        if (hasBit(lookahead, first)) continue;
        const action = explicitAction(tables, state, first);
        if (!isShift(action) && !isReduction(action)) continue;
        rivals ??= new Int32Array(all.length);
        addAll(rivals, group);
      }
      const keywords = rivals ? membersOf(lookahead, rivals) : [];
      if (keywords.length > 0) suspects.push({ state, rule, keywords });
    }
  }
  return suspects;
}

/** Follows the reductions of one rule's suspects into every context, the cheapest first. */
export function* searchDeadEnds(
  { tables, routes }: SearchSpace,
  suspects: readonly Suspects[],
  budget: Budget,
): Generator<DeadEnd> {
  const { rules } = tables.grammar;
  const stacks = new Stacks(tables.decisions.length);
  const agenda = new Agenda<ReductionLead>();
  const seen = new Map<string, Set<number>>();
  const offer = (node: ReductionLead) => {
    budget.steps--;
    agenda.add(node.cost + routes.costTo(node.stack.bottom), node);
  };
  const reduce = (node: ReductionLead, rule: number, keywords: readonly number[]) => {
    const { length } = rules[rule].elements;
    offer({ ...node, stack: pop(node.stack, length), rule, owed: Math.max(0, length - node.stack.depth), keywords });
  };
  for (const { state, keywords } of suspects) {
    offer({ stack: stacks.of([state]), owed: 0, keywords, known: { state }, cost: 0 });
  }

  for (let node = agenda.take(); node && budget.steps > 0; node = agenda.take()) {
    const { stack, rule, owed, known } = node;
    const key = `${stack.id} ${rule} ${owed}`;
    const met = seen.get(key) ?? new Set();
    const keywords = node.keywords.filter((keyword) => !met.has(keyword));
    budget.steps -= node.keywords.length >> 4;
    if (keywords.length === 0 || stack.depth > DEEPEST_STACK) continue;
    for (const keyword of keywords) met.add(keyword);
    seen.set(key, met);

    if (owed > 0) {
      const cost = node.cost + routes.entryCost(stack.state);
      for (const state of routes.predecessorsOf(stack.state)) {
        offer({ stack: stacks.of([state]), rule, owed: owed - 1, keywords, known: { state, above: known }, cost });
      }
    } else if (rule !== undefined) {
      const target = stateAfter(tables, stack.state, rule);
      if (target !== 0) offer({ ...node, stack: stacks.push(stack, target), rule: undefined, keywords });
    } else if (tables.decisions[stack.state].immediate) {
      reduce(node, tables.decisions[stack.state].defaultRule, keywords);
    } else {
      for (const { rule, lookahead } of tables.decisions[stack.state].reductions) {
        const going = keywords.filter((keyword) => hasBit(lookahead, keyword));
        if (going.length > 0) reduce(node, rule, going);
      }
      const { overrides } = tables.decisions[stack.state];
      const lost = keywords.filter(
        (keyword) => explicitAction(tables, stack.state, keyword) === NO_ACTION && !overrides?.has(keyword),
      );
      if (lost.length === 0) continue;
      const path = routes.pathTo(known.state);
      for (let above = known.above; above; above = above.above) path.push(above.state);
      yield { path, keywords: lost };
    }
  }
}
