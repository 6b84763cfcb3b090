import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { OPTION_GROUPS } from '../../src/cli/options.js';
import { parseArguments } from '../../src/cli/parse-arguments.js';
import { runAgcl } from '../support/run-agcl.js';
import { GOOD } from './samples.js';

test('--version prints the version', () => {
  expect(runAgcl(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test('--help is grouped, fits 80 columns, and has every option and examples', () => {
  const { status, stdout } = runAgcl(['--help']);
  expect(status).toBe(0);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(stdout).toMatch(/^Building:$[\s\S]*^Messages:$[\s\S]*^Examples:\n {2}agcl /m);
  for (const { flags } of Object.values(OPTION_GROUPS).flat()) expect(stdout).toContain(`  ${flags.split(' ')[0]}`);
});

test('the examples in the help are valid command lines', async () => {
  const examples = runAgcl(['--help']).stdout.split('Examples:\n')[1].trim().split('\n');
  expect(examples.length).toBeGreaterThan(4);
  for (const example of examples) {
    const words =
      example
        .trim()
        .split('  ')[0]
        .match(/'[^']*'|\S+/g) ?? [];
    await expect(parseArguments(words.slice(1).map((word) => word.replaceAll("'", '')))).resolves.toBeDefined();
  }
});

test('no arguments is a failure that shows the usage', () => {
  const { status, stdout } = runAgcl([]);
  expect(status).toBe(1);
  expect(stdout).toContain('Usage: agcl [options] grammar...');
});

test.each([
  ['--frob', 'unknown option `--frob`'],
  ['--depfile', 'argument missing'],
  ['--out-dir=', '--out-dir takes a path, not an empty text'],
  ['--engine fast', '--engine takes auto, direct, tables or compact, not `fast`'],
  ['--format xml', '--format takes text, json or sarif, not `xml`'],
  ['--generate 1.5', '--generate takes a whole number'],
  ['--serve --port 65536', '--port takes a whole number from 0 to 65535'],
  ['--out-dir x --beside-source', '--out-dir cannot be used with --beside-source'],
  ['--check --analyze', '--check cannot be used with --analyze'],
  ['--show rules --generate 3', '--show cannot be used with --generate'],
  ['--seed 3', '--seed needs --generate'],
  ['--tree', '--tree needs --trace'],
  ['b --html x.html', '--html takes one grammar'],
  ['--allow conflcit', 'Did you mean `conflict`?'],
  ['--allow syntax', '`syntax` is an error'],
])('agcl a %s is refused, and writes nothing', (args, message) => {
  const { status, stdout, stderr, folder } = runAgcl(['a', ...args.split(' ')], { files: { 'a.syn': GOOD } });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toContain(message);
  expect(stdout).toContain('[usage]');
  expect(folder.list()).toEqual(['a.syn']);
});

test('an option with an optional or open-ended value does not swallow the grammar', async () => {
  expect(await parseArguments(['--test', 'a.syn'])).toMatchObject({ test: true, grammars: ['a.syn'] });
  expect(await parseArguments(['a', '--test', 'x.cases'])).toMatchObject({ test: 'x.cases', grammars: ['a'] });
  expect(await parseArguments(['--trace', 'x', '-', 'a.syn'])).toMatchObject({
    trace: ['x', '-'],
    grammars: ['a.syn'],
  });
  expect(await parseArguments(['--explain', 'pointer', 'input'])).toMatchObject({ explain: 'pointer input' });
});
