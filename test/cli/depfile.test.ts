import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeDepfile } from '../../src/cli/build/depfile.js';
import { makeFolder } from '../support/folders.js';
import { AGCL, runAgcl, runProgram } from '../support/run-agcl.js';
import { availableTools } from '../support/tools.js';
import { BROKEN, GOOD, touch } from './samples.js';

test('both outputs depend on the grammar and the configuration files', () => {
  const files = { 'src/a.syn': GOOD, 'b.syn': GOOD, 'anagram.cfg': '', 'site.cfg': '' };
  const args = ['src/a', 'b', '--out-dir', 'gen', '--depfile', 'deps/all.d'];
  const { folder } = runAgcl(args, { files, env: { AGCL_CONFIG: 'site.cfg' } });
  expect(folder.read('deps/all.d')).toBe(
    'gen/a.c gen/a.h: src/a.syn site.cfg anagram.cfg\ngen/b.c gen/b.h: b.syn site.cfg anagram.cfg\n' +
      'site.cfg:\nanagram.cfg:\n',
  );
});

test('the depfile is written although an earlier grammar failed', () => {
  const { folder } = runAgcl(['bad', 'b', '--depfile', 'all.d'], { files: { 'bad.syn': BROKEN, 'b.syn': GOOD } });
  expect(folder.read('all.d')).toContain('b.c b.h: b.syn\n');
});

test('names are escaped', () => {
  const { folder } = runAgcl(['x\\ y:/a #$.syn', '--depfile', 'a.d'], { files: { 'x\\ y:/a #$.syn': GOOD } });
  expect(folder.read('a.d')).toBe('a\\ \\#$$.c a\\ \\#$$.h: x\\\\\\ y\\:/a\\ \\#$$.syn\n');
});

test('a name that neither make nor ninja can read is an error', () => {
  const { status, stdout, folder } = runAgcl(['R;D/a.syn', '--depfile', 'a.d'], { files: { 'R;D/a.syn': GOOD } });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^a\.d:1:1: error: .* the `;` in "R;D\/a\.syn" \[cannot-write\]$/m);
  expect(folder.list()).toEqual(['R;D/a.syn']);
});

/** Makes a depfile with the name as the grammar, as an output, or as a configuration file. */
const attemptsWith = (odd: string) =>
  [
    [odd, 'a.c', 'b'],
    ['a', odd, 'b'],
    ['a', 'a.c', odd],
  ].map(
    ([grammar, parser, configuration]) =>
      () =>
        makeDepfile('a.d', new Map([[grammar, { parser, header: 'a.h' }]]), [configuration]),
  );

test.each([...[...'|;'].map((each) => [each, `\`${each}\``]), ['\n', 'line break']])(
  '%j is refused by name, wherever it stands',
  (character, name) => {
    const odd = `x${character}y`;
    for (const attempt of attemptsWith(odd)) expect(attempt).toThrow(`the ${name} in ${JSON.stringify(odd)}`);
  },
);

test.each([...[...'&^*?'].map((each) => [each, `\`${each}\``]), ['\t', 'tab']])(
  '%j is warned of by name, wherever it stands',
  (character, name) => {
    const odd = `x${character}y`;
    for (const attempt of attemptsWith(odd)) {
      expect(attempt().warnings).toMatchObject([{ message: expect.stringContaining(`the ${name} in`) }]);
    }
  },
);

test.for(availableTools('make'))('%s follows the names that only it can read, even under --werror', (tool) => {
  const grammar = 'R&D^*?\t/a.syn';
  const folder = makeFolder({
    [grammar]: GOOD,
    Makefile: `a.c:\n\t@'${process.execPath}' '${AGCL}' '${grammar}' --werror --depfile a.d\n-include a.d\n`,
  });
  const generates = () => {
    const { status, stdout, stderr } = runProgram(tool, [], { folder });
    expect(status, stdout + stderr).toBe(0);
    return stdout.includes('[make-only-depfile]');
  };
  expect([generates(), generates()]).toEqual([true, false]);
  touch(folder, grammar);
  expect([generates(), generates()]).toEqual([true, false]);
});

test.for(availableTools('make', 'ninja'))('%s follows a depfile with odd names in it', (tool) => {
  const [grammar, configuration] = ['my #1 $dir/é:a.syn', 'odd $x #.cfg'];
  const folder = makeFolder({
    [grammar]: GOOD,
    [configuration]: '',
    'generate.sh': `echo generating; '${process.execPath}' '${AGCL}' '${grammar}' --depfile a.d --out-dir 'out dir' \\
        --set 'parser file name = "a.c"' --set 'header file name = "a.h"'`,
    Makefile: 'out\\ dir/a.c:\n\t@sh generate.sh\n-include a.d\n',
    'build.ninja': 'rule agcl\n command = sh generate.sh\n depfile = a.d\nbuild out$ dir/a.c out$ dir/a.h: agcl\n',
  });
  const generates = () => {
    const { status, stdout, stderr } = runProgram(tool, [], { folder, env: { AGCL_CONFIG: configured() } });
    expect(status, stdout + stderr).toBe(0);
    return stdout.includes('generating');
  };
  const configured = () => (folder.has(configuration) ? configuration : '');
  expect([generates(), generates()]).toEqual([true, false]);
  for (const name of [grammar, configuration]) {
    touch(folder, name);
    expect([generates(), generates()]).toEqual([true, false]);
  }
  rmSync(folder.pathOf(configuration));
  expect([generates(), generates()]).toEqual([true, false]);
});
