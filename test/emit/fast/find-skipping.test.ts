import { expect, test } from 'vitest';
import { findSkipping } from '../../../src/emit/fast/build/find-skipping.js';
import { groupInput } from '../../../src/emit/fast/build/group-input.js';
import { contains } from '../../../src/grammar/character-set.js';
import { planOf } from './programs.js';

const WITH_COMMENTS = "[ disregard space ]\nspace -> ' ' + '\\n' | '#', 'a-z'?..., ';'";

function skippingOf(rest: string) {
  const plan = planOf(`top $ -> 'a', 'b', eof\n${rest}`);
  return findSkipping(plan, groupInput(plan));
}

const heldBy = (groups) =>
  [...' \n#ab'].filter((each) => groups.some(({ codes }) => contains(codes, each.charCodeAt(0))));

test('the states after tokens share a loop over blanks, which the start of a comment does not end', () => {
  const { states, blanks, ends } = skippingOf(WITH_COMMENTS);
  expect(states.size).toBe(2);
  expect(heldBy(blanks)).toEqual([' ', '\n']);
  expect(heldBy(ends)).toEqual(['a', 'b']);
});

test('a character that may begin a keyword is no blank', () => {
  expect(heldBy(skippingOf(`${WITH_COMMENTS}\ntop -> "\\nc", eof`).blanks)).toEqual([' ']);
});

test.each([
  ['nothing is disregarded', ''],
  ['a blank has a procedure', "[ disregard space ]\nspace -> ' ' = f();"],
  ['each token has a context', `${WITH_COMMENTS}\n[ context type = int ]`],
])('there is no such loop if %s', (_, rest) => {
  expect(skippingOf(rest)).toBeUndefined();
});
