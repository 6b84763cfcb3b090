import { describe, expect, test } from 'vitest';
import { scanUserCode } from '../../src/emit/scan-user-code.js';
import { compile } from '../../src/index.js';
import { grammarOf } from '../grammar/support.js';

const REENTRANT = '[ reentrant parser ]';
const grammarWith = (procedure: string, embedded = '', settings = '') =>
  `text $ -> 'a' = { ${procedure} }\n{\n${embedded}\n}\n${settings}\n`;
const scan = (...parts: Parameters<typeof grammarWith>) => scanUserCode(grammarOf(grammarWith(...parts)));

describe('uses of the PCB that keep the fast engine', () => {
  test.each([
    ['if (x) (PCB).line = (int) (PCB).column * PCB.exit_flag; scanf("%d", &PCB.line);'],
    ['puts(R"(PCB.sn)"); // PCB.ssx \\\n PCB.ss\n'],
    ['std::stringstream ss; int sn = other.sn; use(ss, sn, sizeof PCB, sizeof(t_pcb_type));'],
    ['PCB.count++; PCB.report(1);', '', '[ extend pcb { int count; void (*report)(int); } ]'],
    ['', 'int main(void) { memset(&PCB, 0, sizeof PCB); init_t(); t(); return t_pcb.exit_flag; }'],
    ['', '#ifdef PCB\n#undef PCB\n#endif\n#define SYNTAX_ERROR f(PCB.line)\n#define AT(i) (PCB).pointer[i]'],
    ['now++; init_t(); t(); now--; use(PCB.line);', 't_pcb_type stack[4];\n#define PCB stack[now]', '[ ~declare pcb ]'],
    [
      'use(PCB.line);',
      'static t_pcb_type *now, first;\n#define PCB (*now)\nvoid f(void) { now = &first; t(); }',
      '[ ~declare pcb ]',
    ],
    [
      'add(1, PCB_POINTER);',
      'static void add(int, PCB_DECL);\nstatic void add(int n, PCB_DECL) { PCB.line += n; }',
      REENTRANT,
    ],
    [
      'at(&PCB);',
      'int at(const t_pcb_type *);\nint at(const t_pcb_type *p) { return p ? p->line : 0; }\nvoid f(char *p) { puts(p); }',
    ],
    [
      '',
      'int f(void) { t_pcb_type a = {0}, b; memset(&b, 0, sizeof b); t(&a); t(&b); return t_value(&a); }',
      REENTRANT,
    ],
    [
      '',
      'void f(void) { t_pcb_type *p = (t_pcb_type *) malloc(sizeof *p); if (!p) return; t(p); free(p); }',
      REENTRANT,
    ],
    ['', 'void f() { t_pcb_type *p = new t_pcb_type; t(p); delete p; }', REENTRANT],
    ['', 'void f(void) { t_pcb_type block; PCB_DECL = &block; (void) PCB_POINTER; t(PCB_POINTER); }', REENTRANT],
    ['use(PCONTEXT(PCB), CONTEXT);', '', '[ context type = int ]'],
    ['PCB other = mine; BLOCK.line++;', '', '[ rename macro PCB BLOCK ]'],
  ])('%j %j', (...parts) => {
    expect(scan(...(parts as [string])).stackUse).toBeUndefined();
  });
});

