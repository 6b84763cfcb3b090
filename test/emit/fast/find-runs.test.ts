import { expect, test } from 'vitest';
import { findRuns } from '../../../src/emit/fast/passes/find-runs.js';
import { edgeOn, nodeAfter, programOf } from './programs.js';

test('the characters that only come back are a run, but not a line end, which must be counted', () => {
  const program = findRuns(programOf("top $ -> ~(eof + ';')..., ';', eof").program);
  const node = nodeAfter(program, 'a');
  expect(node.edges[node.run]).toBe(edgeOn(program, node, 'b'));
  expect(node.edges[node.run]).not.toBe(edgeOn(program, node, '\n'));
});

test('a loop with a procedure is no run', () => {
  const program = findRuns(programOf("top $ -> word, eof\nword -> 'a' | word, 'a' = f();").program);
  expect(nodeAfter(program, 'aa').run).toBeUndefined();
});
