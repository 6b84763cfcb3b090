import type { Analysis } from '../../analysis/analyze.js';
import { targetOf } from '../../analysis/automaton.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { describeKnot, findKnots } from '../../grammar/checks/check-rings.js';
import { NO_TOKEN, type Rule } from '../../grammar/grammar.js';
import { peekInto, StackOverlay } from '../../trace/stepping/stack-overlay.js';
import { type LookaheadIn, Stepper } from '../../trace/stepping/stepper.js';
import { Matcher } from '../inputs/match-lookahead.js';
import { Alphabet } from '../search/alphabet.js';
import type { Budget } from '../search/budget.js';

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
    for (const state of automaton.states) {
      for (const member of state.closure.nonterminals.size > 0 ? members : []) {
        const target = targetOf(state, member);
        if (target === 0 || !canReduce(tables, target)) continue;
        const start = [state.id, target];
        if (lookaheads.some((lookaheadIn) => goesRound(tables, start, members, lookaheadIn, budget))) {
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
function listLookaheads(tables: ParseTables): LookaheadIn[] {
  const { tokens, terminalCount, error } = tables.grammar;
  const alphabet = new Alphabet(tables);
  const matcher = new Matcher(tables.grammar, alphabet);
  const texts = tokens.slice(0, terminalCount).flatMap(({ id, guard }) => {
    const spellings = id === error ? [] : alphabet.spellingsOf(id);
    return guard ? [...spellings, [...spellings[0], guard[0].low]] : spellings;
  });
  return [() => NO_TOKEN, ...texts.map((text) => (state: number) => matcher.match(tables.keywords[state], text, 0))];
}

/** `start` is the top two states of a stack. */
function goesRound(
  tables: ParseTables,
  start: readonly number[],
  members: ReadonlySet<number>,
  lookaheadIn: LookaheadIn,
  budget: Budget,
): boolean {
  const stack = new StackOverlay(peekInto(start));
  const isBack = () => stack.popped > 0 && stack.height === 0 && stack.state === start[1];
  const stopsBefore = ({ elements }: Rule) => isBack() || elements.length > stack.height + 1 || --budget.steps < 0;
  // A procedure may choose any valid name on the left, so take the one that stays in the ring.
  const choose = (_: Rule, valid: readonly number[]) => valid.find((left) => members.has(left)) ?? valid[0];
  // Empty rules that pile up end in a stack overflow, which every executor reports.
  const halt = new Stepper(tables, stack).reduceOn(lookaheadIn, stopsBefore, choose);
  return halt === 'stopped' && (isBack() || budget.steps < 0);
}
