import type { FastPlan } from './fast-plan.js';

export interface KeywordMatch {
  readonly keyword: number;
  readonly edge: number;
}

/** By group: the keywords that may begin with its characters. The longest that matches wins. */
type Keywords = ReadonlyMap<number, readonly KeywordMatch[]>;

/** A changed routing, and for each of its edges the number that it had before. */
export interface Rerouting {
  readonly routing: Routing;
  readonly kept: readonly number[];
}

/** Each group's keywords replaced, and the group left out where none remain. */
export function mapKeywords(
  keywords: Keywords,
  replace: (matches: readonly KeywordMatch[], group: number) => readonly KeywordMatch[],
): Keywords {
  const replaced = new Map<number, readonly KeywordMatch[]>();
  for (const [group, matches] of keywords) {
    const others = replace(matches, group);
    if (others.length > 0) replaced.set(group, others);
  }
  return replaced;
}

const MOST_TESTED_KEYWORDS = 4;

/**
 * Whether the steps are asked for the keyword, among many where no test may be spared. They also read the whole of a multibyte
 * character that ends a match.
 */
export function isLookedUp({ features }: FastPlan, { keywords }: Routing): boolean {
  if (!features.showsReads || keywords.size === 0) return false;
  return features.utf8 || [...keywords.values()].flat().length > MOST_TESTED_KEYWORDS;
}

export const describeMatches = (matches: readonly KeywordMatch[] = []): string =>
  matches.map(({ keyword, edge }) => `${keyword}>${edge}`).join();

/**
 * Which of a node's edges the input leads to, by their numbers. The copies of a state all have the same one, and a
 * change to it is worked out once for all of them.
 */
export class Routing {
  /** Equal for two routings that choose alike. */
  readonly key: string;
  private readonly variants = new Map<string, Rerouting>();

  constructor(
    /** By group. */
    readonly routes: readonly number[],
    /** The keywords to try before taking a group's route. */
    readonly keywords: Keywords,
  ) {
    this.key = routes.join();
    for (const [group, matches] of keywords) this.key += ` ${group}:${describeMatches(matches)}`;
  }

  /** Numbers the edges in the order of their first use, and drops those that have none. */
  static of(routes: readonly number[], keywords: Keywords, renumber = (edge: number) => edge): Rerouting {
    const kept: number[] = [];
    const numbers: number[] = [];
    const numberOf = (old: number) => {
      const edge = renumber(old);
      numbers[edge] ??= kept.push(edge) - 1;
      return numbers[edge];
    };
    const renumbered = routes.map(numberOf);
    const matched = mapKeywords(keywords, (matches) =>
      matches.map(({ keyword, edge }) => ({ keyword, edge: numberOf(edge) })),
    );
    return { routing: new Routing(renumbered, matched), kept };
  }

  /** `name` must tell this change from any other. */
  variant(name: string, make: () => Rerouting): Rerouting {
    const variant = this.variants.get(name) ?? make();
    this.variants.set(name, variant);
    return variant;
  }

  /** With each edge giving way to the one that `standIns` has in its place. */
  merged(standIns: readonly number[]): Rerouting {
    return this.variant(`merged ${standIns}`, () => Routing.of(this.routes, this.keywords, (edge) => standIns[edge]));
  }
}
