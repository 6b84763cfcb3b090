import { describe, test } from 'vitest';
import { buildProgram, generate } from '../support/compile-c.js';

const GRAMMAR = `eof = -1\ntext $ -> list, eof\nlist -> item | list, item\nitem -> 'a' | 'b' | '(', list, ')'\n`;

const countsIn = (text: string) => text.split('\n').slice(3, 9).join(', ');

describe.concurrent.for(['direct', 'tables'])('with the %s engine', (engine) => {
  test('coverage adds up across runs, and an error leaves a trace', async ({ expect }) => {
    const settings = [`engine = ${engine}`, 'rule coverage', 'coverage file name = "#.counts"', 'error trace'];
    const { run, folder } = await buildProgram(generate('p', GRAMMAR, settings));
    await run([], 'aab');
    const once = folder.read('p.counts');
    expect(once).toMatch(/^agcl rule coverage 1\ngrammar [0-9a-f]{8}\nrules 7\n(?:\d+ \d+\n){7}end\n$/);
    expect(countsIn(once)).toBe('0 1, 1 1, 2 2, 3 2, 4 1, 5 0');
    await run([], '(a)');
    expect(countsIn(folder.read('p.counts'))).toBe('0 2, 1 3, 2 2, 3 3, 4 1, 5 1');
    expect(folder.has('p.etr')).toBe(false);

    const stale = once.replace(/grammar \w+/, 'grammar 00000000');
    for (const damaged of [stale, once.slice(0, -8), once.replace('2 2', '2 x'), '']) {
      folder.write('p.counts', damaged);
      await run([], 'aab');
      expect(folder.read('p.counts')).toBe(once);
    }

    await run([], 'a((?');
    const grammarLine = once.split('\n')[1];
    const trace = `^agcl error trace 1\n${grammarLine}\nposition 1 4\nlookahead 0 63\nstates 0( \\d+){3}\nend\n$`;
    expect(folder.read('p.etr')).toMatch(new RegExp(trace));
  });
});

test.concurrent('an event-driven parser leaves reading and writing counts to its caller', async ({ expect }) => {
  const main = `{
int main(int count, char **words)
{
  p_read_counts();
  for (init_p(); PCB.exit_flag == AG_RUNNING_CODE; p()) PCB.input_code = getchar();
  if (count > 1 && words[1][0] == 'w') p_write_counts();
  return 0;
}
}`;
  const { run, folder } = await buildProgram(generate('p', GRAMMAR + main, ['event driven', 'rule coverage']));
  await run([], 'aab');
  expect(folder.has('p.nrc')).toBe(false);
  await run(['write'], 'aab');
  expect(countsIn(folder.read('p.nrc'))).toBe('0 1, 1 1, 2 2, 3 2, 4 1, 5 0');
});
