import type { ParseTables } from '../../analysis/parse-tables.js';
import { Deriver, type Latitude } from './derive-input.js';
import { Random } from './random.js';
import { Trials } from './trials.js';

/** Of the inputs that reduce a wanted rule, the one that reduces most others is kept. */
const CANDIDATES = 8;
/** Rules that a few tries do not reach wait until the others have had theirs. */
const TRIES_BY_ROUND = [40, 1500];
/** Bounds the time spent on rules that no input reduces. */
const MOST_WASTED_TRIES = 150_000;
const MOST_TRIES_FOR_NOVELTY = 2000;

/**
 * Short inputs that the interpreter accepts without an error, without end. The first ones reduce every rule that they
 * can between them. None comes twice until no new one can be found, and there is none if no input is accepted.
 */
export function* generateInputs(tables: ParseTables, seed: number): Generator<Uint8Array> {
  const { rules } = tables.grammar;
  const random = new Random(seed);
  const deriver = new Deriver(tables, random);
  const trials = new Trials(tables);
  const usable = rules
    .filter(({ id, origin }) => origin !== 'disregard' && deriver.lengthWith(id) < Infinity)
    .map(({ id }) => id);
  // What lies deepest brings most else with it.
  const written = usable.filter((rule) => rules[rule].origin === 'written');
  const wanted = new Set(written.sort((a, b) => deriver.lengthWith(b) - deriver.lengthWith(a)));
  const given = new Map<string, Uint8Array>();

  const attempt = (rule: number, tries: number) => {
    const input = deriver.derive(rule, latitudeFor(random, tries), wanted);
    if (input === undefined || given.has(input.join())) return undefined;
    const { result, error, reduced } = trials.run(input);
    return result === 'accepted' && !error ? { input, reduced, delimited: deriver.writer?.lastUsed ?? [] } : undefined;
  };

  /** A long input counts as several tries. */
  const effortOf = (rule: number) => 1 + Math.floor(deriver.lengthWith(rule) / 100);

  let wasted = 0;
  for (const mostTries of TRIES_BY_ROUND) {
    for (const rule of wanted) {
      const candidates: { input: Uint8Array; gained: number[]; delimited: readonly number[] }[] = [];
      for (let tries = 0; tries < mostTries && candidates.length < CANDIDATES; tries += effortOf(rule)) {
        if (tries >= TRIES_BY_ROUND[0] && (candidates.length > 0 || ++wasted > MOST_WASTED_TRIES)) break;
        const found = attempt(rule, tries);
        if (found?.reduced.has(rule))
          candidates.push({ ...found, gained: [...found.reduced].filter((each) => wanted.has(each)) });
      }
      const [best] = candidates.sort((a, b) => b.gained.length - a.gained.length || a.input.length - b.input.length);
      if (best === undefined) continue;
      for (const each of best.gained) wanted.delete(each);
      deriver.writer?.noteExercised(best.delimited);
      given.set(best.input.join(), best.input);
      yield best.input;
    }
  }

  for (let tries = 0; usable.length > 0 && tries < MOST_TRIES_FOR_NOVELTY; ) {
    const rule = random.pick(usable);
    const found = attempt(rule, tries);
    tries += effortOf(rule);
    if (found === undefined) continue;
    deriver.writer?.noteExercised(found.delimited);
    given.set(found.input.join(), found.input);
    yield found.input;
    tries = 0;
  }
  while (given.size > 0) yield* given.values();
}

/** The more tries have failed, the longer an input may be. Some stay plain, since a whim can spoil one. */
function latitudeFor(random: Random, tries: number): Latitude {
  return {
    spare: 4 + random.below(Math.min(60, 24 + tries)),
    whim: random.pick([0.05, 0.25, 0.5, 0.75]),
    spacing: random.pick([0, 0, 0.3, 1]),
  };
}
