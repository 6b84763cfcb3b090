import { expect, test } from 'vitest';
import { mistakesIn } from './support.js';

const LATER = "\nz -> 'y' 'z'\n";

test.each([
  ["s -> 'a' 'b'", '1:10 syntax'],
  ["s -> 'a' 'b' = {\n  x = 1;\n  p->q = 2;\n}", '1:10 syntax'],
  ["s -> 'a' 'b' = f(1),\n  x = 1;", '1:10 syntax'],
  ["s -> 'a',, 'b',\n  c, d", '1:10 syntax'],
  ["s -> 'a',\n -> 'b'", '2:2 syntax'],
  ["s -> 'a':, b", '1:10 syntax'],
  ["s -> 'ab'", '1:6 bad-character'],
  ["s -> '''", '1:6 bad-character'],
  ["s -> '\\x100'", '1:7 bad-character'],
  ["s -> '\\400'", '1:7 bad-character'],
  ["s -> '\\ud800'", '1:7 bad-character'],
  ['s -> 089', '1:6 bad-character'],
  ['s -> 99999999999', '1:6 limit'],
  ['s -> ""', '1:6 bad-character'],
  ['s -> "a\\0"', '1:6 bad-character'],
  ['s -> "abc, d', '1:6 unclosed'],
  ["s -> 'a, d", '1:6 unclosed'],
  ["s -> {'a' | 'b'", '1:6 unclosed'],
  ["s -> ['a' | 'b'\n -> 'c'", '1:6 unclosed'],
  ["s -> ('a' + 'b'\nt\n -> 'c'", '1:6 unclosed'],
  ["d = ('a' + 'b'\ne = 'c'", '1:5 unclosed'],
  ["s -> {'a' 'b' |\n 'c'}", '1:11 syntax'],
  ["s -> {'a']", '1:10 syntax'],
  ["s -> 'a' = f(x)\n -> 'b' = 2;", '1:12 unclosed'],
  ["s -> 'a' = f(x)\n -> t:x = x;", '1:12 unclosed'],
  ["s -> 'a' = { if (x) { y; }\n -> 'b' = { z; }", '1:12 unclosed'],
  ['{\nint a;', '1:1 unclosed'],
  ["s -> 'a' = f(x));", '1:12 unclosed'],
  ['{\n  puts("a);\n}', '2:8 unclosed'],
  ["(int s -> 'a'", '1:1 unclosed'],
  ["(int s\n -> 'a'", '1:1 unclosed'],
  ["() s\n -> 'a'\n -> 'b'", '1:2 syntax'],
  ["s : 'a'\n  | 'b'\n  ;", '1:3 syntax'],
  ['stray, words', '1:13 syntax'],
  ["-> 'a'\n-> 'b'", '1:1 syntax'],
  ['#include <stdio.h>', '1:1 syntax'],
  ['}', '1:1 syntax'],
  ["d = 'a' +* 'b' +\n  'c'", '1:10 syntax'],
  ["s -> 'a'\n   = 1;", '2:4 syntax'],
  ["[\n pointer input\nd = 'a'\ns -> d", '1:1 unclosed'],
  ['[\n pointer input\n(int) s\n -> d', '1:1 unclosed'],
  ['[ lexeme {a b,, c,\n d}\n utf8 ]', '1:15 syntax'],
  ['[\n lexeme {a, b\n]', '2:9 unclosed'],
  ['[\n lexeme {a, b\n utf8\n]', '2:9 unclosed'],
  ['[ lexeme a ]', '1:10 syntax'],
  ['[ disregard {a} ]', '1:13 syntax'],
  ['[ parser name = ]', '1:17 syntax'],
  ['[ utf8, pointer input ]', '1:7 syntax'],
  ['[ header file name = "a.h\n]', '1:22 unclosed'],
  ['[\n # see a[1]\n]', '2:2 syntax'],
  ['[ utf8 ] x', '1:10 syntax'],
])('%j draws one message, and hides no later one', (text, place) => {
  const line = text.split('\n').length + 1;
  expect(mistakesIn(text + LATER)).toEqual([place, `${line}:10 syntax`]);
});

test.each([
  ["s -> 'a' /* b\nt -> 'c'", '1:10 unclosed'],
  ["s -> 'a', /* b", '1:11 unclosed'],
  ['[ utf8 /* b\n]', '1:8 unclosed'],
  ["s -> 'a' = { if (x) { y; }\nt -> c", '1:12 unclosed'],
  ["{ /* b }\nt -> 'c'", '1:3 unclosed'],
  ['{ R"(a }', '1:3 unclosed'],
  ["s -> 'a' = { puts(\"a); }\nt -> 'c'", '1:19 unclosed'],
  ["s -> 'a' = 1", '1:12 unclosed'],
  ['[ utf8', '1:1 unclosed'],
  ['d =', '1:4 syntax'],
])('%j runs to the end of the file, and is reported where it opens', (text, place) => {
  expect(mistakesIn(text)).toEqual([place]);
});

test('each rule of a production has its own message', () => {
  expect(mistakesIn("s\n -> 'a' 'b'\n -> 'c'\n -> 'd' 'e'")).toEqual(['2:9 syntax', '4:9 syntax']);
});

test('faulty heads on neighbouring lines each have their own message', () => {
  const lines = ["'b' -> 'c'", "g ::= 'x'", `"k" = 'a'`, "2x -> 'a'", "my-name -> 'a'", "<h> ::= 'y'"];
  expect(mistakesIn(lines.join('\n')).map((place) => Number.parseInt(place, 10))).toEqual([1, 2, 3, 4, 5, 6]);
});
