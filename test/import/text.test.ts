import { describe, expect, test } from 'vitest';
import { positionOf } from '../../src/diagnostics/source.js';
import { IMPORT_MESSAGES } from '../../src/help/topics/messages-import.js';
import { importGrammar } from '../../src/import/import-grammar.js';
import { compile } from '../../src/index.js';
import { makeDice } from '../engines/random/dice.js';
import { runAgcl } from '../support/run-agcl.js';
import { randomYacc } from './random-yacc.js';
import { imported } from './support.js';

const run = (content: string | Uint8Array) => importGrammar({ name: 'a.y', content });
const GOOD = "%%\nword: 'a' | word 'a';\n";

describe('the grammar that is written', () => {
  test('keeps every comment, and rules in their order', () => {
    const text =
      imported(`/* 1 */\n%token A /* 2 */\n// 3\n%token B\n/* 4 */\n%left A // 5\n%type /* 6 */ t\n/* 7 */\n%start s
%%\n/* 8 */\ns /* 9 */ : t /* 10 */ B { } // 11\n  /* 12 */\n  | A /* 13 */\n  ; /* 14 */\nt: A;\ns: B;\n/* 15 */\n%%\n/* 16 */\n`);
    expect(Array.from(text.matchAll(/\/[*/] (\d+)/g), ([, number]) => +number).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 16 }, (_, index) => index + 1),
    );
    expect(text.match(/^(?:[st]$| -> \w+)/gm)).toEqual([' -> s', 's', ' -> t', ' -> A', 't', ' -> A', 's', ' -> B']);
  });

  test('has %prec only where the level would differ', () => {
    const text = imported("%left '+'\n%%\ne: 'x' | e '+' e | e '+' 'y' e;");
    expect(text).toContain(" -> e, '+', e\n -> e, '+', 'y', e %prec 'y'\n");
  });

  test('expects the conflicts that %expect allows', () => {
    const text = imported("%expect 4\n%%\ne: 'x' | e '+' e | e '-' e;");
    expect(text).toContain('expected conflicts = 2');
    expect(compile(text).diagnostics).toEqual([]);
  });

  test.each([
    ['a.y', '', 'a.tab.c a.tab.h'],
    ['a.yy', '', 'a.tab.cc a.tab.hh'],
    ['a.y', '%yacc', 'y.tab.c y.tab.h'],
    ['a.y', '%output "p.cpp"', 'p.cpp p.hpp'],
    ['a.y', '%file-prefix "q" %defines "t.h"', 'q.tab.c t.h'],
  ])('from %s with `%s` builds %s', (name, declarations, files) => {
    const { grammar } = importGrammar({ name, content: `${declarations}\n${GOOD}` });
    expect(compile(grammar.text, { name: 'a.syn' }).files.map((file) => file.name)).toEqual(files.split(' '));
  });

  test('is the same however the file was saved', () => {
    const text = "%%\nword: 'a' { puts(\"é\"); }\n | word 'a';\n";
    const { grammar } = run(text);
    for (const content of [`\ufeff${text}`, text.replaceAll('\n', '\r\n'), Buffer.from(`\ufeff${text}`, 'utf16le')])
      expect(run(content).grammar).toEqual(grammar);
    expect(run(Buffer.from(text, 'latin1')).grammar).toEqual({ ...grammar, encoding: 'windows-1252' });
  });
});

