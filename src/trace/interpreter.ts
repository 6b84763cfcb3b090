import { targetOf } from '../analysis/automaton.js';
import {
  explicitAction,
  hasExplicitAction,
  isShift,
  NO_ACTION,
  type ParseTables,
  reducedRule,
} from '../analysis/parse-tables.js';
import type { Rule } from '../grammar/grammar.js';
import { InputReader } from './input/input-reader.js';
import { ActionCache } from './stepping/action-cache.js';
import { rehearse } from './stepping/rehearse.js';
import { StateStack } from './stepping/state-stack.js';
import type { Stretch } from './stepping/stretch.js';

export type TraceResult = 'accepted' | 'rejected';

/** Each call comes once the interpreter's stack and position show its effect. */
export interface Observer {
  /** `start` is the offset of the terminal's first byte. `error` is shifted too, and takes no input. */
  shift?(terminal: number, start: number): void;
  reduce?(rule: Rule, left: number): void;
  /** Comes just before its rule's `reduce`. */
  procedure?(number: number): void;
  /** The stack is as backtracking left it, and the position is the lookahead's. */
  error?(message: string, terminal: number): void;
  /** Recovery has cut the stack back, or has dropped a character. */
  recover?(step: 'pop' | 'drop' | 'resume'): void;
  /** Picks among the valid names on the left of a semantically determined production. The default is the first. */
  choose?(rule: Rule, valid: readonly number[]): number;
  /** Counts the reductions of each rule, which is far quicker than a call of `reduce`. */
  readonly reductions?: Float64Array;
}

const NO_ECHOES = -1;
const LINE_FEED = 10;

/** Runs the tables over a file's bytes, exactly as a generated parser does, but with no limit on the stack. */
export class Interpreter {
  private readonly slots = new StateStack();
  /** The states, the current one last. */
  readonly stack = this.slots.states;
  /** Looks at the stack as the last shift or recovery left it. */
  readonly peekAtLastShift = this.slots.peekAtMark;
  readonly input: InputReader;
  result: TraceResult | undefined;
  /** The lookahead is known not to fail before the next shift or procedure. */
  private rehearsed = false;
  /** A lookahead that recovery matched, which serves for the next action. */
  private held: number | undefined;
  /** Nothing has been shifted since the last recovery. */
  private stalled = false;
  /** `auto resynch` has met an error, so no procedure runs. */
  private spoiled = false;
  /** Errors are echoes until the construct in this slot is part of a finished one, or a line has ended. */
  private echoSlot = NO_ECHOES;
  private lineEnded = false;
  private eofShifts = 0;
  private eofDepth = 0;
  /** The least depth of the stack since the last shift. */
  private lowestDepth = 1;
  /** A shift or procedure has just ended a stretch. */
  private mayLeap = true;
  private readonly lookaheadIn = (state: number): number => this.input.match(this.tables.keywords[state]);

  constructor(
    readonly tables: ParseTables,
    bytes: Uint8Array,
    private readonly observer: Observer = {},
    private readonly actions = new ActionCache(tables),
  ) {
    this.input = new InputReader(tables.grammar, bytes, actions.byteTables);
  }

  get state(): number {
    return this.stack[this.stack.length - 1];
  }

  run(): TraceResult {
    while (this.result === undefined) this.steps(1 << 20);
    return this.result;
  }

  /** Takes at least `count` steps, if there are that many. Unless reductions are observed, it takes many at once. */
  steps(count: number): void {
    const stretch = this.observer.reduce ? undefined : this.actions.stretch;
    for (let left = count; left > 0 && this.result === undefined; left--) {
      if (!(stretch && this.leap(stretch))) this.step();
    }
  }

  private leap(stretch: Stretch): boolean {
    const { stack, observer } = this;
    if (!this.mayLeap || this.held !== undefined || this.echoSlot !== NO_ECHOES) return false;
    this.mayLeap = stretch.find(stack, this.input, this.lowestDepth);
    if (!this.mayLeap) return false;
    this.slots.popTo(stretch.kept);
    for (let index = 0; index < stretch.pushedCount; index++) stack.push(stretch.pushed[index]);
    const { reductions } = observer;
    if (reductions) for (let index = 0; index < stretch.length; index++) reductions[stretch.rules[index]]++;
    this.lowestDepth = stretch.lowest;
    this.rehearsed = false;
    if (stretch.procedure === 0) this.shift(stretch.terminal, stretch.target);
    else if (!this.spoiled) observer.procedure?.(stretch.procedure);
    return true;
  }

  /** One shift, one reduction, or one error with its recovery. */
  step(): void {
    const { grammar, decisions } = this.tables;
    const { state } = this;
    if (decisions[state].immediate) {
      this.reduce(grammar.rules[decisions[state].defaultRule]);
      return;
    }
    const terminal = this.held ?? this.lookaheadIn(state);
    this.held = undefined;
    const action = this.actions.actionOf(state, terminal);
    if (isShift(action)) this.shift(terminal, action);
    else if (action === NO_ACTION || this.wouldBacktrack(terminal)) this.fail(terminal);
    else this.reduce(grammar.rules[reducedRule(action)]);
  }

  private shift(terminal: number, target: number): void {
    if (this.repeatsEof(terminal)) {
      this.report(terminal);
      this.result = 'rejected';
      return;
    }
    const start = this.input.offset;
    for (let count = this.actions.widths[terminal]; count > 0; count--) this.consume();
    this.stack.push(target);
    this.slots.mark();
    this.mayLeap = true;
    this.lowestDepth = this.stack.length;
    this.rehearsed = false;
    this.stalled = false;
    if (this.lineEnded) this.echoSlot = NO_ECHOES;
    this.observer.shift?.(terminal, start);
  }

