import type { Analysis } from '../../analysis/analyze.js';
import { linked, phrase } from '../../browse/table.js';
import { explainConflicts } from '../../explain/conflicts/explain-conflicts.js';
import type { ExplainedConflict, Verdict } from '../../explain/records.js';
import { describeFixes, quote, quoteApproach } from '../../explain/wording.js';
import type { ConflictPicture } from '../protocol.js';
import { fixesOf, piecesOf, placeIn } from './sheet.js';

const VERDICTS: Readonly<Record<Verdict, string>> = {
  ambiguous: 'The grammar is ambiguous. This input has both parses:',
  'merged-states': 'What comes before tells the two apart, but one state serves both contexts. The choice comes at',
  'more-lookahead': 'No input has both readings, but the next token does not tell them apart. The choice comes at',
  undecided: 'No input with both readings was found. The choice comes at',
};

/** Explains one conflict alone, so that it has a picture even if it comes after `max conflicts` others. */
function explainOne(analysis: Analysis, state: number, rule: number): ExplainedConflict | undefined {
  const { tables } = analysis;
  const conflicts = analysis.conflicts.filter((each) => each.state === state && each.rule === rule);
  const grammar = { ...tables.grammar, settings: { ...tables.grammar.settings, maxConflicts: 1 } };
  return explainConflicts({ ...analysis, conflicts, tables: { ...tables, grammar } }).at(0);
}

/** `described` are the conflicts as the warnings have them. */
export function conflictPicture(
  analysis: Analysis,
  described: readonly ExplainedConflict[],
  state: number,
  rule: number,
): ConflictPicture | undefined {
  const { grammar } = analysis.tables;
  const cause = described.find((each) => each.rules.includes(rule));
  const conflict = cause?.rule === rule && cause.state === state ? cause : explainOne(analysis, state, rule);
  if (!conflict) return undefined;
  const { message, verdict, example, approach, readings } = conflict;
  const { fixes } = cause ?? conflict;
  const isAmbiguous = verdict === 'ambiguous';
  return {
    message,
    verdict: VERDICTS[verdict],
    example: isAmbiguous ? quote(grammar, example) : quoteApproach(grammar, approach),
    advice: describeFixes(fixes),
    fixes: fixesOf(fixes),
    place: placeIn(grammar.syntax.source, conflict.span),
    readings: readings.map(({ action, rule, taken, input, tree }) => ({
      heading: piecesOf(
        action === 'shift'
          ? phrase`Shift, in rule ${linked('rule', rule)}`
          : phrase`Reduce rule ${linked('rule', rule)}`,
      ),
      isTaken: taken,
      input: input && !isAmbiguous ? quote(grammar, input) : undefined,
      tree,
    })),
  };
}
