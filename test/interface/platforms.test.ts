import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { buildProgram, compilerMessages, execute, generate, STRICT_FLAGS } from '../support/compile-c.js';
import { makeFolder, projectPath } from '../support/folders.js';
import { cCompiler, cppCompiler, findTool } from '../support/tools.js';

const GRAMMAR = `{
typedef struct { int count; } Tally;
extern Tally add(Tally, int);
}
[ error frame\nexpected tokens ]
eof = 0
(Tally) text $ -> list, eof
(Tally) list -> | list:all, item:code = add(all, code);
(int) item -> 'a-z' | "key" | '(', item:code, ')' = code; | '"', ~(eof + '"')?..., '"'`;
const SCANNED = `
[ scan {word}
contextual {word} ]
item -> word
(int) word -> '[', '='?...:level, '[', ~eof?..., ']', level, ']' = 0;`;
const SUPPLIED = `
{
extern void *take(unsigned long);
#define GET_INPUT PCB.input_code = 0
#define AG_MALLOC(size) take(size)
#define AG_FREE(block) (void) take(0)
}`;
const VARIANTS = [
  ['pointer input', 'bounded input'],
  ['event driven', 'input values', 'auto resynch', 'context type = int'],
  ['growable stack', 'debug'],
  ['spans', 'growable stack', 'debug'],
];

const freestanding = (name, ...settings) =>
  generate(name, GRAMMAR + (settings.includes('spans') ? SCANNED : '') + SUPPLIED, ['freestanding', ...settings]);
const variants = Object.assign({}, ...VARIANTS.map((settings, index) => freestanding(`p${index}`, ...settings)));

describe.concurrent('a freestanding parser', () => {
  test.skipIf(!findTool('nm'))('needs no header, and calls only what the grammar does', async () => {
    const folder = makeFolder(variants);
    const stems = VARIANTS.map((_, index) => `p${index}`);
    const flags = [...STRICT_FLAGS, '-O2', '-ffreestanding', '-nostdinc', '-fno-pic', '-fno-stack-protector', '-c'];
    const { stderr } = await execute(cCompiler(), [...flags, ...stems.map((stem) => `${stem}.c`)], folder);
    expect(stderr).toBe('');
    const { stdout } = await execute('nm', ['-u', ...stems.map((stem) => `${stem}.o`)], folder);
    expect(new Set(stdout.match(/(?<=U _?)[a-z]\w*|(?<=U )__\w+/g))).toEqual(new Set(['add', 'take']));
  });

  test('parses, and keeps quiet about errors', async () => {
    const main = `#include <stdio.h>
typedef struct { int count; } Tally;
#include "p.h"
Tally add(Tally all, int code) { all.count += code; return all; }
static void run(const char *text) { p_pcb.pointer = (unsigned char *) text; p(); printf("%d %s\\n", p_value().count, p_pcb.error_message); }
int main(void) { run("a(b)"); run("a?"); return 0; }
`;
    const { run } = await buildProgram({ ...freestanding('p', 'pointer input'), 'main.c': main });
    expect(await run()).toMatchObject({ stdout: '195 \n0 Missing item\n', stderr: '' });
  });

  test('asks for the macros that only a library could supply', async () => {
    const messages = await compilerMessages(generate('p', GRAMMAR, ['freestanding', 'growable stack']));
    for (const macro of ['GET_INPUT', 'AG_MALLOC', 'AG_FREE']) expect(messages).toContain(`no default for ${macro}`);
  });

  test.for(['rule coverage', 'error trace'])('cannot have %s', (setting) => {
    const { diagnostics } = compile(GRAMMAR, { settings: ['freestanding', setting] });
    expect(diagnostics.map(({ code }) => code)).toEqual(['contradictory-settings']);
  });
});

describe.skipIf(!findTool('clang')).concurrent('with clang', () => {
  const small = { compiler: 'clang', flags: ['--target=msp430', '-nostdinc'] };

  test('an int of 16 bits draws no warning', async () => {
    expect(await compilerMessages(variants, small)).toBe('');
  });

  test.for(['utf8', 'parser stack size = 40000'])('an int of 16 bits meets an #error with %s', async (setting) => {
    expect(await compilerMessages(freestanding('p', setting), small)).toContain('int of more than 16 bits');
  });

  test('nothing is added to the null pointer of an empty block', async () => {
    const grammar = `[ pointer input\nbounded input ]\neof = -1\ntext $ -> 'a'?..., eof
{ int main(void) { PCB.pointer = PCB.end = NULL; p(); return PCB.exit_flag; } }`;
    const flags = ['-fsanitize=undefined', '-fsanitize-trap=undefined'];
    const { run } = await buildProgram(generate('p', grammar), { compiler: 'clang', sanitize: false, flags });
    expect((await run()).status).toBe(1);
  });
});

test.concurrent("the functions that Microsoft's headers deprecate draw no warning", async () => {
  const deprecated = `{
#include <stdio.h>
#include <string.h>
FILE *fopen(const char *, const char *) __attribute__((deprecated));
#pragma GCC poison fscanf sscanf sprintf strcpy strcat
}`;
  const files = generate('p', `${deprecated}\ntext $ -> 'a'`, ['rule coverage', 'error trace', 'debug']);
  expect(await compilerMessages(files)).toBe('');
});

test.skipIf(!cppCompiler()).concurrent('large direct code draws no warning as C++20', async () => {
  const words = Array.from({ length: 90 }, (_, index) =>
    Array.from(`${index}xyz`, (letter) => `'${letter}'`).join(', '),
  );
  const files = generate('p', `text $ -> word...\nword -> ${words.join('\n -> ')}`, [
    'pointer input',
    'engine = direct',
  ]);
  expect(await compilerMessages(files, { standard: 'c++20', flags: ['-fsyntax-only'] })).toBe('');
});

test.skipIf(!findTool('size')).concurrent('the compact parser of JSON takes at most 6 KB', async () => {
  const grammar = readFileSync(projectPath('bench/workloads/json/json.syn'));
  const folder = makeFolder(generate('json', grammar, ['engine = compact']));
  await execute(cCompiler(), ['-O2', `-I${projectPath('bench/workloads')}`, '-c', 'json.c'], folder);
  const [code, data] = (await execute('size', ['json.o'], folder)).stdout.match(/\d+/g) ?? [];
  expect(Number(code) + Number(data)).toBeLessThanOrEqual(6 * 1024);
});
