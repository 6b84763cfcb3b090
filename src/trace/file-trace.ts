import { targetOf } from '../analysis/automaton.js';
import type { ParseTables } from '../analysis/parse-tables.js';
import { NO_TOKEN } from '../grammar/grammar.js';
import { matchToken } from '../scanner/match-token.js';
import type { Scanner } from '../scanner/scanner.js';
import { isShown, type TraceStep } from './history/step.js';
import { StepLog } from './history/step-log.js';
import { observeSteps, StepMaker } from './history/step-maker.js';
import { withHidden } from './input/hidden-characters.js';
import { InputReader, type Place } from './input/input-reader.js';
import { Interpreter, type TraceResult } from './interpreter.js';

export interface TraceError {
  /** The number of its step. */
  readonly step: number;
  readonly message: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A parse of some bytes that can be gone through in both directions. The parser runs only as far as is asked. */
export class FileTrace {
  /** How many steps are taken. `log` may hold more. */
  count = 0;
  /** By rule: its reductions in those steps. */
  readonly reductions: Float64Array;
  log!: StepLog;
  private interpreter!: Interpreter;
  private found: TraceError[] = [];
  /** By step: the name that the user picked for a production with several on its left. */
  private readonly picks = new Map<number, number>();
  /** The same for a token that is scanned just before the step. */
  private readonly tokenPicks = new Map<number, number>();
  private offers = new Map<number, { names: readonly number[]; taken: number }>();
  /** The steps at which the parser would ask the grammar's C, and those of them at which the user has answered. */
  private questions: number[] = [];
  private readonly answered = new Set<number>();
  private readonly reader: InputReader;

  constructor(
    readonly tables: ParseTables,
    readonly bytes: Uint8Array,
  ) {
    this.reductions = new Float64Array(tables.grammar.rules.length);
    this.reader = new InputReader(tables.grammar, bytes);
    this.restart();
  }

  /** The states, the current one last. */
  get stack(): number[] {
    return this.log.statesAfter(this.count);
  }

  get lastStep(): TraceStep | undefined {
    return this.count === 0 ? undefined : this.log.at(this.count - 1);
  }

  get nextStep(): TraceStep | undefined {
    return this.has(this.count) ? this.log.at(this.count) : undefined;
  }

  /** Set once no step is left. */
  get result(): TraceResult | undefined {
    return this.has(this.count) ? undefined : this.interpreter.result;
  }

  /** Those of the steps taken. */
  get errors(): TraceError[] {
    return this.found.filter(({ step }) => step < this.count);
  }

  /** How many choices made in C the steps taken had to guess at. */
  get guessCount(): number {
    return this.questions.filter((step) => step < this.count && !this.answered.has(step)).length;
  }

  /** The text before `start` is parsed, and the text from `end` on is unread. */
  get lookahead(): { terminal: number; start: number; end: number } {
    const { reader, tables } = this;
    if (tables.scanner) return this.nextToken(tables.scanner);
    const { state = 0, end: start = 0 } = this.lastStep ?? {};
    reader.offset = start;
    const terminal = reader.match(tables.keywords[state]);
    for (let count = tables.grammar.tokens[terminal].codes?.length ?? 1; count > 0; count--) reader.advance();
    return { terminal, start, end: reader.offset };
  }

  /** The names among which `choose` may pick: those of a token that the next step scans, and of a rule that it reduces. */
  get choices(): number[] {
    return [...((this.has(this.count) && this.offers.get(this.count)?.names) || []), ...this.validLefts];
  }

  private get validLefts(): number[] {
    const { grammar, automaton } = this.tables;
    const rule = this.nextStep?.rule;
    if (rule === undefined || grammar.rules[rule].lefts.length === 1 || !grammar.rules[rule].procedure) return [];
    // After an error `auto resynch` runs no procedure, so there is none to choose.
    if (grammar.error === undefined && this.found[0]?.step < this.count) return [];
    const nodes = this.log.stackAfter(this.count + 1, 2);
    const uncovered = automaton.states[nodes.length === 2 ? this.log.at(nodes[0]).state : 0];
    const valid = grammar.rules[rule].lefts.filter((left) => targetOf(uncovered, left) !== 0);
    return valid.length > 1 ? valid : [];
  }

