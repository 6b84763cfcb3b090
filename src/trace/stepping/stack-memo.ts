import type { Peek } from './stepper.js';

interface MemoEntry<T> {
  value?: T;
  below?: Map<number, MemoEntry<T>>;
}

const MOST_NODES = 100_000;

/** Keeps what was worked out from the top of a stack, for any stack that is the same as far down as was looked. */
export class StackMemo<T> {
  private root: MemoEntry<T> = {};
  private nodeCount = 0;

  /** `compute` must be the same function of the states each time, and look at the top one at least. */
  get(peek: Peek, compute: (peek: Peek) => T): T {
    let node: MemoEntry<T> | undefined = this.root;
    for (let depth = 0; node && node.value === undefined; depth++) node = node.below?.get(peek(depth));
    if (node?.value !== undefined) return node.value;

    let examined = 0;
    const value = compute((depth) => {
      examined = Math.max(examined, depth);
      return peek(depth);
    });
    if (this.nodeCount > MOST_NODES) [this.root, this.nodeCount] = [{}, 0];
    let place = this.root;
    for (let depth = 0; depth <= examined; depth++) {
      place.below ??= new Map();
      const next = place.below.get(peek(depth)) ?? {};
      if (!place.below.has(peek(depth))) this.nodeCount++;
      place.below.set(peek(depth), next);
      place = next;
    }
    place.value = value;
    return value;
  }
}
