import { targetOf } from '../../analysis/automaton.js';
import {
  type Action,
  actionOf,
  isShift,
  NO_ACTION,
  type ParseTables,
  reduceBy,
  reducedRule,
  stateAfter,
} from '../../analysis/parse-tables.js';
import type { Rule } from '../../grammar/grammar.js';

/** The state `depth` slots below the top of a stack. */
export type Peek = (depth: number) => number;

/** A stack of states, however it is stored. */
export interface ParserStack {
  readonly state: number;
  /** Rises and falls with the stack. It may count from anywhere. */
  readonly height: number;
  peek(depth: number): number;
  pop(count: number): void;
  push(state: number): void;
}

/** The terminal that a state sees. States differ in the keywords that they look for. */
export type LookaheadIn = (state: number) => number;

/** Picks among the names on a rule's left that are valid once its elements are popped. */
export type ChooseLeft = (rule: Rule, valid: readonly number[]) => number;

/** Without input, a parser can run for ever in two ways: empty rules pile up, or the same stack comes back. */
export type Endless = 'overflow' | 'cycle';

/** What ends a run of reductions. */
export type Halt = 'shift' | 'accept' | 'error' | 'stopped' | Endless;

/** A pile of empty rules is checked for overflow only once it is higher than this. */
export const LOW_PILE = 8;

/** The LR step, on any stack, with the guards against running for ever. */
export class Stepper<Stack extends ParserStack = ParserStack> {
  /** The last one that was looked up. */
  action: Action = NO_ACTION;
  /** The least height of the stack since the last shift. */
  lowest = 0;
  private reductions = 0;
  private notedState = 0;
  private notedHeight = 0;
  private endShifts = 0;
  private endHeight = 0;

  constructor(
    readonly tables: ParseTables,
    readonly stack: Stack,
  ) {
    this.restart();
  }

  /** To be called when something else has changed the stack or the lookahead. */
  restart(lowest = this.stack.height): void {
    this.lowest = lowest;
    this.reductions = 0;
  }

  /** One that goes on from here with a copy of the stack. */
  fork(stack: Stack): Stepper<Stack> {
    return Object.assign(new Stepper(this.tables, stack), this, { stack });
  }

  /** What the parser does next. The lookahead is asked for only if it matters. */
  actionOn(lookaheadIn: LookaheadIn): Action {
    const { state } = this.stack;
    const { immediate, defaultRule } = this.tables.decisions[state];
    this.action = immediate ? reduceBy(defaultRule) : actionOf(this.tables, state, lookaheadIn(state));
    return this.action;
  }

  /** The end of input can be shifted again and again. This refuses it once a repetition would take it for ever. */
  shift(target: number, isEnd = false): boolean {
    const { stack } = this;
    if (!isEnd || this.endShifts === 0 || stack.height < this.endHeight) {
      this.endHeight = stack.height;
      this.endShifts = 0;
    }
    if (isEnd && ++this.endShifts > this.tables.eofShiftLimit) return false;
    stack.push(target);
    this.restart();
    return true;
  }

  /** Without `choose`, the first valid name on the left is taken. The goal rule accepts, and leaves the stack alone. */
  reduce(rule: Rule, choose?: ChooseLeft): 'accept' | Endless | undefined {
    const { stack, tables } = this;
    if (rule.origin === 'goal') return 'accept';
    stack.pop(rule.elements.length);
    if (choose && rule.lefts.length > 1) {
      const uncovered = tables.automaton.states[stack.state];
      const valid = rule.lefts.filter((left) => targetOf(uncovered, left) !== 0);
      stack.push(targetOf(uncovered, choose(rule, valid)));
    } else stack.push(stateAfter(tables, stack.state, rule.id));
    return this.overflows() ? 'overflow' : this.cycles() ? 'cycle' : undefined;
  }

  /** Makes the reductions that a lookahead causes. After `shift`, which is not made, `action` is its target. */
  reduceOn(lookaheadIn: LookaheadIn, stopsBefore?: (rule: Rule) => boolean, choose?: ChooseLeft): Halt {
    for (;;) {
      const action = this.actionOn(lookaheadIn);
      if (action === NO_ACTION) return 'error';
      if (isShift(action)) return 'shift';
      const rule = this.tables.grammar.rules[reducedRule(action)];
      const halt = stopsBefore?.(rule) ? 'stopped' : this.reduce(rule, choose);
      if (halt) return halt;
    }
  }

  /** Shifts a terminal, after the reductions that it causes, and says whether that could be done. */
  take(terminal: number): boolean {
    return this.reduceOn(() => terminal) === 'shift' && this.shift(this.action);
  }

  /** A state that has led to itself, higher up, will go on doing so. */
  private overflows(): boolean {
    const { stack } = this;
    this.lowest = Math.min(this.lowest, stack.height);
    const pile = stack.height - this.lowest;
    for (let depth = 1; pile > LOW_PILE && depth < pile; depth++) if (stack.peek(depth) === stack.state) return true;
    return false;
  }

  /** Brent's method: the top of the stack is compared with one that was noted after 1, 2, 4, … reductions. */
  private cycles(): boolean {
    const { state, height } = this.stack;
    const count = ++this.reductions;
    if (count > 1 && state === this.notedState && height === this.notedHeight) return true;
    if ((count & (count - 1)) === 0 || height < this.notedHeight) {
      this.notedState = state;
      this.notedHeight = height;
    }
    return false;
  }
}
