import { describe, expect, test } from 'vitest';
import { type Case, draftCase, ENGINES, generateParsers, ORACLE } from './random/cases.js';
import { compare } from './random/compare.js';
import { makeDice } from './random/dice.js';
import { BUILDS, buildRunner } from './random/program.js';
import { commandFor, describeFailure, keepFiles } from './random/report.js';
import { INPUTS, WHIMS } from './random/setup.js';
import { shrink } from './random/shrink.js';

// README.md says what these do.
const { AGCL_FAMILY, AGCL_BUILD, AGCL_GRAMMAR, AGCL_ENGINE, AGCL_COUNTS } = process.env;
const [SCALE, INPUT_COUNT, SEED, SHRINK] = Object.entries({ SCALE: 1, INPUTS: 60, SEED: 1, SHRINK: 60 }).map(
  ([name, usual]) => Number(process.env[`AGCL_${name}`] ?? usual),
);
const engines = AGCL_ENGINE?.split(',').filter((engine) => engine !== ORACLE) ?? ENGINES;

/** By family: how many grammars share a program, and how many are compiled in each way. */
const PLAN = {
  small: { batch: 20, grammars: { quick: 80, sanitized: 5, portable: 3, optimised: 2, 'c++': 5 } },
  tokens: { batch: 20, grammars: { quick: 15 } },
  language: { batch: 8, grammars: { quick: 12, sanitized: 1, optimised: 1, 'c++': 1 } },
  'medium-language': { batch: 3, grammars: { quick: 3 } },
  'large-language': { batch: 1, grammars: { quick: 1 } },
  scanned: { batch: 20, grammars: { quick: 60, sanitized: 4, portable: 2, optimised: 2, 'c++': 4 } },
  'scanned-language': { batch: 8, grammars: { quick: 12, sanitized: 1, optimised: 1, 'c++': 1 } },
  'scanned-medium-language': { batch: 3, grammars: { quick: 3 } },
  'scanned-large-language': { batch: 1, grammars: { quick: 1 } },
};

const isChosen = (choice: string | undefined, name: string) => choice?.split(',').includes(name) ?? true;

const batches = Object.entries(PLAN).flatMap(([family, { batch, grammars }]) =>
  Object.keys(BUILDS).flatMap((build) => {
    if (!isChosen(AGCL_FAMILY, family) || !isChosen(AGCL_BUILD, build)) return [];
    // What is too slow for the usual run comes into a larger one.
    const total = AGCL_GRAMMAR ? 1 : Math.round((grammars[build] ?? 0.2) * SCALE);
    return Array.from({ length: Math.ceil(total / batch) }, (_, number) => {
      return { family, build, number, size: Math.min(batch, total - number * batch) };
    });
  }),
);

const counts = new Map<string, number>();
const count = (what: string, amount = 1) => counts.set(what, (counts.get(what) ?? 0) + amount);

function makeCases({ family, build, number, size }: (typeof batches)[number]) {
  const dice = makeDice(
    [...`${family} ${build} ${number}`].reduce((sum, each) => (sum * 31 + each.charCodeAt(0)) >>> 0, SEED),
  );
  const cases: Case[] = [];
  for (let tries = 0; cases.length < size; tries++) {
    const seed = AGCL_GRAMMAR ? Number(AGCL_GRAMMAR) : dice.between(0, 999_999_999);
    const { source, makeRuns } = draftCase(family, seed, build === 'c++');
    try {
      const { refusal, ...generated } = generateParsers(source, engines);
      if (refusal && tries > 10 + 3 * size) throw new Error(`Too many grammars are refused: ${refusal.message}`);
      if (refusal) count(`refused: ${refusal.code}`);
      else cases.push({ family, seed, source, ...generated, runs: makeRuns(INPUT_COUNT, generated.tables.grammar) });
    } catch (cause) {
      const folder = keepFiles({ source, parsers: [] }, build);
      throw new Error(`agcl fails\nfiles: ${folder}\nagain: ${commandFor({ family, seed }, build)}`, { cause });
    }
  }
  return cases;
}

/** If the parsers do not compile, says whose fault that is. */
async function compileCases(cases: Case[], build: string) {
  try {
    return await buildRunner(
      cases.flatMap(({ parsers }) => parsers),
      build,
    );
  } catch (error) {
    if (cases.length > 1) for (const each of cases) await compileCases([each], build);
    throw new Error(`${error.message}\nfiles: ${keepFiles(cases[0], build)}\nagain: ${commandFor(cases[0], build)}`);
  }
}

