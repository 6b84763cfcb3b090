import { expect, test } from 'vitest';
import { Random } from '../../src/trace/testing/random.js';
import { findTool } from '../support/tools.js';
import { interpret, runCompiled } from './compiled.js';
import { LETTERS, randomTokens } from './random-patterns.js';

const GRAMMARS = Number(process.env.AGCL_GRAMMARS ?? (findTool('tcc') ? 40 : 10));

const subjects = Array.from({ length: GRAMMARS }, (_, seed) => {
  const random = new Random(seed);
  // Where they take part depends on the last token, and recovery drops what matches nothing.
  const grammar = randomTokens(random)
    .text.replace(' pointer input\n', '')
    .replace(
      /text \$ -> (\{.*\})\?\.\.\., eof/,
      'text $ -> piece?..., eof\npiece -> $1 = note(piece);\n -> t0, t0, t0 = note(three);\n -> error',
    );
  const word = () => Array.from({ length: random.below(24) }, () => random.pick([...LETTERS])).join('');
  return { grammar, inputs: Array.from({ length: 30 }, word) };
});

test.each(['pointer', 'event'])(
  'on random patterns a compiled scanner with %s input does as the interpreter does',
  async (kind) => {
    const logs = await runCompiled(subjects, kind, findTool('tcc') ? { compiler: 'tcc' } : {});
    for (const [index, subject] of subjects.entries()) {
      const withInputs = (each: string[]) => each.map((log, at) => `${subject.inputs[at]}: ${log}`);
      expect(withInputs(logs[index]), subject.grammar).toEqual(withInputs(interpret(subject)));
    }
    expect(logs.flat().filter((log) => log.includes('Unfinished')).length).toBeGreaterThan(GRAMMARS);
  },
);

test('recovery, spans, case, UTF-8 and hidden tokens are the same compiled as interpreted', async () => {
  const grammarWith = (
    settings: string,
    recovery = '',
  ) => `[\n disregard ' ' + '\\n'\n scan {name, string}\n contextual {"be"}\n${settings}\n]
eof = 0
text $ -> item?..., eof
item -> "let", name, "be", {name | string}, ';' = note(item);\n${recovery}
name -> ('a-z' + 0xE9 + 0x3B1)... = note(name);
string -> "<<", ~eof?..., ">>"`;
  const inputs = [
    'let be be <<a>>;',
    'LET é be α;\nlet x y z; let a be b;',
    'let 12 be;\n let a be <<b>',
    'let; let let; let a be',
  ];
  const varied = [
    grammarWith('utf8\n~case sensitive\nexpected tokens', " -> skipped, ';' = note(skipped);\nskipped -> error"),
    grammarWith('utf8\nauto resynch\ngrowable stack'),
    grammarWith('~backtrack\n~default reductions\nexpected tokens\nhidden {name}'),
  ].map((grammar) => ({ grammar, inputs }));
  const logs = varied.map(interpret);
  expect(logs[0][1]).toBe(
    'name(é) name(α) item(LET é be α;) name(x) name(y) Unexpected name \'y\', expected "BE" at 2:7; name(z) skipped(let x y z;) ' +
      'name(a) name(b) item(let a be b;) accepted',
  );
  expect(await runCompiled(varied, 'stream', { sanitize: 'address,undefined' })).toEqual(logs);
  expect(await runCompiled(varied, 'pointer')).toEqual(logs);
});
