import { expect, test } from 'vitest';
import { shareDispatch } from '../../../src/emit/fast/passes/share-dispatch.js';
import { edgeOn, nodeAfter, programOf } from './programs.js';

const withCallers = (callers: string) => `top $ -> ${callers}\nitem -> 'a', 'a' | 'b', 'b' | 'c', 'c'`;

test('nodes that begin the same things store their states and go on in one node', () => {
  const { program, plan } = programOf(withCallers("'1', item, ';' | '2', item, ',' | '3', item, '.'"), 0);
  const shared = shareDispatch(program, plan);
  const exits = ['1', '2', '3'].map((text) => edgeOn(shared, nodeAfter(shared, text), 'b').exit);
  for (const exit of exits) expect(exit).toMatchObject({ target: program.nodes.length, move: 1, mark: undefined });
  expect(new Set(exits.map(({ saves }) => saves[0].state)).size).toBe(3);
  expect(nodeAfter(shared, '2b').id).toBe(nodeAfter(program, '2b').id);
});

test('two callers are not worth it', () => {
  const { program, plan } = programOf(withCallers("'1', item, ';' | '2', item, ','"), 0);
  expect(shareDispatch(program, plan).nodes).toEqual(program.nodes);
});
