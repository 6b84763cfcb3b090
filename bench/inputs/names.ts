import type { Random } from './random.js';

/** As in real programs, many names begin or end like a keyword. None is one. */
const WORDS = `index format input total color value count item result buffer length node letter variable doubled
  constant typed mapping order note newest caseless integer charge returned tried android selfish offset size key
  name parent child state error line first last next ending locale i j n x y`.split(/\s+/);

/** Names and prose for a generated program. A few names are much more common than the rest. */
export function vocabulary(random: Random) {
  const capital = (word: string) => word[0].toUpperCase() + word.slice(1);
  const suffix = () => random.pick(['', '', `_${random.word(6)}`, capital(random.pick(WORDS)), '2']);
  const names = random.some(600, 600, () => random.pick(WORDS) + suffix());
  return {
    name: () => names[Math.floor(random.next() ** 3 * names.length)],
    prose: (most: number) => random.some(1, most, () => random.pick(WORDS)).join(' '),
    number: () => (random.next() * 10 ** random.integer(0, 3)).toFixed(random.pick([0, 0, 0, 2])),
    list: (least: number, most: number, make: () => string) => random.some(least, most, make).join(', '),
  };
}
