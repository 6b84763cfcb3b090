import { isReduction, isShift, type ParseTables, reducedRule } from '../../analysis/parse-tables.js';
import { StackOverlay } from '../stepping/stack-overlay.js';
import { type Peek, Stepper } from '../stepping/stepper.js';

/** A stack that some lookaheads reach by reductions alone. */
export interface Reach {
  readonly state: number;
  readonly stack: StackOverlay;
  /** The lookaheads that lead here. */
  readonly terminals: readonly number[];
  /** Those of them that are shifted here. */
  readonly shifted: readonly number[];
  /** Whether one of them ends the parse here. */
  readonly accepts: boolean;
  /** The reduction that led here. */
  readonly from?: { readonly reach: Reach; readonly rule: number };
}

/**
 * Follows every lookahead at once, and lists the stacks that they pass through, the real one first. A run of
 * reductions is given up once it has popped more than `deepest` states.
 */
export function lookAhead(tables: ParseTables, peek: Peek, deepest = Infinity): Reach[] {
  const { rules, terminalCount } = tables.grammar;
  const all = Array.from({ length: terminalCount }, (_, terminal) => terminal);
  const pending = [
    { stepper: new Stepper(tables, new StackOverlay(peek)), terminals: all, from: undefined as Reach['from'] },
  ];
  const reaches: Reach[] = [];

  for (const { stepper, terminals, from } of pending) {
    const { stack } = stepper;
    const shifted: number[] = [];
    const byRule = new Map<number, number[]>();
    for (const terminal of terminals) {
      const action = stepper.actionOn(() => terminal);
      if (isShift(action)) shifted.push(terminal);
      else if (isReduction(action) && !byRule.get(reducedRule(action))?.push(terminal)) {
        byRule.set(reducedRule(action), [terminal]);
      }
    }
    const reach = { state: stack.state, stack, terminals, shifted, accepts: byRule.delete(rules.length - 1), from };
    reaches.push(reach);

    for (const [rule, reducing] of byRule) {
      if (rules[rule].elements.length - stack.height > deepest) continue;
      const next = stepper.fork(stack.copy());
      if (next.reduce(rules[rule]) === undefined)
        pending.push({ stepper: next, terminals: reducing, from: { reach, rule } });
    }
  }
  return reaches;
}
