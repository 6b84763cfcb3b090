import type { Analysis } from '../../analysis/analyze.js';
import { hasBit } from '../../analysis/bitset.js';
import { actionOf, isShift, NO_ACTION, reducedRule } from '../../analysis/parse-tables.js';
import type { Conflict } from '../../analysis/resolve-conflicts.js';
import { findUnreachableRules } from '../checks/find-unreachable-rules.js';
import { proposeFixes } from '../fixes/propose-fixes.js';
import { causeKeys, ruleKey, Trials } from '../fixes/try-settings.js';
import type { Visit } from '../inputs/feed-parser.js';
import { searchInput } from '../inputs/search-input.js';
import { approachOf, plainApproach } from '../inputs/shortest-inputs.js';
import type { ExplainedConflict, Fix, Reading, Verdict } from '../records.js';
import { buildSearchSpace } from '../search/search-space.js';
import { statesOf } from '../search/stacks.js';
import { describeReduction, describeTerminals } from '../wording.js';
import type { ConflictSpace } from './bounds.js';
import { Choices, SHIFT } from './choices.js';
import { placeOfReading, readingsOf } from './derivations.js';
import { findSeparateReadings, judgeCause } from './find-readings.js';
import type { Fork } from './search-parses.js';

/** Each search for a cause gets an equal share of these steps, within bounds. */
const STEPS_TO_SHARE = 700_000;
const MOST_STEPS = 200_000;
const FEWEST_STEPS = 2_000;
/** Of the states where a cause shows, only this many are searched, the nearest first. */
const MOST_STATES = 500;
/** In each of them, the loser is set against the shift and this many of the earliest rules. */
const MOST_RIVALS = 20;
const MOST_FIXES = 2;
const MOST_TRIALS = 150;

const VERDICTS: Readonly<Record<Verdict, string>> = {
  ambiguous: 'the grammar is ambiguous',
  'merged-states': "this is caused by LALR's merging of states",
  'more-lookahead': 'the choice needs more lookahead',
  undecided: 'the choice needs more lookahead, or its cause was not decided',
};

const distinct = (numbers: readonly number[]) => [...new Set(numbers)].sort((a, b) => a - b);

/** The conflicts that the grammar does not settle, grouped by the rule that loses them, in the order of the rules. */
export function findCauses({ conflicts }: Analysis): Conflict[][] {
  const byRule = new Map<number, Conflict[]>();
  for (const conflict of conflicts) {
    if (conflict.reason === 'unresolved' && !byRule.get(conflict.rule)?.push(conflict)) {
      byRule.set(conflict.rule, [conflict]);
    }
  }
  return [...byRule.values()].sort(([a], [b]) => a.rule - b.rule);
}

/** A record for each cause, up to `max conflicts` of them. */
export function explainConflicts(analysis: Analysis): ExplainedConflict[] {
  const causes = findCauses(analysis).slice(0, analysis.tables.grammar.settings.maxConflicts);
  if (causes.length === 0) return [];
  const common = buildSearchSpace(analysis.tables);
  const space = {
    ...common,
    choices: new Choices(analysis, common.alphabet),
    costsAfter: common.yields.findContextCosts('after'),
    costsAround: common.yields.findContextCosts('both'),
  };
  const steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_TO_SHARE / causes.length));
  const trials = new Trials(analysis, findTroubledRules, MOST_TRIALS);
  return causes.map((conflicts) => {
    const explained = explainCause(space, conflicts, steps);
    const key = ruleKey(analysis.tables.grammar, explained.rule);
    const fixes: Fix[] = [];
    for (const fix of proposeFixes(analysis, conflicts, explained.verdict, explained.readings)) {
      const addsToAnother = fixes.some(({ settings }) => fix.settings.includes(settings[0]));
      if (fixes.length < MOST_FIXES && !addsToAnother && trials.with(fix.settings)?.has(key) === false) fixes.push(fix);
    }
    return { ...explained, fixes };
  });
}

/** A fix that leaves the losing rule out of reach has only hidden the conflict. */
function findTroubledRules(trial: Analysis): Set<string> {
  const unreachable = findUnreachableRules(trial).map((rule) => ruleKey(trial.tables.grammar, rule));
  return new Set([...causeKeys(trial), ...unreachable]);
}

function explainCause(
  space: ConflictSpace,
  conflicts: readonly Conflict[],
  steps: number,
): Omit<ExplainedConflict, 'fixes'> {
  const { tables, alphabet, routes } = space;
  const { rule } = conflicts[0];
  const nearest = conflicts.toSorted((a, b) => routes.costTo(a.state) - routes.costTo(b.state)).slice(0, MOST_STATES);
  const { forks, areAll } = forksOf(space, nearest);
  const { state, terminal, path, approach } = approachCause(space, nearest, steps);
  const { parses, verdict: judged } = judgeCause(space, forks, { steps }, approach.confirmed);
  const verdict = parses || (areAll && nearest.length === conflicts.length) ? judged : 'undecided';

  const winner = winnerOf(space, state, terminal, rule);
  const found = parses
    ? readingsOf(space, parses)
    : findSeparateReadings(space, { state, terminal, path, actions: [winner, rule] }, steps);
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
function approachCause(space: ConflictSpace, conflicts: readonly Conflict[], steps: number) {
  const { alphabet, routes, choices } = space;
  const contested = new Map<number, Int32Array[]>();
  for (const conflict of conflicts) {
    contested.set(conflict.state, [...(contested.get(conflict.state) ?? []), choices.contestedIn(conflict).bits]);
  }
  const accepts = ({ stack, terminal }: Visit) =>
    terminal !== undefined && (contested.get(stack.state)?.some((bits) => hasBit(bits, terminal)) ?? false);
  const byCost = (a: number, b: number) => alphabet.costs[a] - alphabet.costs[b];
  const lookaheads = distinct(conflicts.flatMap((conflict) => choices.contestedIn(conflict).members)).sort(byCost);
  const arrival = searchInput(space, { place: { states: [...contested.keys()] }, accepts, lookaheads }, { steps });
  if (arrival) {
    const { stack, terminal = alphabet.end } = arrival.visit;
    return { state: stack.state, terminal, path: statesOf(stack), approach: approachOf(space, arrival) };
  }
  const { state, terminals } = conflicts[0];
  const [terminal] = terminals.toSorted(byCost);
  const approach = plainApproach(space, state, alphabet.codesOf(terminal === alphabet.end ? [] : [terminal]));
  return { state, terminal, path: routes.pathTo(state), approach };
}
