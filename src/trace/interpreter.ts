import { type ErrorFrame, ErrorFrames } from '../analysis/error-frames.js';
import { hasExplicitAction, isShift, NO_ACTION, type ParseTables, reducedRule } from '../analysis/parse-tables.js';
import type { Rule } from '../grammar/grammar.js';
import { CharacterReader, CharacterTables } from './input/character-reader.js';
import { InputReader } from './input/input-reader.js';
import type { TerminalReader } from './input/terminal-reader.js';
import { TokenReader } from './input/token-reader.js';
import type { Observer } from './observer.js';
import { AutoResynch } from './recovery/auto-resynch.js';
import { ErrorTokenRecovery } from './recovery/error-token.js';
import type { Recovery } from './recovery/recovery.js';
import { YaccRecovery } from './recovery/yacc-recovery.js';
import { FastStepper } from './stepping/fast-stepper.js';
import type { Point } from './stepping/shortcuts.js';
import { StateStack } from './stepping/state-stack.js';
import { Stepper } from './stepping/stepper.js';

export type TraceResult = 'accepted' | 'rejected';

/** What takes time to set up, and can serve any number of interpreters for one parser. */
export class InterpreterCache {
  readonly characters: CharacterTables;
  fastStepper?: FastStepper;
  frames?: ErrorFrames;

  constructor(tables: ParseTables) {
    this.characters = new CharacterTables(tables);
  }
}

/** Runs the tables over a file's bytes, exactly as a generated parser does, but with no limit on the stack. */
export class Interpreter {
  private readonly slots = new StateStack();
  /** The states, the current one last. */
  readonly stack = this.slots.states;
  /** Looks at the stack as the last shift or recovery left it. */
  readonly peekAtLastShift = this.slots.peekAtMark;
  readonly input: InputReader;
  result: TraceResult | undefined;
  private readonly reader: TerminalReader;
  private readonly stepper: Stepper;
  private recovery: Recovery | undefined;
  /** The lookahead is known not to fail before the next shift or procedure. */
  private rehearsed = false;
  /** A lookahead that recovery matched, which serves for the next action. */
  private held: number | undefined;
  /** The last one that a state was given. */
  private lookahead = 0;
  /** The fast step has not declined since the last shift or procedure. */
  private mayStepFast = true;

  constructor(
    readonly tables: ParseTables,
    bytes: Uint8Array,
    private readonly observer: Observer = {},
    private readonly cache = new InterpreterCache(tables),
  ) {
    this.input = new InputReader(tables.grammar, bytes, cache.characters.bytes);
    const parse = { tables, stack: this.slots, observer, runsProcedures: () => this.runsProcedures };
    this.reader = tables.scanner
      ? new TokenReader(parse, tables.scanner, this.input)
      : new CharacterReader(cache.characters, this.input);
    this.stepper = new Stepper(tables, this.slots);
  }

  get state(): number {
    return this.slots.state;
  }

  /** The construct that is under way, as `error frame` has it. */
  get errorFrame(): ErrorFrame {
    return this.frameOf(this.slots.top);
  }

  run(): TraceResult {
    while (this.result === undefined) this.steps(1 << 20);
    return this.result;
  }

  /** Takes at least `count` steps, if there are that many. Unless reductions are observed, it takes many at once. */
  steps(count: number): void {
    const { cache, observer } = this;
    if (!observer.reduce) cache.fastStepper ??= new FastStepper(this.tables);
    const fast = observer.reduce ? undefined : cache.fastStepper;
    for (let left = count; left > 0 && this.result === undefined; left--) {
      if (!(fast && this.stepFast(fast))) this.step();
    }
  }

  /** One shift, one reduction, or one error with its recovery. */
  step(): void {
    const { immediate } = this.tables.decisions[this.state];
    const action = this.stepper.actionOn(this.lookaheadIn);
    if (isShift(action)) this.shift(this.lookahead, action);
    else if (action === NO_ACTION || (!immediate && this.wouldBacktrack())) this.fail(this.lookahead);
    else this.reduce(this.tables.grammar.rules[reducedRule(action)]);
  }

  private readonly lookaheadIn = (state: number): number => {
    this.lookahead = this.held ?? this.reader.lookaheadIn(state);
    this.held = undefined;
    return this.lookahead;
  };

  private readonly frameOf = (point: Point): ErrorFrame => {
    this.cache.frames ??= new ErrorFrames(this.tables);
    return this.slots.frameOf(this.cache.frames, point);
  };

