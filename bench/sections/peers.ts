import { inputsOf, LANGUAGES, SMALL_WORKLOADS, type Workload } from '../inputs/catalogue.js';
import type { Tool } from '../programs.js';
import { checkCases, race } from '../race.js';
import { type Bench, figure, ratio, type Section, type Speeds, type Table } from '../report.js';
import { buildsOf, tabulateCosts } from './compile-cost.js';

function measure({ workshop, rounds, files }: Bench, workloads: readonly Workload[], compiler: Tool): Speeds[] {
  for (const workload of workloads) checkCases(workshop, workload, workshop.contenders(workload, compiler));
  return inputsOf(workshop, workloads, files).map(({ name, path, workload }) => {
    const contenders = workshop.contenders(workload, compiler);
    const speeds = race(contenders, path, rounds);
    return { input: name, byName: new Map(contenders.map((contender, index) => [contender.name, speeds[index]])) };
  });
}

function tabulate(title: string, results: readonly Speeds[], rounds: number): Table {
  const names = [...new Set(results.flatMap(({ byName }) => [...byName.keys()]))];
  return {
    title,
    note: `MB/s, the best of ${rounds} interleaved rounds. In brackets is the ratio to the fastest generated peer.`,
    header: ['input', ...names],
    rows: results.map(({ input, byName }) => {
      const bestPeer = Math.max(0, ...[...byName].filter(([name]) => name.includes('+')).map(([, speed]) => speed));
      const cells = names.map((name) => {
        const speed = byName.get(name);
        return speed && bestPeer && !name.includes('+')
          ? `${figure(speed)} (${ratio(speed, bestPeer)})`
          : figure(speed);
      });
      return [input, ...cells];
    }),
  };
}

export const languages: Section = (bench) => {
  const { workshop, rounds } = bench;
  const results = measure(bench, LANGUAGES, workshop.compiler);
  const speeds = tabulate(`Parsing speed, ${workshop.compiler} ${workshop.optimization}`, results, rounds);
  return { tables: [speeds, tabulateCosts(workshop, buildsOf(workshop, LANGUAGES))], chart: results };
};

export const smallGrammars: Section = (bench) => {
  const { compiler, optimization } = bench.workshop;
  const results = measure(bench, SMALL_WORKLOADS, compiler);
  return { tables: [tabulate(`JSON and a calculator, ${compiler} ${optimization}`, results, bench.rounds)] };
};

/** Without gcc, clang has already built everything. */
export const withClang: Section = (bench) => {
  if (!bench.workshop.has('clang') || !bench.workshop.has('gcc')) return { tables: [] };
  const results = measure(bench, [...LANGUAGES, ...SMALL_WORKLOADS], 'clang');
  return { tables: [tabulate(`Parsing speed, clang ${bench.workshop.optimization}`, results, bench.rounds)] };
};
