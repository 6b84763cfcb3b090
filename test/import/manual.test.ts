import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blocksOf, runShell } from '../examples/shell.js';
import { buildProgram, generate } from '../support/compile-c.js';
import { makeFolder, projectPath } from '../support/folders.js';
import { runProgram } from '../support/run-agcl.js';
import { findTool } from '../support/tools.js';
import { imported } from './support.js';

const blocks = blocksOf(readFileSync(projectPath('docs/coming-from-bison.md'), 'utf8'));
const block = (wanted: string) => blocks.find(({ language }) => language === wanted).text;
const INPUT = '2 * (3 + 4) # a remark\n1 + + 2\n-5 - 1\n';
const OUTPUT = '14\nsyntax error\n-6\n';

test('the rules become what the page shows', () => {
  expect(imported(block('yacc'))).toContain(block('text'));
});

test.skipIf(!findTool('flex'))('its commands make a calculator', () => {
  const folder = makeFolder({ 'calc.y': block('yacc'), 'calc.l': block('lex') });
  expect(runShell(`set -e\n${block('sh')}`, folder, '-Wno-unused-function')).toMatchObject({
    status: 0,
    stdout: '14\n',
  });
  expect(runProgram('./calc', [], { folder, input: INPUT }).stdout).toBe(OUTPUT);
});

test('so does its scanned grammar', async () => {
  const program = await buildProgram(generate('calc', block('syn')));
  expect(await program.run([], INPUT)).toMatchObject({ status: 0, stdout: OUTPUT });
});
