import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Grammar } from '../../grammar/grammar.js';

/** The steps that a search has left. Counting steps, not time, gives the same answer on every machine. */
export interface Budget {
  steps: number;
}

/** What the searches of any build may take. A step is about as long as one of the parser's in a search. */
const FEWEST_STEPS = 125_000;
/** On a large grammar, searches may take this much of what reading and analysing it did. */
const SHARE_OF_BUILD = 0.4;
/** How many times the usual budget `--dig` has. */
const DEPTH_OF_DIGGING = 60;

/** The steps that it takes to read a grammar's text and make its rules. */
export function stepsToRead({ syntax, rules }: Grammar): number {
  return syntax.source.text.length / 40 + rules.reduce((sum, { elements }) => sum + 4 + 3 * elements.length, 0);
}

/** The steps that it takes to settle the conflicts of an automaton and check the result. */
export function stepsToDecide({ decisions, keywordNodes }: ParseTables): number {
  return 6 * decisions.length + 2 * keywordNodes.length;
}

/** The steps that it takes to build an automaton and its lookaheads. */
export function stepsToBuild({ automaton: { states, sharedTransitions } }: ParseTables): number {
  return sharedTransitions.reduce((sum, { closure }) => sum + closure.items.length / 3, 10 * states.length);
}

export function budgetFor(tables: ParseTables, digs: boolean): Budget {
  const build = stepsToRead(tables.grammar) + stepsToBuild(tables) + stepsToDecide(tables);
  return { steps: Math.max(FEWEST_STEPS, SHARE_OF_BUILD * build) * (digs ? DEPTH_OF_DIGGING : 1) };
}

/** Lets `use` spend up to `steps` of the budget. What it leaves goes back. */
export function lend<T>(budget: Budget, steps: number, use: (part: Budget) => T): T {
  const lent = Math.max(0, Math.min(steps, budget.steps));
  const part = { steps: lent };
  const result = use(part);
  budget.steps -= lent - part.steps;
  return result;
}
