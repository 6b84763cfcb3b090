import { expect, test } from 'vitest';
import { textOf } from '../../src/diagnostics/source.js';
import { completionsAt, definitionsAt, hoverAt, outlineOf, rename } from '../../src/language/index.js';
import { Random } from '../../src/trace/testing/random.js';
import { at, EXAMPLES } from './support.js';

const REST = "\nwhite space = ' '\nlist(item) -> item\nx, y z -> 'a'";

test.each([
  ['s $ -> white sp‸', 'white sp', ['white space', 'list()', 's', 'error'], ['white sp', 'item', 'debug']],
  ["s $ -> 'a',\n  ‸", '', ['white space'], []],
  ["s $ -> {'a' | list(wh‸", 'wh', ['white space'], []],
  ["t = 'a' + ‸", '', ['white space'], []],
  ['pair(first, second) -> first, ‸', '', ['second', 'x'], ['item']],
  ['s $ -> missing\nmi‸', 'mi', ['missing'], []],
  ["s $ -> 'a' %p‸", '%p', ['%prec ', '%not '], ['x']],
  ['[\n pointer i‸\n]', 'pointer i', ['pointer input', 'parser name = ', 'parser file name = ""'], ['x', 'video mode']],
  ['[ debug\n ‸', '', ['scan {}', 'left {}', 'disregard ', 'destructor () = '], []],
  ['[ ~‸ ]', '', ['backtrack'], ['parser name = ', 'scan {}']],
  ['[ parser na‸ = p ]', 'parser na', ['parser name'], []],
  ['[ disregard white s‸ ]', 'white s', ['white space'], ['debug']],
  ['[ left {x,\n ‸} ]', '', ['y z'], ['debug']],
  ['[ grammar token = y ‸ ]', 'y ', ['y z'], ['list()']],
  ['[ engine = ‸ ]', '', ['direct', 'compact'], ['x']],
  ['[ debug = o‸ ]', 'o', ['on', 'off'], []],
  ["t -> 'b':other\ns $ -> x:value@place = f(va‸", 'va', ['value', 'place', 'RULE_SPAN'], ['other', 'x']],
  ["s $ -> 'a' = { PCB.‸ }", '', ['exit_flag', 'line'], ['PCB']],
  ["s $ -> 'a' = CHANGE_REDUCTION(‸);", '', ['x', 'y_z'], ['s']],
])('completion in %j', (marked, typed, offered, withheld) => {
  const { span, items } = completionsAt(...at(marked + REST));
  const texts = items.map(({ text }) => text);
  expect(textOf(span)).toBe(typed);
  expect(texts).toEqual(expect.arrayContaining(offered));
  expect(texts.filter((text) => withheld.includes(text))).toEqual([]);
});

test.each([
  's $ -> x // ‸',
  's $ -> /* x‸ */ x',
  's $ -> "x‸"',
  's $ -> x:‸',
  's $ -> x...‸',
  '(in‸',
  '[ parser file name = "‸" ]',
  '{ f("a‸"); }',
  '{ /* a‸ */ }',
  '{ a.‸ }',
  '{ a = 1.‸ }',
])('nothing is offered in %j', (marked) => {
  expect(completionsAt(...at(marked + REST))).toBeUndefined();
});

test('every question has an answer within the text, however that is damaged', () => {
  const random = new Random(1);
  const junk = ['', '{', '}', '[', ']', '(', '"', "'", '/*', '->', '=', '\n', '%', ':', 'é😀', '\0', '!', ' x '];
  for (let round = 0; round < 150; round++) {
    const { content } = EXAMPLES[random.below(EXAMPLES.length)];
    const cut = random.below(content.length);
    const rest = round % 5 === 0 ? '' : content.slice(cut + random.below(30));
    const [document, offset] = at(`${content.slice(0, cut)}${junk[random.below(junk.length)]}‸${rest}`);
    const outline = outlineOf(document);
    const spans = [
      ...[hoverAt(document, offset), completionsAt(document, offset), ...outline].flatMap((each) => each?.span ?? []),
      ...(rename(document, offset, 'fresh').edits ?? []).map(({ span }) => span),
      ...definitionsAt(document, offset),
    ];
    expect(spans.filter(({ start, end }) => start < 0 || start > end || end > document.source.text.length)).toEqual([]);
    expect(outline.filter(({ span, nameSpan }) => nameSpan.start < span.start || nameSpan.end > span.end)).toEqual([]);
  }
});
