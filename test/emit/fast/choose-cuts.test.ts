import { expect, test } from 'vitest';
import { DEEPEST_NODE } from '../../../src/emit/fast/build/choose-cuts.js';
import { edgeOn, nodeAfter, programOf } from './programs.js';

const TWO_CALLERS = "top $ -> '<', word, '>', eof | '[', word, ']', eof\nword -> 'a', 'b', 'c'";

test('a lexeme is copied for each caller, which spares the branch after it', () => {
  const { program } = programOf(TWO_CALLERS);
  expect(nodeAfter(program, '<a')).not.toBe(nodeAfter(program, '[a'));
  expect(edgeOn(program, nodeAfter(program, '<ab'), 'c').exit.kind).toBe('jump');
});

test('with no budget for copies the callers share it', () => {
  const { program } = programOf(TWO_CALLERS, 0);
  expect(nodeAfter(program, '<a')).toBe(nodeAfter(program, '[a'));
  expect(edgeOn(program, nodeAfter(program, '<ab'), 'c').exit.kind).toBe('branch');
});

test('nesting comes back to one node, and stores what lies beneath', () => {
  const { program } = programOf("top $ -> a, eof\na -> '(', a, ')' | 'x'");
  expect(nodeAfter(program, '(((')).toBe(nodeAfter(program, '('));
  expect(edgeOn(program, nodeAfter(program, '('), '(').exit).toMatchObject({ move: 1, saves: [{ slot: 0 }] });
});

test('a long rule is cut, so that no node needs much room', () => {
  const { program } = programOf(`top $ -> ${"'a', ".repeat(50)}eof`);
  expect(Math.max(...program.nodes.map(({ states }) => states.length))).toBe(DEEPEST_NODE);
});
