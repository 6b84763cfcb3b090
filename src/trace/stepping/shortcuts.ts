/** A stack as it would be if it were cut back to `slot` states, and `state` were pushed. */
export interface Point {
  readonly slot: number;
  readonly state: number;
}

const STEPS_BETWEEN_NOTES = 16;

/** Remembers where long walks down a stack have ended, so that error after error does not go the whole way again. */
export class Shortcuts {
  /** By slot, and then by the kind of walk and the state. */
  private readonly ends: (Map<string, Point> | undefined)[] = [];

  /** Only `height` states are left of the stack. */
  forgetAbove(height: number): void {
    while (this.ends.length > height + 1) this.ends.pop();
  }

  /** Goes on until `step` gives nothing. For one kind, that must depend only on the point and the states under it. */
  walk(kind: string, from: Point, step: (at: Point) => Point | undefined): Point {
    const { ends } = this;
    const passed: Point[] = [];
    let end = from;
    for (let count = 1; ; count++) {
      const known = ends[end.slot]?.get(kind + end.state);
      const next = known ?? step(end);
      end = next ?? end;
      if (known || !next) break;
      if (count % STEPS_BETWEEN_NOTES === 0) passed.push(end);
    }
    for (const { slot, state } of passed) {
      while (ends.length <= slot) ends.push(undefined);
      ends[slot] = (ends[slot] ?? new Map()).set(kind + state, end);
    }
    return end;
  }
}
