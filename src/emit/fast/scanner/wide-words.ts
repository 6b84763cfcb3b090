import { contains, intersection, sizeOf } from '../../../grammar/character-set.js';
import { foldCase } from '../../../grammar/letter-case.js';
import type { CodeWriter } from '../../code-writer.js';
import type { TemplateValues } from '../../fill-template.js';
import { findPerfectHash } from '../code/perfect-hash.js';
import type { FastPlan } from '../fast-plan.js';
import type { Words } from '../words.js';
import type { Scan } from './plan-scan.js';
import { codesOf } from './scan-facts.js';

const BLOCK_SIZE = 16;
const MANY_WORDS = 100;
const SMALL_LETTER_BIT = 0x20;
const ODD_CONSTANTS = [0x9e3779b97f4a7c15n, 0xc2b2ae3d27d4eb4fn];

const hex = (value: bigint) => `0x${value.toString(16)}UL`;

/** Whether no input is accepted without a final zero byte. Any other buffer may simply stop where its sentence does. */
function endsInZero({ grammar }: FastPlan, { automaton }: Scan): boolean {
  const ends = intersection(codesOf(automaton, automaton.alphabet.eof), [{ low: 0, high: 0xff }]);
  const { rules, rulesOf, tokens, terminalCount } = grammar;
  const lastSymbols = new Set([grammar.start]);
  for (const symbol of lastSymbols) {
    if (symbol < terminalCount && !tokens[symbol].eof) return false;
    for (const rule of rulesOf[symbol]) {
      const last = rules[rule].elements.at(-1);
      if (last === undefined) return false;
      for (const each of last.symbols) lastSymbols.add(each);
    }
  }
  return sizeOf(ends) === 1 && contains(ends, 0);
}

/** Whether setting one bit in each letter makes equal just those words that differ only in case. */
function foldsByOneBit({ grammar: { settings } }: FastPlan, { letters }: Words): boolean {
  const folded = new Map<number, number>();
  for (const { low, high } of letters) {
    for (let code = low; code <= high; code++) {
      const capital = foldCase(code, settings);
      if ((folded.get(code | SMALL_LETTER_BIT) ?? capital) !== capital) return false;
      folded.set(code | SMALL_LETTER_BIT, capital);
    }
  }
  return true;
}

/** Whether a word can be measured and looked up a block at a time, with no branch on its length. */
export function hasWideWords(plan: FastPlan, scan: Scan): boolean {
  const { features, grammar } = plan;
  if (scan.words === undefined || features.freestanding || contains(scan.words.letters, 0)) return false;
  // A procedure that goes over a name's letters would mispredict its end all the same.
  const [match] = scan.automaton.states[scan.nameState ?? 0].matches;
  if (match.kind === 'token' && match.rule && scan.words.keywords.size < MANY_WORDS) return false;
  const knowsEnd = features.hasLimit || endsInZero(plan, scan);
  return knowsEnd && (grammar.settings.caseSensitive || foldsByOneBit(plan, scan.words));
}

/** The slots of `wide-words.c`. */
export function wideWordSlots(plan: FastPlan, words: Words): TemplateValues['slots'] {
  const { tokens, settings } = plan.grammar;
  const bit = settings.caseSensitive ? 0 : SMALL_LETTER_BIT;
  const keywords = [...words.keywords].filter((keyword) => (tokens[keyword].codes?.length ?? 0) < BLOCK_SIZE);
  const halfOf = (codes: readonly number[]) => codes.reduceRight((half, code) => (half << 8n) | BigInt(code | bit), 0n);
  const halves = keywords.map((keyword) =>
    [0, 8].map((start) => halfOf(tokens[keyword].codes?.slice(start, start + 8) ?? [])),
  );
  const multipliersOf = (seed: number) => ODD_CONSTANTS.map((odd) => BigInt.asUintN(64, odd ** BigInt(seed + 1)));
  const hash = findPerfectHash(keywords.length, (seed) => {
    const [first, second] = multipliersOf(seed);
    return halves.map(([low, high]) => Number(BigInt.asUintN(64, low * first + high * second) >> 32n));
  });

  const wideTables = (writer: CodeWriter) => {
    writer.writeTable('ag_wide_shifts', 'By bucket: how its keys are moved to slots of their own.', hash.displacements);
    writer.writeTable(
      'ag_wide_keyword',
      'By slot: its keyword.',
      hash.slots.map((index) => keywords[index] ?? 0),
    );
  };
  const [first, second] = multipliersOf(hash.seed);
  const texts = hash.slots.map((index) => `{${(halves[index] ?? [0n, 0n]).map(hex).join(', ')}},`);
  return {
    wideTables,
    wideTexts: Array.from({ length: texts.length / 4 }, (_, row) => texts.slice(4 * row, 4 * row + 4).join(' ')),
    wideFold: hex(halfOf(new Array(8).fill(0))),
    wideFirst: hex(first),
    wideSecond: hex(second),
    wideHashShift: 64 - hash.bucketBits - hash.slotBits,
    wideSlotBits: hash.slotBits,
    wideSlotMask: 2 ** hash.slotBits - 1,
  };
}
