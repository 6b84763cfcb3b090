import { expect, test } from 'vitest';
import { buildProgram, generate } from '../support/compile-c.js';

const WORDS = '"aa" | "bb" | "cc" | "dd" | "ee" | "ff"';
const SCANNED = "disregard ' ' \n scan {name}";

/** Each is a grammar on which a shortcut of the fast path would show. A syntax error passes its character. */
const CORNERS = [
  {
    name: 'a buffer that stops where its sentence does',
    settings: SCANNED,
    rules: `eof = 26 \n top $ -> {${WORDS} | name}..., ';' \n name -> 'a-z'...`,
    input: 'aa xy;',
    result: '1 at 1:7',
  },
  {
    name: 'a line end within a name',
    settings: SCANNED,
    rules: `eof = 0 \n top $ -> {${WORDS} | name}..., eof \n name -> 'a-z', 'a-z' + '\\n'?...`,
    input: 'aa x\ny ?',
    result: '2 at 2:4',
  },
  {
    name: 'a guard that holds the end of input',
    settings: "bounded input \n distinguish keywords {~(' ' + ';')}",
    rules: `eof = -1 \n top $ -> {${WORDS} | ' '}..., eof`,
    input: 'aa bb',
    result: '2 at 1:5',
  },
  {
    name: 'white space that includes the end of input',
    settings: 'disregard 0..32',
    rules: "eof = 0 \n top $ -> {'a' | 'b'}..., ';'",
    input: 'a b ',
    result: '2 at 1:15',
  },
  {
    name: 'white space written as a run',
    settings: 'bounded input \n disregard blanks \n scan {name}',
    rules: "eof = -1 \n top $ -> name, ';' \n name -> 'a' \n blanks -> ' '...",
    input: 'a  ;',
    result: '1 at 1:5',
  },
];

test.concurrent.each(CORNERS)(
  'the fast path takes $name as the steps do',
  async ({ settings, rules, input, result }) => {
    const grammar = `[ pointer input \n ${settings} ]
${rules}
{
#define SYNTAX_ERROR
int main(int argc, char **argv) {
  size_t length = strlen(argv[argc - 1]);
  unsigned char *text = (unsigned char *) memcpy(malloc(length + 1), argv[argc - 1], length + 1);
  PCB.pointer = text;
  ${settings.includes('bounded') ? 'PCB.end = text + length;' : ''}
  corner();
  printf("%d at %d:%d", PCB.exit_flag, PCB.line, PCB.column);
  free(text);
  return 0;
}
}`;
    for (const engine of ['compact', 'tables', 'direct']) {
      const program = await buildProgram(generate('corner', grammar, [`engine = ${engine}`]));
      expect((await program.run([input])).stdout).toBe(result);
    }
  },
);
