import type { ChalkInstance } from 'chalk';
import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { diagnostic } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/render-text.js';
import { makeSource } from '../../diagnostics/source.js';
import { Guesses } from '../../trace/guesses.js';
import { StepLog } from '../../trace/history/step-log.js';
import { observeSteps, StepMaker } from '../../trace/history/step-maker.js';
import { describeHidden, withHidden } from '../../trace/input/hidden-characters.js';
import { Interpreter, InterpreterCache, type TraceResult } from '../../trace/interpreter.js';
import type { Observer } from '../../trace/observer.js';
import { Outlooks } from '../../trace/outlook/outlook.js';
import { attempt } from '../for-each-grammar.js';
import type { Session } from '../session.js';
import type { CompleteStudy } from '../study-grammar.js';
import { ByteWriter } from './byte-writer.js';
import { printCoverage } from './coverage.js';
import { MOST_RULES_UNDER_WAY, outlookNotes, outlookRecord, perOutlook } from './describe-outlook.js';
import { EventWriter } from './event-writer.js';
import { excerptOf } from './input-excerpt.js';
import { StepPrinter } from './print-steps.js';
import { printTree } from './print-tree.js';
import { readInput } from './read-inputs.js';

const STANDARD_INPUT = '-';
/** A SARIF log is held whole until the command ends. */
const MOST_LOGGED_ERRORS = 1000;
const STEPS_BETWEEN_LOOKS = 1 << 16;

/** Gives the task of `--trace`. Standard input is read once, however many grammars there are. */
export function traceFiles(): (session: Session, study: CompleteStudy) => Promise<void> {
  let piped: Uint8Array | undefined;
  const read = (file: string) => {
    if (file !== STANDARD_INPUT) return readInput(file);
    piped ??= readInput(file);
    return piped;
  };
  return async (session, { grammar, analysis }) => {
    const tracer = new Tracer(session, analysis.tables, await session.output.chalk());
    for (const file of session.options.trace ?? []) await attempt(session, file, () => tracer.trace(file, read(file)));
    if (session.options.coverage) await printCoverage(session, grammar, tracer.reductions);
  };
}

class Tracer {
  readonly reductions: Float64Array;
  private readonly cache: InterpreterCache;
  private readonly outlooks: Outlooks;
  private interpreter!: Interpreter;
  private readonly guesses: Guesses;
  private errorCount = 0;
  private readonly errorText: ByteWriter;

  private readonly notesOf = perOutlook((outlook) =>
    Buffer.from(outlookNotes(this.tables.grammar, outlook).reduce((text, note) => `${text}  ${printable(note)}\n`, '')),
  );
  private readonly fieldsOf = perOutlook((outlook) =>
    Buffer.from(`,${JSON.stringify(outlookRecord(this.tables.grammar, outlook)).slice(1)}`),
  );

  constructor(
    private readonly session: Session,
    private readonly tables: ParseTables,
    private readonly chalk: ChalkInstance,
  ) {
    this.reductions = new Float64Array(tables.grammar.rules.length);
    this.errorText = new ByteWriter(session.output);
    this.guesses = new Guesses(tables.grammar);
    this.cache = new InterpreterCache(tables);
    this.outlooks = new Outlooks(tables, MOST_RULES_UNDER_WAY);
  }

  async trace(file: string, bytes: Uint8Array): Promise<void> {
    const { options, output, reporter } = this.session;
    const logged: Diagnostic[] = [];
    this.errorCount = 0;
    if (options.format === 'json') {
      // The events are one line, so the steps need a run of their own.
      if (options.steps) this.run(bytes, this.stepObserver(file, bytes));
      if (this.printEvents(file, bytes) === 'rejected') reporter.fail();
    } else {
      const show = options.format === 'sarif' ? this.errorLogger(file, bytes, logged) : this.errorPrinter(file, bytes);
      const steps = options.steps ? this.stepObserver(file, bytes) : {};
      const error: Observer['error'] = (message, terminal) => {
        steps.error?.(message, terminal);
        this.errorCount++;
        show(message);
      };
      this.printResult(file, this.run(bytes, this.counting({ ...steps, error })));
    }
    if (options.tree) {
      const log = new StepLog(this.tables);
      this.run(
        bytes,
        observeSteps(
          () => this.interpreter,
          new StepMaker(this.tables, log),
          () => {},
        ),
      );
      printTree(this.session, file, log, bytes);
    }
    if (this.errorCount > 0) reporter.fail();
    await reporter.report(logged);
    output.flush();
  }

