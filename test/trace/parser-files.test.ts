import { expect, test } from 'vitest';
import { fingerprintOf } from '../../src/analysis/fingerprint.js';
import { makeSource } from '../../src/diagnostics/source.js';
import { readCoverage, readErrorTrace } from '../../src/trace/formats/parser-files.js';
import { stackTo } from '../../src/trace/grammar-trace.js';
import { analysed, SUM } from './support.js';

const { tables, grammar } = analysed(SUM);
const stack = stackTo(tables, tables.decisions.length - 1);
const head = `grammar ${fingerprintOf(tables)}\n`;
const etr = `agcl error trace 1\n${head}position 3 7\nlookahead 1 -1\nstates ${stack.join(' ')}\nend\n`;
const counts = grammar.rules.map(({ id }) => `${id} ${id * 2}\n`).join('');
const nrc = `agcl rule coverage 1\n${head}rules ${grammar.rules.length}\n${counts}end\n`;
const read = (reader, text) => reader(tables, makeSource('file', text));

test('reads sound files', () => {
  expect(read(readErrorTrace, etr).value).toEqual({ line: 3, column: 7, terminal: 1, code: -1, stack });
  expect(read(readCoverage, nrc).value).toEqual(grammar.rules.map(({ id }) => id * 2));
});

test.each([
  [readErrorTrace, etr],
  [readCoverage, nrc],
])('a file cut short anywhere is damaged, and one of another grammar or version is stale', (reader, text) => {
  for (let end = 0; end < text.length - 1; end++)
    expect(read(reader, text.slice(0, end)).problem.code).toBe('damaged-file');
  expect(read(reader, text + text).problem.code).toBe('damaged-file');
  expect(read(reader, text.replace(head, 'grammar 00000000\n')).problem.code).toBe('stale-file');
  expect(read(reader, text.replace(' 1\n', ' 2\n')).problem.code).toBe('stale-file');
});

test.each([
  [readErrorTrace, etr.replace('states 0', 'states 0 99999'), 'no input leads to this stack'],
  [readErrorTrace, etr.replace('states 0', 'states'), 'no input leads to this stack'],
  [readErrorTrace, etr.replace('lookahead 1', 'lookahead 999'), 'there is no terminal 999'],
  [readErrorTrace, nrc, 'expected `agcl error trace` and a number'],
  [readCoverage, nrc.replace('\n1 2\n', '\n1 -2\n'), 'a count is negative'],
  [readCoverage, nrc.replace('\n1 2\n', '\n'), 'expected `1` and a number'],
  [readCoverage, nrc.replace('rules ', 'rules 1'), `the grammar has ${grammar.rules.length} rules`],
])('says what is wrong (%#)', (reader, text, reason) => {
  expect(read(reader, text).problem.message.split('is damaged: ')[1]).toBe(reason);
});
