import { ruleCell, ruleRow, tokenCell } from '../../browse/notation.js';
import { type Cell, linked, phrase, plain, sectionOf } from '../../browse/table.js';
import { FileTrace } from '../../trace/file-trace.js';
import { quoteBytes } from '../../trace/formats/quoted-text.js';
import { isShown, type TraceStep } from '../../trace/history/step.js';
import { coverageOf, percentOf } from '../../trace/testing/coverage.js';
import { Trials } from '../../trace/testing/trials.js';
import type { FileMove, FileTraceState } from '../protocol.js';
import { explainError } from './explain-error.js';
import { InputText } from './input-text.js';
import { ParseTree } from './parse-tree.js';
import { type Content, noteContent, piecesOf, placeIn } from './sheet.js';
import { stackContent, underWayContent } from './stack-contents.js';
import { type Subject, whyNothing } from './subject.js';

const MOST_MARKED_ERRORS = 20;

/** The File Trace: one input, gone through with whichever analysis is the latest. */
export class FileTracer {
  tree = new ParseTree();
  private input = new InputText('', false);
  private trace: FileTrace | undefined;
  /** Where the user was, in bytes; infinite after the parse had ended. Kept while the grammar has errors. */
  private bookmark: number | undefined;
  private stopsAtChoices = true;
  private isLive = false;

  move(subject: Subject | undefined, move: FileMove): FileTraceState {
    if (move.kind === 'input') {
      const offset = Math.min(this.trace?.lookahead.start ?? 0, this.input.byteOffsetOf(move.unchanged));
      this.bookmark = offset > 0 ? offset : undefined;
      this.input = new InputText(move.text, move.isBytes);
    }
    const wasLive = this.isLive;
    this.isLive = move.kind === 'live' || (wasLive && (move.kind === 'stay' || move.kind === 'input'));
    // A grammar has errors at most moments of its writing, and the tree should not vanish at each.
    const tables = subject?.analysis?.tables ?? (this.isLive ? this.trace?.tables : undefined);
    if (tables !== this.trace?.tables || move.kind === 'input') {
      this.trace = tables && new FileTrace(tables, this.input.bytes);
      this.tree = new ParseTree();
      if (this.bookmark !== undefined) this.trace?.seekOffset(this.bookmark);
    }
    const { trace } = this;
    if (!trace) return { message: [{ text: whyNothing(subject) }], isLive: this.isLive };

    if (wasLive && (move.kind === 'forward' || move.kind === 'run')) trace.seek(0);
    if (this.isLive) trace.seek(Number.POSITIVE_INFINITY);
    else if (move.kind === 'restart') trace.seek(0);
    else if (move.kind === 'back') trace.back();
    else if (move.kind === 'forward') trace.forward();
    else if (move.kind === 'choose') trace.choose(move.token);
    else if (move.kind === 'stop at choices') this.stopsAtChoices = move.isOn;
    else if (move.kind === 'run') while (trace.run() === 'choice' && !this.stopsAtChoices);
    else if (move.kind === 'go') this.goTo(trace, this.input.byteOffsetOf(move.offset));
    // So that the lookahead is never disregarded text, and a choice is never hidden behind some.
    while (trace.nextStep && !isShown(trace.tables.grammar, trace.nextStep)) trace.seek(trace.count + 1);

    const state = this.describe(trace);
    this.bookmark = trace.result ? Number.POSITIVE_INFINITY : state.canGoBack ? trace.lookahead.start : undefined;
    if (subject?.analysis) return state;
    const message = [...state.message, { text: ' (by the last grammar without errors)', style: 'quiet' as const }];
    return { ...state, message, isStale: true, errorPlace: undefined };
  }

  /** The lines that would add the input to the cases, as one to accept and as one to reject. */
  caseLines(): { accept: string; reject: string; isAccepted: boolean } {
    const { bytes } = this.input;
    const error = this.trace && new Trials(this.trace.tables).run(bytes).error;
    const where = error ? `${error.line}:${error.column} ` : '';
    return { accept: `accept ${quoteBytes(bytes)}`, reject: `reject ${where}${quoteBytes(bytes)}`, isAccepted: !error };
  }

