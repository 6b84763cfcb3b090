import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { buildProgram, compilerMessages, generate } from '../support/compile-c.js';
import { cCompiler, cppCompiler } from '../support/tools.js';

const GRAMMAR = `eof = -1\n(int) text $ -> 'a':c, eof = c;\n`;

function textsOf(grammar: string, ...settings: string[]) {
  const [parser, header] = compile(grammar, { name: 'p.syn', settings }).files.map(({ text }) => text);
  return { parser, header };
}

describe.concurrent('the default main', () => {
  test.for([[], ['reentrant parser', '~auto init']])('returns 0 on success, else 1, with %j', async (settings) => {
    const { run } = await buildProgram(generate('p', GRAMMAR, settings));
    expect(await run([], 'a')).toMatchObject({ status: 0, stderr: '' });
    expect(await run([], 'b')).toMatchObject({ status: 1, stderr: "Missing 'a', line 1, column 1\n" });
  });

  test('returns 1 after an error that `auto resynch` gets over', async () => {
    const { run } = await buildProgram(generate('p', GRAMMAR, ['auto resynch']));
    expect(await run([], 'a')).toMatchObject({ status: 0, stderr: '' });
    expect(await run([], 'ba')).toMatchObject({ status: 1, stderr: "Missing 'a', line 1, column 1\n" });
  });

  test.for(['[~main program]', '[pointer input]', '[event driven]', '{ int x; }'])('is left out after %s', (line) => {
    expect(textsOf(GRAMMAR + line).parser).not.toContain('main(');
  });
});

test.each([
  ['p_release', [], ['growable stack']],
  ['p_pcb;', ['~declare pcb'], []],
  ['p_pcb;', ['reentrant parser'], []],
  ['p_token_names', ['~diagnose errors'], []],
  ['p_token_names', ['~diagnose errors'], ['~diagnose errors', 'token names']],
  ['p_token_names', ['~diagnose errors'], ['~diagnose errors', 'error frame']],
  ['p_reduction_choices', [], ['reduction choices']],
  ['p_expected', [], ['expected tokens']],
  ['p_write_counts', [], ['rule coverage']],
  ['void init_other(void)', [], ['parser name = other']],
])('the header lacks %s with %j, and has it with %j', (name, without, withIt) => {
  expect(textsOf(GRAMMAR, ...without).header).not.toContain(name);
  expect(textsOf(GRAMMAR, ...withIt).header).toContain(name);
});

test('a void start symbol has no value function, and the header leaves linkage to the user', () => {
  expect(textsOf(`text $ -> 'a'`).header).not.toMatch(/p_value|extern "C"/);
});

test.each(['~allow macros', 'escape backslashes', 'traditional engine', 'near functions', 'far tables', 'old style'])(
  '%s leaves the C as it is',
  (setting) => {
    expect(textsOf(GRAMMAR, setting)).toEqual({ parser: expect.any(String), header: expect.any(String) });
    expect(textsOf(GRAMMAR, setting)).toEqual(textsOf(GRAMMAR));
  },
);

test.concurrent('the parser finds its header in another folder', async () => {
  const files = generate('p', GRAMMAR, ['parser file name = "src\\\\#-gen.c"', 'header file name = "include/#.hh"']);
  expect(Object.keys(files)).toEqual(['src/p-gen.c', 'include/p.hh']);
  expect(await compilerMessages(files)).toBe('');
});

test.concurrent('a header that is already included is not looked for, and one from another build is refused', async () => {
  const grammar = `{\n#include "moved/p.h"\n}\n${GRAMMAR}`;
  const { 'p.c': parser, 'p.h': header } = generate('p', grammar);
  const stale = generate('p', `${grammar} -> 'b'`)['p.h'];
  expect(await compilerMessages({ 'p.c': parser, 'moved/p.h': header })).toBe('');
  expect(await compilerMessages({ 'p.c': parser, 'moved/p.h': stale })).toContain('belongs to another build');
});

