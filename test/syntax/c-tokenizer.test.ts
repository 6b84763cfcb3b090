import { expect, test } from 'vitest';
import { cTokensOf, replaceCWords } from '../../src/syntax/c-tokenizer.js';
import { skipCCode } from '../../src/syntax/skip-c-code.js';

test.each([
  ['a->b == c-- ## d', 'a -> b == c -- ## d'],
  ['1\'000.5f + \'x\' + u8R"=(")="', "1'000.5f + 0 + 0"],
  ['na\\\nme $é /\\\n* c *\\\n/ // d \\\n e\nf', 'name $é f'],
  ["#error don't\nx", "# error don ' t x"],
])('%j is read as %j', (text, tokens) => {
  expect(cTokensOf(text).join(' ')).toBe(tokens);
});

test('words are replaced outside comments and literals', () => {
  const text = 'a \'\\x61\' "a" /* a */ ab a // a';
  expect(replaceCWords(text, (word) => (word === 'a' ? 'X' : undefined))).toBe('X \'\\x61\' "a" /* a */ ab X // a');
});

const BOTH_OPEN = '\n#if A\nif (a) {\n#elif B\nif (b) {\n#else\n{\n#endif\n}\n';

test.each([
  ['}', BOTH_OPEN],
  ['}', 'void f(void) { if (a) {\n#if A\n}\n#else\n}\n#endif\n}\nint x;'],
  ['}', '\n#if A\n#if B\n{\n#else\n{\n#endif\n#else\n{\n#endif\n}'],
  ['}', '\n#if 0\n} } {\n#endif\n'],
  ['}', '\n#if 0 /* old */\nif (a) {\n#endif\n'],
  ['}', '\n#ifdef __cplusplus\nextern "C" {\n#endif\n#ifndef __cplusplus\n#else\n}\n#endif\n'],
  ['}', 'void f(void) {\n#if A\n{\n#else\n{\n#endif\n#if A\n}\n#endif\n#if !A\n}\n#endif\n}\n'],
  ['}', '\n#if A\n{\n#endif\n#if !A\n{\n#endif\n#if A\n}\n#else\n}\n#endif\n'],
  ['}', '\n#if 0\n'],
  ['}', '\n#else\n#endif\n'],
  [';', '\n#if A\nf(1,\n#else\ng(1,\n#endif\n2)'],
])('the %j is found after %j', (closer, code) => {
  const rest = `\nnext -> 'a' = { ${BOTH_OPEN} }\n`;
  expect(skipCCode(code + closer + rest, 0, closer as '}', false)).toEqual({ end: code.length });
});