  content(part: string): Content {
    const { trace, input } = this;
    if (!trace) return noteContent('', 'None');
    const { tables, reductions } = trace;
    const { grammar } = tables;
    if (part === 'stack') return stackContent(tables, trace.stack);
    if (part === 'rules')
      return trace.result === 'accepted'
        ? noteContent('Rules Under Way', 'None')
        : underWayContent(tables, trace.stack, trace.lookahead.terminal);
    if (part === 'tree')
      return this.tree.content(
        trace.log,
        trace.count,
        ({ start, end }) => input.excerpt(start, end),
        ({ start, end }) => input.placeOf(start, end),
      );

    const coverage = coverageOf(grammar, reductions);
    const written = grammar.rules.filter(({ origin }) => origin === 'written');
    const section = sectionOf('', '#times|#rule|text', written, ({ id }) => {
      const row = ruleRow(grammar, id);
      return { ...row, cells: [plain(reductions[id] || undefined), row.cells[0], row.cells[2]] };
    });
    const latest = written.findIndex(({ id }) => id === this.lastShown(trace)?.rule);
    // It leaves out the rules that are only implied, so it gives no total to be mistaken for the grammar's.
    const title = `Coverage: ${percentOf(coverage)}%, ${coverage.missed.length} not reduced`;
    return { title, sections: [section], highlight: latest < 0 ? undefined : latest };
  }

  private goTo(trace: FileTrace, offset: number): void {
    if (offset < trace.lookahead.start || !this.stopsAtChoices || !hasChoices(trace)) trace.seekOffset(offset);
    else while (!trace.seekOffset(offset, 1) && trace.choices.length === 0);
  }

  private lastShown({ log, count, tables }: FileTrace): TraceStep | undefined {
    for (let step = count - 1; step >= 0; step--) if (isShown(tables.grammar, log.at(step))) return log.at(step);
    return undefined;
  }

  private describe(trace: FileTrace): FileTraceState {
    const { grammar } = trace.tables;
    const { result, errors, lookahead } = trace;
    const step = this.lastShown(trace);
    const error = errors.at(this.isLive ? 0 : -1);
    const explained = error && (result || step?.kind === 'error') ? explainError(trace, error) : undefined;
    const failed = plain(error && `${error.message}, at line ${error.line}, column ${error.column}`);
    const ending = error
      ? phrase`after ${plain(errors.length)} ${plain(errors.length === 1 ? 'error' : 'errors')}: ${failed}`
      : [];
    const message =
      result === 'accepted' ? ending : result || step?.kind === 'error' ? failed : this.describeStep(trace, step);
    const guessed = result ? trace.guessCount : 0;
    const guesses = `(${guessed} ${guessed === 1 ? 'choice made in C was' : 'choices made in C were'} guessed)`;
    return {
      outcome:
        result === 'accepted'
          ? error
            ? 'Recovered'
            : 'Accepted'
          : result
            ? 'Rejected'
            : step?.kind === 'error'
              ? 'Error'
              : undefined,
      message: piecesOf(guessed > 0 ? phrase`${message} ${plain(guesses)}` : message),
      notes: explained?.notes.map(piecesOf),
      errorPlace: placeIn(grammar.syntax.source, explained?.span),
      isLive: this.isLive,
      canGoBack: step !== undefined,
      canGoOn: result === undefined,
      lookahead: this.input.placeOf(lookahead.start, result === 'accepted' ? lookahead.start : lookahead.end),
      errors: (this.isLive ? errors.slice(0, MOST_MARKED_ERRORS) : errors.slice(-MOST_MARKED_ERRORS)).map(
        ({ offset, message }) => ({
          ...this.input.placeOf(
            offset,
            offset === lookahead.start ? lookahead.end : Math.min(offset + 1, trace.bytes.length),
          ),
          severity: 'error',
          code: '',
          message,
        }),
      ),
      choices: hasChoices(trace)
        ? trace.choices.map((token) => ({ token, name: grammar.tokens[token].display }))
        : undefined,
      place: step?.rule === undefined ? undefined : placeIn(grammar.syntax.source, grammar.rules[step.rule].span),
    };
  }

  private describeStep({ tables: { grammar } }: FileTrace, step: TraceStep | undefined): Cell {
    if (!step)
      return plain(
        this.input.bytes.length > 0
          ? 'At the start. Step, run, or click a place in the text.'
          : 'Type an input, or load one.',
      );
    const { kind, token, rule, state, start, end } = step;
    const inState = phrase`state ${linked('state', state)}`;
    if (rule !== undefined) return phrase`Reduced rule ${linked('rule', rule)}: ${ruleCell(grammar, rule)}`;
    if (kind === 'shift') return phrase`Shifted ${tokenCell(grammar, token)}`;
    if (kind === 'drop') return plain(`Recovering: dropped ${this.input.excerpt(start, end)}`);
    return kind === 'pop'
      ? phrase`Recovering: cut the stack back to ${inState}`
      : phrase`Resumed after ${tokenCell(grammar, token)}, in ${inState}`;
  }
}

function hasChoices({ tables }: FileTrace): boolean {
  const { rules, lexicon } = tables.grammar;
  const tokenRules = lexicon?.tokens.flatMap((token) => token.rules) ?? [];
  return rules.some(({ lefts }) => lefts.length > 1) || tokenRules.some(({ terminals }) => terminals.length > 1);
}
