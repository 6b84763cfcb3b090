import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPerfectHash } from '../../../src/emit/fast/code/perfect-hash.js';
import { FEWEST_WORDS, findGuardedWords } from '../../../src/emit/fast/words.js';
import { keywordList, planOf, spellingsOf } from './programs.js';

const GUARD = "[ distinguish keywords {'a-z'} ]";
const ENOUGH = keywordList(FEWEST_WORDS);

function wordsOf(settings: string, keywords: string[]) {
  const plan = planOf(`${settings}\ntop $ -> {${keywords.join(' | ')}}, eof`);
  return spellingsOf(plan, findGuardedWords(plan));
}

test('enough keywords that must end a run of letters are looked up as words', () => {
  expect(wordsOf(GUARD, ENOUGH)).toEqual(ENOUGH);
});

test.each([
  ['are few', GUARD, ENOUGH.slice(1)],
  ['may run on into letters', '', ENOUGH],
  ['come from a stream', `${GUARD}\n[ ~pointer input ]`, ENOUGH],
])('keywords that %s are not', (_, settings, keywords) => {
  expect(wordsOf(settings, keywords)).toBeUndefined();
});

test('a word that begins as another kind of keyword does is matched with that one', () => {
  expect(wordsOf(GUARD, [...ENOUGH, '"zoo"', '"z-1"'])).toEqual(ENOUGH);
});

test('a perfect hash leads each key to a slot of its own, in a table that is not much too large', () => {
  const keyLists = fc.uniqueArray(fc.integer(), { maxLength: 600, size: 'max' });
  const property = fc.property(keyLists, (keys) => {
    const hashesOf = (seed: number) => keys.map((key) => Math.imul(key, Math.imul(2 * seed + 1, 0x9e3779b1)));
    const { seed, slotBits, bucketBits, displacements, slots } = findPerfectHash(keys.length, hashesOf);
    const found = hashesOf(seed).map((whole) => {
      const hash = whole >>> (32 - bucketBits - slotBits);
      return slots[(hash ^ displacements[hash >>> slotBits]) % 2 ** slotBits];
    });
    expect(found).toEqual([...keys.keys()]);
    expect(slots.filter((index) => index >= 0)).toHaveLength(keys.length);
    expect(slots.length).toBeLessThanOrEqual(4 * Math.max(keys.length, 1));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
