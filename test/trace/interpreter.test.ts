import { expect, test } from 'vitest';
import { Interpreter, InterpreterCache } from '../../src/trace/interpreter.js';
import { type Outlook, Outlooks } from '../../src/trace/outlook/outlook.js';
import { analysed, bytesOf, randomGrammars, SUM } from './support.js';

function record(tables, input, drive, actions?) {
  const events: string[] = [];
  const reductions = new Float64Array(tables.grammar.rules.length);
  const note = (what) => events.push(`${what}@${interpreter.input.line}:${interpreter.input.column}`);
  const error = (message) => note(`${message} ${interpreter.stack} ${interpreter.peekAtLastShift(0)}`);
  const interpreter = new Interpreter(tables, bytesOf(input), { procedure: note, error, reductions }, actions);
  while (interpreter.result === undefined) drive(interpreter);
  return { events, reductions, result: interpreter.result };
}

test('taking many steps at once, with a shared cache, gives what single steps give', () => {
  const seen = new Set();
  for (const { text, recovery, tables, inputs } of randomGrammars(80)) {
    const actions = new InterpreterCache(tables);
    for (const input of inputs) {
      const slow = record(tables, input, (interpreter) => interpreter.step());
      expect(
        record(tables, input, (interpreter) => interpreter.run(), actions),
        `${text}\n${input}`,
      ).toEqual(slow);
      seen.add(`${recovery} ${slow.result}`);
    }
  }
  expect(seen.size).toBe(6);
});

test('a run of reductions of any length is made', () => {
  const { tables } = analysed("eof = -1\ntop $ -> list, eof\nlist -> 'a' | 'a', list\n");
  const { result, reductions } = record(tables, 'a'.repeat(100_000), (interpreter) => interpreter.run());
  expect([result, [...reductions]]).toEqual(['accepted', [1, 1, 99_999, 0]]);
});

function firstError(tables, input, outlooks) {
  let found: { offset: number; outlook: Outlook } | undefined;
  const error = () => {
    found ??= { offset: interpreter.input.offset, outlook: outlooks.atError(interpreter) };
  };
  const interpreter = new Interpreter(tables, bytesOf(input), { error });
  interpreter.run();
  return found;
}

test('what was expected is just what would have got past the error, whatever was reduced first', () => {
  const { tables, grammar } = analysed(SUM);
  const outlooks = new Outlooks(tables);
  const samples = {
    digit: '1',
    letter: 'z',
    "'+'": '+',
    "'*'": '*',
    "'('": '(',
    "')'": ')',
    "'='": '=',
    "'\\n'": '\n',
  };
  for (const prefix of ['1', '1 ', '(1', '((a', '(a+2 ', '2*', 'let x', 'let x ', 'let x=(1)', '(1)']) {
    const passes = Object.entries(samples).filter(
      ([, text]) => firstError(tables, `${prefix}${text}?`, outlooks).offset > prefix.length,
    );
    const { expected } = firstError(tables, `${prefix}?`, outlooks).outlook;
    expect(expected.map((token) => grammar.tokens[token].display).sort(), prefix).toEqual(
      passes.map(([name]) => name).sort(),
    );
  }
});

test('an outlook that is remembered equals one worked out afresh', () => {
  let compared = 0;
  for (const { tables, inputs } of randomGrammars(15)) {
    const shared = new Outlooks(tables);
    for (const input of inputs) {
      const fresh = firstError(tables, input, new Outlooks(tables));
      expect(firstError(tables, input, shared)).toEqual(fresh);
      if (fresh) compared++;
    }
  }
  expect(compared).toBeGreaterThan(200);
});
