import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeRows, shareRows } from '../../../src/emit/share-rows.js';

/** The row that has `entries[symbol]` for each symbol, but for those that are 0. */
const rowOf = (entries: number[]) => entries.flatMap((entry, symbol) => (entry === 0 ? [] : [symbol, entry]));
const LONG = Array.from({ length: 40 }, (_, symbol) => symbol + 1);

test('a row that is nearly another is stored as the difference, in which 0 hides an entry', () => {
  const [first, second] = shareRows([rowOf(LONG), rowOf(LONG.with(3, 99).with(5, 0))], [2, 1]);
  expect(first).toEqual({ common: rowOf(LONG), rest: [] });
  expect(second).toEqual({ common: first.common, rest: [3, 99, 5, 0] });
});

test('a row stays whole if it is unlike the others, or if its many users would each repeat the difference', () => {
  const rows = [rowOf(LONG), rowOf(LONG.toReversed()), rowOf(LONG.with(3, 99))];
  expect(shareRows(rows, [60, 2, 50])).toEqual(rows.map((common) => ({ common, rest: [] })));
});

test('every row reads as it did', () => {
  const changes = fc.array(fc.tuple(fc.nat(LONG.length - 1), fc.nat(2)), { maxLength: 60, size: 'max' });
  const property = fc.property(fc.array(fc.tuple(changes, fc.nat(4))), (cases) => {
    const rows = cases.map(([changed]) =>
      rowOf(changed.reduce((row, [symbol, entry]) => row.with(symbol, entry), LONG)),
    );
    const users = cases.map(([, count]) => count);
    const hidden = rowOf(LONG).map((value, index) => (index % 2 === 0 ? value : 0));
    expect(shareRows(rows, users).map(({ rest, common }) => mergeRows([rest, common, hidden]))).toEqual(
      rows.map((row) => mergeRows([row, hidden])),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
