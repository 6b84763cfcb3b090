import type { Fix } from '../records.js';
import { type Budget, lend } from '../search/budget.js';
import { quote } from '../wording.js';
import { type Proposal, wordsFor } from './proposal.js';
import { CUT_SHORT, type Trial, type Trials } from './try-fixes.js';

/** Some conflicts or an anomaly, and what may end them. */
export interface Problem {
  /** Best first. */
  readonly proposals: readonly Proposal[];
  /** How many fixes to offer. */
  readonly most: number;
  /** How many rules it concerns, and for how many of them a trial ends it. */
  readonly size: number;
  readonly countEnded: (trial: Trial, budget: Budget) => number | typeof CUT_SHORT;
}

export interface Choice {
  readonly fixes: Fix[];
  /** There is none, and the budget ran out before all proposals were tried. */
  readonly isCutShort: boolean;
}

/** No one problem may use up the budget while others wait. */
const LARGEST_SHARE = 0.75;

/** The proposals that hold up. Every problem gets a fix before any gets a second, and the largest problems come first. */
export function chooseFixes(trials: Trials, problems: readonly Problem[], budget: Budget): Choice[] {
  const tasks = problems.map((problem) => ({
    problem,
    untried: [...problem.proposals],
    whole: [] as Fix[],
    partial: [] as Fix[],
  }));
  const ordered = tasks.filter(({ untried }) => untried.length > 0).sort((a, b) => b.problem.size - a.problem.size);
  for (const [wanted, share] of [
    [1, LARGEST_SHARE],
    [1, 1],
    [Infinity, 1],
  ]) {
    for (const task of ordered) {
      const { problem, untried, whole, partial } = task;
      lend(budget, budget.steps * (task === ordered.at(-1) ? 1 : share), (part) => {
        // A proposal that is too dear stays untried. A later one may have been paid for by another problem.
        for (const proposal of [...untried]) {
          if (whole.length >= Math.min(wanted, problem.most)) break;
          const isIn = ({ settings }: Fix) =>
            settings.length > 0 && settings.every((each) => proposal.settings.includes(each));
          if (proposal.variantOf && untried.includes(proposal.variantOf)) continue;
          const fix =
            whole.some(isIn) || (proposal.variantOf && whole.length === 0)
              ? undefined
              : check(trials, problem, proposal, part, whole.length + partial.length === 0);
          if (fix === CUT_SHORT) continue;
          untried.splice(untried.indexOf(proposal), 1);
          if (fix) (fix.isPartial ? partial : whole).push(fix);
        }
      });
    }
  }
  return tasks.map(({ untried, whole, partial }) => ({
    fixes: whole.length > 0 ? whole : partial,
    isCutShort: whole.length === 0 && untried.length > 0,
  }));
}

function check(trials: Trials, problem: Problem, proposal: Proposal, budget: Budget, mayBePartial: boolean) {
  const trial = trials.with(proposal, budget);
  if (trial === undefined || trial === CUT_SHORT) return trial;
  const ended = problem.countEnded(trial, budget);
  if (ended === CUT_SHORT) return ended;
  const isPartial = ended < problem.size;
  if (isPartial && (!mayBePartial || 2 * ended < problem.size)) return undefined;
  const comparison = trials.compare(proposal, trial, budget);
  if (comparison === CUT_SHORT) return comparison;
  const { breaks, mayLose, lost } = comparison;
  if (breaks || (proposal.rejectsSpaced && !lost)) return undefined;

  const { grammar } = trials.inquiry.analysis.tables;
  const example = lost ? `, such as ${quote(grammar, lost)}, which it accepts now` : '';
  const caveats = [
    ...(isPartial ? [`That ends ${ended} of the ${problem.size} conflicts.`] : []),
    ...(mayLose && proposal.rejects ? [`The parser then rejects ${proposal.rejects}${example}.`] : []),
  ];
  const { settings, effect } = proposal;
  return { ...trial.quickFix, settings, change: wordsFor(proposal), effect, caveats, lost, isPartial };
}