  /** Takes the next step with `left`, one of `choices`. Choices made further on are forgotten. */
  choose(left: number): void {
    if (!this.choices.includes(left)) return;
    this.answered.add(this.count);
    const isToken = left < this.tables.grammar.terminalCount;
    if (left !== (isToken ? this.offers.get(this.count)?.taken : this.nextStep?.token)) {
      for (const picks of [this.picks, this.tokenPicks, this.answered]) {
        for (const step of picks.keys()) if (step > this.count) picks.delete(step);
      }
      (isToken ? this.tokenPicks : this.picks).set(this.count, left);
      this.restart();
    }
    this.seek(this.count + 1);
  }

  /** Takes one step, and any that skip white space before it. Says whether there was one. */
  forward(): boolean {
    while (this.advance()) if (isShown(this.tables.grammar, this.log.at(this.count - 1))) return true;
    return false;
  }

  back(): boolean {
    if (this.count === 0) return false;
    while (this.count > 0 && !isShown(this.tables.grammar, this.log.at(this.count - 1))) this.retreat();
    if (this.count > 0) this.retreat();
    while (this.count > 0 && !isShown(this.tables.grammar, this.log.at(this.count - 1))) this.retreat();
    return true;
  }

  /** Goes on until an error has happened, the user may choose, the parse ends, or `most` steps are taken. */
  run(most = Infinity): 'error' | 'choice' | 'end' | 'paused' {
    const { rules } = this.tables.grammar;
    for (let taken = 0; taken < most; taken++) {
      const next = this.nextStep;
      if (next === undefined) return 'end';
      const mayChoose = this.offers.has(this.count) || (next.rule !== undefined && rules[next.rule].lefts.length > 1);
      if (taken > 0 && mayChoose && this.choices.length > 0) return 'choice';
      this.advance();
      if (next.kind === 'error') return 'error';
    }
    return this.choices.length > 0 ? 'choice' : 'paused';
  }

  /** Goes to where `count` steps are taken, or to the end. */
  seek(count: number): void {
    while (this.count > Math.max(0, count)) this.retreat();
    while (this.count < count && this.advance());
  }

  /** Goes to just before the byte at `offset` is consumed. Returns false if `most` steps did not get there. */
  seekOffset(offset: number, most = Infinity): boolean {
    for (let taken = 0; taken < most; taken++) {
      if ((this.lastStep?.end ?? 0) > Math.max(0, offset)) this.retreat();
      else if ((this.nextStep?.end ?? Number.NaN) <= offset) this.advance();
      else return true;
    }
    return false;
  }

  /** The token at which an error has just happened, or that the next shift or error meets. */
  private nextToken(scanner: Scanner): { terminal: number; start: number; end: number } {
    const { error } = this.tables.grammar;
    for (let index = this.count - Number(this.lastStep?.kind === 'error'); this.has(index); index++) {
      const { kind, token: terminal, start, end } = this.log.at(index);
      if (kind === 'drop' || (kind === 'shift' && terminal !== error)) return { terminal, start, end };
      if (kind !== 'error') continue;
      const found = matchToken(scanner, this.reader, start, (other) => other === terminal);
      return { terminal, start, end: Math.min(found.end, this.bytes.length) };
    }
    const { end = 0 } = this.lastStep ?? {};
    return { terminal: NO_TOKEN, start: end, end };
  }

  private advance(): boolean {
    if (!this.has(this.count)) return false;
    this.tally(this.count++, 1);
    return true;
  }

  private retreat(): void {
    this.tally(--this.count, -1);
  }

  private tally(step: number, change: number): void {
    const { rule } = this.log.at(step);
    if (rule !== undefined) this.reductions[rule] += change;
  }

  private has(step: number): boolean {
    while (this.log.length <= step && this.interpreter.result === undefined) this.interpreter.step();
    return step < this.log.length;
  }

  private restart(): void {
    this.log = new StepLog(this.tables);
    this.found = [];
    this.offers = new Map();
    this.questions = [];
    const noteError = ({ start }: TraceStep, { line, column }: Place, message?: string) => {
      if (message === undefined) return;
      const step = this.log.length - 1;
      this.found.push({ step, message: withHidden(message, this.bytes, start), offset: start, line, column });
    };
    this.interpreter = new Interpreter(this.tables, this.bytes, {
      ...observeSteps(() => this.interpreter, new StepMaker(this.tables, this.log), noteError),
      choose: (_, valid) => {
        if (valid.length > 1) this.questions.push(this.log.length);
        return this.picks.get(this.log.length) ?? valid[0];
      },
      chooseToken: (names, guess) => {
        this.questions.push(this.log.length);
        const taken = this.tokenPicks.get(this.log.length) ?? guess;
        this.offers.set(this.log.length, { names, taken });
        return taken;
      },
    });
  }
}
