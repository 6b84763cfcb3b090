import { Random } from '../../../src/trace/testing/random.js';

/** Seeded choices. */
export function makeDice(seed: number) {
  const random = new Random(seed);
  const between = (low: number, high: number) => low + random.below(high - low + 1);
  return {
    between,
    chance: (probability: number) => random.chance(probability),
    pick: <T>(items: readonly T[]) => random.pick(items),
    times: <T>(low: number, high: number, make: (index: number) => T) =>
      Array.from({ length: between(low, high) }, (_, index) => make(index)),
    /** Each key, with the chance that is its value. */
    some: (odds: Record<string, number>) => Object.keys(odds).filter((key) => random.chance(odds[key])),
    weighted<T extends { weight: number }>(items: readonly T[]) {
      let rest = random.next() * items.reduce((sum, { weight }) => sum + weight, 0);
      for (const item of items) {
        rest -= item.weight;
        if (rest < 0) return item;
      }
      return items[0];
    },
  };
}

export type Dice = ReturnType<typeof makeDice>;
