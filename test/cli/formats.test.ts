import { describe, expect, test } from 'vitest';
import { jsonLines, runAgcl } from '../support/run-agcl.js';
import { BROKEN, GOOD, WARNED } from './samples.js';

const files = { 'good.syn': GOOD, 'warned.syn': WARNED, 'broken.syn': BROKEN };

describe('--format json', () => {
  test('gives one object a line, for problems with files too', () => {
    const args = ['warned', 'broken', 'gone', 'good', '--format', 'json'];
    const { status, stdout } = runAgcl(args, { files, env: { FORCE_COLOR: '1' } });
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toMatchObject([
      { type: 'diagnostic', code: 'unused-token', severity: 'warning', file: 'warned.syn', line: 4, endColumn: 6 },
      { code: 'syntax', severity: 'error', file: 'broken.syn', line: 2 },
      { code: 'cannot-read', severity: 'error', file: 'gone.syn', line: 1, column: 1 },
    ]);
  });

  test.each([[['--frob', '--format', 'json']], [['--format=json']]])('gives a usage error as JSON: %j', (args) => {
    expect(jsonLines(runAgcl(args).stdout)).toMatchObject([{ code: 'usage', severity: 'error' }]);
  });

  test('prints nothing for a clean build', () => {
    expect(runAgcl(['good', '--format', 'json'], { files })).toMatchObject({ status: 0, stdout: '' });
  });
});

test.each([
  [['good'], 0, []],
  [['good', '--verbose'], 0, []],
  [['warned', 'good', 'broken', 'gone'], 1, ['unused-token', 'syntax', 'cannot-read']],
  [['good', '--watch'], 1, ['usage']],
])('--format sarif prints exactly one log for %j', (args, wanted, codes) => {
  const { status, stdout } = runAgcl([...args, '--format', 'sarif'], { files });
  expect(status).toBe(wanted);
  expect(JSON.parse(stdout)).toMatchObject({
    version: '2.1.0',
    runs: [{ results: codes.map((ruleId) => ({ ruleId })) }],
  });
});

test('SARIF doubles the braces in every message, and describes each rule in full', () => {
  const braces = `eof = -1\ng $ -> x, eof\nx -> "{0}" | x, '{', x\n`;
  const { stdout } = runAgcl(['b', 'broken', '--analyze', '--format', 'sarif'], {
    files: { ...files, 'b.syn': braces },
  });
  const texts: string[] = [];
  const { runs } = JSON.parse(stdout, (key, value) => {
    if (/^(message|help|\w+Description)$/.test(key) && value.text) texts.push(value.text);
    return value;
  });
  expect(runs[0].results[0].message.text).toContain("x, '{{', x");
  expect(texts.filter((text) => /[{}]/.test(text.replace(/\{\{|\}\}/g, '')))).toEqual([]);
  expect(runs[0].tool.driver.rules).toMatchObject(
    ['conflict', 'syntax'].map((id) => ({
      id,
      fullDescription: { text: expect.stringMatching(/^\S+ .{20,1000}\.$/) },
    })),
  );
});

test('a warning does not stop a build', () => {
  const { status, stdout, folder } = runAgcl(['warned'], { files });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^warned\.syn:4:1: warning: .* \[unused-token\]$/m);
  expect(folder.has('warned.c')).toBe(true);
});

test('--werror fails a grammar with warnings, and touches none of its outputs', () => {
  const { status, folder } = runAgcl(['warned', 'good', '--werror'], { files: { ...files, 'warned.c': 'old' } });
  expect(status).toBe(1);
  expect([folder.read('warned.c'), folder.has('warned.h'), folder.has('good.c')]).toEqual(['old', false, true]);
  expect(runAgcl(['warned', '--werror', '--analyze'], { files }).status).toBe(1);
});

test('--allow silences just the warnings with that code, under --werror too', () => {
  expect(runAgcl(['warned', '--allow', 'conflict'], { files }).stdout).toContain('[unused-token]');
  const run = runAgcl(['warned', '--allow', 'unused-token', '--allow', 'conflict', '--werror'], { files });
  expect(run).toMatchObject({ status: 0, stdout: '' });
  expect(run.folder.has('warned.c')).toBe(true);
});

test('--verbose names each file written, with the time of each stage', () => {
  const { stdout, folder } = runAgcl(['good', '--verbose', '--depfile', 'good.d'], { files });
  for (const name of ['good.c', 'good.h', 'good.d']) {
    expect(stdout).toContain(`good.syn: wrote ${name} (${folder.readBytes(name).length} bytes)\n`);
  }
  const stages = [...stdout.matchAll(/^good\.syn: (.+) \d+\.\d ms$/gm)].map(([, stage]) => stage);
  expect(stages).toEqual(expect.arrayContaining(['read', 'emit', 'write']));
  expect(stages.length).toBeGreaterThan(4);
});
