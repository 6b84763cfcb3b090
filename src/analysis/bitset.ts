/** A set of small numbers, 32 to a word. */
export type Bitset = Int32Array;

export function wordsFor(size: number): number {
  return (size + 31) >> 5;
}

export function hasBit(set: Bitset, bit: number): boolean {
  return ((set[bit >> 5] >>> (bit & 31)) & 1) === 1;
}

export function setBit(set: Bitset, bit: number): void {
  set[bit >> 5] |= 1 << (bit & 31);
}

export function clearBit(set: Bitset, bit: number): void {
  set[bit >> 5] &= ~(1 << (bit & 31));
}

export function addAll(set: Bitset, others: Bitset): void {
  for (let word = 0; word < set.length; word++) set[word] |= others[word];
}

/** The members in rising order; with `mask`, only those that it holds too. */
export function membersOf(set: Bitset, mask: Bitset = set): number[] {
  const members: number[] = [];
  for (let word = 0; word < set.length; word++) {
    for (let bits = set[word] & mask[word]; bits !== 0; bits &= bits - 1) {
      members.push(word * 32 + 31 - Math.clz32(bits & -bits));
    }
  }
  return members;
}

export function bitsetOf(size: number, members: Iterable<number> = []): Bitset {
  const set = new Int32Array(wordsFor(size));
  for (const member of members) setBit(set, member);
  return set;
}

export function isEmpty(set: Bitset): boolean {
  for (let word = 0; word < set.length; word++) if (set[word] !== 0) return false;
  return true;
}

export function both(a: Bitset, b: Bitset): Bitset {
  const set = a.slice();
  for (let word = 0; word < set.length; word++) set[word] &= b[word];
  return set;
}

export function without(a: Bitset, b: Bitset): Bitset {
  const set = a.slice();
  for (let word = 0; word < set.length; word++) set[word] &= ~b[word];
  return set;
}
