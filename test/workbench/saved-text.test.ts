import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../../src/syntax/decode.js';
import { SavedText } from '../../src/workbench/saved-text.js';

const ENCODERS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
  'Windows-1252': (text: string) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

test.each(Object.entries(ENCODERS))('in %s, edits leave every other byte alone', (_, encode) => {
  const line = fc.record({ end: fc.constantFrom('\n', '\r\n', '\r'), edit: fc.constantFrom('', '', ' // ü') });
  const property = fc.property(
    fc.array(line, { minLength: 1 }),
    fc.constantFrom('', '\x1a', '\x1a\r\n'),
    (lines, tail) => {
      const file = (isEdited: boolean) =>
        encode(lines.map(({ end, edit }, at) => `é${at} -> x${isEdited ? edit : ''}${end}`).join('') + tail);
      const bytes = new SavedText(file(false)).bytesWith(decodeSource('', file(true)).text);
      expect(Buffer.from(bytes)).toEqual(file(true));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('whatever is saved reads back as the same text', () => {
  const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units) });
  const property = fc.property(
    textOf('a', '\xe9', '\r', '\n', '\r\n'),
    textOf('a', 'é', 'Ã', '©', 'λ', '\n'),
    (before, text) => {
      expect(decodeSource('', new SavedText(Buffer.from(before, 'latin1')).bytesWith(text)).text).toBe(text);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a new line gets the file's commonest end", () => {
  const saved = new SavedText(Buffer.from('one\r\ntwo\nthree\r\n'));
  expect(Buffer.from(saved.bytesWith('zero\none\ntwo\nthree\nfour\n')).toString()).toBe(
    'zero\r\none\r\ntwo\nthree\r\nfour\r\n',
  );
});

test.each([
  ['€ é', undefined],
  ['é 😀', '😀'],
  ['Ã©', 'Ã'],
])('in Windows-1252, %s has the foreign character %s', (text, foreign) => {
  expect(new SavedText(Uint8Array.of(0xe9)).foreignCharacterIn(text)).toBe(foreign);
});

test('edits at both ends of a long file leave the line ends between them alone', () => {
  const body = Array.from({ length: 20_000 }, (_, at) => `name ${at} -> "keyword ${at}"${at % 3 ? '\r\n' : '\n'}`).join(
    '',
  );
  const saved = new SavedText(Buffer.from(body));
  expect(Buffer.from(saved.bytesWith(`// ${saved.text}end`)).toString() === `// ${body}end`).toBe(true);
});
