import { fill, type Random } from './random.js';

const ESCAPES = ['\\"', '\\\\', '\\/', '\\n', '\\t', '\\u00e9', '\\uD83D\\uDE00'];

function arrayOf(size: number, make: () => string): string {
  return `[${fill(size, make).join(',\n')}]\n`;
}

/** Compact rows of integers, decimals and the odd exponent. */
export function numbers(random: Random, size: number): string {
  const number = () => {
    const kind = random.next();
    if (kind < 0.3) return String(random.integer(0, 10 ** random.integer(1, 9) - 1));
    if (kind < 0.95) return (random.next() * 360 - 180).toFixed(random.integer(2, 14));
    return (random.next() * 10 ** random.integer(-30, 30)).toExponential(6);
  };
  return arrayOf(size, () => `[${random.some(2, 8, number).join(',')}]`);
}

/** Indented, nested records with short keys and values. */
export function objects(random: Random, size: number): string {
  const keys = random.some(200, 200, () => random.word(14));
  const record = (depth: number): object =>
    Object.fromEntries(random.sample(keys, random.integer(2, 8)).map((key) => [key, value(depth + 1)]));
  const value = (depth: number): unknown => {
    const kind = random.next();
    if (depth < 4 && kind < 0.2) return record(depth);
    if (depth < 4 && kind < 0.3) return random.some(0, 4, () => value(depth + 1));
    return random.pick<unknown>([random.word(), random.integer(0, 99_999), random.pick([true, false, null])]);
  };
  return arrayOf(size, () => JSON.stringify(record(0), null, 4));
}

/** Strings of up to 60 words, with some escapes and some of the `foreign` words. */
export function strings(random: Random, size: number, foreign: readonly string[]): string {
  const odd = [...ESCAPES, ...foreign];
  const words = [...random.some(500, 500, () => random.word()), ...odd, ...odd, ...odd];
  return arrayOf(size, () => `"${random.some(1, 60, () => random.pick(words)).join(' ')}"`);
}

export function longStrings(random: Random, size: number): string {
  return arrayOf(size, () => `"${random.some(30, 300, () => random.word()).join(' ')}"`);
}

export function longWhiteSpace(random: Random, size: number): string {
  return arrayOf(size, () => ' '.repeat(random.integer(100, 1000)) + random.integer(0, 999));
}
