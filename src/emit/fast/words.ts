import { type CharacterSet, contains, intersection, keyOf, rangeOf } from '../../grammar/character-set.js';
import type { Token } from '../../grammar/grammar.js';
import type { FastPlan } from './fast-plan.js';

/**
 * Keywords that match only as the whole of a run of letters. A trie mispredicts a branch at each of their characters,
 * so the fast path runs to the word's end and looks it up once.
 */
export interface Words {
  /** The bytes that a word is made of. */
  readonly letters: CharacterSet;
  readonly keywords: ReadonlySet<number>;
}

/** Fewer keywords are matched as quickly one character at a time. */
export const FEWEST_WORDS = 6;
/** Far longer words can be made to share a key in every base. */
export const LONGEST_WORD = 40;
export const LAST_ASCII = 0x7f;
/** Tab, line feed, form feed and carriage return. */
export const CONTROLS = [9, 10, 12, 13];

/** The codes that are one byte each. */
export const singleBytes = ({ features }: FastPlan): CharacterSet => rangeOf(0, features.utf8 ? LAST_ASCII : 0xff);

export function isSpelledWith(letters: CharacterSet, { codes = [] }: Token): boolean {
  return codes.length <= LONGEST_WORD && codes.every((code) => contains(letters, code));
}

/** In a grammar of characters, the keywords with the commonest guard, where no other kind begins as they do. */
export function findGuardedWords(plan: FastPlan): Words | undefined {
  const { grammar, features } = plan;
  if (!features.inMemory) return undefined;
  const keywords = grammar.tokens.filter(({ kind }) => kind === 'keyword');
  const byGuard = new Map<string, Token[]>();
  for (const token of keywords) {
    const key = token.guard && keyOf(token.guard);
    if (key !== undefined && !byGuard.get(key)?.push(token)) byGuard.set(key, [token]);
  }
  const guarded = [...byGuard.values()].reduce((most, next) => (next.length > most.length ? next : most), []);
  const guard = guarded[0]?.guard ?? [];
  const letters = intersection(guard, singleBytes(plan));
  const ends = grammar.codeRanges.filter(({ terminal }) => grammar.tokens[terminal].eof);
  if (contains(guard, grammar.endCode) || intersection(guard, ends).length > 0) return undefined;

  const candidates = new Set(guarded.filter((token) => isSpelledWith(letters, token)));
  const otherStarts = new Set(keywords.flatMap((token) => (candidates.has(token) ? [] : token.codes?.[0])));
  const words = [...candidates].filter(({ codes }) => !otherStarts.has(codes?.[0])).map(({ id }) => id);
  return words.length < FEWEST_WORDS ? undefined : { letters, keywords: new Set(words) };
}
