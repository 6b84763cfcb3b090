import { diff } from '@codemirror/merge';

export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Beyond so many differences a comparison gets coarser, so that it cannot hold up the page. */
const SCAN_LIMITS = { lines: 8000, characters: 1000 };
/** The units below the surrogates, which `diff` takes one by one. */
const MOST_DISTINCT_LINES = 0xd800;

/** What to replace in `before` to get `after`, in order. */
export function replacementsBetween(before: string, after: string): Replacement[] {
  return changedLines(before, after).flatMap(({ from, to, insert }) =>
    diff(before.slice(from, to), insert, { scanLimit: SCAN_LIMITS.characters }).map(({ fromA, toA, fromB, toB }) => ({
      from: from + fromA,
      to: from + toA,
      insert: insert.slice(fromB, toB),
    })),
  );
}

/** On a long text `diff` gives up at once, so it first compares lines, with a character standing for each. */
function changedLines(before: string, after: string): Replacement[] {
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/));
  const codes = new Map<string, string>();
  for (const line of [...old, ...fresh]) if (!codes.has(line)) codes.set(line, String.fromCharCode(codes.size));
  if (codes.size > MOST_DISTINCT_LINES) return [{ from: 0, to: before.length, insert: after }];

  const starts = [0];
  for (const { length } of old) starts.push(starts[starts.length - 1] + length);
  const [a, b] = [old, fresh].map((lines) => lines.map((line) => codes.get(line)).join(''));
  return diff(a, b, { scanLimit: SCAN_LIMITS.lines }).map(({ fromA, toA, fromB, toB }) => ({
    from: starts[fromA],
    to: starts[toA],
    insert: fresh.slice(fromB, toB).join(''),
  }));
}
