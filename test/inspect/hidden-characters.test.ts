import { expect, test } from 'vitest';
import { excerptOf } from '../../src/cli/inspect/input-excerpt.js';
import { describeHidden } from '../../src/trace/input/hidden-characters.js';
import { inspect, JSON_FORMAT } from './support.js';

const files = { 'g.syn': 'eof = -1\ng $ -> "a", eof\n', 'in.txt': '\ufeffa' };
const MARK = 'the input begins with a UTF-8 byte order mark';

test('an error at a byte order mark names it, and shows it above the caret', () => {
  expect(inspect(['--trace', 'in.txt'], { files }).stdout).toContain(
    `in.txt:1:1: error: Missing "a" (${MARK}) [input-error]\n     1 | \\u{feff}a\n       | ^\n`,
  );
  const [{ events }] = inspect(['--trace', 'in.txt', ...JSON_FORMAT], { files }).records;
  expect(events).toMatchObject([{ message: 'Missing "a"', note: MARK }]);
});

test.each([
  [Buffer.from('\ufeffa', 'utf16le'), 0, 'the input begins with a UTF-16 byte order mark'],
  [Buffer.from('a\ufeff'), 1, 'a byte order mark, U+FEFF, stands here'],
  [Buffer.from('a\u00a0b'), 1, 'a no-break space, U+00A0, stands here'],
  [Buffer.from('a\u2060b'), 1, 'an invisible character, U+2060, stands here'],
  [Buffer.from('a\r\n'), 1, 'a carriage return stands here'],
  [Buffer.from('a b'), 1, undefined],
  [Buffer.from('aé'), 1, undefined],
  [Buffer.from('a'), 1, undefined],
])('what cannot be seen at an error is named: %j', (bytes, offset, note) => {
  expect(describeHidden(bytes, offset)).toBe(note);
});

test('only the character at the caret is spelled out', () => {
  expect(excerptOf(Buffer.from('a\u00a0b\u200bc'), 4)).toEqual({ text: 'a\u00a0b\\u{200b}c', indent: 3 });
});
