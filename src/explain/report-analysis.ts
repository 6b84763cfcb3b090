import type { Analysis } from '../analysis/analyze.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { arrangeMessages } from '../grammar/arrange-messages.js';
import type { Grammar } from '../grammar/grammar.js';
import { detectAnomalies, explainAnomalies } from './checks/find-anomalies.js';
import { findLoops } from './checks/find-loops.js';
import { reportUnreachable } from './checks/report-unreachable.js';
import { findCauses } from './conflicts/group-causes.js';
import { reportConflictCount, reportConflicts } from './conflicts/report-conflicts.js';
import { quickFixOf } from './fixes/proposal.js';
import { Trials } from './fixes/try-fixes.js';
import type { Anomaly } from './records.js';
import { lend } from './search/budget.js';
import { type Dig, Inquiry } from './search/inquiry.js';
import { DOT, describeFixes, digCommand, quoteApproach } from './wording.js';

export interface ReportOptions {
  /** Codes of warnings that nobody will read. Those that take a search are then left out. */
  readonly unread?: readonly string[];
  /** Settings from the command line, each written as in a section. */
  readonly overrides?: readonly string[];
  readonly dig?: Dig;
}

/** What the search for anomalies may take of the budget, and what is kept for their fixes, if there are conflicts too. */
const SHARE_TO_DETECT = 0.2;
const SHARE_TO_MEND = 0.1;

/** All that the tables show to be wrong with a grammar. After an error they must not be run. */
export function reportAnalysis(
  analysis: Analysis,
  { unread = [], overrides = [], dig }: ReportOptions = {},
): Diagnostic[] {
  const loops = findLoops(analysis);
  if (loops.length > 0) return arrangeMessages(loops);
  const { grammar } = analysis.tables;
  const inquiry = new Inquiry(analysis, dig);
  const trials = new Trials(inquiry);
  const commandFor = (rule: Dig) => (dig === undefined ? digCommand(grammar, overrides, rule) : undefined);

  const { length } = findCauses(analysis);
  const isExpected = dig === undefined && length === grammar.settings.expectedConflicts;
  const hasConflicts = length > 0 && !isExpected && !unread.includes('conflict');
  const unreachable = unread.includes('unreachable-rule') || typeof dig === 'number' ? [] : reportUnreachable(inquiry);
  const first = unread.includes('keyword-anomaly')
    ? { findings: [], undecided: [] }
    : detectAnomalies(inquiry, hasConflicts ? SHARE_TO_DETECT : 1 / 2);
  const conflicts = hasConflicts
    ? lend(inquiry.budget, inquiry.budget.steps * (first.findings.length > 0 ? 1 - SHARE_TO_MEND : 1), (part) =>
        reportConflicts(trials, part, commandFor),
      )
    : [];
  // With nothing to mend, all that is left of the budget goes to clearing the rest.
  const { findings, undecided } =
    first.findings.length === 0 && first.undecided.length > 0 ? detectAnomalies(inquiry, 1, first.undecided) : first;
  const anomalies = arrangeMessages(
    explainAnomalies(trials, findings).map((each) => describeAnomaly(grammar, each, commandFor(each.rule))),
  );
  const all = (ofConflicts: readonly Diagnostic[], ofAnomalies: readonly Diagnostic[]) => [
    ...ofConflicts,
    ...reportConflictCount(analysis),
    ...arrangeMessages([...unreachable, ...ofAnomalies]),
  ];
  if (undecided.length === 0) return all(conflicts, anomalies);

  // Rules that were not cleared are no finding. They draw a warning only if there is no other to tell of them.
  const count = `${undecided.length} ${anomalies.length > 0 ? 'more ' : ''}rule${undecided.length === 1 ? '' : 's'}`;
  const command = commandFor('all');
  const note = `The search for keyword anomalies ran out of steps for ${count}.${command ? ` To dig deeper: ${command}` : ''}`;
  if (anomalies.length > 0) return all(conflicts, withLastNote(anomalies, note));
  if (conflicts.length > 0) return all(withLastNote(conflicts, note), []);
  return all([], [describeUndecided(grammar, undecided, count, command)]);
}

function describeAnomaly(grammar: Grammar, anomaly: Anomaly, command: string | undefined): Diagnostic {
  const { span, message, rule, keywords, example, fixes, isCutShort } = anomaly;
  const { origin, span: ruleSpan } = grammar.rules[rule];
  const names = keywords.map((keyword) => grammar.tokens[keyword].display);
  const reserve = `reserve keywords {${names.join(', ')}}`;
  const accept = `If the characters never mean anything but the keyword, add \`[ ${reserve} ]\`.`;
  const dig = isCutShort ? command : undefined;
  return diagnostic('keyword-anomaly', span, message, {
    related: origin === 'disregard' ? [] : [{ message: 'the rule that is reduced', span: ruleSpan }],
    notes: [
      `An input that shows it (${DOT} marks the reduction): ${quoteApproach(grammar, example)}`,
      'The keyword is looked for there because it can follow the same rule in another context.',
      ...(dig ? [`The search for more keywords and for a fix ran out of steps. To dig deeper: ${dig}`] : []),
    ],
    fix: fixes.length > 0 ? `${describeFixes(fixes)} ${accept}` : accept,
    quickFixes: [...fixes, quickFixOf(grammar, { settings: [reserve], effect: '' })],
    data: { example: example.text, keywords: names, rule, dig },
  });
}

function withLastNote(messages: readonly Diagnostic[], note: string): Diagnostic[] {
  return messages.map((each) => (each === messages.at(-1) ? { ...each, notes: [...(each.notes ?? []), note] } : each));
}

function describeUndecided({ rules }: Grammar, [rule]: readonly number[], count: string, dig?: string): Diagnostic {
  return diagnostic(
    'keyword-anomaly',
    rules[rule].span,
    `the search for keyword anomalies ran out of steps for ${count}`,
    {
      notes: ['It found none, but did not rule them out.', ...(dig ? [`To dig deeper: ${dig}`] : [])],
      fix: 'If a longer search finds none either, `reserve keywords` or `--allow keyword-anomaly` leaves the search out.',
      data: { rule, dig },
    },
  );
}
