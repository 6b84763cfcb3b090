import type { Dice } from '../dice.js';
import { addDelimitedTokens } from './delimited-tokens.js';
import type { Draft } from './draft.js';
import { choice, type Element, keyword, oneOf, set, suffixed } from './elements.js';

const SYLLABLES = 'a e in do re un for set end if to co al x'.split(' ');
const TEXT = "abcdefoxyz AZ 0189 +-;(){}'/*\t\xe9";

/** Distinct words, many of which begin with another. */
export function makeWords(dice: Dice, count: number, isUtf8: boolean) {
  const words = new Set<string>();
  while (words.size < count) {
    const stem = words.size > 0 && dice.chance(0.35) ? dice.pick([...words]) : dice.pick(SYLLABLES);
    const odd = dice.pick(['_', '2', isUtf8 ? 'é' : '_to', '_a_very_long_tail_indeed']);
    words.add(stem + dice.times(0, 2, () => (dice.chance(0.05) ? odd : dice.pick(SYLLABLES))).join(''));
  }
  return [...words];
}

/** Text that inputs hold, and that no rule spells: a name that begins like a keyword, or is one. */
function addNearKeywords(draft: Draft, name: Element, words: string[]) {
  const { dice } = draft;
  const near = dice
    .times(12, 12, () => dice.pick(words))
    .map((word) => dice.pick([`${word}q`, `${word}9`, `q${word}`]));
  const cut = dice.times(2, 2, () => dice.pick(words)).map((word) => word.slice(0, dice.between(1, word.length)));
  for (const word of [...near, ...cut]) draft.rules.get(name.name).push({ elements: [keyword(word)], weight: 0.02 });
}

/** Names, numbers, strings and white space, in the several ways that people write them. */
export function addTokens(draft: Draft, words: string[]) {
  const { dice, setup } = draft;
  const [wide, greek] = setup.has('utf8') ? [" + 'é' + 'α-ω'", 'éλ'] : ['', ''];
  const letter = draft.define('letter', set(`'a-z' + 'A-Z' + '_'${wide}`, `ghjkmqvwyzKQ_${greek}`));
  const digit = draft.define('digit', set("'0-9'", '0123456789'));
  const following = set('letter + digit', `aeinortxZ_07${greek}`);
  const token = (text: string) => draft.token(text, dice.chance(0.3) ? 'void' : undefined);
  // In a scanned grammar only a token's own rules have procedures, and they are then not recursive.
  const quiet = setup.isScanned ? { odds: 0 } : {};
  const run = (left: Element, first: Element, rest: Element, options = {}) => {
    if (dice.chance(0.6)) return draft.add(left, [first, suffixed(rest, '?...')], options);
    draft.add(left, [first], quiet);
    draft.add(left, [left, rest], { ...quiet, weight: 2 });
  };

  const [name, number, string, digits] = ['name', 'number', 'string', 'digits'].map(token);
  const tag = setup.isScanned && dice.chance(0.25) ? draft.token('tag', name.type) : undefined;
  if (tag) draft.addChoice(name, tag, [letter, suffixed(following, '?...')]);
  else run(name, letter, following, dice.chance(0.3) ? { odds: 1 } : {});
  addNearKeywords(draft, name, words);
  run(digits, digit, digit, quiet);
  draft.add(number, [digits], { weight: 3 });
  if (dice.chance(0.6)) draft.add(number, [digits, '.', digits]);
  if (setup.isScanned && dice.chance(0.4)) draft.add(number, [digits, '.'], { ending: " %not '.' + letter" });
  if (dice.chance(0.4)) draft.add(number, ['0x', suffixed(set("digit + 'a-f'", '09af'), '...')]);
  const plain = set(`~(eof + '"' + '\\\\' + '\\n')`, TEXT);
  const inside = dice.chance(0.3) ? plain : choice([plain], ['\\', oneOf('n"\\')]);
  draft.add(string, ['"', suffixed(inside, '?...'), '"']);

  const blank = oneOf(dice.pick([' \n', ' \t\n\r']));
  if (dice.chance(0.25)) draft.disregard(draft.define('space', blank));
  else {
    const space = draft.disregard(draft.token('space', 'void'));
    const odds = dice.pick([0, 0, 0.4]);
    draft.add(space, [setup.isScanned && dice.chance(0.5) ? suffixed(blank, '...') : blank], {
      weight: 20,
      odds: odds / 2,
    });
    draft.add(space, [dice.pick(['//', '#']), suffixed(set("~(eof + '\\n')", TEXT), '?...'), '\n'], { odds });
    if (dice.chance(0.7)) draft.add(space, ['/*', suffixed(set('~eof', `${TEXT}\n`), '?...'), '*/'], { odds });
  }

  if (setup.isScanned) {
    const others = [...(tag ? [tag] : []), ...addDelimitedTokens(draft, 0.08)];
    draft.list('scan', [name, number, string, ...others]);
    return { name, number, string, others };
  }
  draft.list('lexeme', [name, number, string]);
  draft.settings.push(...dice.some({ 'distinguish lexemes': 0.6, 'distinguish keywords {letter + digit}': 0.65 }));
  if (dice.chance(0.4)) draft.list('sticky', [name, digits]);
  if (dice.chance(0.1)) draft.list('subgrammar', [dice.pick([name, number])]);
  return { name, number, string, others: [] };
}
