import { chmodSync, cpSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { GOOD, touch } from '../cli/samples.js';
import { type Folder, makeFolder, projectPath } from '../support/folders.js';
import { AGCL, runProgram } from '../support/run-agcl.js';
import { cCompiler, cppCompiler, findTool } from '../support/tools.js';

const [make, cmake, ninja] = ['make', 'cmake', 'ninja'].map(findTool);

function copyExample(name: string, destination = '.') {
  const folder = makeFolder();
  const filter = (path: string) => !['build', 'node_modules'].includes(basename(path));
  cpSync(projectPath('examples', name), folder.pathOf(destination), { recursive: true, filter });
  return folder;
}

function run(folder: Folder, program: string, ...args: string[]) {
  const { status, stdout, stderr } = runProgram(program, args, { folder, env: { CC: cCompiler() } });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The names of the sources, objects and programs that `build` writes. */
function writtenBy(folder: Folder, build: () => void) {
  const stamps = () =>
    folder
      .list()
      .filter((name) => /^build\/(?!CMakeFiles\/\d)(.*\.[cho]|duration|colour)$/.test(name))
      .map((name) => `${basename(name).replace('.c.o', '.o')} ${statSync(folder.pathOf(name)).mtimeMs}`);
  const before = stamps();
  build();
  return stamps()
    .filter((stamp) => !before.includes(stamp))
    .map((stamp) => stamp.split(' ')[0])
    .sort();
}

function expectExactRebuilds(folder: Folder, sources: string, name: string, build: () => void) {
  const fromGrammar = [name, `${name}.c`, `${name}.h`, `${name}.o`, 'main.o'];
  expect(writtenBy(folder, build)).toEqual([...fromGrammar, 'report.o']);
  expect(writtenBy(folder, build)).toEqual([]);
  for (const [touched, wanted] of [
    [`${name}.syn`, fromGrammar],
    ['AnaGram.cfg', fromGrammar],
    ['report.c', [name, 'report.o']],
  ] as const) {
    touch(folder, `${sources}/${touched}`);
    expect(writtenBy(folder, build), touched).toEqual(wanted);
    expect(writtenBy(folder, build), touched).toEqual([]);
  }
}

test.skipIf(!make)('the make example rebuilds just what it must, and runs agcl once under -j', () => {
  const folder = copyExample('make');
  expectExactRebuilds(folder, '.', 'duration', () => {
    const commands = run(folder, 'make', '-j8', `AGCL='${process.execPath}' '${AGCL}'`);
    expect(commands.split('--depfile').length).toBeLessThanOrEqual(2);
  });
  expect(run(folder, 'build/duration', '2h 5s')).toBe('7205 seconds\n');
});

test.for([
  { generator: 'Unix Makefiles', tool: make },
  { generator: 'Ninja', tool: ninja },
])('the CMake example rebuilds just what it must, with $generator', ({ generator, tool }, { skip }) => {
  skip(!cmake || !tool);
  const folder = copyExample('cmake', 'my sources');
  folder.write('my sources/AnaGram.cfg', `${folder.read('my sources/AnaGram.cfg')}\nline numbers\n`);
  run(folder, 'cmake', '-S', 'my sources', '-B', 'build', '-G', generator, `-DAGCL_PACKAGE=${projectPath()}`);
  expectExactRebuilds(folder, 'my sources', 'colour', () => run(folder, 'cmake', '--build', 'build', '-j8'));
  expect(run(folder, 'build/colour', '#80ff0A')).toBe('red 128, green 255, blue 10\n');
  const parser = folder.read('build/agcl/colour/colour.c');
  const named = new Set([...parser.matchAll(/^#line \d+ "(.*)"$/gm)].map(([, path]) => path));
  expect([...named].sort()).toEqual(['../my sources/colour.syn', 'agcl/colour/colour.c']);
  expect(parser).not.toContain(folder.path);
});

test.skipIf(!cmake || !ninja || !cppCompiler())(
  'agcl_target makes a C++ parser, with a named configuration file',
  () => {
    const folder = makeFolder({
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
      project(hello CXX)
      include("${projectPath('cmake/agcl.cmake')}")
      add_executable(hello)
      agcl_target(hello grammars/a.syn CXX CONFIG my.cfg)`,
      'grammars/a.syn': `[parser file name = "elsewhere.c"]\n${GOOD}`,
      'my.cfg': '~case sensitive',
    });
    run(folder, 'cmake', '-B', 'build', '-G', 'Ninja');
    run(folder, 'cmake', '--build', 'build');
    expect(folder.has('build/agcl/hello/a.cpp')).toBe(true);
    expect(['HELLO', 'HELP'].map((input) => runProgram('build/hello', [], { folder, input }).status)).toEqual([0, 1]);
  },
);

test.skipIf(!cmake || !ninja).each([
  ['a link to the build folder', 'grammars', 'link'],
  ['a path that a depfile cannot spell', 'R&D', 'build'],
])('agcl_target follows its grammar with %s', (_, grammars, build) => {
  const folder = makeFolder({
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
      project(hello C)
      include("${projectPath('cmake/agcl.cmake')}")
      add_library(hello OBJECT)
      agcl_target(hello "${grammars}/a.syn")`,
    [`${grammars}/a.syn`]: GOOD,
    'deep/down/.keep': '',
  });
  symlinkSync('deep/down', folder.pathOf('link'));
  run(folder, 'cmake', '-S', folder.path, '-B', folder.pathOf(build), '-G', 'Ninja');
  const generates = () => run(folder, 'cmake', '--build', build).includes('Generating the parser');
  expect([generates(), generates()]).toEqual([true, false]);
  touch(folder, `${grammars}/a.syn`);
  expect([generates(), generates()]).toEqual([true, false]);
});

test('the npm example builds and checks its parser', () => {
  const folder = copyExample('npm-script');
  mkdirSync(folder.pathOf('node_modules/.bin'), { recursive: true });
  symlinkSync(AGCL, folder.pathOf('node_modules/.bin/agcl'));
  folder.write('node_modules/.bin/cc', `#!/bin/sh\nexec ${cCompiler()} "$@"\n`);
  chmodSync(folder.pathOf('node_modules/.bin/cc'), 0o755);
  expect(runProgram('npm', ['run', 'check'], { folder }).status).toBe(1);
  run(folder, 'npm', 'run', 'build');
  run(folder, 'npm', 'run', 'check');
  const statusOn = (input: string) => runProgram('build/brackets', [], { folder, input }).status;
  expect(['f(a[1])', '([)]'].map(statusOn)).toEqual([0, 1]);
});
