import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { buildProgram, generate } from '../support/compile-c.js';

const RULES = `
(int) text $ -> lines, eof                 = 1;
lines -> | lines, line
line
 -> word:w, ';'                            = { printf("%s;", w); free(w); }
 -> word:w, '=', !{ w[0] = 'Z'; }, twice, ';' = { printf("%s;", w); free(w); }
 -> '!', word:w                            = { free(w); YYERROR; }
 -> '.'                                    = { YYACCEPT; }
 -> '<', error, '>'                        = { printf("quiet %d;", YYRECOVERING()); }
 -> '[', skipped, ']'                      = printf("cleared;");
 -> error, ';'                             = { yyerrok; printf("ok;"); }
skipped -> error                           = { yyclearin; }
(int) twice -> '2'                         = { RULE_VALUE++; printf("%c after %s,", RULE_VALUE, VALUE_BENEATH(char *, 3)); }
(char *) word -> 'a-z':c                   = (char *) memset(calloc(2, 1), c, 1);
{
#define SYNTAX_ERROR printf("error;")
}`;
const INPUT = 'a;b=2;cc;!d;<x>e!;f;[;]g;.?';
const OUTPUT = 'a;3 after Z,Z;error;ok;ok;error;quiet 1;ok;f;error;cleared;g;1';

const FEEDS = {
  pointer: ['pointer input', 'NAME_pcb.pointer = (unsigned char *) text; NAME();'],
  scanned: ['pointer input\ndisregard blank\nscan {long word}', 'NAME_pcb.pointer = (unsigned char *) text; NAME();'],
  event: ['event driven', 'for (init_NAME(); !NAME_pcb.exit_flag; NAME()) NAME_pcb.input_code = *text++;'],
};

test('a grammar of any kind may recover as yacc does', async () => {
  const files = {};
  let calls = '';
  for (const [kind, [settings, feed]] of Object.entries(FEEDS)) {
    for (const engine of ['direct', 'compact']) {
      const name = `${kind}_${engine}`;
      const patterns = kind === 'scanned' ? "blank -> ' '\nlong word -> 'A-Z'..." : '';
      const run = `{\nvoid run_NAME(void);\nvoid run_NAME(void) { const char *text = "${INPUT}"; ${feed} printf("%d\\n", PCB.exit_flag); }\n}`;
      const section = `[\nyacc parsing\nengine = ${engine}\ndestructor (char *) = free\n${settings}\n]\neof = 0`;
      Object.assign(files, generate(name, [section, RULES, patterns, run.replaceAll('NAME', name)].join('\n')));
      calls += `{ void run_${name}(void); run_${name}(); }`;
    }
  }
  const program = await buildProgram({ ...files, 'main.c': `int main(void) { ${calls} return 0; }\n` });
  expect((await program.run()).stdout).toBe(`${OUTPUT}\n`.repeat(6));
});

test.each([
  ['yacc parsing\nbacktrack', 'contradictory-settings'],
  ['yacc interface\npointer input', 'contradictory-settings'],
  ["discard {'a'} = { }", 'bad-attribute'],
  ['yacc interface\ndiscard {nothing} = { }', 'bad-attribute'],
  ["yacc interface\ndisregard ' '", 'bad-attribute'],
])('`%s` is refused', (settings, code) => {
  const { diagnostics } = compile(`[\n${settings}\n]\neof = 0\ntext $ -> 'a', eof\n`);
  expect(diagnostics.map((each) => each.code)).toEqual([code]);
});
