import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { workloadOf } from './inputs/catalogue.js';
import { BenchFailure, findTools } from './programs.js';
import { type Bench, type Figures, type Section, tableAsText } from './report.js';
import { compileCost } from './sections/compile-cost.js';
import { boundedInput, expectedTokens, inputModes, utf8 } from './sections/features.js';
import { largeGrammars, startUp } from './sections/generator.js';
import { linearity } from './sections/linearity.js';
import { languages, smallGrammars, withClang } from './sections/peers.js';
import { sizes } from './sections/sizes.js';
import { warnings } from './sections/warnings.js';
import { Workshop } from './workshop.js';
import { describeSetup, readPage, sectionsOn, whyNotWritable, writePage } from './write-page.js';

const SECTIONS: Record<string, Section> = {
  languages,
  sizes,
  peers: smallGrammars,
  clang: withClang,
  modes: inputModes,
  expected: expectedTokens,
  bounded: boundedInput,
  utf8,
  linearity,
  compile: compileCost,
  startup: startUp,
  large: largeGrammars,
  warnings,
};

const SECTION_NAMES = Object.keys(SECTIONS);

function addSections(text: string, earlier: string[] = []): string[] {
  const names = text.split(',');
  if (names.every((name) => SECTION_NAMES.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`The sections are ${SECTION_NAMES.join(', ')}.`);
}

function readRounds(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

/** A section that fails is reported, and the others still run. */
function runSections(names: readonly string[], bench: Bench) {
  const results = { figures: new Map<string, Figures>(), failed: false };
  for (const name of names) {
    try {
      const figures = SECTIONS[name](bench);
      for (const table of figures.tables) console.log(tableAsText(table));
      results.figures.set(name, figures);
    } catch (error) {
      if (!(error instanceof BenchFailure)) throw error;
      console.error(`The section "${name}" failed: ${error.message}\n`);
      results.failed = true;
    }
  }
  return results;
}

interface Options {
  only?: string[];
  rounds: number;
  keep?: true;
  trial?: true;
  write?: true;
}

const command = new Command('npm run bench --')
  .argument('[files...]', 'more inputs (.i, .lua, .json, .calc) to parse, and grammars (.syn) to compile')
  .option('--only <sections>', `some of ${SECTION_NAMES.join(',')}; may repeat`, addSections)
  .option('--rounds <count>', 'interleaved rounds on each input', readRounds, 11)
  .option('--keep', 'keep the scratch folder, with its C files, programs and inputs')
  .option('--trial', 'only check that all builds and agrees: -O0, small inputs, one round')
  .option('--write', 'run the sections of docs/performance.md, or those of --only, and put their figures there')
  .parse();
const { only, rounds, keep, trial, write } = command.opts<Options>();

// npm runs scripts in the project's root, and says where the user was.
const files = command.args.map((file) => resolve(process.env.INIT_CWD ?? '.', file));
for (const file of files) {
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile() || status.size === 0 || !(workloadOf(file) || file.endsWith('.syn'))) {
    command.error(`${file} is not a .i, .lua, .json, .calc or .syn file with text in it`);
  }
}
if (write && trial) command.error('The speeds of --trial mean nothing, so it cannot be used with --write');

const { versions, missing } = findTools();
if (!versions.has('gcc') && !versions.has('clang')) command.error('The benchmark needs gcc or clang');
if (missing.length > 0) console.log(`Not installed, so their figures are left out: ${missing.join(', ')}\n`);

const setup = describeSetup(versions);
const names = only ?? (write ? sectionsOn(readPage()) : SECTION_NAMES);
const obstacle = write && whyNotWritable(readPage(), names, setup);
if (obstacle) command.error(obstacle);

const folder = mkdtempSync(join(tmpdir(), 'agcl-bench-'));
try {
  const workshop = new Workshop(folder, versions, trial);
  const { figures, failed } = runSections(names, { workshop, rounds: trial ? 1 : rounds, files });
  if (failed) process.exitCode = 1;
  if (write) {
    // The sections that failed keep their old figures, which must be from the same setup.
    const refusal = whyNotWritable(readPage(), [...figures.keys()], setup);
    if (refusal) console.error(refusal);
    else writePage(figures, setup);
  }
} finally {
  if (keep) console.log(`Kept ${folder}`);
  else rmSync(folder, { recursive: true, force: true });
}
