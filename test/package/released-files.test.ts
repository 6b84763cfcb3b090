// The fixtures come from agcl 0.1.0: the two files that its parser stored, and its own JSON for each.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { buildProgram, generate } from '../support/compile-c.js';
import { projectPath } from '../support/folders.js';
import { jsonLines, runAgcl } from '../support/run-agcl.js';

const read = (name: string) => readFileSync(projectPath('fixtures/released', name), 'utf8');
const files = Object.fromEntries(['script.syn', 'script.etr', 'script.nrc'].map((name) => [name, read(name)]));

/** The inputs that the stored files came from. */
const INPUTS = ['let ab = 12; # note\nprint ab + 1, -2;', 'while a {\n  print 1 + 2 * (3;'];

test('a stored error trace opens whole', () => {
  const { status, stdout } = runAgcl(['script', '--error-trace', '--format', 'json'], { files });
  const { message, line, column, lookahead, state, stack, next } = JSON.parse(read('error-trace.json'));
  expect([status, ...jsonLines(stdout)]).toMatchObject([0, { message, line, column, lookahead, state, stack, next }]);
});

test('stored counts open whole', () => {
  const { status, stdout } = runAgcl(['script', '--coverage', '--format', 'json'], { files });
  expect([status, ...jsonLines(stdout)]).toMatchObject([0, JSON.parse(read('coverage.json'))]);
});

test("today's parser adds to the stored counts, and writes the same error trace", async () => {
  const sources = generate('script', files['script.syn']);
  const { folder, run } = await buildProgram({ ...sources, 'script.nrc': files['script.nrc'] }, { sanitize: false });
  for (const input of INPUTS) await run([], input);
  const doubled = files['script.nrc'].replace(/^(\d+) (\d+)$/gm, (_, rule, count) => `${rule} ${2 * count}`);
  expect(doubled).not.toBe(files['script.nrc']);
  expect([folder.read('script.nrc'), folder.read('script.etr')]).toEqual([doubled, files['script.etr']]);
});

describe('where the parser no longer skips white space after all elements', () => {
  const older = Object.fromEntries(
    ['syn', 'etr', 'nrc'].map((kind) => [`unskipped.${kind}`, read(`unskipped.${kind}`)]),
  );
  const show = (files, ...flags: string[]) => runAgcl(['unskipped', ...flags], { files });
  const recordOf = (files, flag: string) => jsonLines(show(files, flag, '--format', 'json').stdout).at(-1);

  test("the error trace opens, with a note that its stack is an older parser's", () => {
    const { message, line, column, lookahead, state, stack } = JSON.parse(read('unskipped-error-trace.json'));
    const note = expect.stringContaining("the stack is an older parser's");
    expect(recordOf(older, '--error-trace')).toMatchObject({ message, line, column, lookahead, state, stack, note });
    expect(show(older, '--error-trace')).toMatchObject({ status: 0, stdout: note });
  });

  test('the counts open whole, but not for an edited grammar', () => {
    expect(recordOf(older, '--coverage')).toEqual(JSON.parse(read('unskipped-coverage.json')));
    const edited = { ...older, 'unskipped.syn': older['unskipped.syn'].replace("'-'", "'+'") };
    expect(recordOf(edited, '--coverage').code).toBe('stale-file');
  });

  test("today's parser adds to the counts, and its own files need no note", async () => {
    const sources = generate('unskipped', older['unskipped.syn']);
    const { folder, run } = await buildProgram({ ...sources, ...older }, { sanitize: false });
    for (const input of ['10: 1.5, "ab"\n20: (2.25)\n', '10: 0.5\n20: "a", ((1.0;']) await run([], input);
    const countsIn = (text: string) =>
      Array.from(text.matchAll(/^(\d+) ([1-9]\d*)$/gm), (line) => line.slice(1).map(Number));
    const before = countsIn(older['unskipped.nrc']);
    expect(before.length).toBeGreaterThan(10);
    expect(countsIn(folder.read('unskipped.nrc'))).toEqual(before.map(([rule, count]) => [rule, 2 * count]));
    const trace = recordOf({ ...older, 'unskipped.etr': folder.read('unskipped.etr') }, '--error-trace');
    expect([trace.line, trace.column, trace.note]).toEqual([2, 15, undefined]);
  });
});
