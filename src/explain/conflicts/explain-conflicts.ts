import type { Analysis } from '../../analysis/analyze.js';
import type { Grammar } from '../../grammar/grammar.js';
import { chooseFixes, type Problem } from '../fixes/choose-fixes.js';
import { proposeForConflicts } from '../fixes/propose-fixes.js';
import { proposeScan, proposeSubgrammar } from '../fixes/propose-words.js';
import { ruleKey, type Trial, Trials } from '../fixes/try-fixes.js';
import type { ExplainedConflict } from '../records.js';
import { type Budget, lend } from '../search/budget.js';
import { Inquiry } from '../search/inquiry.js';
import { shorten } from '../wording.js';
import { Choices } from './choices.js';
import { type Explanation, explainCause } from './explain-cause.js';
import { type Cause, findCauses, type Group, groupCauses } from './group-causes.js';

export { findCauses };

/** Of the budget, for examples and verdicts. Fixes get the rest. */
const SHARE_TO_EXPLAIN = 0.45;
const SHARE_TO_RETRY = 0.8;
const MOST_FIXES = 2;

/** A record for each cause, up to `max conflicts` of them. */
export function explainConflicts(analysis: Analysis): ExplainedConflict[] {
  const inquiry = new Inquiry(analysis);
  return explainWithin(new Trials(inquiry), inquiry.budget);
}

export function explainWithin(trials: Trials, budget: Budget): ExplainedConflict[] {
  const { inquiry } = trials;
  const { analysis, dig } = inquiry;
  const { grammar } = analysis.tables;
  const causes = findCauses(analysis);
  const most = typeof dig === 'number' ? 1 : grammar.settings.maxConflicts;
  if (causes.length === 0 || most === 0) return [];
  const { words } = inquiry;
  const groups = groupCauses(analysis, causes, words)
    .flatMap((group) =>
      isOneMistake(trials, group, budget) ? group : group.causes.map((cause) => ({ ...group, causes: [cause] })),
    )
    .filter((group) => group.causes.some(([{ rule }]) => inquiry.concerns(rule)))
    .slice(0, most);

  const { alphabet, yields, routes } = inquiry.space;
  const space = {
    ...inquiry.space,
    choices: new Choices(analysis, alphabet),
    costsAfter: yields.findContextCosts('after'),
    costsAround: yields.findContextCosts('both'),
  };
  const distance = (cause: Cause) =>
    cause.reduce((least, { state }) => Math.min(least, routes.costTo(state)), Infinity);
  // The nearest of a group has the shortest example.
  const shown = groups.map(
    ({ causes }) => causes.filter(([{ rule }]) => inquiry.concerns(rule)).sort((a, b) => distance(a) - distance(b))[0],
  );
  const explanations: Explanation[] = [];
  const explain = (indexes: readonly number[], steps: number) =>
    lend(budget, steps, (all) =>
      indexes.forEach((index, done) => {
        explanations[index] = lend(all, all.steps / (indexes.length - done), (part) =>
          explainCause(space, shown[index], part),
        );
      }),
    );
  const problemOf = (group: Group, index: number, most: number) => ({
    proposals: proposeForConflicts(analysis, group, explanations[index], words),
    most,
    ...measureOf(grammar, group),
  });

  const choose = (most: number) =>
    chooseFixes(
      trials,
      groups.map((group, index) => problemOf(group, index, most)),
      budget,
    );

  const firstShare = (budget.steps * SHARE_TO_EXPLAIN) / groups.length;
  explain([...groups.keys()], firstShare * groups.length);
  choose(1);
  // What a first fix for each leaves goes to the searches that ran out, if it takes them much further.
  const unfinished = [...groups.keys()].filter((index) => explanations[index].isCutShort);
  if (unfinished.length > 0 && budget.steps * SHARE_TO_RETRY > 1.5 * firstShare * unfinished.length) {
    explain(unfinished, budget.steps * SHARE_TO_RETRY);
  }
  return choose(MOST_FIXES).map(({ fixes, isCutShort }, index) => {
    const explanation = explanations[index];
    return {
      ...explanation,
      rules: groups[index].causes.map(([{ rule }]) => rule),
      message: describeGroup(grammar, groups[index]) + explanation.message,
      fixes,
      isCutShort: isCutShort || explanation.isCutShort,
    };
  });
}

function measureOf(grammar: Grammar, { causes }: Group): Pick<Problem, 'size' | 'countEnded'> {
  const keys = causes.map(([{ rule }]) => ruleKey(grammar, rule));
  return { size: keys.length, countEnded: ({ troubled }: Trial) => keys.filter((key) => !troubled.has(key)).length };
}

/** Conflicts within words that neither `scan` nor `subgrammar` ends are separate mistakes after all. */
function isOneMistake(trials: Trials, group: Group, budget: Budget): boolean {
  const { analysis, words } = trials.inquiry;
  const { grammar } = analysis.tables;
  if (group.kind !== 'words' || group.causes.length === 1) return true;
  const proposals = [...proposeScan(grammar, words), ...proposeSubgrammar(grammar, words)];
  const problem = { proposals, most: 1, ...measureOf(grammar, group) };
  const [{ fixes, isCutShort }] = lend(budget, budget.steps * (1 - SHARE_TO_EXPLAIN), (part) =>
    chooseFixes(trials, [problem], part),
  );
  return fixes.length > 0 || isCutShort;
}

/** The start of the message, for the cause of several rules' conflicts. */
function describeGroup({ tokens }: Grammar, group: Group): string {
  const { length } = group.causes;
  if (length === 1) return '';
  const cause =
    group.kind === 'operators'
      ? `the operators of \`${shorten(tokens[group.operand].display)}\` need precedence`
      : 'one character of lookahead does not tell where a word or number ends, or which it is';
  return `${length} conflicts have one cause: ${cause}. For one, `;
}
