import type { Analysis } from '../../analysis/analyze.js';
import type { Element, Rule } from '../../grammar/grammar.js';
import { liveItemFinder, type Obstacle } from './find-live-items.js';

/** A rule that can begin, but that no correct input can end. */
export interface UnreachableRule {
  readonly rule: number;
  /** What alone keeps the parser from it, if one thing does. */
  readonly obstacle?: Obstacle;
  /** The keyword of the rule that its guard keeps from matching. */
  readonly keyword?: Element;
}

/** The author's settings come first, since they are what changed. */
const OBSTACLES: readonly Obstacle[] = [
  'guard',
  'sticky',
  'precedence',
  'distinguish lexemes',
  'unresolved',
  'white space',
  'explicit white space',
  'subgrammar',
];

/**
 * The author's rules, and the suffixes on keywords, that guards and settled conflicts leave no way to match. Each of the
 * `suspects` that is to be told from the others takes another pass over the automaton.
 */
export function findUnreachableRules(analysis: Analysis, suspects = OBSTACLES): UnreachableRule[] {
  const { grammar, automaton } = analysis.tables;
  const present = new Set<Obstacle>(analysis.conflicts.map(({ reason }) => reason));
  for (const { guard, sticky } of grammar.tokens) if (guard || sticky) present.add(guard ? 'guard' : 'sticky');
  if (grammar.settings.distinguishLexemes) present.add('distinguish lexemes');
  if (present.size === 0) return [];
  const findLiveItems = liveItemFinder(analysis);
  if (findDeadRules(analysis, findLiveItems()).length === 0) return [];

  const live = findLiveItems({ rereads: true });
  const without = new Map<Obstacle, Uint8Array>();
  return findDeadRules(analysis, live).map(({ id, elements }) => {
    const first = automaton.items.first(id);
    const obstacle = suspects.find((waived) => {
      if (present.has(waived) && !without.has(waived)) without.set(waived, findLiveItems({ waived, rereads: true }));
      return without.get(waived)?.[first + elements.length];
    });
    const isLastRead = ({ token }: Element, dot: number) =>
      grammar.tokens[token].guard && live[first + dot] && !live[first + Math.min(dot + 2, elements.length)];
    return { rule: id, obstacle, keyword: obstacle === 'guard' ? elements.find(isLastRead) : undefined };
  });
}

/** Without the echoes: rules that only a dead one leads to, and rules that need a token with only dead ones. */
function findDeadRules({ tables: { grammar, automaton } }: Analysis, live: Uint8Array): Rule[] {
  const { rules, rulesOf, tokens } = grammar;
  const { items } = automaton;
  const isDead = (rule: number) => !live[items.first(rule) + rules[rule].elements.length];
  const isOwn = ({ origin, elements }: Rule) =>
    origin === 'written' ||
    (origin === 'implied' && elements.length === 1 && tokens[elements[0].token].kind === 'keyword');
  const dead = rules.filter((rule) => isDead(rule.id) && isOwn(rule));
  if (dead.length === 0) return [];

  const begun = new Set<number>();
  for (let item = 0; item < items.count; item++)
    if (live[item]) for (const symbol of items.next(item)?.symbols ?? []) begun.add(symbol);
  const reported = dead.filter(({ lefts }) => lefts.some((left) => begun.has(left)));
  const lost = new Set(
    [...new Set(reported.flatMap(({ lefts }) => lefts))].filter((token) => rulesOf[token].every(isDead)),
  );
  // A suffix or a choice that can only be a lost token is lost too.
  for (const {
    lefts: [left],
    origin,
  } of lost.size > 0 ? rules : []) {
    const needsLost = (rule: number) => rules[rule].elements.some(({ token }) => lost.has(token) || token === left);
    if (origin === 'implied' && rulesOf[left].every(needsLost)) lost.add(left);
  }
  return reported.filter(({ elements }) => !elements.some(({ token }) => lost.has(token)));
}