  private stepFast(fast: FastStepper): boolean {
    const { stack, stepper } = this;
    if (!this.mayStepFast || this.held !== undefined || this.recovery?.expectsEcho) return false;
    this.mayStepFast = fast.plan(stack, this.reader, stepper.lowest, this.runsProcedures);
    if (!this.mayStepFast) return false;
    this.slots.pop(stack.length - fast.kept);
    for (let index = 0; index < fast.pushedCount; index++) stack.push(fast.pushed[index]);
    const { reductions } = this.observer;
    if (reductions) for (let index = 0; index < fast.length; index++) reductions[fast.rules[index]]++;
    stepper.restart(fast.lowest);
    if (fast.procedure === 0) this.shift(fast.terminal, fast.target);
    else this.call(fast.procedure);
    return true;
  }

  private shift(terminal: number, target: number): void {
    if (!this.stepper.shift(target, this.reader.isEnd(terminal))) {
      this.report(terminal);
      this.result = 'rejected';
      return;
    }
    const place = this.observer.shift && this.input.place;
    this.reader.consume(terminal);
    this.slots.mark();
    this.mayStepFast = true;
    this.rehearsed = false;
    this.recovery?.noteShift();
    if (place) this.observer.shift?.(terminal, place.offset, place);
  }

  private get runsProcedures(): boolean {
    return this.recovery?.runsProcedures ?? true;
  }

  private call(procedure: number): void {
    this.mayStepFast = true;
    this.rehearsed = false;
    this.observer.procedure?.(procedure);
  }

  private reduce(rule: Rule): void {
    const { observer, runsProcedures } = this;
    const end = this.stepper.reduce(rule, rule.procedure && runsProcedures ? observer.choose : undefined);
    if (end === 'accept') {
      this.result = 'accepted';
      return;
    }
    this.recovery?.noteReduction?.(this.stack.length - 2);
    if (rule.procedure && runsProcedures) this.call(rule.procedure.number);
    if (observer.reductions) observer.reductions[rule.id]++;
    observer.reduce?.(rule, rule.lefts.length > 1 ? this.tables.automaton.states[this.state].symbol : rule.lefts[0]);
    if (end === undefined) return;
    // A conflict can leave empty rules that pile up without end. Tables that can cycle are refused when they are built.
    observer.error?.('Parser stack overflow', this.lookahead);
    this.result = 'rejected';
  }

  /** Reductions that would have to be undone are never made: the error is raised before the first of them. */
  private wouldBacktrack(): boolean {
    const { tables, reader, lookahead } = this;
    const { settings, error } = tables.grammar;
    if (this.rehearsed || !settings.backtrack) return false;
    let asked = 0;
    const { halt, state } = this.slots.rehearse(tables, {
      lookaheadIn: (next) => (asked++ === 0 ? lookahead : reader.lookaheadIn(next)),
      stopsAt: this.runsProcedures ? 'procedure' : undefined,
    });
    this.rehearsed = halt !== 'error' || (error !== undefined && hasExplicitAction(tables, state, error));
    return !this.rehearsed;
  }

  private report(terminal: number): void {
    if (!this.recovery?.expectsEcho) this.observer.error?.(this.reader.messageOf(this.state, terminal), terminal);
  }

  private fail(terminal: number): void {
    this.report(terminal);
    this.recovery ??= this.makeRecovery();
    const resumed = this.recovery?.recover(terminal);
    if (resumed === undefined) this.result ??= 'rejected';
    this.held = resumed?.held;
    this.slots.mark();
    this.stepper.restart();
    this.rehearsed = false;
  }

  private makeRecovery(): Recovery | undefined {
    const { tables, slots: stack, reader, observer } = this;
    const reduceAtOnce = (stopsAtEmpty = false) => {
      this.stepper.restart();
      for (;;) {
        const { immediate, defaultRule } = tables.decisions[this.state];
        if (this.result !== undefined || !immediate) return this.result === undefined;
        if (stopsAtEmpty && tables.grammar.rules[defaultRule].elements.length === 0) return true;
        this.step();
      }
    };
    const take = (terminal: number) => {
      this.stepper.restart();
      for (;;) {
        const action = this.stepper.actionOn(() => terminal);
        if (isShift(action)) return void this.stepper.shift(action);
        this.reduce(tables.grammar.rules[reducedRule(action)]);
      }
    };
    const parse = { tables, stack, reader, observer, frameOf: this.frameOf, reduceAtOnce, take };
    const { error, settings } = tables.grammar;
    if (settings.yaccParsing) return new YaccRecovery(parse);
    if (error !== undefined) return new ErrorTokenRecovery(parse, error);
    return settings.autoResynch ? new AutoResynch(parse) : undefined;
  }
}
