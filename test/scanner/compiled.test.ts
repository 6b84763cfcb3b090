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
