import { statSync } from 'node:fs';
import { checkAgreement, drive } from '../race.js';
import { ratio, type Section } from '../report.js';
import type { Feature } from '../workshop.js';

const BUILDS: Record<string, Feature[]> = {
  direct: ['direct'],
  tables: ['tables'],
  stream: ['stream'],
  'event driven': ['event'],
};

const MOST_ROUNDS = 3;

const deepErrors = (n: number) => `${'('.repeat(n)}${'a;a?;'.repeat(n)}${')'.repeat(n)}`;

const CHECKS = [
  { title: 'long keywords that nearly match', grammar: 'keywords', n: 20_000, make: (n: number) => 'a'.repeat(n) },
  { title: 'one long backtrack', grammar: 'backtrack', n: 20_000, make: (n: number) => `${'a'.repeat(n)}?;` },
  { title: 'many short backtracks', grammar: 'backtrack', n: 5000, make: (n: number) => 'aaaaaaaa?;'.repeat(n) },
  { title: 'backtracks on a growing stack', grammar: 'deep-backtrack', n: 300, make: (n: number) => 'a?;'.repeat(n) },
  { title: 'recovery on a deep stack', grammar: 'recovery', n: 2000, make: deepErrors },
  { title: 'auto resynch on a deep stack', grammar: 'resynch', n: 2000, make: deepErrors },
];

export const linearity: Section = ({ workshop, rounds }) => {
  const rows = CHECKS.map(({ title, grammar, n, make }, index) => {
    const contenders = Object.values(BUILDS).map((features) => workshop.agcl(`linear/${grammar}`, features));
    const paths = [n, 10 * n].map((size) => workshop.input(`linear-${index}-${size}`, () => make(size)));
    checkAgreement(contenders, paths[0], true, title);
    const growths = contenders.map((contender) => {
      const least = [Infinity, Infinity];
      for (let round = 0; round < Math.min(rounds, MOST_ROUNDS); round++) {
        for (const [which, path] of paths.entries()) {
          least[which] = Math.min(least[which], statSync(path).size / drive(contender, path).speed);
        }
      }
      return ratio(least[1], least[0]);
    });
    return [title, ...growths];
  });
  const note = 'How many times as long a parse takes on ten times the input: about 10 if linear, 100 if quadratic.';
  return { tables: [{ title: 'Linearity', note, header: ['input', ...Object.keys(BUILDS)], rows }] };
};
