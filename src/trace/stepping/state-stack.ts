import { START_STATE } from '../../analysis/automaton.js';

/** How far below its top a stack can be seen as it stood at the mark. */
export const REMEMBERED = 256;

/** A parser's stack that also remembers how it stood at a mark, at the cost of only what has been popped since. */
export class StateStack {
  /** The current one last. */
  readonly states: number[] = [START_STATE];
  readonly repeats = new Repeats(this.states);
  /** How many of them have stayed since the mark. */
  private kept = 1;
  /** The others that it held then, from the top down. */
  private readonly gone: number[] = [];
  private goneCount = 0;

  mark(): void {
    this.kept = this.states.length;
    this.goneCount = 0;
  }

  popTo(length: number): void {
    const { states } = this;
    this.repeats.forgetFrom(length);
    for (; this.kept > length; this.kept--, this.goneCount++) {
      if (this.goneCount < REMEMBERED) this.gone[this.goneCount] = states[this.kept - 1];
    }
    while (states.length > length) states.pop();
  }

  /** The state that was `depth` slots below the top at the mark. */
  readonly peekAtMark = (depth: number): number =>
    depth < this.goneCount ? this.gone[depth] : this.states[this.kept - 1 - depth + this.goneCount];
}
/**
 * A right-recursive list fills the stack with a pattern that repeats, and each error would be rehearsed down all of it
 * again. This remembers the longest such stretch that it has seen.
 */
export class Repeats {
  private period = 0;
  private low = 0;
  private high = 0;

  constructor(private readonly stack: readonly number[]) {}

  /** The stack is about to change from `slot` up. */
  forgetFrom(slot: number): void {
    if (slot <= this.high) this.high = slot - 1;
  }

  /** Reductions have come from `period` slots above `depth` to the same state. The lowest slot at which they would. */
  skip(depth: number, period: number): number {
    const { stack } = this;
    let slot = depth;
    for (; slot >= 0 && stack[slot] === stack[slot + period]; slot--) {
      if (period === this.period && slot + period <= this.high) slot = Math.min(slot, this.low);
    }
    if (slot === depth) return depth;
    const low = slot + 1;
    if (depth + period - low >= this.high - this.low) {
      this.period = period;
      this.low = low;
      this.high = depth + period;
    }
    return low + ((depth - low) % period);
  }
}
