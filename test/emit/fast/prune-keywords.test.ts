import { expect, test } from 'vitest';
import { deferErrors } from '../../../src/emit/fast/passes/defer-errors.js';
import { pruneKeywords } from '../../../src/emit/fast/passes/prune-keywords.js';
import { keywordCount, programOf } from './programs.js';

test('keywords that only pass over an empty rule are matched once, where they are shifted', () => {
  const { program, plan } = programOf(`top $ -> '-'?, {"if" | "in"}, eof`);
  const pruned = pruneKeywords(deferErrors(program, plan), plan.grammar.tokens);
  const counts = ({ nodes }) => nodes.filter(({ routing }) => routing).map((node) => keywordCount(program, node, 'i'));
  expect(counts(program).filter(Boolean)).toEqual([2, 2]);
  expect(counts(pruned).filter(Boolean)).toEqual([2]);
});

test('a longer keyword stays if a shorter one would otherwise match in its place', () => {
  const { program, plan } = programOf(`top $ -> "ab", eof | '-'?, {"abc", 'x' | 'a' | 'z'}, eof`);
  const pruned = pruneKeywords(program, plan.grammar.tokens);
  expect(keywordCount(pruned, pruned.nodes[0], 'a')).toBe(2);
});
