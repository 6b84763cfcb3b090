import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { makeFolder, projectPath } from '../support/folders.js';
import { runAgcl, runProgram } from '../support/run-agcl.js';
import { cppCompiler } from '../support/tools.js';
import { blocksOf, expectTranscript } from './shell.js';

const FIND_LEAKS = '-fsanitize=address';

function copyOf(example) {
  const folder = makeFolder();
  cpSync(projectPath('examples', example), folder.path, { recursive: true });
  return folder;
}

const grammars = readdirSync(projectPath('examples'), { recursive: true }).filter(
  (path) => path.endsWith('.syn') && !path.includes('node_modules'),
);

test.each(grammars)('%s draws no message, and its cases pass and cover every rule', (path) => {
  const { status, stdout } = runAgcl([basename(path), '--test', '--coverage'], { folder: copyOf(dirname(path)) });
  expect(stdout).toMatch(/^\S+: (\d+) of \1 cases passed\nCoverage: (\d+) of \2 rules/);
  expect(status).toBe(0);
});

/** Builds an example by following its part of the README, and gives a way to run it further. */
function followReadme(example, program, compilerFlags = '') {
  const folder = copyOf(example);
  const part = readFileSync(projectPath('examples/README.md'), 'utf8').split(`\n## ${example}\n`)[1];
  beforeAll(() => expectTranscript(blocksOf(part)[0].text, folder, compilerFlags), 200_000);
  return (args, input) => {
    const { status, stdout, stderr } = runProgram(folder.pathOf(program), args, { folder, input });
    return { status, stdout, stderr };
  };
}

const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
const failed = (stderr, stdout = '') => ({ status: 1, stdout, stderr });

describe('calculator', () => {
  const run = followReadme('calculator', 'calculator');

  test('evaluates its own input when it is given none', () => {
    expect(run([])).toEqual(printed('2 * (3 + 4) - sqrt(2^4) / 8 = 13.5\n'));
  });

  test('goes on after a bad argument, and fails', () => {
    expect(run(['1 2', 'pi'])).toEqual(failed('Unexpected digit, line 1, column 3\n', 'pi = 3.141592654\n'));
  });
});

describe('lua', () => {
  const run = followReadme('lua', 'lua', FIND_LEAKS);

  test('names the token at fault, and frees the half-built tree', () => {
    expect(run([], 'x = f(1, {2, "abc')).toEqual(failed('Unfinished string, line 1, column 14\n'));
    expect(run([], 'if a then\n  b = 3x')).toEqual(failed("Unexpected malformed number '3x', line 2, column 7\n"));
  });

  test('takes a NUL in a string, and a tree of any depth', () => {
    expect(run(['-q'], `x = "\0" ${'.. a '.repeat(100_000)}`)).toEqual(printed(''));
  });
});

describe('json', () => {
  const run = followReadme('json', 'json', FIND_LEAKS);

  test('reads what JavaScript reads', () => {
    const text = String.raw` {"a" : [0, -0.1, 1E+2, 0.30000000000000004, false, null, []],
      "\"\\\/\b\f\n\r\t\u0000": "naïve 日本 😀 \uD83D\ude00 \u20AC", "long": "${'x'.repeat(10_000)}"} `;
    const { stdout, ...rest } = run([], text);
    expect(rest).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout)).toEqual(JSON.parse(text));
  });

  test('frees the half-built tree after an error', () => {
    expect(run([], '{"a": [1, "b"],\n "c": ["d", ?')).toEqual(failed(expect.stringMatching(/^.*line 2, column 13\n$/)));
    expect(run([], '[1, '.repeat(1000))).toEqual(failed(expect.stringMatching(/^\nParser stack overflow.*\n$/)));
  });
});

describe.skipIf(!cppCompiler())('syntax-tree', () => {
  const run = followReadme('syntax-tree', 'tree', FIND_LEAKS);

  test('destroys the half-built tree after an error', () => {
    const result = run(['f(a_name_too_long_to_be_stored_inline, b * (c + ?', 'a - b - c']);
    expect(result).toEqual(failed(expect.stringMatching(/^.*column 49\n$/), '(- (- a b) c)\n'));
  });
});

describe('push', () => {
  const run = followReadme('push', 'request');

  test.each(['1', '2', '7', '4096'])('gives the same result in chunks of %s', (size) => {
    expect(run([size], 'GET /a HTTP/1.0\r\nX-Empty:\r\nAccept:  a, b\r\n\r\n\r\n')).toEqual(
      printed('request GET /a\nfield x-empty\nfield accept=a, b\nbody of 2 bytes\n'),
    );
  });

  test('refuses a request that is cut short or too long', () => {
    expect(run([], 'GET / HT')).toEqual(failed('The request is cut short\n'));
    expect(run([], `GET /${'a'.repeat(2000)}`)).toEqual(failed('Line 1 is too long\n'));
  });
});

describe('recovery', () => {
  const run = followReadme('recovery', 'script');

  test('tells names from keywords', () => {
    expect(run([], 'let letter = 7; # ;\nlet printer = -letter / 2;print printer - 1;')).toEqual(printed('-4.5\n'));
  });

  test('reports each mistake, runs the rest, and fails', () => {
    const result = run([], 'print 1 +;\nprint 2;\nlet = 3;\nprint 4;');
    expect(result).toEqual(failed(expect.stringMatching(/^1:10: .*\n3:5: .*\n$/), '2\n4\n'));
  });
});
