import { START_STATE } from '../../analysis/automaton.js';
import type { Place } from '../input/input-reader.js';
import type { Point } from '../stepping/shortcuts.js';
import { listPoints } from './list-points.js';
import { dropInput, type FailedParse, type Recovery } from './recovery.js';

/** A terminal that has been consumed, and the first point that takes it. */
interface Choice {
  readonly terminal: number;
  readonly point: Point;
  readonly start: Place;
  readonly end: Place;
}

/** Drops input until some point takes it, and goes on from there. */
export class AutoResynch implements Recovery {
  readonly runsProcedures = false;
  expectsEcho = false;
  private points: Point[] = [];
  /** By terminal: the first of them that takes it. */
  private readonly takers = new Map<number, Point | undefined>();
  /** The slot under the top one, once the parse had resumed. */
  private floor = 0;
  /** The lowest slot that has been uncovered since then. */
  private uncovered = 0;

  constructor(private readonly parse: FailedParse) {}

  noteShift(): void {
    if (this.uncovered < this.floor) this.expectsEcho = false;
  }

  noteReduction(slot: number): void {
    this.uncovered = Math.min(this.uncovered, slot);
  }

  recover(): object | undefined {
    const { parse, expectsEcho } = this;
    const { stack, observer } = parse;
    if (expectsEcho) this.forgetPoints();
    else this.setPoints(listPoints(parse));
    const keywordState = expectsEcho ? stack.states[Math.min(this.floor, stack.height - 1)] : START_STATE;

    let choice = this.choose(keywordState);
    while (choice === undefined) {
      if (!dropInput(parse)) return undefined;
      choice = this.choose(keywordState);
    }
    const better = choice.point === this.points[0] ? undefined : this.choose(keywordState, choice.point);
    if (better) this.at(choice.end, () => observer.recover?.('drop', choice.start));
    return this.resume(better ?? choice) ? {} : undefined;
  }

  /** Consumes the lookahead if a point takes it, and comes before `rival`. */
  private choose(keywordState: number, rival?: Point): Choice | undefined {
    const { tables, stack, reader } = this.parse;
    const { points, takers } = this;
    const terminal = reader.lookaheadIn(keywordState);
    if (reader.input.isAtEof) return undefined;
    if (!takers.has(terminal)) {
      const taker = points.find((point) => stack.takes(tables, point, terminal));
      takers.set(terminal, taker);
    }
    const point = takers.get(terminal);
    if (point === undefined || (rival && points.indexOf(point) >= points.indexOf(rival))) return undefined;
    const start = reader.input.place;
    reader.consume(terminal);
    return { terminal, point, start, end: reader.input.place };
  }

  private resume({ terminal, point, start, end }: Choice): boolean {
    const { parse, expectsEcho, floor } = this;
    const { stack, observer } = parse;
    this.at(start, () => {
      if (point.slot !== stack.height - 1 || point.state !== stack.state) {
        stack.pop(stack.height - point.slot);
        stack.push(point.state);
        observer.recover?.('resume');
      }
      this.uncovered = point.slot;
      parse.take(terminal);
    });
    this.at(end, () => observer.shift?.(terminal, start.offset, start));
    if (!parse.reduceAtOnce(true)) return false;
    this.floor = Math.min(stack.height - 2, expectsEcho ? floor : stack.height);
    this.expectsEcho = this.floor > 0 && point.slot >= this.floor;
    this.forgetPoints();
    this.uncovered = this.floor;
    return true;
  }

  /** Those whose top is above the floor, or that reductions have undermined. */
  private forgetPoints(): void {
    const highest = Math.min(this.floor, this.uncovered + 1);
    if (this.points[0]?.slot > highest) this.setPoints(this.points.filter(({ slot }) => slot <= highest));
  }

  private setPoints(points: Point[]): void {
    this.points = points;
    this.takers.clear();
  }

  /** The choice is made by reading on, but an observer is to see each step where it belongs. */
  private at(place: Place, act: () => void): void {
    const { input } = this.parse.reader;
    const reached = input.place;
    input.place = place;
    act();
    input.place = reached;
  }
}
