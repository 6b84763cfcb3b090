import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Case, ORACLE, type Run } from './cases.js';
import { BUILDS, inOneFile, RUNTIME_FILES, requestOf } from './program.js';
import type { Failure } from './shrink.js';
import { grammarTextOf, syntaxFileOf } from './syntax-file.js';

const MOST_LINES_SHOWN = 70;

export const commandFor = ({ family, seed }: Pick<Case, 'family' | 'seed'>, build: string, engine?: string) =>
  `AGCL_FAMILY=${family} AGCL_BUILD=${build} AGCL_GRAMMAR=${seed}${engine ? ` AGCL_ENGINE=${engine}` : ''} npx vitest run test/engines/random.test.ts`;

/** Writes a case to a folder that outlives the tests, with a script that compiles and runs each parser by itself. */
export function keepFiles({ source, parsers }: Pick<Case, 'source' | 'parsers'>, build: string, run?: Run) {
  const folder = mkdtempSync(join(tmpdir(), 'agcl-random-'));
  const compiler = BUILDS[build].standard ? 'c++ -x c++' : 'cc';
  const script = `#!/bin/sh
# Compiles and runs each parser, and leaves its log in ENGINE.log. Arguments go to the compiler.
cd "$(dirname "$0")"
for engine in ${parsers.map(({ engine }) => engine).join(' ')}; do
  ${compiler} -g "$@" $engine.c runtime.c -o $engine && ./$engine < request | tr '\\t' '\\n' > $engine.log
done
tail -n 30 *.log
`;
  const files = {
    ...RUNTIME_FILES,
    ...Object.fromEntries(parsers.map(({ engine, text }) => [`${engine}.c`, inOneFile([{ engine, text }])])),
    'subject.syn': syntaxFileOf(source),
    ...(run && { input: run.bytes, request: requestOf(0, run), 'run.sh': script }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

function showLogs({ engine, log, against, expected = '' }: Failure) {
  const [found, wanted] = [log, expected].map((each) => each.split('\t').slice(1));
  const differs = (event: string, index: number) =>
    against === 'itself' ? /^FAULT/.test(event) : event !== wanted[index];
  const first = found.some(differs) ? found.findIndex(differs) : found.length;
  const lines = (label: string, events: string[]) => events.map((event) => `  ${label.padEnd(12)}${event}`);
  return [
    ...lines(against === 'itself' ? engine : 'both', found.slice(Math.max(0, first - 4), first)),
    ...lines(engine, found.slice(first, first + 3)),
    ...lines(against === 'itself' ? ORACLE : against, wanted.slice(first, first + 3)),
  ];
}

export function describeFailure(failure: Failure & { needsEarlierRuns?: boolean }, build: string) {
  const { each, run, engine, against } = failure;
  const grammar = grammarTextOf(each.source).split('\n');
  return [
    `${engine} ${against === 'itself' ? 'goes wrong' : `differs from ${against}`}`,
    `input: ${JSON.stringify(Buffer.from(run.bytes).toString('latin1'))}`,
    ...(run.whims.length > 0 ? [`whims: ${run.whims.join(', ')}, at one chance in ${run.period}`] : []),
    ...(failure.needsEarlierRuns ? ['It fails only after earlier parses with the same PCB.'] : []),
    ...showLogs(failure),
    ...grammar.slice(0, MOST_LINES_SHOWN),
    ...(grammar.length > MOST_LINES_SHOWN ? [`and ${grammar.length - MOST_LINES_SHOWN} more lines`] : []),
    ...each.source.setup.macros.map((macro) => `#define ${macro}`),
    `files: ${keepFiles(each, build, run)}`,
    `again: ${commandFor(each, build, engine)}`,
  ].join('\n');
}
