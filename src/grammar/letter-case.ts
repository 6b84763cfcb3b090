import { CASE_FOLDS } from './case-folds.js';
import { type CharacterSet, findInterval, type Interval, intersection, setOf } from './character-set.js';
import type { Settings } from './settings.js';

type CaseSettings = Pick<Settings, 'caseSensitive' | 'isoLatin1' | 'utf8'>;

/** Each `step`th code from `low` is a small letter, or another form, of the capital that lies `distance` from it. */
interface Run extends Interval {
  readonly step: number;
  readonly distance: number;
}

const smallLetters = (low: number, high: number): Run => ({ low, high, step: 1, distance: -32 });
const ASCII = [smallLetters(0x61, 0x7a)];
const LATIN_1 = [...ASCII, smallLetters(0xe0, 0xf6), smallLetters(0xf8, 0xfe)];
/** The long s and the Kelvin sign do not fold into ASCII, or `~('a-z' + 'A-Z')` would gain `s` and `k` through them. */
const UNICODE = [...ASCII, ...CASE_FOLDS.map(([low, high, step, distance]) => ({ low, high, step, distance }))];

function runsOf({ caseSensitive, isoLatin1, utf8 }: CaseSettings): readonly Run[] {
  if (caseSensitive) return [];
  if (!isoLatin1) return ASCII;
  return utf8 ? UNICODE : LATIN_1;
}

/** The code as keywords compare it: in upper case if case is ignored. */
export function foldCase(code: number, settings: CaseSettings): number {
  const run = findInterval(runsOf(settings), code);
  return run && (code - run.low) % run.step === 0 ? code + run.distance : code;
}

export function withBothCases(set: CharacterSet, settings: CaseSettings): CharacterSet {
  if (settings.caseSensitive || set.length === 0) return set;
  const runs = set[set.length - 1].high < 0x80 ? ASCII : runsOf(settings);
  const withCapitals = setOf([...set, ...runs.flatMap((run) => moved(membersIn(run, set, 0), run.distance))]);
  return setOf([...withCapitals, ...runs.flatMap((run) => membersIn(run, withCapitals, run.distance))]);
}

/** The folds to any of `capitals` that are not those of Latin-1, as pairs of a code and its capital. */
export function foldsBeyondLatin1(capitals: Iterable<number>, settings: CaseSettings): [number, number][] {
  const wide = setOf([...capitals].filter((code) => code >= 0x80).map((code) => ({ low: code, high: code })));
  const folds: [number, number][] = [];
  for (const { low, high } of withBothCases(wide, settings)) {
    for (let code = low; code <= high; code++) {
      const capital = foldCase(code, settings);
      if (capital !== foldCase(code, { ...settings, utf8: false })) folds.push([code, capital]);
    }
  }
  return folds;
}

/** The run's codes that are in `set` once moved by `distance`. */
function membersIn(run: Run, set: CharacterSet, distance: number): Interval[] {
  const common = moved(intersection(set, moved([run], distance)), -distance);
  if (run.step === 1) return common;
  const members: Interval[] = [];
  for (const { low, high } of common) {
    for (let code = low; code <= high; code++)
      if ((code - run.low) % run.step === 0) members.push({ low: code, high: code });
  }
  return members;
}

function moved(set: CharacterSet, distance: number): Interval[] {
  return set.map(({ low, high }) => ({ low: low + distance, high: high + distance }));
}
