import type { Token } from '../../../grammar/grammar.js';
import type { FastNode, Program } from '../program.js';
import { type KeywordMatch, mapKeywords, Routing } from '../routing.js';
import { rerouted } from '../walk-program.js';

/** Drops the test for a keyword whose edge would be taken anyway, as when it and its first letter both end a word. */
export function pruneKeywords(program: Program, tokens: readonly Token[]): Program {
  const codesOf = ({ keyword }: KeywordMatch) => tokens[keyword].codes ?? [];
  const begins = (short: KeywordMatch, long: KeywordMatch) =>
    codesOf(short).every((code, index) => code === codesOf(long)[index]);

  /** `otherwise` is the edge that is taken if no keyword matches. */
  function prune(matches: readonly KeywordMatch[], otherwise: number): KeywordMatch[] {
    if (program.words?.keywords.has(matches[0].keyword)) return matches.filter(({ edge }) => edge !== otherwise);
    const kept: KeywordMatch[] = [];
    for (const match of matches.toSorted((a, b) => codesOf(a).length - codesOf(b).length)) {
      const shorter = kept.findLast((each) => begins(each, match));
      // Whether a guarded keyword would match in this one's stead is not certain.
      const instead = shorter === undefined ? otherwise : tokens[shorter.keyword].guard ? undefined : shorter.edge;
      if (match.edge !== instead) kept.push(match);
    }
    return kept;
  }

  function pruneNode(node: FastNode): FastNode {
    const { routing } = node;
    if (!routing?.keywords.size) return node;
    const { routes, keywords } = routing;
    const pruned = () => mapKeywords(keywords, (matches, group) => prune(matches, routes[group]));
    return rerouted(
      node,
      routing.variant('pruned', () => Routing.of(routes, pruned())),
    );
  }
  return { ...program, nodes: program.nodes.map(pruneNode) };
}
