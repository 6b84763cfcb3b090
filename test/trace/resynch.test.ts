import { expect, test } from 'vitest';
import { Interpreter } from '../../src/trace/interpreter.js';
import { interpret, runCompiled } from '../scanner/compiled.js';
import { analysed, bytesOf } from './support.js';

const STATEMENTS = `[ auto resynch ]
eof = 0
text $ -> statement..., eof
statement
 -> name, '=', sum, ';' = note(assign);
 -> "do", sum, ';'
sum -> term | sum, '+', term
term -> name | '(', sum, ')' | '[', sum, ',', sum, ']'
name -> 'a-c'`;

/** For each rule of recovery: a grammar, an input, and what the parser does. */
const RULES = [
  [
    'no procedure runs after the first error, and the parse can end accepted',
    STATEMENTS,
    'a=b;a=?b;b=c;',
    'assign(a=b;) ERROR 1:7; accepted',
  ],
  ['the stack as it is comes first', STATEMENTS, 'a=(b??+c);', 'ERROR 1:5; accepted'],
  [
    'a later point has finished the frames of those before it',
    STATEMENTS,
    'a=((b+;b=c;c;',
    'ERROR 1:7; ERROR 1:13; rejected',
  ],
  ['`eof` rejects, even if a point takes it', STATEMENTS, 'a=b', 'ERROR 1:4; rejected'],
  ['an earlier point wins if it takes the next terminal', STATEMENTS, 'a=[b;,c];', 'ERROR 1:5; accepted'],
  ['but not if it takes only the one after that', STATEMENTS, 'a=[b;?,c];', 'ERROR 1:5; ERROR 1:6; rejected'],
  ['an error in the construct that was resumed is an echo', STATEMENTS, 'a=(b?+?c);', 'ERROR 1:5; accepted'],
  ['one after that construct is reported', STATEMENTS, 'a=(b?+c);a?=b;', 'ERROR 1:5; ERROR 1:11; accepted'],
  ['the end of a line does not end the echoes', STATEMENTS, 'a=(b?\n+?c);', 'ERROR 1:5; accepted'],
  ["the start state's keywords are looked for", STATEMENTS, 'a=(b?dob;', 'ERROR 1:5; accepted'],
  ['no others are', `[ auto resynch ]\neof = 0\ntext $ -> 'a', "end", eof`, 'a?end', 'ERROR 1:2; rejected'],
  [
    'at an echo, those of the state at the floor are',
    `[ auto resynch ]\neof = 0\ntext $ -> '(', body, eof\nbody -> 'a', 'b', 'c' | "end"`,
    '(?a?end',
    'ERROR 1:2; accepted',
  ],
  [
    'a point may reduce empty rules to take a terminal',
    `[ auto resynch ]\neof = 0\ntext $ -> 'a', '-'?, 'b', eof`,
    'a?b',
    'ERROR 1:2; accepted',
  ],
  [
    'but makes no other reduction',
    `[ auto resynch ]\neof = 0\ntext $ -> 'a'..., ';', 'b'..., eof`,
    'a?;b',
    'ERROR 1:2; accepted',
  ],
  [
    'a hidden token is no frame, so nothing is resumed after it',
    `[ auto resynch ]\n[ hidden {pair} ]\neof = 0\ntext $ -> pair, ';', eof\npair -> 'a', 'b'`,
    'a?;',
    'ERROR 1:2; rejected',
  ],
  [
    'no procedure stops the undoing of reductions after the first error',
    `[ auto resynch ]\neof = 0\ntext $ -> item..., eof\nitem -> word, ';'\nword -> 'a' = note(a); | 'a', 'b'`,
    '?a;a?b;',
    'ERROR 1:1; ERROR 1:5; accepted',
  ],
  [
    'a scanned grammar drops and takes whole tokens',
    `[ auto resynch ]\n[ scan {name} ]\n[ disregard ' ' ]\neof = 0\ntext $ -> {"let", name, '=', value, ';'}..., eof
value -> name | '(', name, ')'\nname -> 'a-z'... = note(name);`,
    'let a = ( = letter ) ; let b c = d ;',
    'name(a) ERROR 1:11; ERROR 1:30; accepted',
  ],
];

const subjects = [...new Set(RULES.map(([, grammar]) => grammar))].map((grammar) => ({
  grammar,
  inputs: RULES.filter((rule) => rule[1] === grammar).map(([, , input]) => input),
}));

test.each(RULES)('%s', (_, grammar, input, expected) => {
  const [log] = interpret({ grammar, inputs: [input] });
  expect(log.replace(/(?:Missing|Unexpected) .*? at /g, 'ERROR ')).toBe(expected);
});

test.concurrent.each(['pointer', 'stream', 'event'])('compiled parsers with %s input do the same', async (kind) => {
  expect(await runCompiled(subjects, kind)).toEqual(subjects.map(interpret));
});

test('points in the middle are left out only where there are more than `parser stack size`', () => {
  const input = `a=${'('.repeat(100)}[b,${'('.repeat(100)}b];`;
  const parseWith = (stackSize: number) => {
    const { tables } = analysed(STATEMENTS, [`parser stack size = ${stackSize}`, 'growable stack']);
    let dropped = '';
    const recover = (step: string, place) => {
      if (step === 'drop') dropped += input[place.offset];
    };
    return [new Interpreter(tables, bytesOf(input), { recover }).run(), dropped];
  };
  expect(parseWith(1000)).toEqual(['accepted', '']);
  expect(parseWith(128)).toEqual(['accepted', ']']);
});
