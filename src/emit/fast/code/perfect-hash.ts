/** A perfect hash by displacement: the top bits of a key's hash pick a bucket, which shifts the next bits its own way. */
export interface PerfectHash {
  /** Which of the hash functions served. */
  readonly seed: number;
  readonly slotBits: number;
  readonly bucketBits: number;
  readonly displacements: readonly number[];
  /** By slot: the index of its key, or -1. */
  readonly slots: readonly number[];
}

const TRIES_AT_EACH_SIZE = 20;

function displace(wholeHashes: readonly number[], slotBits: number): Omit<PerfectHash, 'seed'> | undefined {
  const bucketBits = Math.min(slotBits - 1, 32 - slotBits);
  const hashes = wholeHashes.map((hash) => hash >>> (32 - bucketBits - slotBits));
  if (new Set(hashes).size < hashes.length) return undefined;
  const mask = 2 ** slotBits - 1;
  const buckets = Array.from({ length: 2 ** bucketBits }, (): number[] => []);
  for (const [index, hash] of hashes.entries()) buckets[hash >>> slotBits].push(index);

  const slots: number[] = new Array(mask + 1).fill(-1);
  const displacements = buckets.map(() => 0);
  for (const bucket of Array.from(buckets.keys()).sort((a, b) => buckets[b].length - buckets[a].length)) {
    const slotOf = (index: number) => (hashes[index] ^ displacements[bucket]) & mask;
    while (buckets[bucket].some((index) => slots[slotOf(index)] >= 0))
      if (++displacements[bucket] > mask) return undefined;
    for (const index of buckets[bucket]) slots[slotOf(index)] = index;
  }
  return { slotBits, bucketBits, displacements, slots };
}

/** `hashesOf` gives each key's 32 bits under one of a family of hash functions, nearly all of which tell the keys apart. */
export function findPerfectHash(keyCount: number, hashesOf: (seed: number) => number[]): PerfectHash {
  const fewestBits = Math.max(2, Math.ceil(Math.log2(keyCount)));
  for (let seed = 0; ; seed++) {
    const hash = displace(hashesOf(seed), fewestBits + Math.floor(seed / TRIES_AT_EACH_SIZE));
    if (hash) return { ...hash, seed };
  }
}
