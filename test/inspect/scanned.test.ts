import { expect, test } from 'vitest';
import { fingerprintOf } from '../../src/analysis/fingerprint.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { FileTracer } from '../../src/workbench/worker/file-tracer.js';
import { trackOfPattern } from '../../src/workbench/worker/track-of.js';
import { analysed, bytesOf, SCRIPT, TYPEDEFS } from '../trace/support.js';
import { inspect, JSON_FORMAT } from './support.js';

test("the JSON of a trace has the procedures of tokens at the tokens' ends, and the guesses", () => {
  const files = { 'g.syn': TYPEDEFS, 'in.txt': 'var ab  c ' };
  const record = inspect(['--trace', 'in.txt', ...JSON_FORMAT], { files }).records.at(-1);
  expect(record).toMatchObject({
    events: [7, 10].map((column) => ({ kind: 'procedure', number: 1, line: 1, column })),
    result: 'accepted',
    guesses: { count: 2, first: { line: 1, column: 5, message: 'took `type name`, not `name`' } },
  });
});

test('cases say where they rest on a guess', () => {
  const files = { 'g.syn': TYPEDEFS, 'g.cases': 'reject ""\naccept "use t *"\n' };
  const { stdout } = inspect(['--test'], { files });
  expect(stdout).toContain(
    'note: the trace had to guess at a choice made in C: at 1:5 it took `name`, not `type name`',
  );
  expect(stdout).toContain('1 of 2 cases passed\n  note: in 1 of them the trace had to guess');
});

test('an error trace file names the token, and what was expected', () => {
  const grammar = `[ expected tokens ]\n${SCRIPT}`;
  const { tables } = analysed(grammar);
  let trace = '';
  const error = (_, terminal) => {
    trace = `position 1 5\nlookahead ${terminal} 49\nstates ${parser.stack.join(' ')}`;
  };
  const parser = new Interpreter(tables, bytesOf('let 1'), { error });
  parser.run();
  const files = { 'g.syn': grammar, 'g.etr': `agcl error trace 1\ngrammar ${fingerprintOf(tables)}\n${trace}\nend\n` };
  expect(inspect(['--error-trace', ...JSON_FORMAT], { files }).records).toMatchObject([
    { message: 'Unexpected numeral, expected name', lookahead: 'numeral', expected: ['name'] },
  ]);
});

test("the workbench's file trace marks a whole token as the lookahead, and owns up to its guesses", () => {
  const subject = analysed(TYPEDEFS);
  const tracer = new FileTracer();
  tracer.move(subject, { kind: 'input', text: ' use  abc def', isBytes: false, unchanged: 0 });
  const asking = tracer.move(subject, { kind: 'run' });
  expect([asking.lookahead, asking.choices.map(({ name }) => name)]).toEqual([
    { from: 6, to: 9 },
    ['name', 'type name'],
  ]);
  tracer.move(subject, { kind: 'stop at choices', isOn: false });
  const { outcome, lookahead, message } = tracer.move(subject, { kind: 'run' });
  expect([outcome, lookahead, message.map(({ text }) => text).join('')]).toEqual([
    'Rejected',
    { from: 10, to: 13 },
    "Unexpected name 'def', at line 1, column 11 (2 choices made in C were guessed)",
  ]);
});

test('the diagram of a pattern that nests names itself inside', () => {
  const { grammar } = analysed(SCRIPT);
  const comment = grammar.lexicon.patterns.find(({ name }) => name === 'comment');
  const labels = JSON.stringify(trackOfPattern(grammar, comment)).match(/(?<="label":").*?(?=",)/g);
  expect(labels).toEqual(['\\"{-\\"', 'comment', '~eof', '\\"-}\\"']);
});
