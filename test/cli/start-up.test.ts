import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { AGCL, runProgram } from '../support/run-agcl.js';
import { GOOD } from './samples.js';

const files = { 'a.syn': GOOD };

test('a plain build loads one part and no heavy module', () => {
  const spy = `process.on('exit', () => require('node:fs').writeSync(1, JSON.stringify({
    files: Object.keys(require.cache),
    builtIn: process.moduleLoadList })));`;
  const { stdout } = runProgram(process.execPath, ['-r', './spy.cjs', AGCL, 'a'], {
    files: { ...files, 'spy.cjs': spy },
  });
  const loaded = JSON.parse(stdout);
  expect(loaded.files.map((path: string) => basename(path))).toEqual(['spy.cjs', 'agcl.js', 'main.js']);
  expect(loaded.builtIn.filter((name: string) => /NativeModule (child_process|net|tty|http|v8)$/.test(name))).toEqual(
    [],
  );
});

test('a build uses nothing that Node means to remove', () => {
  const flags = ['--pending-deprecation', '--throw-deprecation'];
  const { status, stdout, stderr } = runProgram(process.execPath, [...flags, AGCL, '*.syn', '--werror'], { files });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: '', stderr: '' });
});
