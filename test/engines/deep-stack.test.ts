import { expect, test } from 'vitest';
import { study } from '../../src/pipeline.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { buildProgram, generate } from '../support/compile-c.js';

const PROGRAM = `
[ growable stack ]
eof = -1
{
static long errors, places;
#define SYNTAX_ERROR (errors++, places += PCB.column + PCB.error_frame_ssx)
int main(void) {
  deep();
  printf("%d %ld %ld", PCB.exit_flag, errors, places);
  return 0;
}
}`;

const DEPTH = 30_000;
const cases = [
  {
    what: 'errors in a right-recursive list',
    rules: "text $ -> items, eof\nitems -> item | item, items\nitem -> 'a' | error, ';'",
    input: 'a?;'.repeat(DEPTH),
    expected: { flag: 1, errors: DEPTH },
  },
  {
    what: 'a bracket that closes only inner lists, two slots to an item',
    rules: "text $ -> items, eof\nitems -> item, more?\nmore -> ',', items\nitem -> 'a' | '(', items, ')' | error, ';'",
    input: `${'a);,'.repeat(DEPTH)}(${'a,'.repeat(DEPTH)}a),a);`,
    expected: { flag: 1, errors: DEPTH + 1 },
  },
  {
    what: 'automatic recovery under many brackets',
    rules: "[ auto resynch ]\ntext $ -> group, eof\ngroup -> '(', group, ')' | item...\nitem -> 'a', ';', '!'?",
    input: `${'('.repeat(DEPTH)}${'a;a?;'.repeat(500)}${')'.repeat(DEPTH)}`,
    expected: { flag: 1, errors: 500 },
  },
  {
    what: 'automatic recovery in a right-recursive list that never repeats',
    rules:
      "[ auto resynch ]\ntext $ -> items, eof\nitems -> | 'a', item, items | 'b', item, items\nitem -> '=', ';', '!'?",
    input: Array.from({ length: DEPTH }, (_, index) => `${'ab'[Math.floor(index ** 1.5) % 2]}=?;`).join(''),
    expected: { flag: 1, errors: DEPTH },
  },
  {
    what: 'errors whose frame began at the bottom of the stack',
    rules:
      "[ error frame ]\n[ hidden {items} ]\ntext $ -> '(', list, eof\nlist -> '[', items\nitems -> ']' | 'a', items | error, ';', items",
    input: `([${'a?;'.repeat(DEPTH)}]`,
    expected: { flag: 1, errors: DEPTH },
  },
];

test.concurrent.each(cases)('every executor gets through $what', async ({ rules, input, expected }) => {
  const grammar = rules + PROGRAM;
  const columns: number[] = [];
  const interpreter = new Interpreter(
    study({ name: 'deep.syn', content: grammar }).analysis.tables,
    Buffer.from(input),
    {
      error: () =>
        columns.push(interpreter.input.column + (rules.includes('frame') ? interpreter.errorFrame.index : 0)),
    },
  );
  expect({ flag: interpreter.run() === 'accepted' ? 1 : 2, errors: columns.length }).toEqual(expected);

  for (const engine of ['direct', 'tables']) {
    const program = await buildProgram(generate('deep', grammar, [`engine = ${engine}`]));
    const places = columns.reduce((sum, column) => sum + column);
    expect((await program.run([], input)).stdout).toBe(`${expected.flag} ${expected.errors} ${places}`);
  }
});
