import { expect, test } from 'vitest';
import { grammarOf, mistakesIn, studyOf } from './support.js';

/** The level of each rule of `e`, or 0. */
function levelsOf(text) {
  const { rules, rulesOf, names } = grammarOf(text);
  return rulesOf[names.get('e')].map((rule) => rules[rule].precedence?.level ?? 0);
}

const LEVELS = `left {'+', '-', "or"}\n left {'*'}\n`;

test.each(['', 'scan {}'])('%%prec gives a rule the level of a name that is no token, with %j', (scan) => {
  const text = `[\n ${scan}\n left {'-'}\n left {'*'}\n right {negate}\n]
    top $ -> e, ';'
    e -> 'x' | e, '-', e | e, '*', e | '-', e %prec negate | '~', e %prec '*' = f();`;
  expect(levelsOf(text)).toEqual([0, 1, 2, 3, 2]);
  const { grammar, diagnostics } = studyOf(text);
  expect([diagnostics, grammar.names.has('negate')]).toEqual([[], false]);
});

test('%prec serves an empty rule, a rule in brackets and an outside scanner', () => {
  const text = '[\n nonassoc {low}\n nonassoc {ELSE}\n]\ntop $ -> s, END\ns -> X | IF, s, { %prec low | ELSE, s}';
  const { grammar, diagnostics } = studyOf(text);
  expect([diagnostics, grammar.readsTokenNumbers, grammar.names.has('low')]).toEqual([[], true, false]);
});

test('a listed name that no %prec uses is still undefined', () => {
  expect(mistakesIn("[ left {negate} ]\ntop $ -> 'a'")).toEqual(['1:9 undefined-token']);
  expect(mistakesIn("[ left {negate}\n scan {} ]\ntop $ -> 'a'")).toEqual(['1:9 undefined-token']);
});

test('only in a scanned grammar has a set or a choice the level that its members share', () => {
  const rules = `top $ -> e, ';'
    e -> 'x' | e, '+' + '-', e | e, {'+' | "or"}, e | e, {{'-' | '+'} | "or"}, e | e, '+' + '*', e | e, {'+' | '*'}, e
    e -> e, ['+'], '!' | e, {'+', '+' | '-'}, e`;
  expect(levelsOf(`[\n scan {}\n ${LEVELS}]\n${rules}`)).toEqual([0, 1, 1, 1, 0, 0, 0, 0]);
  expect(levelsOf(`[\n ${LEVELS}]\n${rules}`)).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
});

test('a listed choice gives its level to its members', () => {
  const text = `[\n scan {}\n left {relation}\n]\nrelation = {'<' | "<="}\ntop $ -> e, ';'\ne -> 'x' | e, relation, e`;
  expect(studyOf(text).diagnostics).toEqual([]);
});
