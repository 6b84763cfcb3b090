import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';

const withCode = (code: string) => `text $ -> 'a' = { ${code} }\n`;

function engineOf(grammar: string, ...settings: string[]) {
  const { files } = compile(grammar, { settings });
  return /with the (\w+) engine/.exec(files[0].text)?.[1];
}

test.each([
  withCode(''),
  withCode('ss[0] = sn + ssx;'),
  withCode('other.ss = other.sn; /* PCB.ssx */ puts("PCB.sn");'),
  withCode('PCB.line = PCB.column + snow.sn;'),
  `${withCode('')}[ pointer input ]`,
  `${withCode('')}[ event driven ]`,
])('auto takes direct for %j, and any can be asked for', (grammar) => {
  expect(engineOf(grammar)).toBe('direct');
  expect(engineOf(grammar, 'engine = tables')).toBe('tables');
  expect(engineOf(grammar, 'engine = compact')).toBe('compact');
  expect(engineOf(`${grammar}\n[ engine = tables ]`, 'engine = direct')).toBe('direct');
});

test.each([
  [withCode('PCB.sn = 0;'), '`sn`'],
  [withCode('use((PCB) . ssx);'), '`ssx`'],
  [withCode('use(grammar_pcb.ss[0]);'), '`ss`'],
  [withCode('use(pcb_pointer->ssx);'), '`ssx`'],
  [withCode('use(PCB_POINTER->ssx);'), '`ssx`'],
  [`${withCode('')}{\n#define SYNTAX_ERROR use(PCB.sn)\n}`, '`sn`'],
  [`${withCode('')}{ void use(grammar_pcb_type *block) { block->ssx = 0; } }`, '`ssx`'],
  [`${withCode('blocks[top].sn = 0;')}{\n#define PCB blocks[top]\n}\n[ ~declare pcb ]`, '`sn`'],
  [`${withCode('BLOCK.sn = 0;')}[ rename macro PCB BLOCK ]`, '`sn`'],
  [`${withCode('PCB.restart();')}[ extend pcb { void restart() { ssx = 0; } } ]`, '`ssx`'],
])('auto takes a simpler engine for %j, and direct is refused with the reason', (grammar, reason) => {
  expect(engineOf(grammar)).toBe('compact');
  expect(compile(grammar, { settings: ['engine = direct'] })).toMatchObject({
    files: [],
    diagnostics: [{ code: 'engine-unavailable', severity: 'error', message: expect.stringContaining(reason) }],
  });
});
