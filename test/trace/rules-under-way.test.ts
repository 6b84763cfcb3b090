import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ruleCell } from '../../src/browse/notation.js';
import { cellText } from '../../src/browse/table.js';
import { FileTrace } from '../../src/trace/file-trace.js';
import { Outlooks } from '../../src/trace/outlook/outlook.js';
import { analysed, bytesOf, SUM } from './support.js';

/** At the `|` of the text. */
function underWay(grammar, marked, { most = 12, looksAhead = false } = {}) {
  const { tables } = analysed(grammar);
  const trace = new FileTrace(tables, bytesOf(marked.replace('|', '')));
  while ((trace.lastStep?.end ?? 0) < marked.indexOf('|')) trace.seek(trace.count + 1);
  const { underWay } = new Outlooks(tables, most).of(trace.stack, looksAhead ? trace.lookahead.terminal : undefined);
  return underWay.map(({ rule, dot }) => cellText(ruleCell(tables.grammar, rule, dot)));
}

test('a rule that only empty elements would begin is not under way', () => {
  expect(underWay(readFileSync('examples/json/json.syn', 'utf8'), '{"c": |tru}')).toEqual([
    "member -> string, ':', • value",
    'members -> • member',
    "value -> '{', • members, '}'",
    'document -> • value, eof',
  ]);
});

test('a rule that waits behind an empty element is', () => {
  const grammar = "eof = -1\ntop $ -> pair, eof\npair -> key, tail\nkey -> 'k'\ntail -> '-'?, 'v'\n";
  expect(underWay(grammar, 'k|v', { looksAhead: true })).toEqual([
    "key -> 'k' •",
    'pair -> key, • tail',
    'top -> • pair, eof',
  ]);
});

test('an operand is part of each rule that may extend it, and of just one when the lookahead is known', () => {
  const [plus, times] = ["sum -> sum, • '+', sum", "sum -> sum, • '*', sum"];
  expect(underWay(SUM, '1 |+2')).toEqual(expect.arrayContaining([plus, times]));
  const known = underWay(SUM, '1 |+2', { looksAhead: true });
  expect(known).toEqual(expect.arrayContaining([plus, "input -> • statement, '\\n', eof"]));
  expect(known).not.toContain(times);
});

test('where few can be shown, the rules that have certainly begun are kept', () => {
  expect(underWay(SUM, 'let a=(1 |', { most: 2 })).toEqual([
    "sum -> '(', sum, • ')'",
    `statement -> "let", name, '=', • sum`,
  ]);
});

test('of rules that begin at the same place, the inner comes first', () => {
  const rules = underWay(SUM, '(1*2|');
  expect(rules.indexOf("sum -> sum, '*', • sum")).toBeLessThan(rules.lastIndexOf("sum -> sum, • '+', sum"));
  expect(rules).toContain("sum -> sum, '*', • sum");
});
