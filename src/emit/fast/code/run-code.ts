import blocks from '../../../engine-templates/fast/blocks.c?raw';
import { type CharacterSet, complement, intersection, keyOf, sizeOf } from '../../../grammar/character-set.js';
import { cCode, indent } from '../../c-text.js';
import type { FastPlan, Fill } from '../fast-plan.js';
import type { CodeTests } from './code-tests.js';
import { ifCode } from './statements.js';

const BYTES = { low: 0, high: 0xff };
const HALVES = [
  { low: 0, high: 0x7f },
  { low: 0x80, high: 0xff },
];
/** A set that needs more ranges is tested a byte at a time. */
const MOST_BLOCK_RANGES = 6;
/** A set of this many characters is taken to be the body of a string or comment, whose runs are long. */
const LARGE_SET = 90;
const UNROLLED = 4;

/** Writes the loops that pass over a run of characters. Each finds the first one in `ag_c`, and leaves the next there. */
export class RunCode {
  private readonly skippers = new Map<string, string[]>();
  private readonly testOfSet = new Map<CharacterSet, string>();

  constructor(
    private readonly plan: FastPlan,
    private readonly tests: CodeTests,
  ) {}

  of(set: CharacterSet, mark?: number): string[] {
    const { inMemory, hasLimit, freestanding } = this.plan.features;
    const test = this.testOfSet.get(set) ?? this.tests.of('ag_c', set);
    this.testOfSet.set(set, test);
    const isLong = sizeOf(set) >= LARGE_SET;
    const skipper = inMemory && hasLimit && !freestanding ? this.skipperOf(set) : undefined;
    const pass = 'AG_NEXT;';
    let loop = [`do { ${pass} } while (${test});`];
    if (skipper) {
      // Most runs of white space are one character long, and are over before a block could be tested.
      const second = isLong ? '' : `if (ag_p < ag_end && (${this.tests.of('AG_UNIT(0)', set)})) `;
      const skip = `${second}ag_p += ${skipper}(ag_p, (long) (ag_end - ag_p));`;
      loop = ['ag_p++;', skip, 'AG_PEEK;', `while (${test}) { ${pass} }`];
    } else if (isLong && inMemory && !hasLimit) {
      // Each byte is read only once the one before it has proved not to be the end.
      const rounds: string[] = new Array(UNROLLED - 1).fill(`${pass} if (!(${test})) break;`);
      loop = ['do {', ...indent([...rounds, pass]), `} while (${test});`];
    }
    return ifCode(test, mark === undefined ? loop : [`AG_MARK_SHIFT(${mark});`, ...loop]);
  }

  /** Writes the functions that count the bytes of a run a block at a time. */
  writeFunctions(fill: Fill): void {
    if (this.skippers.size > 0) fill(blocks, { skippers: [...this.skippers.values()].flat() });
  }

  skipperOf(set: CharacterSet): string | undefined {
    const halve = (whole: CharacterSet) => HALVES.flatMap((half) => intersection(whole, [half]));
    const [inside, outside] = [halve(set), halve(complement(set, BYTES))];
    const ranges = inside.length < outside.length ? inside : outside;
    if (ranges.length === 0 || ranges.length > MOST_BLOCK_RANGES) return undefined;

    const key = keyOf(set);
    const name = `ag_skip_${this.skippers.has(key) ? [...this.skippers.keys()].indexOf(key) : this.skippers.size}`;
    const has = (low: number, high: number) => ranges.some((range) => range.low === low && range.high === high);
    // Both cases of the alphabet take one test.
    const hasLetters = has(0x41, 0x5a) && has(0x61, 0x7a);
    const found = ranges
      .filter(({ low }) => !hasLetters || low !== 0x41)
      .map(({ low, high }) => {
        const bytes = hasLetters && low === 0x61 ? 'AG_SMALL(ag_bytes)' : 'ag_bytes';
        return low === high
          ? `AG_EQUAL(${bytes}, ${cCode(low)})`
          : `AG_BETWEEN(${bytes}, ${cCode(low)}, ${cCode(high)})`;
      })
      .reduce((all, next) => `AG_EITHER(${all}, ${next})`);
    this.skippers.set(key, [
      `static AG_INLINE long ${name}(const void *ag_start, long ag_size)`,
      '{',
      `  AG_SKIP_BLOCKS(${ranges === inside ? `AG_NEITHER(${found})` : found});`,
      '}',
      '',
    ]);
    return name;
  }
}
