import { expect, test } from 'vitest';
import { contains, rangeOf } from '../../src/grammar/character-set.js';
import { foldCase, foldsBeyondLatin1, withBothCases } from '../../src/grammar/letter-case.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { analysed } from '../trace/support.js';

const UTF8 = { caseSensitive: false, isoLatin1: true, utf8: true };
const codesOf = (text: string) => Array.from(text, (character) => character.codePointAt(0));

test.each(['Kk', 'Éé', 'Дд\u1c81', 'Σςσ', 'Ÿÿ', 'ßẞ', 'Ǆǅǆ', 'Āā', 'İ', 'ı', 'ſ', '\u212a', '𐐀𐐨'])(
  'the forms of %s fold to the first, and a set with any gains just the others',
  (forms) => {
    const codes = codesOf(forms);
    for (const code of codes) {
      expect(foldCase(code, UTF8)).toBe(codes[0]);
      const set = withBothCases(rangeOf(code, code), UTF8);
      const members = set.flatMap(({ low, high }) => Array.from({ length: high - low + 1 }, (_, index) => low + index));
      expect(members).toEqual(codes.toSorted((a, b) => a - b));
    }
  },
);

test('what is not an ASCII letter gains none', () => {
  expect(withBothCases(rangeOf(0x7b, 0x10ffff), UTF8)).toEqual(rangeOf(0x7b, 0x10ffff));
});

test.each([{ utf8: false }, { isoLatin1: false }, { caseSensitive: true }])(
  'Cyrillic has one case with %j',
  (change) => {
    expect(contains(withBothCases(rangeOf(0x430, 0x44f), { ...UTF8, ...change }), 0x410)).toBe(false);
  },
);

test('the generated C gets only the folds of its keywords', () => {
  expect(foldsBeyondLatin1(codesOf('AÉЯ'), UTF8)).toEqual([codesOf('яЯ')]);
});

test('the interpreter matches keywords and sets in any case', () => {
  const { tables } = analysed('[ utf8\n ~case sensitive ]\neof = -1\nword $ -> {"été" | "да" | "ÿ" | \'α-ω\'}, eof');
  const isRejected = (word: string) => {
    const interpreter = new Interpreter(tables, new TextEncoder().encode(word), {});
    while (interpreter.result === undefined) interpreter.run();
    return interpreter.result !== 'accepted';
  };
  expect(['ÉTÉ', 'да', 'ДА', 'Ÿ', 'ÿ', 'Σ', 'ДБ'].filter(isRejected)).toEqual(['ДБ']);
});
