// The fixtures come from agcl 0.1.0: the two files that its parser stored, and its own JSON for each.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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