describe('uses of the PCB that need the true stack', () => {
  test.each([
    ['named', '`sn`', 'P\\\nCB.s\\\nn = 0;'],
    ['named', '`ssx`', 'puts(R"(")"); PCB /* */ . ssx = 0; puts("");'],
    ['likely', '`ssx`', 'FIELD(ssx) = 0;', '#define FIELD(f) PCB.f'],
    ['likely', '`sn`', 'PCB.line = 0;', '#define line sn'],
    ['likely', '`sn`', 'JOIN(P, CB).sn = 0;', '#define JOIN(a, b) a##b'],
    ['likely', '`sn`', 'RESET(PCB);', '#define RESET(p) p.sn = 0'],
    ['likely', '`sn`', 'auto &block = PCB; block.sn = 0;'],
    ['likely', '`ssx`', 'current->ssx = 0;', '#include "current.h"'],
    ['likely', '`ssx`', 'f();', 'struct Reader : t_pcb_type { void restart() { ssx = 0; } };'],
    ['likely', 'assigns a whole PCB', 'PCB = saved;', 'static t_pcb_type saved;'],
    ['likely', 'assigns a whole PCB', 'back(&PCB);', 'void back(t_pcb_type *p) { *p = p[1]; }'],
    ['likely', 'assigns a whole PCB', 'BACK;', '#define BACK *p = kept()\nvoid f(t_pcb_type *p) { BACK; }'],
    ['likely', '`init_t`', 'restart();', 'void again(void) { init_t(); }\nvoid restart(void) { again(); }'],
    ['possible', 'through a macro', 'STACK(n) = 0;', '#define STACK(f) PCB.s##f'],
    ['possible', 'through a macro', 'PCB.\n#if A\nline\n#else\ncolumn\n#endif\n= 0;'],
    ['possible', 'copies a whole PCB', 'keep[0] = PCB;'],
    ['possible', 'another name', 'jump(BLOCK);', '#define BLOCK PCB'],
    ['possible', 'to `memcpy`', 'memcpy(&PCB, kept, sizeof PCB);'],
    ['possible', 'to `memset`', 'clear();', 'void clear(void) { memset(&PCB, 0, sizeof PCB); }'],
    ['possible', 'to `elsewhere`', 'elsewhere(PCB_POINTER);', 'void elsewhere(PCB_DECL);', REENTRANT],
    ['possible', 'to `own`', 'own(0, &PCB);', 'void own(t_pcb_type *p, void *q) { use(q); }'],
    ['possible', 'to `far`', 'own(&PCB);', 'void own(t_pcb_type *p) { t_pcb_type *q, *r = p; q = r; far(q); }'],
    ['possible', "hands on the PCB's address", '(*hook)(&PCB);'],
    ['possible', "hands on the PCB's address", 't_pcb_type *p; void *q = p = &PCB;'],
    ['possible', "the PCB's `vs`", 'use(PCB.vs[0]);'],
    ['possible', 'derives a class', '', 'struct Reader : public t_pcb_type { void restart(); };'],
    ['possible', 'inside another type', '', 'struct Reader { t_pcb_type block; };'],
    ['possible', 'another name', '', 'typedef t_pcb_type Block;'],
    ['possible', 'the method `restart`', '', '', '[ extend pcb { void restart(); } ]'],
    ['possible', 'defines `PCB`', '', '#define PCB (reader->block)', '[ ~declare pcb ]'],
    ['possible', 'to `far`', '', 'void f(t_pcb_type *p) { if (a) {\n#if A\n}\n#else\n}\n#endif\nfar(p); }'],
  ])('%s, %s: %j %j', (evidence, what, ...parts) => {
    expect(scan(...(parts as [string])).stackUse).toMatchObject({ evidence, what: expect.stringContaining(what) });
  });

  test.each([
    ['elsewhere(&PCB);', 'direct'],
    ['PCB = saved;', 'compact'],
  ])('%j builds under engine = direct, with the %s engine', (procedure, engine) => {
    const banner = (settings: string[]) => compile(grammarWith(procedure), { settings }).files[0].text.split('\n')[0];
    expect(banner([])).toContain('the compact engine');
    expect(banner(['engine = direct'])).toContain(`the ${engine} engine`);
  });
});

test('sn counts as only read unless it may be set', () => {
  expect(scan('use(PCB.sn == 0);').onlyReadsState).toBe(true);
  expect(scan('FIELD(sn) = 0;', '#define FIELD(f) PCB.f').onlyReadsState).toBe(false);
  expect(scan('STATE = 0;', '#define STATE (PCB.sn)').onlyReadsState).toBe(false);
});

test('the code may read the fields that it names, and all of them once the PCB is out of sight', () => {
  const read = (procedure: string) => ['line', 'pointer', 'reduction_token'].filter(scan(procedure).mayRead);
  expect(read('use(PCB.line); /* PCB.pointer */')).toEqual(['line']);
  expect(read('CHANGE_REDUCTION(text);')).toEqual(['reduction_token']);
  expect(read('use(&PCB);')).toHaveLength(3);
});

test.each([
  [false, 'own(); if (n) (void) (n);', '#include <math.h>\nvoid own(void) { puts(""); }\nint main(void) { far(); }'],
  [true, 'own();', 'void own(void) { far(); }'],
  [true, '(*hook)();', ''],
  [true, 'n = LINE;', '#include "line.h"'],
])('callsOutside is %j for %j', (expected, procedure, embedded) => {
  expect(scan(procedure, embedded).callsOutside).toBe(expected);
});

test.each([
  ['string', `"${'x'.repeat(9_000_000)}"`],
  ['line comment', `0 //${'x'.repeat(9_000_000)}\n`],
])('a %s of 9 MB builds', (_, value) => {
  const { files } = compile(`text $ -> 'a' = use(${value});\n[ rename macro PCB BLOCK ]`);
  expect(files[0].text.includes(value)).toBe(true);
});
