import type { Analysis } from '../../analysis/analyze.js';
import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { toPlace } from '../../diagnostics/render-json.js';
import { lineOf, startOf } from '../../diagnostics/source.js';
import type { Grammar } from '../../grammar/grammar.js';
import type { Trials } from '../fixes/try-fixes.js';
import type { ExplainedConflict, Reading } from '../records.js';
import type { Budget } from '../search/budget.js';
import { DOT, describeFixes, describeRule, quote, quoteApproach } from '../wording.js';
import { placeOfReading } from './derivations.js';
import { drawDerivation } from './draw-derivation.js';
import { explainWithin } from './explain-conflicts.js';
import { findCauses } from './group-causes.js';

const WIDEST_RULE_COLUMN = 64;

const counted = (count: number) => `${count} conflict${count === 1 ? '' : 's'}`;

/** One warning for each cause. `commandFor` gives the command that digs deeper for a rule, if there is one. */
export function reportConflicts(
  trials: Trials,
  budget: Budget,
  commandFor: (rule: number) => string | undefined,
): Diagnostic[] {
  const { analysis, dig } = trials.inquiry;
  const { grammar } = analysis.tables;
  const causes = findCauses(analysis);
  const explained = explainWithin(trials, budget);
  const left =
    typeof dig === 'number' ? 0 : explained.reduce((count, { rules }) => count - rules.length, causes.length);
  const rest = `${counted(left)} not described, as \`max conflicts\` is ${grammar.settings.maxConflicts}`;
  const diagnostics = explained.map((conflict, index) => {
    const lastNotes = left > 0 && index === explained.length - 1 ? [`After this one: ${rest}.`] : [];
    return describeConflict(grammar, conflict, conflict.isCutShort ? commandFor(conflict.rule) : undefined, lastNotes);
  });
  if (left > 0 && explained.length === 0) {
    diagnostics.push(diagnostic('conflict', grammar.rules[causes[0][0].rule].span, `the grammar has ${rest}`));
  }
  return diagnostics;
}

export function reportConflictCount(analysis: Analysis): Diagnostic[] {
  const { settings, origins, syntax } = analysis.tables.grammar;
  const expected = settings.expectedConflicts;
  const count = findCauses(analysis).length;
  if (expected === undefined || expected === count) return [];
  const message = `the grammar has ${counted(count)}, but \`expected conflicts\` is ${expected}`;
  const fix =
    count === 0
      ? 'Remove the setting.'
      : `If the parser does the right thing in each, set \`expected conflicts = ${count}\`.`;
  return [diagnostic('conflict-count', origins.expectedConflicts ?? startOf(syntax.source), message, { fix })];
}

function describeConflict(
  grammar: Grammar,
  conflict: ExplainedConflict,
  dig: string | undefined,
  lastNotes: readonly string[],
): Diagnostic {
  const { rule, rules, span, message, approach, verdict, example, readings, taken, fixes } = conflict;
  const rival = grammar.rules[readings[0].rule];
  const place = readings[0].action === 'shift' ? 'the rule that shifts' : 'the other rule';
  const rivalSpan = placeOfReading(grammar, readings[0]) ?? rival.span;
  const isOwn = rivalSpan.start === span.start || rival.origin === 'disregard' || rival.origin === 'goal';
  const way = approach.confirmed
    ? `Shortest input found that reaches it (${DOT} marks the choice): ${quoteApproach(grammar, approach)}`
    : `No input was found that reaches it. By the rules alone it comes at: ${quoteApproach(grammar, approach)}`;
  return diagnostic('conflict', span, message, {
    related: isOwn ? [] : [{ message: place, span: rivalSpan }],
    notes: [
      way,
      describeVerdict(grammar, conflict),
      ...drawReadings(grammar, conflict),
      ...listOthers(grammar, conflict),
      ...(dig ? [`The search ran out of steps. To dig deeper: ${dig}`] : []),
      ...lastNotes,
    ],
    fix: describeFixes(fixes),
    quickFixes: fixes,
    data: {
      ambiguous: verdict === 'ambiguous',
      example: example.text,
      verdict,
      taken,
      readings: readings.map(({ action, taken, tree, input }) => ({ action, taken, input: input?.text, tree })),
      rule,
      rules: rules.map((each) => ({ rule: each, ...toPlace(grammar.rules[each].span) })),
      dig,
    },
  });
}

function listOthers(grammar: Grammar, { rule, rules }: ExplainedConflict): string[] {
  const lines = rules.flatMap((other) => {
    const { span, origin } = grammar.rules[other];
    const text = origin === 'disregard' ? 'the end of a lexeme' : describeRule(grammar, grammar.rules[other]);
    return other === rule ? [] : `  line ${lineOf(span.source, span.start)}: ${text}`;
  });
  return lines.length > 0 ? ['The other rules that lose in the same way:', ...lines] : [];
}

function describeVerdict(grammar: Grammar, { verdict, example }: ExplainedConflict): string {
  if (verdict === 'ambiguous') return `Shortest whole input found with two parses: ${quote(grammar, example)}`;
  if (verdict === 'merged-states') {
    return 'What comes before always tells the two apart, but the parser has one state for both contexts.';
  }
  return verdict === 'more-lookahead'
    ? 'No input has both readings, but the next token does not tell them apart.'
    : 'A limited search found no input that reaches it and has both readings.';
}

function drawReadings(grammar: Grammar, { readings, verdict }: ExplainedConflict): string[] {
  const drawings = readings.map(({ tree }) => drawDerivation(tree));
  const width = Math.min(WIDEST_RULE_COLUMN, Math.max(...drawings.flat().map(({ rule }) => rule.length)));
  const heading = ({ action, taken, input, rejected }: Reading) => {
    const choice = `${action === 'shift' ? 'Shift' : 'Reduce'} (${taken ? 'taken' : 'not taken'})`;
    if (verdict === 'ambiguous' || input === undefined) return `${choice}:`;
    return `${choice}, as in ${quote(grammar, input)}${rejected ? ', which the parser rejects' : ''}:`;
  };
  return readings.flatMap((reading, side) => [
    heading(reading),
    ...drawings[side].map(({ rule, text }) => {
      const covered = reading.input && text !== '' ? quote(grammar, { text, literal: reading.input.literal }) : '';
      return `  ${rule.padEnd(width)}   ${covered}`.trimEnd();
    }),
  ]);
}
