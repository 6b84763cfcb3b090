import type { ParseTables } from '../../analysis/parse-tables.js';
import { plain } from '../../browse/table.js';
import { lineOf, textOf } from '../../diagnostics/source.js';
import { decodeSource } from '../../syntax/decode.js';
import { type Case, failureOf, readCases } from '../../trace/testing/cases.js';
import { generateInputs } from '../../trace/testing/generate-inputs.js';
import { Trials } from '../../trace/testing/trials.js';
import type { CaseTally, NamedBytes } from '../protocol.js';
import type { Content, SheetRow } from './sheet.js';

/** A first input should show some structure, and still fit in its pane. */
const BEST_SAMPLE_BYTES = 100;
const COLUMNS = ['result', 'line', 'case'].map((name) => ({ name, numeric: false }));

interface Result {
  readonly line: number;
  readonly text: string;
  /** Absent for a line that is not a case. */
  readonly found?: Case;
  readonly failure?: string;
}

/** A file of cases, run as `--test` runs it. */
export class CaseRun {
  /** The failures first. */
  private readonly results: readonly Result[];

  constructor(
    private readonly tables: ParseTables,
    file: NamedBytes | undefined,
  ) {
    const source = decodeSource(file?.name ?? '', file?.bytes ?? '');
    const { cases, diagnostics } = readCases(source, tables.grammar.settings);
    const trials = new Trials(tables);
    const mistakes = diagnostics
      .filter(({ code }) => code === 'bad-case')
      .map(({ span, message }): Result => ({ line: lineOf(source, span.start), text: textOf(span), failure: message }));
    const tried = cases.map((found): Result => {
      const { span, input } = found;
      return {
        line: lineOf(source, span.start),
        text: textOf(span),
        found,
        failure: failureOf(found, trials.run(input)),
      };
    });
    this.results = [...mistakes, ...tried].sort((a, b) => Number(!a.failure) - Number(!b.failure) || a.line - b.line);
  }

  get tally(): CaseTally {
    return { total: this.results.length, failed: this.results.filter(({ failure }) => failure).length };
  }

  get content(): Content {
    const row = (index: number): SheetRow => {
      const { line, text, found, failure } = this.results[index];
      const verdict = failure
        ? { text: 'failed', style: 'error' as const }
        : { text: 'passed', style: 'good' as const };
      return { cells: [[verdict], plain(line), plain(text)], detail: failure, caseLine: found && line };
    };
    const sections = [{ title: '', columns: COLUMNS, rowCount: this.results.length, row }];
    return { title: 'Cases', sections, note: 'There are no cases yet.' };
  }

  inputAt(line: number): Uint8Array | undefined {
    return this.results.find((each) => each.line === line)?.found?.input;
  }

  /** Inputs to try: the cases that should be accepted, the best first, and then generated ones. */
  sample(index: number): Uint8Array | undefined {
    const demerit = ({ length }: Uint8Array) => Math.abs(length - BEST_SAMPLE_BYTES);
    const inputs = this.results.flatMap(({ found }) => (found?.verdict === 'accept' ? [found.input] : []));
    if (index < inputs.length) return inputs.sort((a, b) => demerit(a) - demerit(b))[index];
    return generateInputs(this.tables, index).next().value;
  }
}
