import type { ParseTables } from '../../analysis/parse-tables.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import type { Place } from '../input/input-reader.js';
import type { Interpreter } from '../interpreter.js';
import type { Observer } from '../observer.js';
import type { TraceStep } from './step.js';
import { NO_STEP, pushes, type StepLog } from './step-log.js';
import { WhiteSpace } from './white-space.js';

/** Turns what a parser does to its stack into steps, and keeps what each slot of that stack stands for. */
export class StepMaker {
  /** By slot: the step that pushed it. Slot 0, the start state, has none. */
  readonly slots: (TraceStep | undefined)[] = [undefined];
  private readonly nodes = [NO_STEP];
  private readonly whiteSpace: WhiteSpace;

  constructor(
    private readonly tables: ParseTables,
    private readonly log?: StepLog,
  ) {
    this.whiteSpace = new WhiteSpace(tables);
  }

  /** `stack` already shows the step's effect. A reduction begins where its first element that is not empty did. */
  make(
    kind: TraceStep['kind'],
    stack: ArrayLike<number>,
    start: number,
    end: number,
    token = NO_TOKEN,
    rule?: number,
  ): TraceStep {
    const { slots, nodes } = this;
    const slot = stack.length - 1;
    const state = stack[slot];
    if (!pushes(kind)) {
      slots.length = nodes.length = stack.length;
      const step = { kind, token, rule, state, start, end, skips: false };
      this.log?.add(step, nodes[slot]);
      return step;
    }
    let first = kind === 'shift' ? slots.length : slot;
    while (first < slots.length && slots[first]?.start === slots[first]?.end) first++;
    const skips = this.whiteSpace.isSkipped(state, stack[slot - 1], slots[slot - 1]?.skips ?? false);
    const pushed = { kind, token, rule, state, start: slots[first]?.start ?? start, end, skips };
    const wraps = kind === 'reduce' && this.tables.grammar.tokens[token].kind === 'wrapper';
    const step = wraps ? { ...pushed, skips: true } : pushed;
    while (slots.length > slot) slots.pop();
    while (nodes.length > slot) nodes.pop();
    slots.push(pushed);
    nodes.push(this.log?.add(step, nodes[slot - 1]) ?? NO_STEP);
    return step;
  }
}

/** An observer that hands `visit` each step of the interpreter that `current` gives. An error comes with its message. */
export function observeSteps(
  current: () => Interpreter,
  maker: StepMaker,
  visit: (step: TraceStep, place: Place, message?: string) => void,
): Required<Pick<Observer, 'shift' | 'reduce' | 'error' | 'recover'>> {
  // A scanner may have gone on past disregarded text, which is no part of what is reduced.
  let reached = 0;
  const make = (kind: TraceStep['kind'], token?: number, from?: Place, message?: string) => {
    const { stack, input } = current();
    const place = from ?? input.place;
    reached = input.offset;
    visit(maker.make(kind, stack, place.offset, reached, token), place, message);
  };
  return {
    shift: (terminal, _, place) => make('shift', terminal, place),
    reduce: ({ id }, left) => visit(maker.make('reduce', current().stack, reached, reached, left, id), current().input),
    error: (message, terminal) => make('error', terminal, undefined, message),
    recover: (kind, place) => {
      const { tables, state } = current();
      make(kind, kind === 'resume' ? tables.automaton.states[state].symbol : undefined, place);
    },
  };
}
