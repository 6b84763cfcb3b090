import { hasExplicitAction } from '../../analysis/parse-tables.js';
import { dropInput, type FailedParse, type Recovery, shiftError } from './recovery.js';

/** Cuts the stack back to a state that shifts `error`, and drops input until the parser has an action for it. */
export class ErrorTokenRecovery implements Recovery {
  readonly runsProcedures = true;
  readonly expectsEcho = false;
  /** Nothing has been shifted since the last recovery. */
  private isStalled = false;

  constructor(
    private readonly parse: FailedParse,
    private readonly error: number,
  ) {}

  noteShift(): void {
    this.isStalled = false;
  }

  recover(offending: number): { held: number } | undefined {
    const { parse, error } = this;
    const { tables, stack, reader } = parse;
    if (!shiftError(parse, error) || !parse.reduceAtOnce()) return undefined;

    let held = offending;
    for (let mustDrop = this.isStalled; mustDrop || !hasExplicitAction(tables, stack.state, held); mustDrop = false) {
      if (!dropInput(parse)) return undefined;
      held = reader.lookaheadIn(stack.state);
    }
    this.isStalled = true;
    return { held };
  }
}
