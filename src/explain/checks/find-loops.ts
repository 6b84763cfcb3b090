import type { Analysis } from '../../analysis/analyze.js';
import { targetOf } from '../../analysis/automaton.js';
import { actionOf, isReduction, type ParseTables, reduceBy, reducedRule } from '../../analysis/parse-tables.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { describeKnot, findKnots } from '../../grammar/checks/check-rings.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { Matcher } from '../inputs/match-lookahead.js';
import type { Budget } from '../search/agenda.js';
import { Alphabet } from '../search/alphabet.js';
import { pop, type Stack, Stacks, statesOf } from '../search/stacks.js';

const STEPS = 3_000_000;

/**
 * A ring of rules with neighbours that can be empty, such as `list -> list, item?`, is harmless where conflicts were
 * settled against it. This gives an error for each one that the tables can go round, or that was not cleared in time.
 */
export function findLoops({ tables, nullable }: Analysis): Diagnostic[] {
  const { grammar, automaton } = tables;
  const knots = findKnots(grammar, nullable);
  if (knots.length === 0) return [];
  const lookaheads = listLookaheads(tables);
  const budget = { steps: STEPS };
  return knots.flatMap((knot) => {
    const members = new Set(knot.map(({ from }) => from));
    const stacks = new Stacks(automaton.states.length);
    for (const state of automaton.states) {
      for (const member of state.closure.nonterminals.size > 0 ? members : []) {
        const target = targetOf(state, member);
        if (target === 0 || !canReduce(tables, target)) continue;
        const start = stacks.of([state.id, target]);
        if (lookaheads.some((lookaheadIn) => goesRound(tables, stacks, start, members, lookaheadIn, budget))) {
          return describeKnot(grammar, knot);
        }
      }
    }
    return [];
  });
}

function canReduce({ decisions }: ParseTables, state: number): boolean {
  return decisions[state].immediate || decisions[state].reductions.length > 0;
}

/** Every way in which states can read one input: a keyword is its first character where it is not looked for. */
function listLookaheads(tables: ParseTables): ((state: number) => number)[] {
  const { tokens, terminalCount, error } = tables.grammar;
  const alphabet = new Alphabet(tables.grammar);
  const matcher = new Matcher(tables.grammar, alphabet);
  const texts = tokens.slice(0, terminalCount).flatMap(({ id, guard }) => {
    const spellings = id === error ? [] : alphabet.spellingsOf(id);
    return guard ? [...spellings, [...spellings[0], guard[0].low]] : spellings;
  });
  return [() => NO_TOKEN, ...texts.map((text) => (state: number) => matcher.match(tables.keywords[state], text, 0))];
}

function goesRound(
  tables: ParseTables,
  stacks: Stacks,
  start: Stack,
  members: ReadonlySet<number>,
  lookaheadIn: (state: number) => number,
  budget: Budget,
): boolean {
  const seen = new Set<Stack>();
  for (let stack = start; !seen.has(stack); ) {
    seen.add(stack);
    const { immediate, defaultRule } = tables.decisions[stack.state];
    const action = immediate ? reduceBy(defaultRule) : actionOf(tables, stack.state, lookaheadIn(stack.state));
    if (!isReduction(action)) return false;
    const { elements, lefts, origin } = tables.grammar.rules[reducedRule(action)];
    if (origin === 'goal' || elements.length > stack.depth) return false;
    if (--budget.steps < 0) return true;
    const uncovered = pop(stack, elements.length);
    // A procedure may choose any valid name on the left, so take the one that stays in the ring.
    const from = tables.automaton.states[uncovered.state];
    const valid = lefts.filter((left) => targetOf(from, left) !== 0);
    const target = targetOf(from, valid.find((left) => members.has(left)) ?? valid[0]);
    // Empty rules that pile up end in a stack overflow, which every executor reports.
    if (statesOf(uncovered).includes(target, 1)) return false;
    stack = stacks.push(uncovered, target);
    if (stack === start) return true;
  }
  return false;
}
