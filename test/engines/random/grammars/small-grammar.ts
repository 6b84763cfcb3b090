import type { Dice } from '../dice.js';
import type { Setup } from '../setup.js';
import { Draft } from './draft.js';
import { choice, type Element, EOF, ERROR, keyword, literal, oneOf, set, suffixed } from './elements.js';
import { listMaker } from './parameters.js';

export const CHARACTERS = [...'ab+*(),=\n\t0\xff'].map(literal);
export const KEYWORDS = ['ab', 'abc', 'if', '+=', '++', 'a', '(*', '=\n=', 'cab'].map(keyword);
export const WIDE = [set("'α-ω'", 'αλω'), keyword('→'), keyword('aé'), set('0x1F600..0x1F64F', '😀🙏'), literal('é')];
const TEXT = "abc 012+;(/\t'\xe9";

function addLexemes(draft: Draft, letter: Element, digit: Element) {
  const rulesOf = {
    word: (word: Element) => [[letter], [word, set('letter + digit', 'abcfi012')]],
    number: (number: Element) => [[digit], [number, digit], [number, '.', digit]],
    text: () => [['"', suffixed(set(`~(eof + '"' + '\\\\')`, `${TEXT}\n`), '?...'), '"']],
  };
  return draft.dice.some({ word: 0.35, number: 0.35, text: 0.35 }).map((name) => {
    const lexeme = draft.token(name);
    for (const rule of rulesOf[name](lexeme)) draft.add(lexeme, rule);
    return lexeme;
  });
}

export function addSums(draft: Draft, digit: Element, operators: string[]) {
  const sum = draft.name('sum');
  for (const operator of operators) {
    draft.add(sum, [sum, operator, sum], { odds: 0.9 });
    draft.list(draft.dice.pick(['left', 'left', 'right', 'nonassoc']), [operator]);
  }
  if (draft.dice.chance(0.4)) {
    draft.add(sum, ['+', sum], { ending: ' %prec sign' });
    draft.settings.splice(-draft.dice.between(1, 3), 0, 'right {sign}');
  }
  draft.add(sum, [digit], { weight: 4 });
  draft.add(sum, ['(', sum, ')']);
  return sum;
}

export function addWhiteSpace(draft: Draft) {
  const blank = oneOf(draft.dice.pick([' ', ' \t', ' \n\r']));
  if (draft.dice.chance(0.6)) return draft.disregard(draft.define('space', blank));
  const space = draft.disregard(draft.token('space', 'void'));
  draft.add(space, [blank], { weight: 4, odds: 0.1 });
  draft.add(space, ['//', suffixed(set("~(eof + '\\n')", TEXT), '?...'), '\n'], { odds: 0.2 });
}

/** A list of items, which hold the parts, and the start symbol over it. */
export function addItems(draft: Draft, parts: Element[], digit: Element, end = EOF) {
  const { dice, setup } = draft;
  const [item, items] = [draft.name('item'), draft.name('items')];
  draft.add(item, [parts[0], ';'], { odds: 0.8, weight: 4 });
  parts.slice(1).forEach((part, index) => {
    if (dice.chance(0.6)) draft.add(item, ['&~'[index], part, ';'], { weight: 2 });
  });
  if (setup.recovery === 'error') draft.add(item, dice.chance(0.8) ? [ERROR, ';'] : [ERROR], { weight: 0.2 });
  if (dice.chance(0.1)) draft.add(item, ['!', end], { weight: 0.3 });
  if (dice.chance(0.3)) draft.add(item, ['{', items, '}'], { weight: 2 });
  if (dice.chance(0.25)) {
    const low = draft.name('low');
    const high = draft.name('high', low.type);
    draft.add(item, ['?', low, 'a']);
    draft.add(item, ['?', high, 'b']);
    draft.add(item, ['#', high]);
    draft.add(item, ['%', low]);
    draft.addChoice(low, high, [digit]);
  }
  draft.add(items, [item]);
  draft.add(items, dice.chance(0.5) ? [items, item] : [item, items], { odds: 0.7, weight: 2 });
  draft.start = draft.name('top');
  draft.add(draft.start, setup.recovery === 'auto resynch' || dice.chance(0.93) ? [items, end] : [items]);
}

/** A few names with rules of any shape, conflicts and all. */
export function addParts(draft: Draft, terminal: () => Element, lexemes: Element[], sum?: Element) {
  const { dice, setup } = draft;
  const names = dice.times(1, 3, (index) => draft.name(`part ${index}`, dice.chance(0.2) ? 'void' : undefined));
  const listOf = listMaker(draft);
  const element = (position: number, level: number): Element => {
    const roll = dice.between(0, 19);
    // A rule that begins with an earlier name is left recursive, which is kept rare.
    const name = dice.pick(position === 0 && dice.chance(0.7) ? [...names.slice(level + 1), ...lexemes] : names);
    if (roll < 5 && name) return name;
    if (roll < 8 && lexemes.length > 0) return dice.pick(lexemes);
    if (roll === 8 && sum) return sum;
    if (roll === 9) return suffixed(dice.chance(0.3) && name ? name : terminal(), '?');
    if (roll === 10) return suffixed(terminal(), dice.pick(['...', '?...']));
    if (roll === 11) {
      const either = choice([terminal()], [terminal(), terminal()]);
      return dice.chance(0.33) ? either : suffixed(either, dice.pick(['...', '/...']));
    }
    if (roll === 13 && dice.chance(0.4)) return listOf(name ?? terminal(), terminal());
    return roll === 12 && position > 0 && dice.chance(0.4) ? draft.action() : terminal();
  };
  names.forEach((name, level) => {
    const anyRule = () => dice.times(dice.chance(0.12) ? 0 : 1, 4, (position) => element(position, level));
    dice.times(0, 2, () => draft.add(name, anyRule()));
    draft.add(name, [terminal()]);
    if (sum && level === 0) draft.add(name, ['=', sum]);
    if (setup.recovery === 'error' && dice.chance(0.3)) draft.add(name, ['(', ERROR, terminal()], { weight: 0.2 });
  });
  return names;
}

export function smallGrammar(dice: Dice, setup: Setup) {
  const draft = new Draft(dice, setup, dice.pick([0.2, 0.55, 0.55]));
  const letter = draft.define('letter', set("'a-c' + 'f' + 'i'", 'abcfi'));
  const digit = draft.define('digit', set("'0-2'", '012'));
  const sets = [letter, digit, oneOf('+*'), set("'a-b' + '\\r'", 'ab\r'), set('letter + digit', 'acf02')];
  const hasKeywords = dice.chance(0.65);
  const kinds = hasKeywords ? [CHARACTERS, sets, KEYWORDS, KEYWORDS] : [CHARACTERS, CHARACTERS, sets];
  const terminal = () => dice.pick(setup.has('utf8') && dice.chance(0.3) ? WIDE : dice.pick(kinds));

  const lexemes = addLexemes(draft, letter, digit);
  const sum = dice.chance(0.3) ? addSums(draft, digit, ['+', '*', hasKeywords ? '==' : '=']) : undefined;
  const parts = addParts(draft, terminal, lexemes, sum);
  addItems(draft, parts, digit);
  if (dice.chance(0.55)) {
    addWhiteSpace(draft);
    draft.list('lexeme', lexemes);
  }
  draft.settings.push(...dice.some({ 'distinguish lexemes': 0.3, 'distinguish keywords {letter + digit}': 0.25 }));
  for (const attribute of dice.some({ sticky: 0.15, subgrammar: 0.15, hidden: 0.15 })) {
    draft.list(attribute, [dice.pick([...parts, ...lexemes])]);
  }
  return draft;
}
