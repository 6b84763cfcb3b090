import { basename, dirname, extname, join } from 'node:path';
import { diagnostic } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/render-text.js';
import { startOf } from '../../diagnostics/source.js';
import { quoteBytes } from '../../trace/formats/quoted-text.js';
import { Outlooks } from '../../trace/outlook/outlook.js';
import { failureOf, readCases } from '../../trace/testing/cases.js';
import { generateInputs } from '../../trace/testing/generate-inputs.js';
import { Trials } from '../../trace/testing/trials.js';
import type { Options } from '../options.js';
import type { Session } from '../session.js';
import type { CompleteStudy } from '../study-grammar.js';
import { printCoverage } from './coverage.js';
import { MOST_RULES_UNDER_WAY, outlookNotes } from './describe-outlook.js';
import { readText } from './read-inputs.js';

export function casesPathOf({ test }: Options, grammar: string): string {
  return typeof test === 'string' ? test : join(dirname(grammar), `${basename(grammar, extname(grammar))}.cases`);
}

/** `--test`. */
export async function runCases(session: Session, { grammar, analysis, source }: CompleteStudy): Promise<void> {
  const { options, output, reporter } = session;
  const file = casesPathOf(options, source.name);
  const { cases, diagnostics } = readCases(readText(file, 'the cases'), grammar.settings);
  await reporter.report(diagnostics);
  if (cases.length === 0) return;

  const trials = new Trials(analysis.tables, new Outlooks(analysis.tables, MOST_RULES_UNDER_WAY));
  const reductions = new Float64Array(grammar.rules.length);
  let [failed, guessed] = [0, 0];
  for (const each of cases) {
    const trial = trials.run(each.input);
    for (const rule of trial.reduced) reductions[rule]++;
    if (trial.guesses) guessed++;
    const message = failureOf(each, trial);
    if (message === undefined) continue;
    failed++;
    const { error } = trial;
    const notes = error?.outlook ? outlookNotes(grammar, error.outlook) : [];
    if (trial.guesses) notes.push(`note: ${trial.guesses}`);
    const related = error && [{ message: 'the error is here', span: each.spanAt(error.offset) }];
    const data = {
      result: trial.result,
      error: error && { message: error.message, line: error.line, column: error.column },
    };
    const problem = diagnostic('case-failed', each.span, message, { related, notes, data });
    await reporter.report([problem]);
  }

  const passed = cases.length - failed;
  if (options.format === 'json') {
    output.json({ type: 'test', file, cases: cases.length, passed, failed, guessed: guessed || undefined });
  } else {
    output.line(`${printable(file)}: ${passed} of ${cases.length} ${cases.length === 1 ? 'case' : 'cases'} passed`);
    if (guessed > 0) output.line(`  note: in ${guessed} of them the trace had to guess at a choice made in C`);
  }
  if (options.coverage) await printCoverage(session, grammar, reductions);
}

/** `--generate`. */
export async function generateCases(
  { options, output, reporter }: Session,
  { analysis, source }: CompleteStudy,
): Promise<void> {
  let count = 0;
  for (const input of generateInputs(analysis.tables, options.seed ?? 0)) {
    const line = `accept ${quoteBytes(input)}`;
    if (options.format === 'json')
      output.json({ type: 'case', input: Buffer.from(input).toString('latin1'), text: line });
    else output.line(line);
    if (++count === options.generate || output.isClosed) return;
  }
  const fix = 'A case holds bytes, so try a grammar whose tokens have higher codes with --trace-tokens.';
  await reporter.report([
    diagnostic('cannot-generate', startOf(source), 'no input was found that the parser accepts', { fix }),
  ]);
}
