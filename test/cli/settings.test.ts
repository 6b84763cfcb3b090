import { expect, test } from 'vitest';
import type { Files } from '../support/folders.js';
import { runAgcl } from '../support/run-agcl.js';
import { compileParser, GOOD } from './samples.js';

const named = (name: string) => `parser file name = "${name}.c"`;

function parserName(args: string[], files: Files, env = {}) {
  const { status, stdout, folder } = runAgcl(['src/a', ...args], { files: { 'src/a.syn': GOOD, ...files }, env });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  return folder.list().find((name) => name.endsWith('.c'));
}

test('AGCL_CONFIG, AnaGram.cfg, the grammar and --set each override the one before', () => {
  const env = { AGCL_CONFIG: 'site.cfg' };
  const site = { 'site.cfg': named('site') };
  const local = { ...site, 'AnaGram.cfg': named('local') };
  const own = { ...local, 'src/a.syn': `[${named('own')}]\n${GOOD}` };
  expect(parserName([], site, env)).toBe('site.c');
  expect(parserName([], local, env)).toBe('local.c');
  expect(parserName([], own, env)).toBe('own.c');
  expect(parserName(['--set', named('first'), '--set', named('#-last')], own, env)).toBe('a-last.c');
});

test('AnaGram.cfg is found in any letter case, in the current folder only', () => {
  expect(parserName([], { 'ANAGRAM.CFG': named('loud') })).toBe('loud.c');
  expect(parserName([], { 'src/AnaGram.cfg': named('beside') }, { AGCL_CONFIG: '' })).toBe('a.c');
});

test('--config is read in place of both configuration files', () => {
  const files = { 'site.cfg': named('site'), 'AnaGram.cfg': named('local'), 'empty.cfg': '', 'my.cfg': named('my') };
  expect(parserName(['--config', 'my.cfg'], files, { AGCL_CONFIG: 'site.cfg' })).toBe('my.c');
  expect(parserName(['--config', 'empty.cfg'], files, { AGCL_CONFIG: 'site.cfg' })).toBe('a.c');
});

test.each([
  [['--config', 'gone.cfg'], {}],
  [[], { AGCL_CONFIG: 'gone.cfg' }],
])('a configuration file that is named must exist: %j %j', (args, env) => {
  const { status, stdout, folder } = runAgcl(['a', ...args], { files: { 'a.syn': GOOD }, env });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^gone\.cfg:.*cannot read the configuration file/);
  expect(folder.list()).toEqual(['a.syn']);
});

test('a mistake in a configuration file is shown once, and fails every grammar', () => {
  const files = { 'a.syn': GOOD, 'b.syn': GOOD, 'AnaGram.cfg': '\nparser stack size = lots\n' };
  const { status, stdout, folder } = runAgcl(['a', 'b'], { files });
  expect(status).toBe(1);
  expect(stdout.match(/^AnaGram\.cfg:2:\d+: error/gm)).toHaveLength(1);
  expect(folder.list()).toEqual(['AnaGram.cfg', 'a.syn', 'b.syn']);
});

test('a bad --set is an error', () => {
  const { status, stdout } = runAgcl(['a', '--set', 'parser stack size = lots'], { files: { 'a.syn': GOOD } });
  expect(status).toBe(1);
  expect(stdout).toContain('parser stack size = lots');
});

test('--engine overrides the parameter', () => {
  const build = (setting: string, args: string[]) => {
    const { folder } = runAgcl(['a', ...args], { files: { 'a.syn': `[engine = ${setting}]\n${GOOD}` } });
    return folder;
  };
  const tables = build('direct', ['--engine', 'tables']);
  const direct = build('tables', ['--engine', 'direct']);
  const lineCount = (folder: typeof tables) => folder.read('a.c').split('\n').length;
  expect(lineCount(tables)).toBe(lineCount(build('tables', [])));
  expect(lineCount(direct)).toBe(lineCount(build('direct', [])));
  expect(lineCount(tables)).not.toBe(lineCount(direct));
  for (const folder of [tables, direct]) expect(compileParser(folder, 'a.c')('hello')).toBe(true);
});

test('--engine direct is an error where it cannot work', () => {
  const { status, stdout } = runAgcl(['a', '--engine', 'direct'], {
    files: { 'a.syn': "a $ -> 'a' = PCB.ssx = 0;" },
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/direct engine cannot serve.*ssx/);
});
