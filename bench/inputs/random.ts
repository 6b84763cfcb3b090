/** Seeded choices, so that every run measures the same inputs. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** From 0 up to 1: a counter, put through an integer hash. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Both ends included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  /** An index, chosen in proportion to its weight. */
  weighted(weights: readonly number[]): number {
    let left = this.next() * weights.reduce((sum, weight) => sum + weight);
    let index = 0;
    while (index < weights.length - 1 && left >= weights[index]) left -= weights[index++];
    return index;
  }

  /** Distinct items, in random order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const pool = [...items];
    return Array.from({ length: count }, () => pool.splice(this.integer(0, pool.length - 1), 1)[0]);
  }

  /** Between `low` and `high` results of `make`. */
  some<T>(low: number, high: number, make: () => T): T[] {
    return Array.from({ length: this.integer(low, high) }, () => make());
  }

  word(longest = 10): string {
    return this.some(2, longest, () => String.fromCharCode(this.integer(97, 122))).join('');
  }
}

/** Calls `make` until its texts have `size` characters in all. */
export function fill(size: number, make: () => string): string[] {
  const parts: string[] = [];
  for (let length = 0; length < size; length += parts[parts.length - 1].length) parts.push(make());
  return parts;
}
