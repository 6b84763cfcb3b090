import type { GrammarSize } from '../inputs/big-grammar.js';
import { Random } from '../inputs/random.js';
import { statements } from '../inputs/sql.js';
import { agclCommand, BenchFailure, run } from '../programs.js';
import { race } from '../race.js';
import { type Bench, figure, ratio, type Section } from '../report.js';
import { writeSqlSources } from '../write-sources.js';

const PEER = 're2c+bison';

/** Each has about three times the states of the one before. */
export const SIZES: readonly GrammarSize[] = [
  { statements: 3, free: 4, reserved: 8, levels: 2 },
  { statements: 13, free: 16, reserved: 12, levels: 3 },
  { statements: 45, free: 52, reserved: 24, levels: 4 },
  { statements: 148, free: 160, reserved: 48, levels: 5 },
  { statements: 475, free: 500, reserved: 120, levels: 6 },
];

function countStates(grammar: string, folder: string): string {
  const { output } = run(agclCommand(grammar, '--analyze', '--stats'), folder);
  const states = /^\s*states\D+(\d+)/im.exec(output)?.[1];
  if (!states) throw new BenchFailure(`the statistics have no count of states:\n${output}`);
  return states;
}

function measureSize({ workshop, rounds }: Bench, size: GrammarSize): string[] {
  const workload = `sql${size.statements}`;
  const folder = workshop.subfolder(workload);
  writeSqlSources(folder, size);
  const path = workshop.input(`${workload}.sql`, () => statements(new Random(1), workshop.inputSize, size));
  const contenders = [
    workshop.agcl(workload),
    workshop.agcl(workload, ['characters']),
    ...workshop.peers(workload, workshop.compiler, [PEER]),
  ];
  const [scanned, characters, peer] = race(contenders, path, rounds);
  return [
    countStates(workshop.grammarPath(workload), folder),
    ...[size.statements, size.free + size.reserved, size.levels].map(String),
    ...[scanned, characters].flatMap((speed) => [figure(speed), ratio(speed, peer)]),
    figure(peer),
  ];
}

export const sizes: Section = (bench) => ({
  tables: [
    {
      title: 'Speed as a grammar grows',
      note: `The SQL-like language at five sizes: MB/s, and the ratio to ${PEER}. The states are those of the scanned grammar.`,
      header: [
        'states',
        'statements',
        'keywords',
        'operator levels',
        'agcl',
        'ratio',
        'agcl-characters',
        'ratio',
        PEER,
      ],
      rows: SIZES.map((size) => measureSize(bench, size)),
    },
  ],
});
