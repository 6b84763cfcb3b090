import { contains } from '../../../grammar/character-set.js';
import { foldCase } from '../../../grammar/letter-case.js';
import type { CodeWriter } from '../../code-writer.js';
import type { TemplateValues } from '../../fill-template.js';
import { joinLists } from '../../pack-rows.js';
import type { FastPlan } from '../fast-plan.js';
import type { Words } from '../words.js';

/** A perfect hash by displacement: the hash's top bits pick a bucket, and each bucket shifts the next bits its own way. */
interface PerfectHash {
  readonly multiplier: number;
  readonly slotBits: number;
  readonly bucketBits: number;
  readonly displacements: readonly number[];
  /** By slot: the index of its key, or -1. */
  readonly slots: readonly number[];
}

const GOLDEN_RATIO = 0x9e3779b1;
const TRIES_AT_EACH_SIZE = 20;

function displace(keys: readonly number[], multiplier: number, slotBits: number): PerfectHash | undefined {
  const bucketBits = Math.min(slotBits - 1, 32 - slotBits);
  const hashes = keys.map((key) => Math.imul(key, multiplier) >>> (32 - bucketBits - slotBits));
  if (new Set(hashes).size < keys.length) return undefined;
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
  return { multiplier, slotBits, bucketBits, displacements, slots };
}

/** The keys must all differ. */
function findPerfectHash(keys: readonly number[]): PerfectHash {
  const fewestBits = Math.max(2, Math.ceil(Math.log2(keys.length)));
  for (let tries = 0; ; tries++) {
    const slotBits = fewestBits + Math.floor(tries / TRIES_AT_EACH_SIZE);
    const hash = displace(keys, Math.imul(2 * tries + 1, GOLDEN_RATIO) >>> 0, slotBits);
    if (hash) return hash;
  }
}

/** A word's key is the number that has its letters as digits. */
const keyOf = (digits: readonly number[], base: number): bigint =>
  digits.reduce((key, digit) => BigInt.asUintN(64, key * BigInt(base) + BigInt(digit)), 0n);

/** Writes the tables that `words.c` reads, and returns that template's slots. */
export function writeWordTables(writer: CodeWriter, { grammar }: FastPlan, words: Words): TemplateValues['slots'] {
  const keywords = [...words.keywords];
  const used = [...new Set(keywords.flatMap((keyword) => grammar.tokens[keyword].codes ?? []))];
  const digitOf = (code: number) => used.indexOf(foldCase(code, grammar.settings)) + 2;
  const spellings = keywords.map((keyword) => (grammar.tokens[keyword].codes ?? []).map(digitOf));

  // One more than a power of two multiplies with a shift and an addition.
  let base = 2 ** Math.ceil(Math.log2(used.length + 1)) + 1;
  const lowKeys = () => spellings.map((digits) => Number(BigInt.asUintN(32, keyOf(digits, base))));
  while (new Set(lowKeys()).size < keywords.length) base += 2;
  const { multiplier, slotBits, bucketBits, displacements, slots } = findPerfectHash(lowKeys());
  const longestExact = (bits: number) => Math.floor(bits / Math.log2(base));

  const letters = Array.from({ length: 256 }, (_, code) => (contains(words.letters, code) ? digitOf(code) : 0));
  const bySlot = slots.map((index) => spellings[index] ?? []);
  const long = joinLists(
    bySlot.map((digits) => (digits.length > longestExact(32) ? digits : [])),
    [],
  );
  writer.writeTable('ag_letters', 'By byte: its digit in the key of a word, or 0 if it ends one.', letters);
  writer.writeTable('ag_word_shifts', 'By bucket: how its keys are moved to slots of their own.', displacements);
  writer.writeTable(
    'ag_word_keyword',
    'By slot: its keyword,',
    slots.map((index) => keywords[index] ?? 0),
  );
  writer.writeTable(
    'ag_word_length',
    "that keyword's length,",
    bySlot.map(({ length }) => length),
  );
  writer.writeTable('ag_word_start', 'and, if it is long, where it begins in the next table.', long.starts);
  writer.writeTable('ag_word_letters', 'The digits of the long keywords.', long.joined);
  const hex = (half: bigint) => `0x${BigInt.asUintN(32, half).toString(16)}UL`;
  const keys = bySlot.map((digits) => keyOf(digits, base)).map((key) => `AG_KEY(${hex(key >> 32n)}, ${hex(key)}),`);
  return {
    wordKeys: Array.from({ length: keys.length / 4 }, (_, row) => keys.slice(4 * row, 4 * row + 4).join(' ')),
    wordBase: base,
    wordMultiplier: hex(BigInt(multiplier)),
    wordHashShift: 32 - bucketBits - slotBits,
    wordSlotBits: slotBits,
    wordSlotMask: 2 ** slotBits - 1,
    longestWord: bySlot.reduce((longest, { length }) => Math.max(longest, length), 0),
    longestNarrowKey: longestExact(32),
    longestWideKey: longestExact(64),
  };
}
