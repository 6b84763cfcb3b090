/** Pairs of a symbol and its entry, in rising order of symbol. */
export type Row = readonly number[];

export interface PackedRows {
  /** For each row, what to add to a symbol to find its place. No two different rows have the same. */
  readonly starts: Int32Array;
  /** For each place, the symbol whose entry it holds. */
  readonly symbols: Int32Array;
  readonly entries: Int32Array;
}

/** After this many places have been tried for one row, the earlier half are given up on for good. */
const PATIENCE = 64;

/** Lays sparse rows over one another so that their entries fall in each other's gaps. */
export function packRows(rows: readonly Row[], symbolCount: number): PackedRows {
  const starts = new Int32Array(rows.length);
  let symbols = new Int32Array(4 * symbolCount);
  let entries = new Int32Array(symbols.length);
  let isStart = new Uint8Array(symbols.length);
  let firstToTry = 0;
  let lastStart = 0;

  const fits = (row: Row, start: number) => {
    if (isStart[start]) return false;
    for (let index = 0; index < row.length; index += 2) if (symbols[start + row[index]] !== 0) return false;
    return true;
  };
  const makeRoomFor = (start: number) => {
    if (start + symbolCount < symbols.length) return;
    const length = 2 * (start + symbolCount);
    symbols = lengthened(symbols, new Int32Array(length));
    entries = lengthened(entries, new Int32Array(length));
    isStart = lengthened(isStart, new Uint8Array(length));
  };

  let previousLength = Number.POSITIVE_INFINITY;
  for (const number of Array.from(rows.keys()).sort((a, b) => rows[b].length - rows[a].length)) {
    const row = rows[number];
    // Much shorter rows can use the gaps that longer ones gave up on.
    if (2 * row.length <= previousLength) {
      previousLength = row.length;
      firstToTry = 0;
    }
    makeRoomFor(lastStart + symbolCount);
    let start = firstToTry;
    while (!fits(row, start)) start++;
    if (start - firstToTry > PATIENCE) firstToTry = (firstToTry + start) >> 1;
    for (let index = 0; index < row.length; index += 2) {
      symbols[start + row[index]] = row[index];
      entries[start + row[index]] = row[index + 1];
    }
    isStart[start] = 1;
    starts[number] = start;
    lastStart = Math.max(lastStart, start);
  }
  const length = lastStart + symbolCount;
  return { starts, symbols: symbols.subarray(0, length), entries: entries.subarray(0, length) };
}

function lengthened<T extends Int32Array | Uint8Array>(old: T, longer: T): T {
  longer.set(old);
  return longer;
}

const HASH_FACTOR = 0x01000193;

/** Numbers lists so that equal ones are kept once. */
export class DistinctLists {
  readonly lists: (readonly number[])[] = [];
  /** By hash. A list whose hash is taken has the next free one. */
  private readonly numbers = new Map<number, number>();

  numberOf(list: readonly number[]): number {
    let hash = list.length;
    for (let index = 0; index < list.length; index++) hash = Math.imul(hash ^ (hash >>> 15) ^ list[index], HASH_FACTOR);
    for (let key = hash >>> 2; ; key++) {
      const number = this.numbers.get(key);
      if (number === undefined) {
        this.numbers.set(key, this.lists.length);
        return this.lists.push(list) - 1;
      }
      const known = this.lists[number];
      if (known.length === list.length && known.every((value, index) => value === list[index])) return number;
    }
  }
}

/** Joins lists end to end, each closed by `terminator` and equal ones once, and says where each begins. */
export function joinLists(lists: readonly (readonly number[])[], terminator: readonly number[] = [0]) {
  const distinct = new DistinctLists();
  distinct.numberOf([]);
  const numbers = lists.map((list) => distinct.numberOf(list));
  const joined: number[] = [];
  const offsets = distinct.lists.map((list) => {
    const offset = joined.length;
    for (const value of [...list, ...terminator]) joined.push(value);
    return offset;
  });
  return { joined, starts: numbers.map((number) => offsets[number]) };
}
