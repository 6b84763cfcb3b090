import type { ParserStack, Peek } from './stepper.js';

/** Changes to a stack that leave the stack itself alone. Only the slots that are uncovered are looked at. */
export class StackOverlay implements ParserStack {
  constructor(
    private readonly base: Peek,
    /** How many states of the base are gone. */
    public popped = 0,
    /** The states that lie on what is left of it. */
    readonly pushed: number[] = [],
  ) {}

  get state(): number {
    return this.peek(0);
  }

  get height(): number {
    return this.pushed.length - this.popped;
  }

  peek(depth: number): number {
    const { length } = this.pushed;
    return depth < length ? this.pushed[length - 1 - depth] : this.base(this.popped + depth - length);
  }

  pop(count: number): void {
    for (let left = count; left > 0; left--) if (this.pushed.pop() === undefined) this.popped++;
  }

  push(state: number): void {
    this.pushed.push(state);
  }

  copy(): StackOverlay {
    return new StackOverlay(this.base, this.popped, [...this.pushed]);
  }
}

/** For states that are stored bottom first. */
export function peekInto(states: ArrayLike<number>): Peek {
  return (depth) => states[states.length - 1 - depth];
}
