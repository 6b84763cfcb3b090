import { START_STATE } from '../../analysis/automaton.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Rule } from '../../grammar/grammar.js';
import { peekInto, StackOverlay } from './stack-overlay.js';
import { type Halt, type LookaheadIn, type ParserStack, Stepper } from './stepper.js';

export interface Rehearsal {
  readonly lookaheadIn: LookaheadIn;
  readonly stopsBefore?: (rule: Rule) => boolean;
  /** Where to begin, if not with the stack as it is. It is changed. */
  readonly from?: StackOverlay;
}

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

  get state(): number {
    return this.states[this.states.length - 1];
  }

  get height(): number {
    return this.states.length;
  }

  push(state: number): void {
    this.states.push(state);
  }

  pop(count: number): void {
    const { states, periodic } = this;
    const length = states.length - count;
    if (length <= periodic.high) periodic.high = length - 1;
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

  /**
   * To rehearse is to follow the reductions that a lookahead would cause, without changing the stack. A right-recursive
   * list would make each rehearsal as long as the list, so slots that only repeat those above them are passed over.
   */
  rehearse(tables: ParseTables, rehearsal: Rehearsal): { halt: Halt; state: number } {
    const { lookaheadIn, stopsBefore, from: overlay = new StackOverlay(this.peek) } = rehearsal;
    // To notice a repetition, the state is compared with one that was noted after 1, 2, 4, … descents.
    let [notedState, notedSlot, descents, popped] = [START_STATE, 0, 0, overlay.popped];
    const halt = new Stepper(tables, overlay).reduceOn(lookaheadIn, (rule) => {
      if (overlay.popped > popped) {
        const top = this.states.length - 1;
        const isRepeated = overlay.state === notedState;
        if (isRepeated) overlay.popped = top - this.skip(top - overlay.popped, notedSlot - (top - overlay.popped));
        popped = overlay.popped;
        if (isRepeated || (++descents & (descents - 1)) === 0) [notedState, notedSlot] = [overlay.state, top - popped];
      }
      return stopsBefore?.(rule) ?? false;
    });
    return { halt, state: overlay.state };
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