test.concurrent('a wrapper compiled as C says what is wrong', async () => {
  const files = generate('p', `{ typedef struct { int n; } Box; }\n[ wrapper { Box } ]\n(Box) text $ ->`);
  expect(await compilerMessages(files)).toContain('must be compiled as C++');
});

test.skipIf(!cppCompiler()).concurrent('C++ sees the same PCB as the C that the parser is compiled as', async () => {
  const types = 'typedef struct { long double wide; char tag; } Odd;';
  const grammar = `{ ${types} }\n[ pointer input\ncontext type = Odd\nextend pcb { int last; } ]
(Odd) text $ -> 'a' = { Odd odd = { 1.5, 'x' }; PCB.last = 7; return odd; }`;
  const main = `extern "C" {\n${types}\n#include "p.h"\n}
int main() { p_pcb.pointer = (unsigned char *) "a"; p(); return p_pcb.last + p_value().tag - 'x'; }`;
  const files = { ...generate('p', grammar), 'main.cpp': main };
  for (const standard of ['c++98', 'c++20']) {
    const flags = ['-x', 'c', 'p.c', '-x', 'none', '-w'];
    const { run } = await buildProgram(files, {
      standard,
      flags,
      sources: ['main.cpp'],
      sanitize: false,
      strict: false,
      compiler: cCompiler(),
    });
    expect((await run()).status).toBe(7);
  }
});

test.concurrent('line numbers name the grammar in user code, and the parser everywhere else', async () => {
  const show = 'printf("%s:%d\\n", __FILE__, __LINE__)';
  const lines = [
    `{\n#include <stdio.h>\nstatic void early(void) { ${show}; }\n}`,
    `[ line numbers\npointer input\nextend pcb {\nchar mark[__LINE__];\n} ]`,
    `text $ -> 'a', !${show};, short, long`,
    `short -> 'b' =\n\n  ${show} // why\n;`,
    `long -> 'c' =\n{\n/* two\nlines */ ${show}; \\\n}`,
    `{ int main(void) { early(); PCB.pointer = (unsigned char *) "abc"; p(); return (int) sizeof PCB.mark; } }`,
  ];
  const grammar = lines.join('\n').replaceAll('\n', '\r\n');
  const files = generate('p', grammar, ['line numbers path = "a\\\\b \\"c\\"??/.syn"']);
  const { run, folder } = await buildProgram(files);
  const expected = [3, 10, 13, 18].map((line) => `a\\b "c"??/.syn:${line}\n`).join('');
  expect(await run()).toMatchObject({ status: 8, stdout: expected });
  for (const name of ['p.c', 'p.h']) {
    const returns = folder
      .read(name)
      .split('\n')
      .map((text, index) => ({ text, index }))
      .filter(({ text }) => text.endsWith(`"${name}"`) && text.startsWith('#line'));
    expect(returns).not.toEqual([]);
    for (const { text, index } of returns) expect(text).toBe(`#line ${index + 2} "${name}"`);
  }
  expect(textsOf(grammar).parser).toContain('#line 1 "p.syn"');
  expect(textsOf(grammar, '~line numbers').parser).not.toContain('#line');
});

test.concurrent('the stack is made large enough for input that nests nothing', async () => {
  const grammar = `[ parser stack size = 4 ]\ntext $ -> ${"'a', ".repeat(20)}rest\nrest -> ${"'b', ".repeat(20)}'c'`;
  const { run } = await buildProgram(generate('p', grammar));
  expect((await run([], `${'a'.repeat(20)}${'b'.repeat(20)}c`)).status).toBe(0);
});

test.concurrent('a limit below the usual size of the stack is kept', async () => {
  const { run } = await buildProgram(
    generate('p', `text $ -> 'x' | '(', text`, ['growable stack', 'parser stack limit = 20']),
  );
  expect((await run([], `${'('.repeat(19)}x`)).status).toBe(0);
  expect((await run([], `${'('.repeat(20)}x`)).stderr).toContain('Parser stack overflow');
});
