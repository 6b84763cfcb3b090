import { type CharacterSet, setOf, sizeOf } from '../../../grammar/character-set.js';
import type { Group } from '../program.js';
import { describeMatches, type KeywordMatch, type Routing } from '../routing.js';
import type { CodeTests } from './code-tests.js';

/** With more cases, a `switch` serves better than a chain of tests. */
const MOST_TESTED_CASES = 8;
/** With more labels, a `switch` goes by group rather than by character. */
const MOST_CHARACTER_LABELS = 24;

/** All that the order of tests depends on. A `run` edge consumes too. */
export type EdgeKind = 'run' | 'consumes' | 'goes on' | 'leaves';

/** Groups that run the same statements. */
export interface Case {
  readonly groups: Group[];
  readonly edge: number;
  readonly keywords?: readonly KeywordMatch[];
}

/** How a node's code finds its edge. The copies of a state share one. */
export interface Dispatch {
  /** The characters that a loop passes first. */
  readonly passed: CharacterSet;
  /** What a `switch` is on. Without it the cases are tested one after another. */
  readonly subject?: string;
  /** `tests` holds the condition, or the labels of a `switch`. */
  readonly listed: readonly (Case & { readonly tests: readonly string[] })[];
  /** The case that needs no test. */
  readonly last?: Case;
  readonly wide: readonly Case[];
  /** The edges that are taken from several places. */
  readonly repeated: readonly number[];
}

const codesOf = (groups: readonly Group[]): CharacterSet => setOf(groups.flatMap(({ codes }) => codes));

export function planDispatch(
  routing: Routing,
  kinds: readonly EdgeKind[],
  groups: readonly Group[],
  tests: CodeTests,
  /** Also those that are tried ahead of the dispatch. */
  allKeywords = routing.keywords,
): Dispatch {
  const isPassed = ({ id }: Group) => kinds[routing.routes[id]] === 'run' && !allKeywords.has(id);
  const passed = codesOf(groups.filter(isPassed));
  const narrow = groupGroups(
    routing,
    groups.filter((group) => group.motion !== 'wide' && !isPassed(group)),
  );
  const wide = groupGroups(
    routing,
    groups.filter(({ motion }) => motion === 'wide'),
  );
  // Words that share an edge share a case too.
  const edgesOf = ({ groups, keywords = [] }: Case) =>
    groups[0].keywordStart === 'word'
      ? [...new Set(keywords.map(({ edge }) => edge))]
      : keywords.map(({ edge }) => edge);
  const used = [...narrow, ...wide].flatMap((item) => [item.edge, ...edgesOf(item)]);
  const repeated = kinds.flatMap((_, edge) => (used.indexOf(edge) === used.lastIndexOf(edge) ? [] : edge));

  // Cases that consume come first, larger sets being likelier. The one that leaves is rarest.
  const ranked = narrow.map((item) => {
    const codes = codesOf(item.groups);
    const kind = item.keywords ? 'consumes' : kinds[item.edge];
    return {
      ...item,
      codes,
      rank: kind === 'leaves' ? Number.MAX_VALUE : (kind === 'goes on' ? 1 : -1) * sizeOf(codes),
    };
  });
  const last = ranked.sort((a, b) => a.rank - b.rank).pop();
  const common = { passed, last, wide, repeated };
  if (ranked.length <= MOST_TESTED_CASES) {
    let handled = passed;
    const listed = ranked.map((item) => {
      const test = tests.of('ag_c', item.codes, handled);
      handled = setOf([...handled, ...item.codes]);
      return { ...item, tests: [test] };
    });
    return { ...common, listed };
  }

  if (!tests.ofNumbers && ranked.reduce((count, { codes }) => count + sizeOf(codes), 0) > MOST_CHARACTER_LABELS) {
    const listed = ranked.map((item) => ({ ...item, tests: item.groups.map(({ id }) => String(id)) }));
    return { ...common, subject: tests.groupOf('ag_c'), listed };
  }
  const labelsOf = (codes: CharacterSet) =>
    codes.flatMap(({ low, high }) => Array.from({ length: high - low + 1 }, (_, index) => tests.spell(low + index)));
  return { ...common, subject: 'ag_c', listed: ranked.map((item) => ({ ...item, tests: labelsOf(item.codes) })) };
}

function groupGroups({ routes, keywords: keywordsOf }: Routing, groups: readonly Group[]): Case[] {
  const cases = new Map<string, Case>();
  for (const group of groups) {
    const edge = routes[group.id];
    const keywords = keywordsOf.get(group.id);
    const key = `${edge} ${describeMatches(keywords)}`;
    if (!cases.get(key)?.groups.push(group)) cases.set(key, { groups: [group], edge, keywords });
  }
  return [...cases.values()];
}
