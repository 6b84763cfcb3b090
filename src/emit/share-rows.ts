import type { Row } from './pack-rows.js';

/** A row as one that is stored once for many states, and what each of those states must list ahead of it. */
export interface SharedRow {
  readonly common: Row;
  /** An entry of 0 hides the common row's. */
  readonly rest: Row;
}

/** How many earlier rows each one is compared with. */
const CANDIDATES = 24;

/** Where several rows have a symbol, the first one's entry holds. */
export function mergeRows(rows: readonly Row[]): number[] {
  const entries = new Map<number, number>();
  for (const row of rows.toReversed()) {
    for (let index = 0; index < row.length; index += 2) entries.set(row[index], row[index + 1]);
  }
  const row: number[] = [];
  for (const symbol of Int32Array.from(entries.keys()).sort()) row.push(symbol, entries.get(symbol) ?? 0);
  return row;
}

/** What must come before `common` to make it read as `row`, or undefined if that has over `limit` entries. */
function differenceOf(row: Row, common: Row, limit: number): Row | undefined {
  const rest: number[] = [];
  for (let here = 0, there = 0; here < row.length || there < common.length; ) {
    const symbol = Math.min(row[here] ?? Number.POSITIVE_INFINITY, common[there] ?? Number.POSITIVE_INFINITY);
    const wanted = row[here] === symbol ? row[here + 1] : 0;
    const found = common[there] === symbol ? common[there + 1] : 0;
    if (row[here] === symbol) here += 2;
    if (common[there] === symbol) there += 2;
    if (wanted !== found && rest.push(symbol, wanted) > 2 * limit) return undefined;
  }
  return rest;
}

/**
 * The states that begin an operand all have nearly the same transitions. Each row, which `users` states have, is
 * stored as its difference from an earlier one wherever that takes fewer entries.
 */
export function shareRows(rows: readonly Row[], users: readonly number[]): SharedRow[] {
  const shared: SharedRow[] = [];
  /** The latest used first. */
  let commons: Row[] = [];
  const byWeight = Array.from(rows.keys()).sort((a, b) => rows[b].length * users[b] - rows[a].length * users[a]);
  for (const number of byWeight) {
    const row = rows[number];
    let best: SharedRow = users[number] === 1 ? { common: [], rest: row } : { common: row, rest: [] };
    let limit = Math.ceil(row.length / 2 / Math.max(users[number], 1)) - 1;
    for (const common of commons) {
      const rest = differenceOf(row, common, limit);
      if (rest === undefined) continue;
      best = { common, rest };
      limit = rest.length / 2 - 1;
    }
    // A long row is worth offering to later ones, even if it has a single user.
    if (best.rest.length > Math.max(row.length / 2, 2 * CANDIDATES)) best = { common: row, rest: [] };
    shared[number] = best;
    const { common } = best;
    if (common.length > 0) commons = [common, ...commons.filter((other) => other !== common)].slice(0, CANDIDATES);
  }
  return shared;
}
