import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findGrammars } from '../../src/cli/find-grammars.js';
import { runAgcl } from '../support/run-agcl.js';
import { GOOD } from './samples.js';

const NOBODY = 65534;
const TREE = [
  'a.syn',
  '!b.syn',
  '.hidden/h.syn',
  'node_modules/dep/d.syn',
  'old/keep.syn',
  'old/er/o.syn',
  'src/s.syn',
  'src/node_modules/n.syn',
];

/** What the names come to in a folder that holds `TREE`, with `modes` applied. */
async function find(names: string[], modes: Record<string, number> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'agcl-patterns-')));
  for (const name of TREE) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), '');
  }
  const home = process.cwd();
  const isRoot = process.geteuid?.() === 0;
  onTestFinished(() => {
    if (isRoot) process.seteuid?.(0);
    process.chdir(home);
    for (const name of Object.keys(modes)) chmodSync(join(root, name), 0o755);
    rmSync(root, { recursive: true });
  });
  // Once loaded, the module for patterns need not be readable.
  await findGrammars(['!x']);
  for (const [name, mode] of Object.entries({ '.': 0o755, ...modes })) chmodSync(join(root, name), mode);
  process.chdir(root);
  // No mode stops root.
  if (isRoot) process.seteuid?.(NOBODY);
  const { grammars, diagnostics } = await findGrammars(names.map((name) => name.replace('ROOT', root)));
  return [...grammars, ...diagnostics.map(({ code, span }) => `${code} ${span.source.name}`)].join(', ');
}

test.each([
  ['**/*.syn', '!b.syn, a.syn, old/er/o.syn, old/keep.syn, src/s.syn'],
  ['src/**', 'src/s.syn'],
  ['node_modules/**', 'node_modules/dep/d.syn'],
  ['**/node_modules/**/*.syn', 'node_modules/dep/d.syn, src/node_modules/n.syn'],
  ['**/.hidden/*.syn', '.hidden/h.syn'],
  ['.hidden/**', '.hidden/h.syn'],
])('** passes over node_modules and hidden folders unless they are named: %s', async (pattern, wanted) => {
  expect(await find([pattern])).toBe(wanted);
});

test.each([
  ['**/[a-z]*.syn !old/**', 'a.syn, src/s.syn'],
  ['!old/** **/[a-z]*.syn', 'a.syn, src/s.syn'],
  ['**/[a-z]*.syn !old !a', 'src/s.syn'],
  ['**/[a-z]*.syn !./old/ !ROOT/src/*.syn', 'a.syn'],
  ['**/[a-z]*.syn !*/**', 'a.syn'],
  ['old/** !**/er', 'old/keep.syn'],
  ['old/** !**/k*.syn', 'old/er/o.syn'],
  ['old/** a !old old/keep', 'a.syn, old/keep.syn'],
  ['a.syn old/keep.syn !old/*.syn', 'a.syn'],
  ['a !nothing/**', 'a.syn'],
  ['!b', '!b.syn'],
  ['old/!(keep)/*.syn', 'old/er/o.syn'],
  ['old/** !old', 'no-match <command line>'],
  ['!old', 'no-match <command line>'],
  ['a none/*.syn !old', 'a.syn, no-match none/*.syn'],
])('! excludes: %s', async (names, wanted) => {
  expect(await find(names.split(' '))).toBe(wanted);
});

describe('a folder that cannot be read', () => {
  test.each([
    ['old/**', { 'old/er': 0 }, 'old/keep.syn, cannot-read old/er'],
    ['old/*.syn', { old: 0 }, 'cannot-read old/'],
    ['old/er/*.syn', { old: 0 }, 'cannot-read old/er'],
    ['old/{keep,x}.syn', { old: 0 }, 'cannot-read old/keep.syn, cannot-read old/x.syn'],
    ['src/*.syn', { src: 0o444 }, 'cannot-read src/s.syn'],
  ])('is an error for %s', async (pattern, modes, wanted) => {
    expect(await find([pattern], modes)).toBe(wanted);
  });

  test.each([
    ['**/s.syn !old', { old: 0, '.hidden': 0, node_modules: 0 }],
    ['s*/*.syn', { old: 0, 'src/node_modules': 0 }],
  ])('is none where %s need not look', async (names, modes) => {
    expect(await find(names.split(' '), modes)).toBe('src/s.syn');
  });
});

test('a build writes nothing into node_modules or an excluded folder', () => {
  const files = { 'g.syn': GOOD, 'node_modules/dep/g.syn': GOOD, 'old/g.syn': GOOD };
  const { status, folder } = runAgcl(['**/*.syn', '!old/**', '--beside-source'], { files });
  expect([status, ...folder.list().filter((name) => name.endsWith('.c'))]).toEqual([0, 'g.c']);
});
