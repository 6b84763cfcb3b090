import { expect, test } from 'vitest';
import { mergeNodes } from '../../../src/emit/fast/passes/merge-nodes.js';
import { deferredProgramOf, edgeOn, nodeAfter } from './programs.js';

test('the nodes before and inside white space share their code, and keep their own marks', () => {
  const program = deferredProgramOf("[ disregard ' ' ]\ntop $ -> 'a', {'b' | 'c', 'd'}, eof");
  const merged = mergeNodes(program);
  const [before, inside] = [nodeAfter(program, 'a').id, nodeAfter(program, 'a ').id];
  expect(merged.nodes[inside].sameAs).toBe(before);
  expect(edgeOn(merged, merged.nodes[before], ' ').exit).toMatchObject({ target: before, mark: inside });
  expect(nodeAfter(merged, 'a')).not.toBe(nodeAfter(merged, 'ac'));
});
