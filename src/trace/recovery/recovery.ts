import type { ErrorFrame } from '../../analysis/error-frames.js';
import { explicitAction, isShift, type ParseTables } from '../../analysis/parse-tables.js';
import type { TerminalReader } from '../input/terminal-reader.js';
import type { Observer } from '../observer.js';
import type { Point } from '../stepping/shortcuts.js';
import type { StateStack } from '../stepping/state-stack.js';

/** The parse that recovery works on. */
export interface FailedParse {
  readonly tables: ParseTables;
  readonly stack: StateStack;
  readonly reader: TerminalReader;
  readonly observer: Observer;
  frameOf(point: Point): ErrorFrame;
  /** Makes the reductions that need no lookahead, maybe only up to an empty one. False if they end the parse. */
  reduceAtOnce(stopsAtEmpty?: boolean): boolean;
  /** Makes the reductions that `terminal` causes, which are known to end in its shift, and pushes its state. */
  take(terminal: number): void;
}

/** A way to go on after syntax errors. It is made at the first, and is told of every step from then on. */
export interface Recovery {
  readonly runsProcedures: boolean;
  /** The next error would only be an echo of the last, and is not reported. */
  readonly expectsEcho: boolean;
  /** Undefined if the parse cannot go on. `held` is a lookahead that it has matched, to serve for the next action. */
  recover(offending: number): { readonly held?: number } | undefined;
  noteShift(): void;
  /** A reduction has uncovered the state at `slot`. */
  noteReduction?(slot: number): void;
}

/** Cuts the stack back to the highest state that shifts `error`, and shifts it. False if there is none. */
export function shiftError({ tables, stack, reader, observer }: FailedParse, error: number): boolean {
  const slot = stack.states.findLastIndex((state) => isShift(explicitAction(tables, state, error)));
  if (slot < 0) return false;
  stack.pop(stack.height - 1 - slot);
  observer.recover?.('pop');
  stack.push(explicitAction(tables, stack.state, error));
  observer.shift?.(error, reader.input.offset, reader.input.place);
  return true;
}

export function dropInput({ reader, observer }: FailedParse): boolean {
  const place = observer.recover && reader.input.place;
  if (!reader.drop()) return false;
  observer.recover?.('drop', place);
  return true;
}
