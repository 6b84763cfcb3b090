import { expect, test } from 'vitest';
import { accepted, codesIn } from '../analysis/support.js';
import { studyOf } from './support.js';

const HEAD = "[ disregard ' ' ]\n[ lexeme {word} ]\neof = -1\n";
const grammarOf = (element: string, inWord: string, more = '') =>
  `${HEAD}top $ -> ${element}, ':', word, eof\nword -> '#', ${inWord}, '#'\n${more}`;

test.each([
  ['a repetition', "'1'...", "'1'...", ''],
  ['a choice', "{'1' | '2'}", "{'1' | '2'}", ''],
  ['a virtual production that is spelled otherwise', 'one...', "'1'...", "one = '1'"],
  ['a defined virtual production', 'ones', 'ones', "ones = '1'..."],
  ['an alias', 'one', "'1'", "one = '1'"],
  ['an alias whose words are spaced otherwise', 'digit', "'1'+'2'", "digit = '1' + /* or */ '2'"],
  ['an alias that a virtual production of the lexeme writes out', 'one', "'1'?", "one = '1'"],
])('nothing is skipped after %s that a lexeme uses, with a warning', (_, element, inWord, more) => {
  const text = grammarOf(element, inWord, more);
  expect(accepted(text, '1: #1#', '1 :#1#')).toEqual(['1: #1#']);
  expect(codesIn(text)).toEqual(['unskipped-space']);
});

test.each([
  ['a set that both write out', "'1'", "'1'", ''],
  ['a set that both name', 'one', 'one', "one = '1'"],
  ['a set that is written out where the lexeme has an alias', "'1'", 'one', "one = '1'"],
  ['a name for the same set in other words', 'one', "'1'", 'one = 49'],
  ['a name whose right side is a name', 'unit', 'one', "one = '1'\nunit = one"],
  ['an alias that no lexeme writes out', "one, '1'?", "'0-9'", "one = '1'"],
  ['a named token that a lexeme uses', 'one', 'one', "one -> '1'"],
  ['a virtual production with a name of its own', 'ones', "'1'...", "ones -> '1'...\n[ lexeme {ones} ]"],
  ['a virtual production that the rule follows with white space', "'1'..., ' '?...", "'1'...", ''],
])('white space is skipped after %s', (_, element, inWord, more) => {
  const text = grammarOf(element, inWord, more);
  expect(accepted(text, '1 :#1#')).toHaveLength(1);
  expect(codesIn(text)).toEqual([]);
});

test('a disregarded token counts as a lexeme, and the warning says what to write', () => {
  const text = "[ disregard blank ]\nnewline = '\\n'\nblank -> ' ' | '#', '\\n'\ntop $ -> 'a', newline, 'b'";
  expect(studyOf(text).diagnostics).toMatchObject([
    {
      message: "no white space is skipped after `newline` here, because a lexeme writes out its definition, `'\\n'`",
      fix: "To have it skipped, write `'\\n'` here, or `newline` in the lexeme.",
    },
  ]);
  expect(accepted(text, 'a \nb', 'a\n b')).toEqual(['a \nb']);
  expect(accepted(text.replace("'a', newline", "'a', '\\n'"), 'a\n b')).toHaveLength(1);
  expect(accepted(text.replace("'#', '\\n'", "'#', newline"), 'a\n b')).toHaveLength(1);
});

test('the advice for a virtual production can be copied: its name is not in use', () => {
  const withElement = (element: string) => grammarOf(`${element}, piece`, "'1'...", "piece -> '2'\n");
  const [{ fix }] = studyOf(withElement("'1'...")).diagnostics;
  const [, production, name] = /`((.*?) -> .*?)`/.exec(fix);
  const mended = `${withElement(name)}${production}\n[ lexeme {${name}} ]`;
  expect(codesIn(mended)).toEqual([]);
  expect(accepted(mended, '11 2:#1#', '1 12:#1#', '2 2:#1#')).toEqual(['11 2:#1#']);
});

test('where its value is used, the advice gives the new name a type', () => {
  const [{ fix }] = studyOf(grammarOf('bit', "{'1' | '2'}", "bit -> {'1' | '2'}:c = use(c);")).diagnostics;
  expect(fix).toContain("`(int) piece -> {'1' | '2'}`");
});

test('a name alone on a line adds no rule, not even an empty one', () => {
  const text = "top $ -> sign, '1'\nsign\n\nsign\n -> '-'\nspare name // unused\n";
  expect(codesIn(text)).toEqual(['lone-name', 'lone-name']);
  expect(accepted(text, '-1', '1')).toEqual(['-1']);
});
