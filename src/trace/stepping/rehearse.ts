import { isShift, NO_ACTION, type ParseTables, reduceBy, reducedRule } from '../../analysis/parse-tables.js';
import type { ActionCache } from './action-cache.js';
import type { Repeats } from './state-stack.js';

/** What a run of reductions comes to, and in which state. */
export interface Outcome {
  readonly kind: 'shift' | 'procedure' | 'accept' | 'error' | 'endless';
  readonly state: number;
}

export interface Rehearsal {
  /** Only the first `depth` states of the stack count; `top` lies on them. */
  readonly stack: ArrayLike<number>;
  readonly depth: number;
  readonly top: number;
  /** Lets a deep stack be gone down in few steps. */
  readonly repeats?: Repeats;
  /** The terminal that a state sees. */
  readonly lookaheadIn: (state: number) => number;
  readonly stopAtProcedure: boolean;
}

/** Follows the reductions that a lookahead would cause, without changing the stack. */
export function rehearse(tables: ParseTables, actions: ActionCache, rehearsal: Rehearsal): Outcome {
  const { rules } = tables.grammar;
  const { stack, repeats, lookaheadIn, stopAtProcedure } = rehearsal;
  const pushed: number[] = [];
  let { depth, top: state } = rehearsal;
  // To notice a repetition, the state is compared with one that was noted after 1, 2, 4, … descents.
  const noted = { state: 0, depth, descents: 0 };
  while (pushed.length <= tables.decisions.length) {
    const { immediate, defaultRule } = tables.decisions[state];
    const action = immediate ? reduceBy(defaultRule) : actions.actionOf(state, lookaheadIn(state));
    if (action === NO_ACTION) return { kind: 'error', state };
    if (isShift(action)) return { kind: 'shift', state };
    const rule = rules[reducedRule(action)];
    if (rule.origin === 'goal') return { kind: 'accept', state };
    if (rule.procedure && stopAtProcedure) return { kind: 'procedure', state };
    const descends = rule.elements.length > pushed.length;
    for (let count = rule.elements.length; count > 0; count--) state = pushed.pop() ?? stack[--depth];
    pushed.push(state);
    state = actions.stateAfter(state, rule.id);
    if (!descends || repeats === undefined) continue;
    const isRepeated = state === noted.state;
    if (isRepeated) depth = repeats.skip(depth, noted.depth - depth);
    if (isRepeated || (++noted.descents & (noted.descents - 1)) === 0) {
      noted.state = state;
      noted.depth = depth;
    }
  }
  // Empty rules have brought the same state twice, and would go on doing so.
  return { kind: 'endless', state };
}
