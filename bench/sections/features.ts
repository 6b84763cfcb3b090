import { type Input, inputs, inputsOf, LANGUAGES, SMALL_WORKLOADS } from '../inputs/catalogue.js';
import { race } from '../race.js';
import { type Bench, figure, ratio, type Section } from '../report.js';
import type { Feature } from '../workshop.js';

/** A row for each input: the speed of the grammar with `base`, then with each of `features` added, and its ratio. */
function compare(bench: Bench, texts: readonly Input[], features: readonly Feature[], base: Feature[] = []) {
  const builds = [base, ...features.map((feature) => [...base, feature])];
  return texts.map(({ name, path, workload }) => {
    const contenders = builds.map((build) => bench.workshop.agcl(workload, build));
    const [plain, ...others] = race(contenders, path, bench.rounds);
    return [name, figure(plain), ...others.flatMap((speed) => [figure(speed), ratio(speed, plain)])];
  });
}

/** One setting, added to the lean build and to the one with the defaults. */
function compareBothBuilds(bench: Bench, texts: readonly Input[], feature: Feature) {
  const withDefaults = compare(bench, texts, [feature], ['defaults']);
  return {
    header: ['input', 'agcl', 'with it', 'ratio', 'agcl-defaults', 'with it', 'ratio'],
    rows: compare(bench, texts, [feature]).map((row, index) => [...row, ...withDefaults[index].slice(1)]),
  };
}

export const inputModes: Section = (bench) => {
  const texts = inputsOf(bench.workshop, ['c', 'sql', ...SMALL_WORKLOADS], bench.files);
  const table = {
    title: 'Ways to give input',
    note: 'MB/s, and the ratio to pointer input. Chunks are of 64 KB; the last two ways take a character at a time. All read from memory.',
    header: ['input', 'pointer', 'chunked', 'ratio', 'stream', 'ratio', 'event driven', 'ratio'],
    rows: compare(bench, texts, ['chunked', 'stream', 'event']),
  };
  return { tables: [table] };
};

export const expectedTokens: Section = (bench) => {
  const texts = inputsOf(bench.workshop, LANGUAGES, bench.files);
  const note = 'MB/s of the same scanned grammar without and with `expected tokens`.';
  return { tables: [{ title: 'Expected tokens', note, ...compareBothBuilds(bench, texts, 'expected') }] };
};

export const boundedInput: Section = (bench) => {
  const texts = [
    ...inputsOf(bench.workshop, SMALL_WORKLOADS, bench.files),
    ...inputs(bench.workshop, ['long-strings.json', 'long-white-space.json', 'long-line-comments.calc']),
  ];
  const note = 'MB/s of the same grammar without and with `bounded input`.';
  return { tables: [{ title: 'Bounded input', note, ...compareBothBuilds(bench, texts, 'bounded') }] };
};

export const utf8: Section = (bench) => {
  const texts = inputs(bench.workshop, ['numbers.json', 'objects.json', 'ascii-strings.json', 'lines.calc']);
  const note = 'MB/s of the same grammar without and with `utf8`, on ASCII text.';
  return { tables: [{ title: 'UTF-8', note, ...compareBothBuilds(bench, texts, 'utf8') }] };
};
