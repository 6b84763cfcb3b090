import { expect, test } from 'vitest';
import { buildProgram } from './compile-c.js';
import { availableTools } from './tools.js';

const FAULTY = `#include <limits.h>
#include <stdlib.h>
int main(int count, char **args) {
  int *volatile cell = malloc(sizeof(int));
  if (args[1][0] == 'o') *cell = INT_MAX - 1 + count;
  if (args[1][0] == 'b') cell[1] = 0;
  if (args[1][0] != 'l') free(cell);
  cell = 0;
  return 0;
}
`;

test.each(availableTools('gcc', 'clang'))(
  'the sanitizers of %s catch and name each kind of fault',
  async (compiler) => {
    const { run } = await buildProgram({ 'faulty.c': FAULTY }, { compiler });
    expect((await run(['none'])).status).toBe(0);
    await expect(run(['overflow'])).rejects.toThrow(/faulty\.c:5:.*signed integer overflow/);
    await expect(run(['bounds'])).rejects.toThrow('heap-buffer-overflow');
    await expect(run(['leak'])).rejects.toThrow('LeakSanitizer');
  },
);
