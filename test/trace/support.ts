import { study } from '../../src/pipeline.js';
import { Random } from '../../src/trace/testing/random.js';

export const SUM = `[
  disregard ' '
  lexeme {number, name}
  left {'+'}
  left {'*'}
  distinguish keywords {letter}
]
eof = -1
digit = '0-9'
letter = 'a-z'
input $
 -> statement, '\\n', eof
statement
 -> sum
 -> "let", name, '=', sum = bind();
(int) sum
 -> number
 -> name = look();
 -> '(', sum:x, ')' = x;
 -> sum:a, '+', sum:b = a + b;
 -> sum:a, '*', sum:b = a * b;
(int) number
 -> digit:d = d;
 -> number:n, digit:d = n + d;
name
 -> letter...
`;

export const LINES = `eof = -1
file $ -> line?..., eof
line
 -> 'a', 'b', '\\n' = seen();
 -> error, '\\n'
`;

export const bytesOf = (text: string) => Uint8Array.from(Buffer.from(text, 'latin1'));

export function analysed(content: string, overrides: string[] = []) {
  const { analysis, grammar, diagnostics } = study({ name: 'g.syn', content }, { overrides });
  if (!analysis || !grammar) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return { analysis, grammar, diagnostics, tables: analysis.tables };
}

/** Small grammars with keywords, procedures, white space and either kind of recovery, each with some inputs. */
export function* randomGrammars(count: number) {
  const random = new Random(7);
  const some = <T>(most: number, make: () => T) => Array.from({ length: random.below(most + 1) }, make);
  for (let made = 0; made < count; ) {
    const recovery = random.pick(['', '', 'error', 'auto resynch']);
    const elements = ["'a'", "'b'", "'c'", "'a-c'", '"ab"', '"bca"', 'p', 'q', 'r', "'c'...", 'q?'];
    const rule = () => ` -> ${some(3, () => random.pick(elements)).join(', ')}${random.chance(0.3) ? ' = 0;' : ''}\n`;
    const settings = ["disregard ' '", '~backtrack', '~default reductions'].filter(() => random.chance(0.3));
    const text =
      `[\n${[...settings, recovery === 'error' ? '' : recovery].join('\n')}\n]\neof = -1\ntop $ -> p..., eof\n` +
      ['p', 'q', 'r'].map((name) => `${name}\n${rule()}${some(2, rule).join('')}`).join('') +
      (recovery === 'error' ? "p -> error, 'c'\n" : '');
    const { analysis } = study({ name: 'g.syn', content: text }, { overrides: ['max conflicts = 0'] });
    if (!analysis) continue;
    made++;
    const inputs = Array.from({ length: 30 }, () => some(8, () => random.pick([...'aabbcc ?'])).join(''));
    yield { text, recovery, tables: analysis.tables, inputs };
  }
}

export const SCRIPT = `[
  disregard white space
  scan {name, numeral, string, regex}
  contextual {"async", regex}
  left {'+'}
  left {'/'}
]
eof = -1
letter = 'a-z'
digit = '0-9'
script $ -> statement?..., eof
statement
 -> "let", name, '=', sum, ';' = bind();
 -> "async", "do", sum, ';'
 -> "print", sum, ';'
sum
 -> name | numeral | string | regex
 -> '(', sum, ')'
 -> sum, '+', sum = add();
 -> sum, '/', sum
name -> letter...
numeral -> digit... = number();
string
 -> '"', ~(eof + '"' + '\\n')?..., '"'
 -> long bracket
long bracket -> '[', '='?...:level, '[', ~eof?..., ']', level, ']'
regex -> '/', ~(eof + '/' + '\\n')..., '/'
white space -> ' ' + '\\n' | comment
comment -> "{-", {comment | ~eof}?..., "-}"
`;

export const TYPEDEFS = `[ pointer input ]\n[ disregard ' ' ]\n[ scan {name, type name} ]
eof = 0
unit $ -> item..., eof
item -> "var", type name, name | "use", name | "use", type name, '*'
name, type name -> 'a-z'... = look_up();
`;
