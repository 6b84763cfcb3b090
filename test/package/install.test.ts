import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { OTHER_NODES, pathOfNode } from '../../scripts/other-nodes.js';
import { BROKEN, compileParser, GOOD } from '../cli/samples.js';
import { expectToServe } from '../lsp/editor.js';
import { type Folder, makeFolder, projectPath } from '../support/folders.js';
import { runAgcl, runProgram, startAgcl } from '../support/run-agcl.js';
import { findTool, reportMissing } from '../support/tools.js';

const git = findTool('git');
const NOT_IN_A_CLONE = ['.git', 'node_modules', 'dist', 'build'].map((name) => projectPath(name));

// What `npm test` tells its children about this project must not reach the ones under test.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(package|lifecycle|config_local_prefix)|^GIT_/.test(name))
      .map((name) => [name, undefined]),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

function run(folder: Folder, program: string, ...args: string[]) {
  const { status, stdout, stderr } = runProgram(program, args, { folder, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function freshCopy() {
  const folder = makeFolder();
  cpSync(projectPath(), folder.path, { recursive: true, filter: (path) => !NOT_IN_A_CLONE.includes(path) });
  return folder;
}

function installAndUse(source: string) {
  const folder = makeFolder({ 'package.json': '{ "type": "module" }', 'src/a.syn': GOOD });
  run(folder, 'npm', 'install', source);
  expect(run(folder, 'node_modules/.bin/agcl', 'src/*.syn')).toBe('');
  expect(['hello', 'help'].map(compileParser(folder, 'a.c'))).toEqual([true, false]);
  folder.write(
    'use.js',
    `import { compile } from 'agcl';
    process.stdout.write(compile(${JSON.stringify(GOOD)}, { name: 'src/a.syn' }).files[0].text);`,
  );
  expect(run(folder, process.execPath, 'use.js')).toBe(folder.read('a.c'));
  return folder;
}

let clone: Folder;
let started: string;
let paths: string[];
let installed: Folder;

beforeAll(() => {
  clone = freshCopy();
  started = run(clone, 'npm', 'start', '--', '6 * 7');
  const [{ filename, files }] = JSON.parse(run(clone, 'npm', 'pack', '--json'));
  paths = files.map(({ path }: { path: string }) => path);
  installed = installAndUse(clone.pathOf(filename));
});

test('npm start works as the first command in a fresh copy', () => {
  expect(started).toMatch(/\b42\n$/);
});

test('the tarball holds only what runs and the manual, and works when installed, types included', () => {
  const tops = [...new Set(paths.map((path) => path.split('/')[0]))].sort();
  const readme = existsSync(projectPath('README.md')) ? ['README.md'] : [];
  expect(tops).toEqual(['LICENSE', ...readme, 'bin', 'cmake', 'dist', 'docs', 'package.json']);
  expect(paths.filter((path) => /(?<!\.d)\.ts$|\.map$/.test(path))).toEqual([]);
  const isBinary = (path: string) => clone.readBytes(path).includes(0);
  expect(paths.filter((path) => !path.startsWith('docs/images/') && isBinary(path))).toEqual([]);

  const folder = installed;
  const notices = readFileSync(folder.pathOf('node_modules/agcl/dist/THIRD-PARTY-NOTICES'), 'utf8');
  for (const name of ['chalk', 'chokidar', 'commander', 'fast-glob']) expect(notices).toContain(`== ${name} `);

  folder.write(
    'typed.ts',
    `import { compile } from 'agcl';
    const line: number = compile('', { settings: [] }).diagnostics[0].line;
    // @ts-expect-error
    compile(line);`,
  );
  const tsc = projectPath('node_modules/typescript/bin/tsc');
  run(folder, process.execPath, tsc, '--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022', 'typed.ts');
});

test('the installed command is a language server', () => expectToServe([installed.pathOf('node_modules/.bin/agcl')]));

test.for(OTHER_NODES)('the tarball builds, traces, serves and watches under Node %s', async (release, { skip }) => {
  const node = pathOfNode(release);
  if (!existsSync(node)) {
    reportMissing(`Node ${release} (\`npm run other-nodes\` installs it)`);
    skip();
  }
  expect(runProgram(node, ['--version']).stdout).toMatch(new RegExp(`^v${release}\\b`));
  const folder = makeFolder({ 'src/a.syn': GOOD, 'good.txt': 'hello', 'bad.txt': 'help' });
  const command = [node, installed.pathOf('node_modules/agcl/bin/agcl.js')] as const;
  const options = { folder, command, env: { NODE_COMPILE_CACHE: makeFolder().path } };

  // The second build runs from Node's compile cache, where it has one.
  for (const name of ['src/a', 'src/*.syn']) {
    expect(runAgcl([name], options)).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(folder.read('a.c')).toBe(installed.read('a.c'));
    rmSync(folder.pathOf('a.c'));
  }

  const traced = runAgcl(['src/a', '--trace', 'good.txt', 'bad.txt'], options);
  expect(traced).toMatchObject({ status: 1, stderr: '' });
  expect(traced.stdout).toMatch(/^good\.txt: accepted.*^bad\.txt:1:1: /ms);

  await expectToServe(command);

  const { stdout, stderr, child, ended } = startAgcl(['src/a', '--watch'], options);
  await expect.poll(stdout).toMatch(/a\.syn: ok\n$/);
  folder.write('src/a.syn', BROKEN);
  await expect.poll(stdout).toMatch(/a\.syn: failed\n$/);
  child.kill('SIGINT');
  expect([await ended, stderr()]).toEqual([{ status: 0, signal: null }, '']);
});

test.skipIf(!git)('the package works when installed from a git address', () => {
  const repository = freshCopy();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...identity, 'commit', '-m', 'Everything');
  installAndUse(`git+${pathToFileURL(repository.path)}`);
});
