import { expect, test } from 'vitest';
import { InputReader } from '../../src/trace/input/input-reader.js';
import { analysed, bytesOf } from './support.js';

test.each([
  ['characters', "text $ -> 'a'", { line: 2, column: 9 }],
  ['token numbers', 'text $ -> A, B', { line: 1, column: 5 }],
])('the codes 10, 9, 12 and 13 move the position as %s do', (_, grammar, position) => {
  const reader = new InputReader(analysed(grammar).grammar, bytesOf('\n\t\f\r'));
  while (!reader.isAtEnd) reader.advance();
  expect(reader).toMatchObject(position);
});
