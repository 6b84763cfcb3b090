import { expect, test } from 'vitest';
import { grammarOf, mistakesIn } from './support.js';

const LIST = 'list(item, mark) -> item | list(item, mark), mark, item';

function rulesOf(text) {
  const { rules, tokens } = grammarOf(text);
  const spell = ({ lefts, elements }) =>
    [lefts[0], ...elements.map(({ token }) => token)].map((id) => tokens[id].display);
  return rules.slice(0, -1).map((rule) => spell(rule).join(' / '));
}

function typeOf(use, more = '') {
  const { rules, tokens } = grammarOf(`top $ -> ${use}\n(item) same(item) -> item\n(long) n -> 'n' = 1;\n${more}`);
  return tokens[rules.find(({ lefts }) => tokens[lefts[0]].name === 'top').elements[0].token].type;
}

test('each distinct use makes one token, whose rules stand where the template does', () => {
  expect(rulesOf(`top $ -> list('a',','), last, list( 'a' , ',' )\n${LIST}\nlast -> ';'`)).toEqual([
    "top / list('a', ',') / last / list('a', ',')",
    "list('a', ',') / 'a'",
    "list('a', ',') / list('a', ',') / ',' / 'a'",
    "last / ';'",
  ]);
});

test('an argument is any element, and a parameter hides a name', () => {
  const text = `top $ -> two(two('a' + 'b'?)), two({"x" | item})\nitem -> 'i'\ntwo(item) -> '(', item, ')'`;
  const named = grammarOf(text).tokens.filter(({ kind }) => kind === 'named');
  expect(named.map(({ name }) => name).sort()).toEqual([
    'item',
    'top',
    "two('a' + 'b'?)",
    "two(two('a' + 'b'?))",
    'two({"x" | item})',
  ]);
  expect(mistakesIn(text)).toEqual([]);
});

test('a parameter may stand in a set, and one name may take different numbers of them', () => {
  const text = `top $ -> q('"'), q('<', '>'), q\nq -> ';'\nq(end) -> q(end, end)\nq(a, b) -> a, ~b?..., b`;
  expect(mistakesIn(text)).toEqual([]);
  expect(grammarOf(text).tokens.map(({ name }) => name)).toContain(`q('"', '"')`);
});

test('procedures are copied, and their bindings take the types of the arguments', () => {
  const { rules } = grammarOf("top $ -> p(n), p('c') = done();\np(x) -> '(', x:v = f(v);\n(long) n -> 'n' = 1;");
  const copies = rules.filter(({ procedure }) => procedure?.text === 'f(v)');
  expect(copies.map(({ procedure, parameters }) => [procedure.number, parameters[0].type])).toEqual([
    [2, 'long'],
    [4, 'int'],
  ]);
});

test.each([
  ['same(n)', 'long'],
  ["same('c')", 'int'],
  ['same(same(n?))', 'long'],
  ['same(n...)', 'void'],
  ['same(other)', 'long', 'other = {n | same(n), n}'],
  ['many(same(n))', 'std::vector<long> *', '(std::vector<x> *) many(x) -> x = 0;'],
  ['late(n)', 'long', '(x) late(x)\nlate(y) -> y'],
])('a cast that names a parameter makes %s a %s', (use, type, more) => {
  expect(typeOf(use, more)).toBe(type);
});

test.each([
  ["top $ -> t('a', 'b')\nt(x, y) -> x | '(', t(y, x) | '[', t('c'..., y)", []],
  ["top $ -> t('a')\nt(x) -> x | '(', t(t(x))", ['2:18 endless-expansion']],
  ["top $ -> t('a')\nt(x) -> x | '(', t(x + 'b')", ['2:18 endless-expansion']],
  ["top $ -> 'a'\nt(x) -> x, d\nd = 'd'", ['2:1 unused-token']],
  ["top $ -> t('a', 'b')\nt(x, x) -> x", ['2:6 duplicate-parameter']],
  ["top $ -> t(v)\nv -> 'v'\nt(x) -> x:a = f(a);", ['1:12 void-value']],
  ["top $ -> 'a'\nt(x) $ -> x", ['2:6 syntax']],
  ["top $ -> 'a'\nt() -> 'a'", ['2:3 syntax']],
  ["top $ -> t('a'\nt(x) -> x", ['1:11 unclosed']],
])('%j draws %j', (text, expected) => {
  expect(mistakesIn(text)).toEqual(expected);
});

test.each([
  ['longer', (next) => `t${next}({x, x})`],
  ['more', (next) => `t${next}({x, 'a'}) | t${next}({x, 'b'})`],
])('uses that grow ever %s, but end, meet a limit', (_, rules) => {
  const chain = Array.from({ length: 60 }, (_, index) => `t${index}(x) -> ${rules(index + 1)}`).join('\n');
  expect(mistakesIn(`top $ -> t0('a')\n${chain}\nt60(x) -> x`)).toEqual([expect.stringMatching(/ limit$/)]);
});
