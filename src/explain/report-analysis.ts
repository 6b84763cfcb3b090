import type { Analysis } from '../analysis/analyze.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { arrangeMessages } from '../grammar/arrange-messages.js';
import type { Grammar } from '../grammar/grammar.js';
import { findAnomalies } from './checks/find-anomalies.js';
import { findLoops } from './checks/find-loops.js';
import { findUnreachableRules } from './checks/find-unreachable-rules.js';
import { reportConflictCount, reportConflicts } from './conflicts/report-conflicts.js';
import type { Anomaly } from './records.js';
import { DOT, describeFixes, quoteApproach, shorten } from './wording.js';

/** All that the tables show to be wrong with a grammar. After an error they must not be run. */
export function reportAnalysis(analysis: Analysis, unread: readonly string[] = []): Diagnostic[] {
  const loops = findLoops(analysis);
  if (loops.length > 0) return arrangeMessages(loops);
  const { grammar } = analysis.tables;
  const anomalies = unread.includes('keyword-anomaly') ? [] : findAnomalies(analysis);
  return [
    ...(unread.includes('conflict') ? [] : reportConflicts(analysis)),
    ...reportConflictCount(analysis),
    ...arrangeMessages([
      ...findUnreachableRules(analysis).map((rule) => describeUnreachable(grammar, rule)),
      ...anomalies.map((anomaly) => describeAnomaly(grammar, anomaly)),
    ]),
  ];
}

function describeUnreachable({ rules, tokens }: Grammar, rule: number): Diagnostic {
  const { span, lefts } = rules[rule];
  const name = shorten(tokens[lefts[0]].display);
  const message = `this rule of \`${name}\` can never be used: every conflict on the way to it is settled against it`;
  return diagnostic('unreachable-rule', span, message, {
    fix: 'Remove the rule, or mend what competes with it: a conflict, or a precedence or `sticky` statement.',
  });
}

function describeAnomaly(grammar: Grammar, { span, message, rule, keywords, example, fixes }: Anomaly): Diagnostic {
  const { origin, span: ruleSpan } = grammar.rules[rule];
  const names = keywords.map((keyword) => grammar.tokens[keyword].display);
  const reserve = `[ reserve keywords {${names.join(', ')}} ]`;
  const accept = `If the characters never mean anything but the keyword, add \`${reserve}\`.`;
  return diagnostic('keyword-anomaly', span, message, {
    related: origin === 'disregard' ? [] : [{ message: 'the rule that is reduced', span: ruleSpan }],
    notes: [
      `An input that shows it (${DOT} marks the reduction): ${quoteApproach(grammar, example)}`,
      'The keyword is looked for there because it can follow the same rule in another context.',
    ],
    fix: fixes.length > 0 ? `${describeFixes(fixes)} ${accept}` : accept,
    data: { example: example.text, keywords: names },
  });
}
