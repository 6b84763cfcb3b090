import { expect, test } from 'vitest';
import { planScan } from '../../../src/emit/fast/scanner/plan-scan.js';
import { FEWEST_WORDS } from '../../../src/emit/fast/words.js';
import { keywordList, planOf, spellingsOf } from './programs.js';

const ENOUGH = keywordList(FEWEST_WORDS);
const NAME = "name -> 'a-z'...";

function scanOf(keywords: string[], rest = NAME) {
  const plan = planOf(`[ scan {name} ]\ntop $ -> {${keywords.join(' | ')} | name}, eof\n${rest}`);
  const scan = planScan(plan);
  return { scan, words: spellingsOf(plan, scan?.words), whole: plan.tables.scanner };
}

test('keywords that are spelled as names leave the automaton, and others stay', () => {
  const { scan, words, whole } = scanOf([...ENOUGH, '"<="', '"zoo"', '"z-1"']);
  expect(words).toEqual(ENOUGH);
  expect(scan.automaton.states.length).toBeLessThanOrEqual(whole.states.length - 2 * ENOUGH.length);
});

test.each([
  ['there are few keywords', ENOUGH.slice(1), NAME],
  ['a name depends on what follows it', ENOUGH, `${NAME} %not '('`],
  ['a name may go on in another way', ENOUGH, `${NAME}, '!'?`],
])('the automaton stays whole if %s', (_, keywords, rest) => {
  const { scan, words, whole } = scanOf(keywords, rest);
  expect(words).toBeUndefined();
  expect(scan.automaton).toBe(whole);
});

test('the steps scan a stream, and for an automaton that would make too much code', () => {
  expect(scanOf(ENOUGH, `${NAME}\n[ ~pointer input ]`).scan).toBeUndefined();
  expect(scanOf([`"${'<'.repeat(700)}"`]).scan).toBeUndefined();
});

test('a grammar of characters has no scanner', () => {
  expect(planScan(planOf("top $ -> 'a', eof"))).toBeUndefined();
});
