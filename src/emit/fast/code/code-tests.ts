import { type CharacterSet, difference, type Interval, keyOf, setOf, sizeOf } from '../../../grammar/character-set.js';
import { cCode } from '../../c-text.js';
import type { CodeWriter } from '../../code-writer.js';

import type { Input } from '../program.js';

const SETS_IN_TABLE = 8;

type Tested = Pick<Input, 'units' | 'groups'>;

/** The bytes of multibyte characters get the number after the last narrow group. */
function writeGroupTable(writer: CodeWriter, { groups, units }: Tested): void {
  const table = new Int32Array(units.high - units.low + 1).fill(
    groups.filter(({ motion }) => motion !== 'wide').length,
  );
  for (const { id, codes } of groups) {
    for (const { low, high } of codes) table.fill(id, low - units.low, high - units.low + 1);
  }
  writer.writeTable('ag_groups', `By code, from ${units.low}: its group, of characters that are treated alike.`, table);
}

/** Writes the cheapest test for a set of codes, and collects the membership tables that such tests need. */
export class CodeTests {
  private readonly sets: CharacterSet[] = [];
  private readonly numbers = new Map<string, number>();

  /** Every tested value lies in these. */
  private readonly codes: Interval;
  private usesGroups = false;

  constructor(
    private readonly input: Tested,
    /** The codes are the numbers of tokens or states. */
    readonly ofNumbers: boolean,
    /** What the tables' names begin with. */
    private readonly prefix = 'ag_',
  ) {
    this.codes = input.units;
  }

  spell(code: number): string {
    return this.ofNumbers ? String(code) : cCode(code);
  }

  groupOf(value: string): string {
    this.usesGroups = true;
    return `ag_groups[${this.indexOf(value)}]`;
  }

  /** True for `wanted` and false for all else, but for the codes in `ignored`, which cannot occur. */
  of(value: string, wanted: CharacterSet, ignored: CharacterSet = []): string {
    const allowed = setOf([...wanted, ...ignored]);
    const ranges = allowed.flatMap(({ low, high }) => {
      const inside = wanted.filter((range) => range.low >= low && range.high <= high);
      return inside.length === 0 ? [] : { low: inside[0].low, high: inside[inside.length - 1].high };
    });
    const refused = difference([this.codes], allowed);
    if (refused.length === 0) return '1';
    if (sizeOf(refused) === 1) return `${value} != ${this.spell(refused[0].low)}`;
    if (ranges.length === 1) return this.inRange(value, ranges[0]);
    if (sizeOf(ranges) === 2) return ranges.map((range) => this.inRange(value, range)).join(' || ');
    return this.inTable(value, wanted);
  }

  writeTables(writer: CodeWriter): void {
    const { low, high } = this.codes;
    if (this.usesGroups) writeGroupTable(writer, this.input);
    for (let first = 0; first < this.sets.length; first += SETS_IN_TABLE) {
      const sets = this.sets.slice(first, first + SETS_IN_TABLE);
      const table = new Int32Array(high - low + 1);
      sets.forEach((set, bit) => {
        for (const range of set) for (let code = range.low; code <= range.high; code++) table[code - low] |= 1 << bit;
      });
      writer.writeTable(
        `${this.prefix}sets_${first / SETS_IN_TABLE}`,
        `By code, from ${low}: one bit for each set that holds it.`,
        table,
      );
    }
  }

  /** The index of a code in a table that covers them all. */
  private indexOf(value: string): string {
    return this.codes.low === 0 ? value : `${value} + ${-this.codes.low}`;
  }

  private inRange(value: string, { low, high }: Interval): string {
    if (low === high) return `${value} == ${this.spell(low)}`;
    if (low === this.codes.low) return `${value} <= ${this.spell(high)}`;
    if (high === this.codes.high) return `${value} >= ${this.spell(low)}`;
    return `(unsigned) (${value} - ${low < 0 ? `(${low})` : this.spell(low)}) <= ${high - low}`;
  }

  private inTable(value: string, set: CharacterSet): string {
    const key = keyOf(set);
    const number = this.numbers.get(key) ?? this.sets.push(set) - 1;
    this.numbers.set(key, number);
    return `${this.prefix}sets_${Math.floor(number / SETS_IN_TABLE)}[${this.indexOf(value)}] & ${1 << (number % SETS_IN_TABLE)}`;
  }
}
