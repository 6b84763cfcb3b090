import { hasBit } from '../../analysis/bitset.js';
import { actionOf, isShift, NO_ACTION, reducedRule } from '../../analysis/parse-tables.js';
import type { Conflict } from '../../analysis/resolve-conflicts.js';
import type { Visit } from '../inputs/feed-parser.js';
import { searchInput } from '../inputs/search-input.js';
import { approachOf, plainApproach } from '../inputs/shortest-inputs.js';
import type { ExplainedConflict, Reading, Verdict } from '../records.js';
import { type Budget, lend } from '../search/budget.js';
import { statesOf } from '../search/stacks.js';
import { describeReduction, describeTerminals } from '../wording.js';
import type { ConflictSpace } from './bounds.js';
import { SHIFT } from './choices.js';
import { placeOfReading, readingsOf } from './derivations.js';
import { findSeparateReadings, judgeCause } from './find-readings.js';
import type { Fork } from './search-parses.js';

/** Of the steps that are left: for an input that reaches the conflict, and then for the verdict. The readings get the rest. */
const SHARE_TO_APPROACH = 0.2;
const SHARE_TO_JUDGE = 0.75;
/** Of the states where a cause shows, only this many are searched, the nearest first. */
const MOST_STATES = 500;
/** In each of them, the loser is set against the shift and this many of the earliest rules. */
const MOST_RIVALS = 20;

const VERDICTS: Readonly<Record<Verdict, string>> = {
  ambiguous: 'the grammar is ambiguous',
  'merged-states': "this is caused by LALR's merging of states",
  'more-lookahead': 'the choice needs more lookahead',
  undecided: 'the choice needs more lookahead, or its cause was not decided',
};

const distinct = (numbers: readonly number[]) => [...new Set(numbers)].sort((a, b) => a - b);

/** All that is said of one rule's conflicts. */
export type Explanation = Omit<ExplainedConflict, 'fixes' | 'rules'>;

export function explainCause(space: ConflictSpace, conflicts: readonly Conflict[], budget: Budget): Explanation {
  const { tables, alphabet, routes } = space;
  const { rule } = conflicts[0];
  const nearest = conflicts.toSorted((a, b) => routes.costTo(a.state) - routes.costTo(b.state)).slice(0, MOST_STATES);
  const { forks, areAll } = forksOf(space, nearest);
  const { state, terminal, path, approach, isCutShort } = lend(budget, budget.steps * SHARE_TO_APPROACH, (part) =>
    approachCause(space, nearest, part),
  );
  const [{ parses, verdict: judged }, stepsLeft] = lend(
    budget,
    budget.steps * SHARE_TO_JUDGE,
    (part) => [judgeCause(space, forks, part, approach.confirmed), part.steps] as const,
  );
  const verdict = parses || (areAll && nearest.length === conflicts.length) ? judged : 'undecided';

  const winner = winnerOf(space, state, terminal, rule);
  const found = parses
    ? readingsOf(space, parses)
    : findSeparateReadings(space, { state, terminal, path, actions: [winner, rule] }, budget);
  const winnerThere = parses ? winnerOf(space, parses.path[parses.path.length - 1], parses.terminal, rule) : winner;
  const isError = actionOf(tables, state, terminal) === NO_ACTION;
  const isTaken = !isError && winnerThere === (found[0].action === 'shift' ? SHIFT : found[0].rule);
  const readings: [Reading, Reading] = [
    { ...found[0], taken: isTaken },
    { ...found[1], taken: false },
  ];

  const terminals = distinct(conflicts.flatMap((conflict) => conflict.terminals));
  const here = nearest.filter((conflict) => conflict.state === state);
  const { rival } = here.find((conflict) => conflict.terminals.includes(terminal)) ?? here[0];
  const alike = conflicts.filter((conflict) => conflict.rival === rival);
  const { text, span } = describeReduction(space, tables.grammar.rules[rule], state);
  const other = winner === SHIFT ? 'shift' : describeReduction(space, tables.grammar.rules[winner], state).text;
  const taken = isError ? 'error' : winner === SHIFT ? 'shift' : 'reduce';
  const outcome = { shift: 'shifts', reduce: 'reduces the latter, the earlier rule', error: 'reports an error' }[taken];
  const lookaheads = describeTerminals(tables.grammar, distinct(alike.flatMap((conflict) => conflict.terminals)));
  return {
    rule,
    span: placeOfReading(tables.grammar, found[1]) ?? span,
    message: `on ${lookaheads} the parser could ${text} or ${other}, and it ${outcome}; ${VERDICTS[verdict]}`,
    states: distinct(conflicts.map((conflict) => conflict.state)),
    terminals,
    state,
    terminal,
    taken,
    approach,
    verdict,
    example: parses ? alphabet.sampleOf(parses.codes) : approach,
    readings,
    isCutShort: isCutShort || (verdict === 'undecided' && stepsLeft <= 0),
  };
}

