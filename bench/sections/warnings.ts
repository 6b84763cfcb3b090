import { USUAL_STATEMENTS } from '../inputs/big-grammar.js';
import { FORMS, troubledGrammar } from '../inputs/troubled-grammar.js';
import { agclCommand, run } from '../programs.js';
import { figure, ratio, type Section } from '../report.js';
import { medianSeconds } from './generator.js';

const MOST_ROUNDS = 3;
const SILENCED = ['--allow', 'conflict', '--allow', 'keyword-anomaly'];

/** What the searches behind the warnings cost, on a large grammar that draws hundreds. */
export const warnings: Section = ({ workshop, rounds }) => {
  const fewerRounds = Math.min(rounds, MOST_ROUNDS);
  const { syn, yacc } = troubledGrammar(USUAL_STATEMENTS);
  const peers = workshop.has('bison') ? [['bison', '-d', '-Wnone', workshop.input('troubled.y', () => yacc)]] : [];
  const rows = FORMS.map((form, index) => {
    const path = workshop.input(`troubled${index}.syn`, () => syn[form]);
    const commands = [agclCommand(path), agclCommand(path, ...SILENCED), ...peers];
    const [loud, silent, bison] = medianSeconds(workshop, commands, fewerRounds);
    const counts = ['conflicts', 'anomalies'].map((table) => {
      const { output } = run(agclCommand(path, '--show', table, '--format', 'json'), workshop.folder);
      return String(new Set(output.match(/"rule":\s*"?\d+/g)).size);
    });
    return [form, ...counts, figure(loud, 2), ratio(loud, silent), figure(bison, 2), ratio(loud, bison)];
  });
  return {
    tables: [
      {
        title: 'The generator with warnings',
        note: `The whole process, the median of ${fewerRounds} interleaved rounds. Bison has the same rules over token codes.`,
        header: ['grammar', 'conflicts', 'anomalies', 'agcl s', '/ silenced', 'bison s', 'agcl / bison'],
        rows,
      },
    ],
  };
};