  /** Stops early once nobody reads the output. */
  private run(bytes: Uint8Array, observer: Observer): TraceResult {
    const watched = this.guesses.watch(observer, () => this.interpreter.input.place);
    this.interpreter = new Interpreter(this.tables, bytes, watched, this.cache);
    while (this.interpreter.result === undefined && !this.session.output.isClosed)
      this.interpreter.steps(STEPS_BETWEEN_LOOKS);
    return this.interpreter.result ?? (this.errorCount > 0 ? 'rejected' : 'accepted');
  }

  private counting(observer: Observer): Observer {
    return this.session.options.coverage ? { ...observer, reductions: this.reductions } : observer;
  }

  private stepObserver(file: string, bytes: Uint8Array): Observer {
    const maker = new StepMaker(this.tables);
    const printer = new StepPrinter(this.session, this.tables, file, bytes);
    return observeSteps(
      () => this.interpreter,
      maker,
      (step, { line, column }, message) => printer.print(step, maker.slots, { line, column }, message),
    );
  }

  private printEvents(file: string, bytes: Uint8Array): TraceResult {
    const { output } = this.session;
    const events = new EventWriter(output);
    output.write(`{"type":"trace","file":${JSON.stringify(file)},"events":[`);
    const observer: Observer = {
      procedure: (number) => events.procedure(number, this.interpreter.input),
      error: (message) => {
        this.errorCount++;
        const { input } = this.interpreter;
        const fields = this.fieldsOf(this.outlooks.atError(this.interpreter));
        const note = describeHidden(bytes, input.offset);
        events.error(message, input, note ? Buffer.from(`,"note":${JSON.stringify(note)}${fields}`) : fields);
      },
    };
    const result = this.run(bytes, this.counting(observer));
    events.flush();
    const { count, first } = this.guesses;
    const guesses = first ? `,"guesses":${JSON.stringify({ count, first })}` : '';
    output.line(`],"result":"${result}","errors":${this.errorCount}${guesses}}`);
    return result;
  }

  private errorPrinter(file: string, bytes: Uint8Array): (message: string) => void {
    const { bold, dim } = this.chalk;
    const name = printable(file);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const [label, code, caret] = [bold.red('error:'), dim('[input-error]'), bold.red('^')];
    return (message) => {
      const { line, column, offset } = this.interpreter.input;
      const { text, indent } = excerptOf(buffer, offset);
      const number = String(line).padStart(5);
      this.errorText.append(
        `${bold(`${name}:${line}:${column}:`)} ${label} ${printable(withHidden(message, bytes, offset))} ${code}\n` +
          `${dim(` ${number} |`)}${text && ' '}${text}\n` +
          `${dim(` ${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${caret}\n`,
      );
      this.errorText.append(this.notesOf(this.outlooks.atError(this.interpreter)));
      if (this.session.options.steps) this.errorText.flush();
    };
  }

  private errorLogger(file: string, bytes: Uint8Array, logged: Diagnostic[]): (message: string) => void {
    const decode = (from: number, to: number) => Buffer.from(bytes.subarray(from, to)).toString();
    const source = makeSource(file, decode(0, bytes.length));
    let [bytesBefore, start] = [0, 0];
    return (message) => {
      const { input } = this.interpreter;
      if (logged.length === MOST_LOGGED_ERRORS) return;
      start = Math.min(source.text.length, start + decode(bytesBefore, input.offset).length);
      bytesBefore = input.offset;
      const notes = outlookNotes(this.tables.grammar, this.outlooks.atError(this.interpreter));
      logged.push(
        diagnostic('input-error', { source, start, end: start }, withHidden(message, bytes, input.offset), { notes }),
      );
    };
  }

  private printResult(file: string, result: TraceResult): void {
    const { errorCount, chalk } = this;
    this.errorText.flush();
    const errors = `${errorCount} ${errorCount === 1 ? 'error' : 'errors'}`;
    const verdict = errorCount === 0 ? chalk.green(result) : chalk.red(result);
    const detail =
      errorCount === 0 ? '' : result === 'accepted' ? `, after recovery from ${errors}` : `, with ${errors}`;
    this.session.output.line(`${printable(file)}: ${verdict}${detail}`);
    const { summary } = this.guesses;
    if (summary) this.session.output.line(`  note: ${printable(summary)}`);
  }
}
