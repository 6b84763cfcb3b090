import { START_STATE } from '../../analysis/automaton.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { PackedRows } from './packed-rows.js';
import { STEP_KINDS, type TraceStep } from './step.js';

/** In place of a step's number: the bottom of the stack. */
export const NO_STEP = -1;

/** A row counts from things nearby, so that its numbers are small. */
const [MOVE, END, SIZE, BELOW] = [0, 1, 2, 3];
const FIELDS = 4;
const STEPS_PER_BASE = 64;

/** A step apart from its place in the input. A parse makes the same few again and again. */
type Move = Omit<TraceStep, 'start' | 'end'>;

/**
 * Every step of a parse, in about 5 bytes each. A step that pushes a state points at the one below it, so the log also
 * holds the stack at every moment, and the parse tree, whose nodes are the numbers of those steps.
 */
export class StepLog {
  private readonly rows = new PackedRows(FIELDS);
  private readonly moves: Move[] = [];
  /** By state, and then by the rest of a move. */
  private readonly moveNumbers: Map<number, number>[] = [];
  /** The offsets that `END` counts from. */
  private readonly baseOffsets: number[] = [];

  constructor(readonly tables: ParseTables) {}

  get length(): number {
    return this.rows.length;
  }

  /** `below` is the node under the one that the step pushes, or the top one if it pushes none. */
  add(step: TraceStep, below: number): number {
    const index = this.length;
    const { start, end } = step;
    if (index % STEPS_PER_BASE === 0) this.baseOffsets.push(end);
    this.rows.add([this.numberOf(step), end - this.baseOffsetOf(index), end - start, index - below]);
    return index;
  }

  at(index: number): TraceStep {
    const { kind, token, rule, state, skips } = this.moveAt(index);
    const end = this.baseOffsetOf(index) + this.rows.get(index, END);
    return { kind, token, rule, state, start: end - this.rows.get(index, SIZE), end, skips };
  }

  /** The nodes on the stack once `count` steps are taken, bottom first; at most the top `most`. */
  stackAfter(count: number, most = Infinity): number[] {
    const nodes: number[] = [];
    for (let node = this.topAfter(count); node !== NO_STEP && nodes.length < most; node = this.below(node)) {
      nodes.push(node);
    }
    return nodes.reverse();
  }

  /** The states on the stack once `count` steps are taken, the start state first. */
  statesAfter(count: number): number[] {
    return [START_STATE, ...this.stackAfter(count).map((node) => this.moveAt(node).state)];
  }

  /** What a reduction took off the stack. */
  childrenOf(node: number): number[] {
    const { rule } = this.moveAt(node);
    return rule === undefined ? [] : this.stackAfter(node, this.tables.grammar.rules[rule].elements.length);
  }

  private topAfter(count: number): number {
    if (count === 0) return NO_STEP;
    return pushes(this.moveAt(count - 1).kind) ? count - 1 : this.below(count - 1);
  }

  private numberOf({ kind, token, rule, state, skips }: TraceStep): number {
    const key = ((rule ?? token) << 4) | (skips ? 8 : 0) | STEP_KINDS.indexOf(kind);
    this.moveNumbers[state] ??= new Map();
    const numbers = this.moveNumbers[state];
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, this.moves.length);
    return this.moves.push({ kind, token, rule, state, skips }) - 1;
  }

  private moveAt(index: number): Move {
    return this.moves[this.rows.get(index, MOVE)];
  }

  private below(index: number): number {
    return index - this.rows.get(index, BELOW);
  }

  private baseOffsetOf(index: number): number {
    return this.baseOffsets[Math.floor(index / STEPS_PER_BASE)];
  }
}

export function pushes(kind: TraceStep['kind']): boolean {
  return kind === 'shift' || kind === 'reduce' || kind === 'resume';
}
