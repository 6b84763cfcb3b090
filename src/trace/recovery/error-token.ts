import { explicitAction, hasExplicitAction, isShift } from '../../analysis/parse-tables.js';
import { dropInput, type FailedParse, type Recovery } from './recovery.js';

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
    const { tables, stack, reader, observer } = parse;
    const slot = stack.states.findLastIndex((state) => isShift(explicitAction(tables, state, error)));
    if (slot < 0) return undefined;
    stack.pop(stack.height - 1 - slot);
    observer.recover?.('pop');
    stack.push(explicitAction(tables, stack.state, error));
    observer.shift?.(error, reader.input.offset, reader.input.place);
    if (!parse.reduceAtOnce()) return undefined;

    let held = offending;
    for (let mustDrop = this.isStalled; mustDrop || !hasExplicitAction(tables, stack.state, held); mustDrop = false) {
      if (!dropInput(parse)) return undefined;
      held = reader.lookaheadIn(stack.state);
    }
    this.isStalled = true;
    return { held };
  }
}
