import type { Draft } from './draft.js';
import { bound, choice, type Element, oneOf, type Piece, set, suffixed } from './elements.js';

const anything = (likely: string) => set('~eof', `ab 0\n\t\xe9${likely}`);

/** The one rule of each kind of delimited token, given the token itself. */
const DELIMITED: Record<string, (self: Element) => Piece[]> = {
  'block comment': () => ['/+', suffixed(anything('+/'), '?...'), '+/'],
  'nested comment': (self) => ['(*', suffixed(choice([self], [anything('(*)')]), '?...'), '*)'],
  'long bracket': () => {
    const [level, again] = bound(suffixed('=', '?...'), 'level');
    return ['[', level, '[', suffixed(anything(']]=['), '?...'), ']', again, ']'];
  },
  'raw string': () => {
    const [hashes, again] = bound(suffixed('#', '?...'), 'hashes');
    return ['r', hashes, "'", suffixed(anything("'#"), '?...'), "'", again];
  },
  'dollar quote': () => {
    const [label, again] = bound(suffixed(oneOf('ab'), '?...'), 'label');
    return ['`', label, '`', suffixed(anything('`a'), '?...'), '`', again, '`'];
  },
  'long string': () => {
    const item = choice([anything("'")], ['\\', anything("'")]);
    return ["'''", suffixed(item, '?...'), "'''", suffixed('b', '?')];
  },
  // Its opener drops out at any other character.
  'short label': () => ['++', suffixed(oneOf('ab+'), '?...'), '+b'],
};

/** Adds each kind with the given chance, and returns those that are not disregarded. */
export function addDelimitedTokens(draft: Draft, odds: number) {
  const { dice } = draft;
  return Object.entries(DELIMITED).flatMap(([name, ruleOf]) => {
    if (!dice.chance(odds)) return [];
    const isDisregarded = dice.chance(name.endsWith('comment') ? 0.8 : 0.15);
    const token = draft.token(name, isDisregarded && dice.chance(0.7) ? 'void' : undefined);
    draft.add(token, ruleOf(token), { odds: 0.5 });
    if (isDisregarded) draft.disregard(token);
    return isDisregarded ? [] : token;
  });
}
