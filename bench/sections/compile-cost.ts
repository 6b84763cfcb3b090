import { basename, dirname, join } from 'node:path';
import { bigGrammar, USUAL_STATEMENTS } from '../inputs/big-grammar.js';
import { SMALL_WORKLOADS, type Workload } from '../inputs/catalogue.js';
import { agclCommand, run } from '../programs.js';
import { figure, type Section, type Table } from '../report.js';
import type { Build, Workshop } from '../workshop.js';

/** What each parser cost to build. */
export function tabulateCosts(workshop: Workshop, builds: readonly Build[]): Table {
  return {
    title: 'Build time and code size',
    note: `Seconds for one run of the generators and of \`${workshop.compiler} ${workshop.optimization} -c\`, and the object file's code and data.`,
    header: ['parser', 'generate s', 'compile s', 'KB'],
    rows: builds.map(({ name, object, generateSeconds, compileSeconds }) => [
      name,
      figure(generateSeconds, 2),
      figure(compileSeconds, 2),
      figure(workshop.kilobytes(object)),
    ]),
  };
}

export function buildsOf(workshop: Workshop, workloads: readonly Workload[]): Build[] {
  return workloads.flatMap((workload) =>
    workshop.contenders(workload).map((contender) => ({ ...contender, name: `${workload}: ${contender.name}` })),
  );
}

/** Builds any grammar as its own settings ask, and compiles it as C. */
function compileGrammar(workshop: Workshop, path: string, index: number): Build {
  const folder = workshop.subfolder(`compiled-${index}`);
  const generateSeconds = run(agclCommand(path, '--set', 'parser file name = "parser.c"'), folder).seconds;
  const compileSeconds = run(
    [workshop.compiler, workshop.optimization, '-c', `-I${dirname(path)}`, 'parser.c'],
    folder,
  ).seconds;
  return { name: basename(path), object: join(folder, 'parser.o'), generateSeconds, compileSeconds };
}

export const compileCost: Section = ({ workshop, files }) => {
  const big = workshop.input('big.syn', () => bigGrammar(USUAL_STATEMENTS).syn);
  const grammars = [big, ...files.filter((file) => file.endsWith('.syn'))];
  const builds = grammars.map((path, index) => compileGrammar(workshop, path, index));
  return { tables: [tabulateCosts(workshop, [...buildsOf(workshop, SMALL_WORKLOADS), ...builds])] };
};
