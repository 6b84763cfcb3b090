import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildProgram, compilerMessages } from '../support/compile-c.js';
import { projectPath } from '../support/folders.js';
import { cppCompiler } from '../support/tools.js';
import { bison, bisonFiles, ourFiles } from './support.js';

const read = (name: string) => readFileSync(projectPath('fixtures/import', name), 'utf8');
const printed = async (files, options) => (await (await buildProgram(files, options)).run()).stdout;

// Each `.txt` file is what the program prints with bison's parser.
test.each(['values', 'pure'])('%s.y prints the same once imported, with no warning and no leak', async (name) => {
  const yacc = read(`${name}.y`);
  expect(await printed(ourFiles(yacc), { standard: 'c89' })).toBe(read(`${name}.txt`));
  if (bison)
    expect(await printed((await bisonFiles(yacc)).files, { strict: false, sanitize: false })).toBe(read(`${name}.txt`));
});

test.skipIf(!cppCompiler())('an imported parser is sound C++ too, also as a debug build', async () => {
  const files = ourFiles(read('pure.y'), 'parser', ['debug']);
  expect(await compilerMessages(files, { standard: 'c++17' })).toBe('');
});

test('the header holds the interface alone, with the numbers that bison gives', () => {
  const yacc = `%left B '+' "zz"\n%token A B\n%token C 300 D\n%token Z "zz"\n%%\ns: E '-' "str" %prec P | A;\n%token E;\n`;
  const header = new TextDecoder().decode(ourFiles(yacc)['parser.tab.h'] as Uint8Array);
  const constants = Object.fromEntries(
    Array.from(header.matchAll(/^ {2}(\w+) = (-?\d+)/gm), ([, name, code]) => [name, +code]),
  );
  expect(constants).toMatchObject({
    YYEOF: 0,
    YYerror: 256,
    YYUNDEF: 301,
    Z: 302,
    A: 303,
    B: 304,
    C: 300,
    D: 305,
    P: 307,
    E: 308,
  });
  expect(header).toContain('extern YYSTYPE yylval;\nint yyparse(void);');
  expect(header).not.toMatch(/pcb/i);
});

test('`$$` starts as `$1`, even where nothing else reads either', async () => {
  const yacc = `%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%union { int n; }
%token <n> A
%type <n> item letter
%%
list: item | list item;
item: letter { printf("%d ", $$); };
letter: A;
%%
int yylex(void) { return ++yylval.n < 4 ? A : 0; }
void yyerror(const char *message) { puts(message); }
int main(void) { return yyparse(); }`;
  expect(await printed(ourFiles(yacc), { sanitize: false })).toBe('1 2 3 ');
});

test('a parameter keeps its changes, and a local or a label hides nothing', async () => {
  const yacc = `%{
#include <errno.h>
#include <stdio.h>
#define BUMP(a) ((a)++)
#define STEP(x) BUMP(x)
#define NAME(x) #x
int yylex(void);
void yyerror(int a, int b, int c, const char *message);
%}
%define api.value.type union
%parse-param {int a} {int b} {int c}
%type <size_t> size
%%
all: { (a) = 10; STEP(b); printf("%s ", NAME(c)); }
     { int other = 1, a = 5, c = 7; a += other; YY_USE(c); printf("%d ", a); }
     { for (int b = 0; b < 2; b++) { a += b; } b *= 2; }
     size[size_t] size[errno] { YYFPRINTF(stdout, YY_("%d %d %d %d"), a, b, c, (int) ($size_t + $errno)); };
size: %empty { $$ = 4; };
%%
int yylex(void) { return 0; }
void yyerror(int a, int b, int c, const char *message) { printf("%d %s", a + b + c, message); }
int main(void) { return yyparse(1, 2, 3); }`;
  expect(await printed(ourFiles(yacc), { sanitize: false, strict: false })).toBe('c 6 11 6 3 8');
});

test.skipIf(!cppCompiler())('`return` in a lambda or a local class stays there', async () => {
  const yacc = `%{
#include <stdio.h>
#define TWICE(i) for (int i = 0; i < 2; i++)
int yylex(void) { return 0; }
void yyerror(const char *message) { puts(message); }
%}
%%
all: four {
  struct Local { int get() const { return 3; } } local;
  TWICE(i) { if (i) return [=](int n) -> int { return n + local.get(); }($1); }
};
four: %empty { auto twice = [&](int n) { return n * 2; }; $$ = twice(2); };
%%
int main(void) { printf("%d", yyparse()); }`;
  expect(await printed(ourFiles(yacc), { sanitize: false, standard: 'c++17' })).toBe('7');
});
