import { expect, test } from 'vitest';
import { buildProgram, generate } from '../support/compile-c.js';
import { runAgcl } from '../support/run-agcl.js';

const GRAMMAR = `[
  debug
  disregard blank
  lexeme { number }
]
eof = -1
blank -> ' ' + '\\n' | '{', ~(eof + '}')?..., '}'
text $ -> item..., eof
item -> letter, ';' | "if", number?, '!' | '(', item, ')' | RECOVERY
letter = 'a-z' + '\\t' + '\\'' + 0x7F
number -> '0-9'...
{
#define AG_DEBUG_WRITE(text) fputs(text, stdout)
#define SYNTAX_ERROR
int main(int count, char **words) { PCB.debug = count > 1 && words[1][0] == 'y'; p(); return 0; }
}`;
const INPUT = " a ;if 12 {note}!\n(\t;)';\x7f; ((b ?\\;c;";

test.concurrent.for([
  ['the error token', GRAMMAR.replace('RECOVERY', "error, ';'")],
  ['auto resynch', `${GRAMMAR.replace(' | RECOVERY', '')}\n[ auto resynch ]`],
  ['scanned tokens', GRAMMAR.replace('RECOVERY', "error, ';'").replace('lexeme', 'scan')],
  [
    'scanned tokens and auto resynch',
    `${GRAMMAR.replace(' | RECOVERY', '').replace('lexeme', 'scan')}\n[ auto resynch ]`,
  ],
  ['the traditional engine', `${GRAMMAR.replace(' | RECOVERY', '')}\n[ traditional engine ]`],
])('with %s, PCB.debug prints the lines of --steps', async ([, grammar]) => {
  const { run, folder } = await buildProgram(generate('p', grammar), { standard: 'c89' });
  folder.write('p.syn', grammar);
  folder.write('input', INPUT);
  const traced = runAgcl(['p.syn', '--trace', 'input', '--steps'], { folder }).stdout.match(/^\d+:\d+ .*\n/gm) ?? [];
  expect(traced.length).toBeGreaterThan(30);
  expect((await run(['yes'], INPUT)).stdout).toBe(traced.join(''));
  expect((await run([], INPUT)).stdout).toBe('');
});

test('without the setting, the PCB has no such field', () => {
  expect(new TextDecoder().decode(generate('p', "text $ -> 'a'")['p.h'])).not.toContain('debug');
});