function countLog({ family, source: { setup } }: Case, log: string) {
  const hasError = log.includes('\terror ');
  const isAccepted = /\texit 1/.test(log);
  const outcome = isAccepted ? (hasError ? 'recovered' : 'accepted') : 'rejected';
  const events = new Set(log.match(/(?<=\t\|?)(?:whim \w+|overflow|invalid token|caught|span|text|error Unfinished)/g));
  const errors = hasError ? [`errors with ${setup.recovery}`] : [];
  for (const what of ['parses', outcome, `${family} ${outcome}`, setup.input, ...events, ...errors]) count(what);
  const kind = setup.isScanned ? 'scanned' : 'character';
  if (hasError && setup.recovery === 'auto resynch') count(`${kind} resynchs ${outcome}`);
  if (/\terror [^\t]* frame /.test(log)) count(`${kind} frames`);
  if (setup.owner) count(`values with a ${setup.owner}`, Number(/\|made (\d+)/.exec(log)?.[1] ?? 0));
}

function countCase({ source, parsers, tables, family }: Case) {
  const settings = [...source.setup.settings, ...source.settings].map((each) => each.replace(/ ?[={(].*/, ''));
  for (const what of ['grammars', ...new Set(settings), ...parsers.map(({ engine }) => engine)]) count(what);
  const most = `most states in ${family}`;
  counts.set(most, Math.max(counts.get(most) ?? 0, tables.automaton.states.length));
}

describe('the interpreter and the engines, on random grammars', () => {
  test.for(batches)('agree on $family grammars, $build, batch $number', { timeout: 900_000 }, async (batch) => {
    const cases = makeCases(batch);
    cases.forEach(countCase);
    const runner = await compileCases(cases, batch.build);
    const differences = await compare(runner, cases, countLog);
    if (differences.length === 0) return;

    // A fault of the oracle's explains the others. Only the first failure gets the time to shrink its grammar.
    const sizeOf = ({ engine, each, run }) =>
      (engine === ORACLE ? 0 : 1e6) + each.source.lines.length + run.bytes.length;
    const [simplest] = differences.sort((a, b) => sizeOf(a) - sizeOf(b));
    const failure = await shrink(runner, simplest, batch.build, counts.has('failures') ? 0 : SHRINK);
    count('failures');
    const failing = new Set(differences.map(({ each, engine }) => `${each.seed} (${engine})`));
    expect.fail(`${describeFailure(failure, batch.build)}\nfailing grammars: ${[...failing].join(', ')}`);
  });

  const isWhole = !(AGCL_FAMILY || AGCL_BUILD || AGCL_GRAMMAR || AGCL_ENGINE) && SCALE >= 1 && INPUT_COUNT >= 60;
  test.runIf(isWhole || AGCL_COUNTS)('were given enough to disagree about', () => {
    if (AGCL_COUNTS)
      console.log(
        [...counts]
          .map(([what, number]) => `${what}: ${number}`)
          .sort()
          .join('\n'),
      );
    if (!isWhole) return;
    const atLeast = (least: number, ...names: string[]) => {
      for (const name of names) expect.soft(counts.get(name) ?? 0, name).toBeGreaterThanOrEqual(least);
    };
    atLeast(counts.get('parses') / 5, 'accepted', 'rejected');
    atLeast(counts.get('grammars') / 5, 'direct');
    atLeast(500, ...INPUTS.map(({ name }) => name), 'errors with error', 'errors with auto resynch');
    for (const kind of ['character', 'scanned']) atLeast(20, `${kind} resynchs recovered`, `${kind} frames`);
    atLeast(100, 'recovered', 'overflow', 'language accepted');
    atLeast(3, ...Object.keys(WHIMS).map((name) => `whim ${name}`), 'invalid token', 'caught');
    atLeast(5, 'utf8', 'input values', 'pointer type', 'reentrant parser', 'growable stack', 'disregard space');
    atLeast(2000, 'values with a destructor', 'values with a wrapper');
    atLeast(
      200,
      'span',
      'text',
      'error Unfinished',
      'scanned accepted',
      'scanned-language accepted',
      'tokens accepted',
    );
    atLeast(5, 'contextual', 'token buffer size');
    atLeast(600, 'most states in scanned-large-language');
    atLeast(1500, 'most states in large-language');
  });
});