/** The losing rule against the other things that its states could do on the same lookaheads. */
function forksOf({ choices }: ConflictSpace, conflicts: readonly Conflict[]): { forks: Fork[]; areAll: boolean } {
  let areAll = true;
  const forks = conflicts.flatMap((conflict) => {
    const contested = choices.contestedIn(conflict);
    const rivals = choices
      .in(conflict.state)
      .filter(({ action, on }) => action !== conflict.rule && choices.both(contested, on).members.length > 0);
    const kept = rivals.filter(({ action }, index) => index < MOST_RIVALS || action === SHIFT);
    areAll &&= kept.length === rivals.length;
    return kept.reverse().map(({ action, on }) => ({
      path: [conflict.state],
      actions: [action, conflict.rule],
      lookaheads: choices.both(contested, on),
    }));
  });
  return { forks, areAll };
}

/** What the parser does in place of reducing `loser`; where `nonassoc` forbids all, what it would have done. */
function winnerOf({ tables, choices }: ConflictSpace, state: number, terminal: number, loser: number): number {
  const action = actionOf(tables, state, terminal);
  if (action !== NO_ACTION && reducedRule(action) !== loser) return isShift(action) ? SHIFT : reducedRule(action);
  return choices.in(state).find((choice) => choice.action !== loser)?.action ?? SHIFT;
}

/** `conflicts` has the nearest first. */
function approachCause(space: ConflictSpace, conflicts: readonly Conflict[], budget: Budget) {
  const { alphabet, routes, choices } = space;
  const contested = new Map<number, Int32Array[]>();
  for (const conflict of conflicts) {
    contested.set(conflict.state, [...(contested.get(conflict.state) ?? []), choices.contestedIn(conflict).bits]);
  }
  const accepts = ({ stack, terminal }: Visit) =>
    terminal !== undefined && (contested.get(stack.state)?.some((bits) => hasBit(bits, terminal)) ?? false);
  const byCost = (a: number, b: number) => alphabet.costs[a] - alphabet.costs[b];
  const lookaheads = distinct(conflicts.flatMap((conflict) => choices.contestedIn(conflict).members)).sort(byCost);
  const arrival = searchInput(space, { place: { states: [...contested.keys()] }, accepts, lookaheads }, budget);
  if (arrival) {
    const { stack, terminal = alphabet.end } = arrival.visit;
    return {
      state: stack.state,
      terminal,
      path: statesOf(stack),
      approach: approachOf(space, arrival),
      isCutShort: false,
    };
  }
  const { state, terminals } = conflicts[0];
  const [terminal] = terminals.toSorted(byCost);
  const approach = plainApproach(space, state, alphabet.codesOf(terminal === alphabet.end ? [] : [terminal]));
  return {
    state,
    terminal,
    path: routes.pathTo(state),
    approach,
    isCutShort: budget.steps < 2 * space.tables.decisions.length,
  };
}
