import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bigGrammar, USUAL_STATEMENTS } from '../inputs/big-grammar.js';
import { agclCommand, run } from '../programs.js';
import { figure, ratio, type Section } from '../report.js';
import type { Workshop } from '../workshop.js';

const MOST_LARGE_ROUNDS = 3;
const SMALL_GRAMMAR = `eof = -1
list $ -> numbers, eof
numbers -> number | numbers, ',', number
number -> '0-9' | number, '0-9'
`;

/** Each command's median time over interleaved rounds. Each run starts with no outputs, so that it writes them all. */
export function medianSeconds(workshop: Workshop, commands: readonly string[][], rounds: number): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) {
      const folder = workshop.subfolder('outputs');
      times[index].push(run(command, folder).seconds);
      rmSync(folder, { recursive: true });
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(rounds / 2)]);
}

function peakMegabytes(workshop: Workshop, command: readonly string[] | undefined): number | undefined {
  if (!command || !workshop.has('time')) return undefined;
  const folder = workshop.subfolder('memory');
  run(['time', '-f', '%M', '-o', 'kilobytes', ...command], folder);
  return (Number(readFileSync(join(folder, 'kilobytes'), 'utf8')) * 1024) / 1e6;
}

export const startUp: Section = ({ workshop, rounds }) => {
  const commands = {
    'node -e 0': [process.execPath, '-e', '0'],
    'agcl calc.syn': agclCommand(workshop.grammarPath('calc')),
    'agcl on a grammar of five rules': agclCommand(workshop.input('list.syn', () => SMALL_GRAMMAR)),
  };
  const times = medianSeconds(workshop, Object.values(commands), rounds);
  return {
    tables: [
      {
        title: 'The generator on small grammars',
        note: `The whole process, the median of ${rounds} interleaved rounds.`,
        header: ['command', 'ms', '/ node -e 0'],
        rows: Object.keys(commands).map((name, index) => [
          name,
          figure(times[index] * 1000),
          ratio(times[index], times[0]),
        ]),
      },
    ],
  };
};

export const largeGrammars: Section = ({ workshop, rounds }) => {
  const fewerRounds = Math.min(rounds, MOST_LARGE_ROUNDS);
  const rows = [USUAL_STATEMENTS, 10 * USUAL_STATEMENTS].map((statements) => {
    const { rules, syn, yacc } = bigGrammar(statements);
    const commands = [agclCommand(workshop.input(`big${statements}.syn`, () => syn))];
    if (workshop.has('bison')) commands.push(['bison', '-d', workshop.input(`big${statements}.y`, () => yacc)]);
    const [agcl, bison] = medianSeconds(workshop, commands, fewerRounds);
    const memory = [commands[0], commands[1]].map((command) => figure(peakMegabytes(workshop, command)));
    return [String(statements), String(rules), figure(agcl, 2), figure(bison, 2), ratio(agcl, bison), ...memory];
  });
  return {
    tables: [
      {
        title: 'The generator on large grammars',
        note: `The whole process, the median of ${fewerRounds} interleaved rounds, and peak memory. Below 1, agcl is faster.`,
        header: ['statements', 'rules', 'agcl s', 'bison s', 'agcl / bison', 'agcl MB', 'bison MB'],
        rows,
      },
    ],
  };
};
