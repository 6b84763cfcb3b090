import { expect, test } from 'vitest';
import { PackedRows } from '../../src/trace/history/packed-rows.js';

test('numbers of every size come back, in any order, from more rows than stay unpacked', () => {
  const count = 300_001;
  const rowAt = (index: number) => [index % 200, Math.imul(index, 0x9e3779b1) >> (index % 32)];
  const rows = new PackedRows(2);
  for (let index = 0; index < count; index++) rows.add(rowAt(index));
  const visited = Array.from({ length: 2000 }, (_, turn) => count - 1 - ((turn * 7919) % count));
  expect(visited.map((index) => [rows.get(index, 0), rows.get(index, 1)])).toEqual(visited.map(rowAt));
});
