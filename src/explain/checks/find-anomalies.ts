import type { Analysis } from '../../analysis/analyze.js';
import { chooseFixes } from '../fixes/choose-fixes.js';
import { proposeForAnomaly } from '../fixes/propose-fixes.js';
import { proposeScan } from '../fixes/propose-words.js';
import { CUT_SHORT, ruleKey, type Trial, Trials } from '../fixes/try-fixes.js';
import { approachOf } from '../inputs/shortest-inputs.js';
import type { Anomaly } from '../records.js';
import { type Budget, lend, stepsToDecide } from '../search/budget.js';
import { Inquiry } from '../search/inquiry.js';
import { describeReduction, listOf } from '../wording.js';
import { type Finding, type Findings, findSuspects, searchAnomalies } from './search-anomalies.js';

/** A record for each rule that keywords reduce to no purpose. Each rests on an input that shows it. */
export function findAnomalies(analysis: Analysis): Anomaly[] {
  const inquiry = new Inquiry(analysis);
  return explainAnomalies(new Trials(inquiry), detectAnomalies(inquiry, 1 / 2).findings);
}

/** Spends at most `share` of the budget, on all rules or `only` some. */
export function detectAnomalies(inquiry: Inquiry, share: number, only?: readonly number[]): Findings {
  const isWanted = (rule: number) => only?.includes(rule) ?? inquiry.concerns(rule);
  const suspects = new Map([...findSuspects(inquiry.analysis.tables)].filter(([rule]) => isWanted(rule)));
  if (suspects.size === 0) return { findings: [], undecided: [] };
  const { space, budget } = inquiry;
  return lend(budget, budget.steps * share, (part) => searchAnomalies(space, suspects, part));
}

export function explainAnomalies(trials: Trials, findings: readonly Finding[]): Anomaly[] {
  const { inquiry } = trials;
  if (findings.length === 0) return [];
  const { analysis, space } = inquiry;
  const { grammar } = analysis.tables;
  const scan = proposeScan(grammar, inquiry.words);
  const problems = findings.map((finding) => ({
    proposals: [...proposeForAnomaly(analysis, finding), ...scan],
    most: 2,
    countEnded: (trial: Trial, budget: Budget) => countEnded(trial, ruleKey(grammar, finding.rule), budget),
    size: 1,
  }));
  return chooseFixes(trials, problems, inquiry.budget).map(({ fixes, isCutShort }, index) => {
    const { rule, keywords, arrival } = findings[index];
    const { state } = arrival.visit.stack;
    const { text, span } = describeReduction(space, grammar.rules[rule], state);
    const names = listOf(
      keywords.map((keyword) => `\`${grammar.tokens[keyword].display}\``),
      'or',
    );
    return {
      keyword: keywords[0],
      keywords,
      span: grammar.tokens[keywords[0]].span ?? span,
      message: `the keyword ${names} can make the parser ${text} where the keyword cannot follow but its characters could`,
      state,
      rule,
      example: approachOf(space, arrival),
      fixes,
      isCutShort: isCutShort || findings[index].isCutShort,
    };
  });
}

/** 1 if the rule with this key has no anomaly in the trial. */
function countEnded(trial: Trial, key: string, budget: Budget): number | typeof CUT_SHORT {
  const { tables } = trial.analysis;
  if (tables.scanner) return 1;
  if (budget.steps <= 0) return CUT_SHORT;
  const suspects = new Map([...findSuspects(tables)].filter(([rule]) => ruleKey(tables.grammar, rule) === key));
  budget.steps -= stepsToDecide(tables) / 8;
  if (suspects.size === 0) return 1;
  const { findings, undecided } = searchAnomalies(trial.space, suspects, budget);
  return undecided.length > 0 ? CUT_SHORT : Number(findings.length === 0);
}
