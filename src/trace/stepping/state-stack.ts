import { START_STATE } from '../../analysis/automaton.js';
import type { ErrorFrame, ErrorFrames } from '../../analysis/error-frames.js';
import { type ParseTables, stateAfter } from '../../analysis/parse-tables.js';
import type { Rule } from '../../grammar/grammar.js';
import { type Point, Shortcuts } from './shortcuts.js';
import { peekInto, StackOverlay } from './stack-overlay.js';
import { type Halt, type LookaheadIn, type ParserStack, Stepper } from './stepper.js';

export interface Rehearsal {
  readonly lookaheadIn: LookaheadIn;
  /** A rule with a procedure; or one that is not empty, and that only the lookahead calls for. */
  readonly stopsAt?: 'procedure' | 'decision';
  /** Where to begin, if not with the stack as it is. It is changed. */
  readonly from?: StackOverlay;
}

/** A rehearsal looks for a shortcut only once it has gone down the stack this often. */
const SHORT_DESCENT = 8;

/** The interpreter's stack. It also remembers how it stood at a mark, at the cost of only what has been popped since. */
export class StateStack implements ParserStack {
  /** The current one last. */
  readonly states: number[] = [START_STATE];
  readonly peek = peekInto(this.states);
  /** How many of them have stayed since the mark. */
  private kept = 1;
  /** The others that it held then, from the top down. */
  private readonly gone: number[] = [];
  private goneCount = 0;
  /** The longest range of slots that a rehearsal has found to repeat itself every `period` slots. */
  private readonly periodic = { period: 0, low: 0, high: 0 };
  private readonly shortcuts = new Shortcuts();

  get state(): number {
    return this.states[this.states.length - 1];
  }

  get height(): number {
    return this.states.length;
  }

  get top(): Point {
    return this.cutAt(this.states.length - 1);
  }

  cutAt(slot: number): Point {
    return { slot, state: this.states[slot] };
  }

  push(state: number): void {
    this.states.push(state);
  }

  pop(count: number): void {
    const { states, periodic } = this;
    const length = states.length - count;
    if (length <= periodic.high) periodic.high = length - 1;
    this.shortcuts.forgetAbove(length);
    while (this.kept > length) this.gone[this.goneCount++] = states[--this.kept];
    while (states.length > length) states.pop();
  }

  mark(): void {
    this.kept = this.states.length;
    this.goneCount = 0;
  }

  /** The state that was `depth` slots below the top at the mark. */
  readonly peekAtMark = (depth: number): number =>
    depth < this.goneCount ? this.gone[depth] : this.states[this.kept - 1 - depth + this.goneCount];

  /** The stack as it stood at the mark. */
  overlayOfMark(): StackOverlay {
    return new StackOverlay(this.peek, this.states.length - this.kept, this.gone.slice(0, this.goneCount).reverse());
  }

  frameOf(frames: ErrorFrames, point: Point): ErrorFrame {
    const isFound = ({ slot, state }: Point) => slot === 0 || frames.of(state) !== undefined;
    const { slot, state } = this.shortcuts.walk('frame', point, (at) =>
      isFound(at) ? undefined : this.cutAt(at.slot - 1),
    );
    const frame = frames.of(state);
    return frame ? { token: frame.token, index: slot - frame.depth } : frames.ofStack(this.states, 0);
  }

  /** Where a point comes to by the reductions that need no lookahead, short of an empty rule and of the goal. */
  reduceAtOnce(tables: ParseTables, point: Point, stopsAtProcedure = false): Point {
    return this.shortcuts.walk(stopsAtProcedure ? 'procedure' : 'reduction', point, ({ slot, state }) => {
      const { immediate, defaultRule } = tables.decisions[state];
      if (!immediate) return undefined;
      const { elements, origin, procedure } = tables.grammar.rules[defaultRule];
      if (elements.length === 0 || origin === 'goal' || (stopsAtProcedure && procedure)) return undefined;
      const uncovered = slot - elements.length;
      return { slot: uncovered + 1, state: stateAfter(tables, this.states[uncovered], defaultRule) };
    });
  }

  /** Whether a point shifts the terminal, with no reductions but those of empty rules and those that need no lookahead. */
  takes(tables: ParseTables, { slot, state }: Point, terminal: number): boolean {
    const from = new StackOverlay(this.peek, this.states.length - slot, [state]);
    return this.rehearse(tables, { from, lookaheadIn: () => terminal, stopsAt: 'decision' }).halt === 'shift';
  }

  /**
   * To rehearse is to follow the reductions that a lookahead would cause, without changing the stack. A right-recursive
   * list would make each rehearsal as long as the list, so it takes shortcuts, and passes over slots that only repeat.
   */
  rehearse(tables: ParseTables, rehearsal: Rehearsal): { halt: Halt; state: number } {
    const { lookaheadIn, stopsAt, from: overlay = new StackOverlay(this.peek) } = rehearsal;
    const { length } = this.states;
    // To notice a repetition, the state is compared with one that was noted after 1, 2, 4, … descents.
    let [notedState, notedSlot, descents, popped] = [START_STATE, 0, 0, overlay.popped];
    const pausesAt = ({ procedure, elements }: Rule) =>
      overlay.popped > popped ||
      (stopsAt === 'procedure' && procedure !== undefined) ||
      (stopsAt === 'decision' && elements.length > 0 && !tables.decisions[overlay.state].immediate);
    const stepper = new Stepper(tables, overlay);
    for (;;) {
      const halt = stepper.reduceOn(lookaheadIn, pausesAt);
      if (halt !== 'stopped' || overlay.popped === popped) return { halt, state: overlay.state };
      let at: Point = { slot: length - overlay.popped, state: overlay.state };
      if (++descents > SHORT_DESCENT) at = this.reduceAtOnce(tables, at, stopsAt === 'procedure');
      const isRepeated = at.state === notedState;
      const slot = isRepeated ? this.skip(at.slot - 1, notedSlot - at.slot) + 1 : at.slot;
      if (isRepeated || (descents & (descents - 1)) === 0) [notedState, notedSlot] = [at.state, slot];
      popped = overlay.popped = length - slot;
      overlay.pushed[0] = at.state;
    }
  }

  /** Reductions have come from `period` slots above `from` to the same state. The lowest slot at which they would. */
  private skip(from: number, period: number): number {
    const { states, periodic } = this;
    let slot = from;
    for (; slot >= 0 && states[slot] === states[slot + period]; slot--) {
      if (period === periodic.period && slot + period <= periodic.high) slot = Math.min(slot, periodic.low);
    }
    if (slot === from) return from;
    const [low, high] = [slot + 1, from + period];
    if (high - low >= periodic.high - periodic.low) Object.assign(periodic, { period, low, high });
    return low + ((from - low) % period);
  }
}
