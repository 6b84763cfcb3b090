import { expect, test } from 'vitest';
import { buildProgram, generate } from '../support/compile-c.js';

const OPERATORS = [...'+-*/%<>=&|^!~?:,.@$#'];

/** Enough operators that their operands begin in one shared node, which is entered with the stack already written. */
const GRAMMAR = `[ pointer input
  bounded input
  utf8
  disregard ' '
  lexeme {name}
  distinguish keywords {letter} ]
eof = -1
letter = 'a-z' + 'é'
(int) top $ -> sum, eof
(int) sum
 -> operand
${OPERATORS.map((operator) => ` -> sum:a, '${operator}', operand:b = 10 * a + b;`).join('\n')}
(int) operand
 -> "one" = 1;
 -> "two" = 2;
 -> "one", '°' = 3;
 -> name = 4;
 -> '(', sum:a, ')' = a;
 -> '[', sum:a, ']' = a;
name -> letter | name, letter
{
int main(int argc, char **argv) {
  while (--argc > 0) {
    PCB.pointer = (unsigned char *) *++argv;
    PCB.end = PCB.pointer + strlen(*argv);
    guards();
    printf("%d ", PCB.exit_flag == AG_SUCCESS_CODE ? guards_value() : -1);
  }
  return 0;
}
}`;

test.concurrent.each(['direct', 'tables'])(
  '%s tests a guard on the end of input and on wide characters',
  async (engine) => {
    const files = generate('guards', GRAMMAR, [`engine = ${engine}`]);
    if (engine === 'direct') expect(Buffer.from(files['guards.c']).includes('several nodes have in common')).toBe(true);
    const program = await buildProgram(files);
    const { stdout } = await program.run([
      'two +  one',
      'two + one°',
      'two * oneé',
      '( two - one° ) / two',
      'one + two°',
    ]);
    expect(stdout).toBe('21 23 24 232 -1 ');
  },
);
