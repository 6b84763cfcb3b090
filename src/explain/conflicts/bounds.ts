import { targetOf } from '../../analysis/automaton.js';
import type { Budget } from '../search/budget.js';
import { estimateStacks } from '../search/estimate-stacks.js';
import type { SearchSpace } from '../search/search-space.js';
import type { Stack, Stacks } from '../search/stacks.js';
import { type Choices, SHIFT, type Terminals } from './choices.js';

/** What every search for parses needs. The costs are from `ShortestYields.findContextCosts`. */
export interface ConflictSpace extends SearchSpace {
  readonly choices: Choices;
  readonly costsAfter: ReadonlyMap<number, number>;
  readonly costsAround: ReadonlyMap<number, number>;
}

type Estimate = (stack: Stack) => number;
type Sides = readonly { readonly stack: Stack; readonly plan: number }[];

/** The least that a whole input can cost outside parses of which only the tops of the stacks are known. */
export class Bounds {
  private readonly estimateAfter: Estimate;
  private readonly estimateAround: Estimate;

  constructor(
    private readonly space: ConflictSpace,
    private readonly stacks: Stacks,
    private readonly budget: Budget,
  ) {
    const { costsAfter, costsAround } = space;
    const least = (costs: ReadonlyMap<number, number>, item: number) =>
      Math.min(...space.tables.automaton.items.rule(item).lefts.map((left) => costs.get(left) ?? Infinity));
    const after = (item: number) => least(costsAfter, item);
    // The nearest way to the bottom state may need a long way out, so the rules' own cheapest context is a bound too.
    const around = (item: number, { bottom, depth }: Stack) =>
      Math.max(
        space.routes.costTo(bottom) + after(item),
        least(costsAround, item) + space.yields.costBefore(item - depth),
      );
    const direct = () => Infinity;
    this.estimateAfter = estimateStacks(space, stacks, { direct, beyond: after }, budget);
    this.estimateAround = estimateStacks(space, stacks, { direct, beyond: around }, budget);
  }

  /** Of the input that is still to come. */
  after(sides: Sides, lookaheads: Terminals): number {
    return this.greatest(this.estimateAfter, sides, lookaheads);
  }

  /** Of that, and the input beneath the stacks. */
  around(sides: Sides, lookaheads: Terminals): number {
    return this.greatest(this.estimateAround, sides, lookaheads);
  }

  private greatest(estimate: Estimate, sides: Sides, lookaheads: Terminals): number {
    const { space } = this;
    const { choices } = space;
    let most = 0;
    for (const { stack, plan } of sides) {
      // Counting what a shift commits a side to keeps the search from trying every context for a cheaper way out.
      let least = plan === SHIFT ? Infinity : estimate(stack);
      for (const terminal of plan === SHIFT ? choices.worthShifting([stack.state], lookaheads) : []) {
        const shifted = this.stacks.push(stack, targetOf(space.tables.automaton.states[stack.state], terminal));
        least = Math.min(least, space.alphabet.costs[terminal] + estimate(shifted));
        this.budget.steps--;
      }
      most = Math.max(most, least);
    }
    return most;
  }
}