describe('nothing is written, and the place is named, for', () => {
  test.each([
    [`%skeleton "lalr1.cc"\n${GOOD}`, 'cannot-import 1:1'],
    [`%define api.push-pull push\n${GOOD}`, 'cannot-import 1:9'],
    [`%define parse.lac full\n${GOOD}`, 'cannot-import 1:9'],
    [`%define api.value.type variant\n${GOOD}`, 'cannot-import 1:9'],
    ["%%\ns: 'a' %dprec 1;", 'cannot-import 2:8'],
    ["%%\ns: 'a' { YYBACKUP(1, yylval); };", 'cannot-import 2:10'],
    ["%%\ns: 'a' { YYDPRINTF((stderr, x)); };", 'cannot-import 2:10'],
    ["%%\ns: 'a' { f(yyvsp[0]); };", 'cannot-import 2:12'],
    ["%{\n#define STOP return 1\n%}\n%%\ns: 'a' { STOP; };", 'cannot-import 2:1'],
    ["%parse-param {int n}\n%{\n#define UP n++\n%}\n%%\ns: 'a' { UP; };", 'cannot-import 3:1'],
    ["%%\ns: b 'x';\nc: b;\nb: c | d;\nd: 'a' | e;\ne: 'b';\n%start s c;", 'cannot-import 7:10'],
    ["%start s\n%%\nc: b;\nb: c | 'a';\ns: b;", 'cannot-import 3:1'],
    ["%%\ns: 'a' { $2; };", 'bad-yacc 2:10'],
    ['%%\ns: a a { $a; };\na: ;', 'bad-yacc 2:10'],
    ["%union { int n; }\n%%\ns: 'a' { $$ = 1; };", 'bad-yacc 3:10'],
    ['%token A 300 B 300\n%%\ns: A B;', 'bad-yacc 1:14'],
    ["%token s\n%%\ns: 'a';", 'bad-yacc 3:1'],
    ["%%\ns: s 'a';", 'bad-yacc 2:1'],
    ["%%\ns: 'ab';", 'bad-yacc 2:4'],
    [`%tokn A\n${GOOD}`, 'bad-yacc 1:1'],
    ["%expect 0\n%%\ne: 'x' | e e;", 'bad-yacc 1:1'],
    [`%token <a>\n${GOOD}`, 'bad-yacc 2:1'],
    [`%left A <a>\n${GOOD}`, 'bad-yacc 2:1'],
    [`%define api.pure\n%define api.pure false\n${GOOD}`, 'bad-yacc 2:9'],
    [`%union { int a; }\n%define api.value.type {double}\n${GOOD}`, 'bad-yacc 2:9'],
    [`%destructor {} word\n%destructor {} word\n${GOOD}`, 'bad-yacc 2:14'],
    ["%%\ns: 'a' { $-99999999999; };", 'bad-yacc 2:10'],
    ['%token A\n', 'bad-yacc 2:1'],
    ["%%\ns: 'a' { {;", 'unclosed 2:8'],
    ['%{\nint x;\n', 'unclosed 1:1'],
    ['', 'empty-file 1:1'],
    ['\0\x01\x02\x03', 'binary-file 1:1'],
    [' '.repeat(2 ** 24 + 1), 'limit 1:1'],
  ])('mistake %#', (text, expected) => {
    const { grammar, diagnostics } = run(text);
    const places = diagnostics.map(
      ({ code, span }) => `${code} ${Object.values(positionOf(span.source, span.start)).join(':')}`,
    );
    expect({ grammar, places }).toEqual({ grammar: undefined, places: [expected] });
  });
});

test.each(IMPORT_MESSAGES)(
  'the wrong example of $name draws it, and the mended one is silent',
  ({ name, examples }) => {
    expect(examples.map(({ text }) => run(text).diagnostics.map(({ code }) => code))).toEqual([[name], []]);
  },
);

test('a scanner is told apart from a faulty grammar', () => {
  const { diagnostics } = importGrammar({ name: 'scan.l', content: '%option noyywrap\n%%\n. ;\n' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['yacc-or-lex']);
});

test('a damaged file gets either a grammar or an error', () => {
  const dice = makeDice(1);
  for (let round = 0; round < 80; round++) {
    const text = randomYacc(dice, true).text('yy');
    const at = dice.between(0, text.length);
    const damaged = text.slice(0, at) + dice.pick(['', ...'%{}<>[]$@\'"|;:']) + text.slice(at + dice.pick([0, 1, 30]));
    const { grammar, diagnostics } = run(damaged);
    expect(grammar === undefined, damaged).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  }
});

test('the command honours --out-dir, never overwrites, and writes nothing after an error', () => {
  const files = { 'src/a.y': GOOD, 'b.y': '%%\ns: t;', 'a.syn': 'mine' };
  const { folder, ...first } = runAgcl(['--import', 'src/a.y', '--out-dir', 'gen'], { files });
  expect(first).toMatchObject({ status: 0, stdout: '' });
  const second = runAgcl(['--import', 'src/a.y', 'b.y'], { folder });
  expect(second).toMatchObject({ status: 1, stdout: expect.stringMatching(/never overwrites.*b\.y:2:4: error/s) });
  expect(folder.list()).toEqual(['a.syn', 'b.y', 'gen/a.syn', 'src/a.y']);
  expect(folder.read('a.syn')).toBe('mine');
});
