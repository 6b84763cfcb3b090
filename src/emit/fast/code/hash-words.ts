import { contains } from '../../../grammar/character-set.js';
import { foldCase } from '../../../grammar/letter-case.js';
import type { CodeWriter } from '../../code-writer.js';
import type { TemplateValues } from '../../fill-template.js';
import { joinLists } from '../../pack-rows.js';
import type { FastPlan } from '../fast-plan.js';
import type { Words } from '../words.js';
import { findPerfectHash } from './perfect-hash.js';

const GOLDEN_RATIO = 0x9e3779b1;
const multiplierOf = (seed: number) => Math.imul(2 * seed + 1, GOLDEN_RATIO) >>> 0;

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
  const distinct = lowKeys();
  const { seed, slotBits, bucketBits, displacements, slots } = findPerfectHash(keywords.length, (each) =>
    distinct.map((key) => Math.imul(key, multiplierOf(each))),
  );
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
    wordMultiplier: hex(BigInt(multiplierOf(seed))),
    wordHashShift: 32 - bucketBits - slotBits,
    wordSlotBits: slotBits,
    wordSlotMask: 2 ** slotBits - 1,
    longestWord: bySlot.reduce((longest, { length }) => Math.max(longest, length), 0),
    longestNarrowKey: longestExact(32),
    longestWideKey: longestExact(64),
  };
}
