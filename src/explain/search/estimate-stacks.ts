import { targetOf } from '../../analysis/automaton.js';
import type { Budget } from './budget.js';
import type { SearchSpace } from './search-space.js';
import { pop, type Stack, type Stacks } from './stacks.js';

/** Estimates recurse over a stack, so searches do not follow deeper ones. */
export const DEEPEST_STACK = 400;

const ITEMS_PASSED_IN_A_STEP = 64;

export interface Aim {
  /** What it costs to get there from a stack without popping any of it. */
  readonly direct: (stack: Stack) => number;
  /** What it costs once a kernel item is finished that leaves nothing of the stack: the goal, or one begun below it. */
  readonly beyond: (item: number, stack: Stack) => number;
}

/** The function that gives the least cost of the input that takes a stack to an aim, if every choice were free. */
export function estimateStacks(space: SearchSpace, stacks: Stacks, aim: Aim, budget: Budget): (stack: Stack) => number {
  const { states, items } = space.tables.automaton;
  const known = new Map<Stack, number>();
  return function estimate(stack) {
    let best = known.get(stack);
    if (best !== undefined) return best;
    best = Infinity;
    // Finishing a rule that began with the top state gives a stack of the same depth, and may lead in a circle.
    const alike = new Map([[stack, 0]]);
    const pending = [stack];
    for (const each of pending) {
      const spent = alike.get(each) ?? 0;
      best = Math.min(best, spent + aim.direct(each));
      const { kernel } = states[each.state];
      budget.steps -= Math.floor(kernel.length / ITEMS_PASSED_IN_A_STEP);
      for (const item of kernel) {
        // The search is about to stop, and nothing costs less than this.
        if (budget.steps <= 0) return 0;
        const cost = spent + space.yields.rest[item];
        if (cost >= best) continue;
        budget.steps--;
        const rule = items.rule(item);
        if (rule.origin === 'goal' || items.dot(item) > each.depth) {
          best = Math.min(best, cost + aim.beyond(item, each));
          continue;
        }
        const uncovered = pop(each, items.dot(item));
        for (const left of rule.lefts) {
          const target = targetOf(states[uncovered.state], left);
          if (target === 0) continue;
          const next = stacks.push(uncovered, target);
          if (next.depth < each.depth || known.has(next)) best = Math.min(best, cost + estimate(next));
          else if (cost < (alike.get(next) ?? Infinity)) {
            alike.set(next, cost);
            pending.push(next);
          }
        }
      }
    }
    known.set(stack, best);
    return best;
  };
}
