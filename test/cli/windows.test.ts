// Windows is simulated: the process claims to be on it, and the calls that it refuses there are refused here.
import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Files, makeFolder } from '../support/folders.js';
import { AGCL, runAgcl } from '../support/run-agcl.js';
import { GOOD } from './samples.js';

const OLD = { 'a.syn': GOOD, 'a.c': 'old parser\n'.repeat(20_000), 'a.h': 'old header' };

interface Refusals {
  platform?: string;
  /** How many renames fail. */
  renames?: number;
  /** A file that cannot be opened for writing either. */
  locked?: string;
}

function runOnWindows(args: string[], files: Files, { platform = 'win32', renames = 0, locked = '' }: Refusals = {}) {
  const preload = makeFolder({
    'windows.cjs': `const fs = require('node:fs');
      Object.defineProperty(process, 'platform', { value: '${platform}' });
      const refuse = (code, text) => { throw Object.assign(new Error(code + ': ' + text + ', call'), { code }); };
      const { renameSync, openSync } = fs;
      let renames = ${renames};
      fs.renameSync = (...args) => (renames-- > 0 ? refuse('EPERM', 'operation not permitted') : renameSync(...args));
      fs.openSync = (path, flags, ...rest) =>
        path.endsWith('/${locked}') && flags !== 'r' ? refuse('EBUSY', 'resource busy') : openSync(path, flags, ...rest);`,
  });
  const folder = makeFolder(files);
  const before = folder.has('a.c') ? statSync(folder.pathOf('a.c')) : undefined;
  const run = runAgcl(args, { folder, command: [process.execPath, '-r', preload.pathOf('windows.cjs'), AGCL] });
  return { ...run, before, after: before && statSync(folder.pathOf('a.c')) };
}

test('a rename is tried again, and a file that stays open is written in place', () => {
  const [retried, held] = [3, Infinity].map((renames) => runOnWindows(['a'], OLD, { renames }));
  for (const { status, stdout, folder } of [retried, held]) {
    expect([status, stdout, ...folder.list()]).toEqual([0, '', 'a.c', 'a.h', 'a.syn']);
  }
  expect([retried, held].map(({ before, after }) => before?.ino === after?.ino)).toEqual([false, true]);
  expect(retried.folder.read('a.h')).toContain('a_pcb_type');
  for (const name of ['a.c', 'a.h']) expect(held.folder.read(name)).toBe(retried.folder.read(name));
});

test.each([
  [
    'a file that is locked',
    { renames: Infinity, locked: 'a.h' },
    'a.h:1:1: error: cannot write this file: resource busy',
  ],
  ['a refusal on another system', { platform: 'linux', renames: 1 }, 'operation not permitted'],
])('%s is an error that leaves both outputs as they were', (_, refusals, message) => {
  const { status, stdout, folder, before, after } = runOnWindows(['a'], OLD, refusals);
  expect([status, stdout]).toEqual([1, expect.stringContaining(message)]);
  expect(Object.fromEntries(folder.list().map((name) => [name, folder.read(name)]))).toEqual(OLD);
  expect(Math.abs(Number(after?.mtimeMs) - Number(before?.mtimeMs))).toBeLessThan(2);
});

test('patterns ignore case, and a grammar named in two cases is built once', () => {
  const files = { 'Src/CALC.SYN': GOOD, 'Old/b.syn': GOOD };
  const { status, stdout, folder } = runOnWindows(['s*/*.syn', 'o*/*.syn', '!old/**', 'src/calc.syn'], files);
  expect([status, stdout, ...folder.list()]).toEqual([0, '', 'CALC.c', 'CALC.h', 'Old/b.syn', 'Src/CALC.SYN']);
});

test('NUL is a device, which any number of outputs may go to', () => {
  const names = ['--set', 'parser file name = "NUL"', '--set', 'header file name = "nul"', '--config', 'NUL'];
  for (const more of [['--out-dir', 'gen', '--depfile', 'deps/NUL'], ['--check']]) {
    const { status, stdout, folder } = runOnWindows(['a', ...names, ...more], { 'a.syn': GOOD });
    expect([status, stdout, folder.has('gen'), ...folder.list()]).toEqual([0, '', false, 'a.syn']);
  }
});
