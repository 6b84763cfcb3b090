import { expect, test } from 'vitest';
import { buildProgram, generate } from '../support/compile-c.js';

test('a token outgrows the buffer unless its procedure leads to code that reads its text', async () => {
  const grammar = `{
#include <stdio.h>
static int first, count;
#define GET_INPUT PCB.input_code = count++ == 0 ? first : count < 500 ? '.' : 0
#define PARSER_STACK_OVERFLOW (void) 0
#define INITIAL RULE_SPAN.text[0]
static void show(void);
}
[
  token buffer size = 100
  scan {word}
]
eof = 0
text $ -> word, eof
word
 -> 'a', '.'... = printf("%d ", (int) RULE_SPAN.length);
 -> 'b', '.'... = putchar(INITIAL);
 -> 'c', '.'... = show();
{
static void show(void) { putchar(INITIAL); }
int main(void) {
  for (first = 'a'; first <= 'c'; first++) { count = 0; p(); printf("%d ", PCB.exit_flag); }
  return 0;
}
}`;
  const { run } = await buildProgram(generate('p', grammar), { sanitize: false });
  expect((await run()).stdout).toBe('499 1 4 4 ');
});
