import type { ParserStack } from '../../trace/stepping/stepper.js';

/** A stack of states that never changes. Equal stacks from one `Stacks` are one object. */
export interface Stack {
  readonly id: number;
  readonly state: number;
  readonly below: Stack | undefined;
  /** How many states lie below the top. */
  readonly depth: number;
  readonly bottom: number;
}

export class Stacks {
  private readonly known = new Map<number, Stack>();

  constructor(private readonly stateCount: number) {}

  push(below: Stack | undefined, state: number): Stack {
    const key = (below?.id ?? 0) * this.stateCount + state;
    let stack = this.known.get(key);
    if (stack === undefined) {
      const depth = below ? below.depth + 1 : 0;
      stack = { id: this.known.size + 1, state, below, depth, bottom: below?.bottom ?? state };
      this.known.set(key, stack);
    }
    return stack;
  }

  /** From its states, bottom first. */
  of([bottom, ...states]: readonly number[]): Stack {
    return states.reduce((below, state) => this.push(below, state), this.push(undefined, bottom));
  }
}

/** What is left when `count` states are popped. The bottom one always stays. */
export function pop(stack: Stack, count: number): Stack {
  let rest = stack;
  for (let left = count; left > 0 && rest.below; left--) rest = rest.below;
  return rest;
}

/** Bottom first. */
export function statesOf(stack: Stack): number[] {
  const states: number[] = [];
  for (let rest: Stack | undefined = stack; rest; rest = rest.below) states.push(rest.state);
  return states.reverse();
}

/** Lets a `Stepper` move from one stack to the next. */
export class StackCursor implements ParserStack {
  constructor(
    private readonly stacks: Stacks,
    public current: Stack,
  ) {}

  get state(): number {
    return this.current.state;
  }

  get height(): number {
    return this.current.depth;
  }

  peek(depth: number): number {
    return pop(this.current, depth).state;
  }

  pop(count: number): void {
    this.current = pop(this.current, count);
  }

  push(state: number): void {
    this.current = this.stacks.push(this.current, state);
  }
}
