import { expect, test } from 'vitest';
import { makeSource, textOf } from '../../src/diagnostics/source.js';
import { quoteBytes } from '../../src/trace/formats/quoted-text.js';
import { readCases } from '../../src/trace/testing/cases.js';
import { coverageOf } from '../../src/trace/testing/coverage.js';
import { generateInputs } from '../../src/trace/testing/generate-inputs.js';
import { Trials } from '../../src/trace/testing/trials.js';
import { analysed, bytesOf, LINES, randomGrammars, SUM } from './support.js';

const read = (text, utf8 = false) => readCases(makeSource('g.cases', text), { utf8 });

test.each([
  ['"\\a\\b\\t\\n\\v\\f\\r\\"\\\'\\\\\\?"', [7, 8, 9, 10, 11, 12, 13, 34, 39, 92, 63]],
  ['"\\0\\101\\1011\\xffg"', [0, 65, 65, 49, 255, 103]],
  ['"#" # "', [35]],
  ['"é€\\u00e9"', [0xe9, 0x80, 0xe9]],
  ['"é→"', [0xc3, 0xa9, 0xe2, 0x86, 0x92]],
  ['""', []],
])('reads %s', (quoted, bytes) => {
  expect([...read(`accept ${quoted}`).cases[0].input]).toEqual(bytes);
});

test('with utf8 a character is UTF-8, and a numeric escape still a byte', () => {
  expect([...read('reject "é\\xe9😀"', true).cases[0].input]).toEqual([0xc3, 0xa9, 0xe9, 0xf0, 0x9f, 0x98, 0x80]);
});

test('every byte survives being quoted', () => {
  const bytes = Uint8Array.from({ length: 512 }, (_, index) => (index % 2 ? 0x31 : index >> 1));
  expect(read(`accept ${quoteBytes(bytes)}`).cases[0].input).toEqual(bytes);
});

test.each([
  ['except "a"', 'a case begins with `accept` or `reject`', 'except "a"'],
  ['accept 1:2 "a"', 'only `reject` takes a line and column', 'accept 1:2'],
  ['reject 1 "a"', 'expected the input, in double quotes', '1 "a"'],
  ['accept "a', 'the closing quote is missing', '"a'],
  ['accept "a\\q"', '`\\q` is not an escape', '\\q'],
  ['accept "\\x100"', '`\\x100` is not a byte', '\\x100'],
  ['accept "\\ud800"', '`\\ud800` is not a character', '\\ud800'],
  ['accept "a" "b"', 'only a comment may follow the input', '"b"'],
])('refuses %s, and keeps the next line', (line, message, place) => {
  const { cases, diagnostics } = read(`${line}\nreject 2:3 "b"\n`);
  expect(diagnostics.map((each) => [each.message, textOf(each.span)])).toEqual([[message, place]]);
  expect(cases).toMatchObject([{ verdict: 'reject', position: { line: 2, column: 3 } }]);
});

function generate(tables, count, seed = 0) {
  const inputs: Uint8Array[] = [];
  for (const input of generateInputs(tables, seed)) if (inputs.push(input) === count) break;
  return inputs;
}

function reducedBy(tables, inputs) {
  const trials = new Trials(tables);
  const accepted = inputs
    .map((input) => trials.run(input))
    .filter(({ result, error }) => result === 'accepted' && !error);
  const reductions = tables.grammar.rules.map(({ id }) => Number(accepted.some(({ reduced }) => reduced.has(id))));
  return { accepted: accepted.length, ...coverageOf(tables.grammar, reductions) };
}

test.each([
  ['keywords and white space', SUM, []],
  ['an end of input that is not called eof', "END = -1\ntop $ -> {'a' | 'b'}..., END\n", []],
  ['no end of input', "top $ -> 'a', {'b' | 'c'}\n", []],
  ['an outside scanner', 'top $ -> A, {B | C, D}\n', []],
  ['code points', '[utf8]\neof = -1\ntop $ -> {\'α-ω\' | "→"}..., eof\n', []],
  ['a rule that needs an error', LINES, [6]],
  ['a code that no file holds', "eof = -1\ntop $ -> 'a', eof | 300, eof\n", [1]],
])('the first generated inputs cover a grammar with %s', (_, text, missed) => {
  const { tables } = analysed(text);
  expect(reducedBy(tables, generate(tables, 8))).toMatchObject({ accepted: 8, missed });
});

test('generated inputs reduce every rule that some short input reduces', () => {
  const words = [''];
  for (const word of words) if (word.length < 5) words.push(...[...'abc'].map((letter) => word + letter));
  let rules = 0;
  for (const { text, tables } of randomGrammars(12)) {
    const { missed, reduced } = reducedBy(tables, words.map(bytesOf));
    expect(missed, text).toEqual(expect.arrayContaining(reducedBy(tables, generate(tables, 15)).missed));
    rules += reduced;
  }
  expect(rules).toBeGreaterThan(20);
});

test('inputs differ until the language runs out', () => {
  expect(new Set(generate(analysed(SUM).tables, 300).map(String)).size).toBe(300);
  const few = generate(analysed("eof = -1\ntop $ -> 'a'?, eof\n").tables, 5).map(quoteBytes);
  expect([few.length, [...new Set(few)].sort()]).toEqual([5, ['""', '"a"']]);
});
