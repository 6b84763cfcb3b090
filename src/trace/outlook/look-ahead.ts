import { isShift, NO_ACTION, type ParseTables, reduceBy, reducedRule } from '../../analysis/parse-tables.js';
import type { ActionCache } from '../stepping/action-cache.js';

/** The state `depth` slots below the top of a stack. */
export type Peek = (depth: number) => number;

/** A stack that some lookaheads lead to by reductions alone. */
export interface Reach {
  readonly state: number;
  /** How many states of the real stack are gone. */
  readonly popped: number;
  /** The states that lie on what is left of it. */
  readonly pushed: readonly number[];
  /** The lookaheads that lead here. */
  readonly terminals: readonly number[];
  /** Those of them that are shifted here. */
  readonly shifted: readonly number[];
  /** Whether one of them ends the parse here. */
  readonly accepts: boolean;
  /** The reduction that led here. */
  readonly from?: { readonly reach: Reach; readonly rule: number };
}

type Pending = Omit<Reach, 'shifted' | 'accepts'>;

/**
 * Follows every lookahead at once, and lists the stacks that they pass through, the real one first. A run of
 * reductions is given up once it has popped more than `deepest` states.
 */
export function lookAhead(tables: ParseTables, actions: ActionCache, peek: Peek, deepest = Infinity): Reach[] {
  const { rules, terminalCount } = tables.grammar;
  const all = Array.from({ length: terminalCount }, (_, terminal) => terminal);
  const pending: Pending[] = [{ state: peek(0), popped: 0, pushed: [], terminals: all }];
  const reaches: Reach[] = [];
  const seen = new Set<string>();

  for (const next of pending) {
    const { immediate, defaultRule } = tables.decisions[next.state];
    const shifted: number[] = [];
    const byRule = new Map<number, number[]>();
    for (const terminal of next.terminals) {
      const action = immediate ? reduceBy(defaultRule) : actions.actionOf(next.state, terminal);
      if (isShift(action)) shifted.push(terminal);
      else if (action !== NO_ACTION && !byRule.get(reducedRule(action))?.push(terminal)) {
        byRule.set(reducedRule(action), [terminal]);
      }
    }
    const reach = { ...next, shifted, accepts: byRule.delete(rules.length - 1) };
    reaches.push(reach);

    for (const [rule, terminals] of byRule) {
      const { length } = rules[rule].elements;
      const pushed = reach.pushed.slice(0, Math.max(0, reach.pushed.length - length));
      const popped = reach.popped + Math.max(0, length - reach.pushed.length);
      if (popped > deepest) continue;
      const state = actions.stateAfter(pushed.at(-1) ?? peek(popped), rule);
      // Conflicts can leave reductions that go round, or pile up, for ever.
      const key = `${popped} ${pushed} ${state} ${terminals[0]}`;
      if (state === 0 || seen.has(key) || pushed.includes(state)) continue;
      seen.add(key);
      pending.push({ state, popped, pushed: [...pushed, state], terminals, from: { reach, rule } });
    }
  }
  return reaches;
}