  private consume(): void {
    if (this.input.advance() === LINE_FEED) this.lineEnded = true;
  }

  /** Counts the shifts of the end of input, and says when a repetition is taking it in for ever. */
  private repeatsEof(terminal: number): boolean {
    if (!this.input.isAtEnd && this.actions.endsStream[terminal] === 0) {
      this.eofShifts = 0;
      return false;
    }
    if (this.eofShifts === 0 || this.stack.length < this.eofDepth) {
      this.eofDepth = this.stack.length;
      this.eofShifts = 0;
    }
    return ++this.eofShifts > this.tables.eofShiftLimit;
  }

  private reduce(rule: Rule): void {
    const { stack, observer, tables } = this;
    if (rule.origin === 'goal') {
      this.result = this.spoiled ? 'rejected' : 'accepted';
      return;
    }
    this.slots.popTo(stack.length - rule.elements.length);
    const slot = stack.length - 1;
    if (slot <= this.echoSlot) this.echoSlot = this.stalled ? slot : NO_ECHOES;
    if (rule.procedure) {
      this.mayLeap = true;
      this.rehearsed = false;
      if (!this.spoiled) observer.procedure?.(rule.procedure.number);
    }
    const left = rule.lefts.length === 1 ? rule.lefts[0] : this.chooseLeft(rule);
    stack.push(targetOf(tables.automaton.states[this.state], left));
    if (observer.reductions) observer.reductions[rule.id]++;
    observer.reduce?.(rule, left);

    // A conflict can leave empty rules that pile up without end, where a generated parser overflows its stack.
    this.lowestDepth = Math.min(this.lowestDepth, stack.length);
    if (stack.length - this.lowestDepth > tables.decisions.length) {
      observer.error?.('Parser stack overflow', this.lookaheadIn(this.state));
      this.result = 'rejected';
    }
  }

  private chooseLeft(rule: Rule): number {
    const uncovered = this.tables.automaton.states[this.state];
    const valid = rule.lefts.filter((left) => targetOf(uncovered, left) !== 0);
    return (rule.procedure && !this.spoiled && this.observer.choose?.(rule, valid)) || valid[0];
  }

  /** Reductions that would have to be undone are never made: the error is raised before the first of them. */
  private wouldBacktrack(terminal: number): boolean {
    const { settings, error } = this.tables.grammar;
    if (this.rehearsed || !settings.backtrack) return false;
    let matched: number | undefined = terminal;
    const lookaheadIn = (next: number) => {
      const lookahead = matched ?? this.lookaheadIn(next);
      matched = undefined;
      return lookahead;
    };
    const { stack } = this;
    const { repeats } = this.slots;
    const rehearsal = { stack, repeats, depth: stack.length - 1, top: this.state, lookaheadIn, stopAtProcedure: true };
    const { kind, state } = rehearse(this.tables, this.actions, rehearsal);
    this.rehearsed = kind !== 'error' || (error !== undefined && hasExplicitAction(this.tables, state, error));
    return !this.rehearsed;
  }

  private report(terminal: number): void {
    if (this.echoSlot !== NO_ECHOES) return;
    const code = this.input.codeAt(this.input.offset);
    this.observer.error?.(this.actions.messageOf(this.state, terminal, code), terminal);
  }

  private fail(terminal: number): void {
    const { error, settings } = this.tables.grammar;
    this.report(terminal);
    const recovered =
      error === undefined ? settings.autoResynch && this.resynchronize() : this.recover(error, terminal);
    if (!recovered) this.result ??= 'rejected';
    this.slots.mark();
    this.lowestDepth = this.stack.length;
    this.rehearsed = false;
    this.stalled = true;
  }

  /** Drops the next character, unless it is the end of input. */
  private drop(): boolean {
    const { input } = this;
    const { tokens, hasEof, endCode } = this.tables.grammar;
    const code = input.codeAt(input.offset);
    if (hasEof ? tokens[input.terminalOf(code)].eof : code === endCode) return false;
    this.consume();
    this.observer.recover?.('drop');
    return true;
  }

  private recover(error: number, offending: number): boolean {
    const { stack, tables } = this;
    const slot = stack.findLastIndex((state) => isShift(explicitAction(tables, state, error)));
    if (slot < 0) return false;
    this.slots.popTo(slot + 1);
    this.observer.recover?.('pop');
    stack.push(explicitAction(tables, this.state, error));
    this.observer.shift?.(error, this.input.offset);
    while (this.result === undefined && tables.decisions[this.state].immediate) this.step();
    if (this.result !== undefined) return true;

    let terminal = offending;
    for (let mustDrop = this.stalled; mustDrop || !hasExplicitAction(tables, this.state, terminal); mustDrop = false) {
      if (!this.drop()) return false;
      terminal = this.lookaheadIn(this.state);
    }
    this.held = terminal;
    return true;
  }

  /** Drops input until it can follow a construct that begins somewhere on the stack, trying the innermost first. */
  private resynchronize(): boolean {
    const { stack } = this;
    const { resumptions } = this.actions;
    this.spoiled = true;
    this.lineEnded = false;
    // The stack stays as it is, so nothing need be tried twice.
    const refused = new Set<number>();
    do {
      const reading = resumptions.readingAt(this.input);
      const found = refused.has(reading) ? null : resumptions.find(this.slots, this.input, reading);
      if (found) {
        this.slots.popTo(found.slot + 1);
        stack.push(found.target);
        this.echoSlot = found.slot;
        this.observer.recover?.('resume');
        return true;
      }
      refused.add(reading);
    } while (this.drop());
    return false;
  }
}
