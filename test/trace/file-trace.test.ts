import { expect, test } from 'vitest';
import { FileTrace } from '../../src/trace/file-trace.js';
import { childrenOf, rootsOf } from '../../src/trace/history/parse-tree.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { analysed, bytesOf, LINES, randomGrammars, SUM } from './support.js';

const snapshot = (trace) =>
  JSON.stringify([trace.count, trace.stack, [...trace.reductions], trace.lookahead, trace.errors]);

function spellTree({ log, count, tables }) {
  const spell = (node) => {
    const children = childrenOf(log, node);
    return (
      tables.grammar.tokens[node.token].display + (children.length > 0 ? `(${children.map(spell).join(' ')})` : '')
    );
  };
  return rootsOf(log, count).map(spell).join(' ');
}

test('stepping back passes through what stepping forward did', () => {
  const trace = new FileTrace(analysed(SUM).tables, bytesOf('let x = ( 1+2 )*3 ?'));
  const passed = [snapshot(trace)];
  while (trace.forward()) passed.push(snapshot(trace));
  expect(trace.result).toBe('rejected');
  expect(trace.errors).toMatchObject([{ line: 1, column: 19, offset: 18 }]);
  expect(passed.length).toBeGreaterThan(20);
  for (const earlier of passed.slice(0, -1).reverse()) {
    trace.back();
    expect(snapshot(trace)).toBe(earlier);
  }
  expect(trace.back()).toBe(false);
});

test("the log holds the interpreter's stack at every step", () => {
  for (const { tables, inputs } of randomGrammars(15)) {
    for (const input of inputs.slice(0, 10)) {
      const stacks: string[] = [];
      const note = () => stacks.push(interpreter.stack.join());
      const interpreter = new Interpreter(tables, bytesOf(input), {
        shift: note,
        reduce: note,
        error: note,
        recover: note,
      });
      const trace = new FileTrace(tables, bytesOf(input));
      trace.seek(Infinity);
      expect(trace.result).toBe(interpreter.run());
      expect(stacks.map((_, step) => trace.log.statesAfter(step + 1).join())).toEqual(stacks);
    }
  }
});

test('goes to a place in the input from either side, and knows the lookahead', () => {
  const trace = new FileTrace(analysed(SUM).tables, bytesOf('let ab = 12\n'));
  expect(trace.lookahead).toMatchObject({ start: 0, end: 3 });
  trace.seekOffset(7);
  const there = snapshot(trace);
  expect(spellTree(trace)).toBe('"let" name(letter...(letter letter))');
  trace.seek(Infinity);
  trace.seekOffset(7);
  expect(snapshot(trace)).toBe(there);
});

test('runs to each error, and then to the end', () => {
  const trace = new FileTrace(analysed(LINES).tables, bytesOf('ab\nax\nb\n'));
  expect([trace.run(), trace.run(), trace.run(), trace.result]).toEqual(['error', 'error', 'end', 'accepted']);
  expect(trace.errors.map(({ line, column }) => `${line}:${column}`)).toEqual(['2:2', '3:1']);
});

test('the user chooses among several names on the left, and may choose again', () => {
  const grammar = "eof = -1\ntop $ -> type, '!', eof | variable, '?', eof\ntype, variable -> 'a' = pick();\n";
  const {
    tables,
    grammar: { names },
  } = analysed(grammar);
  const trace = new FileTrace(tables, bytesOf('a?'));
  expect(trace.run()).toBe('choice');
  const { count } = trace;
  expect(trace.choices).toEqual([names.get('type'), names.get('variable')]);
  trace.choose(names.get('variable'));
  expect([trace.run(), trace.result, spellTree(trace)]).toEqual(['end', 'accepted', "top(variable('a') '?' eof)"]);
  trace.seek(count);
  trace.choose(names.get('type'));
  expect([trace.run(), trace.result]).toEqual(['error', 'rejected']);
});

test('goes back and forth over a megabyte', () => {
  const trace = new FileTrace(analysed(LINES).tables, bytesOf('ab\n'.repeat(350_000)));
  trace.seek(Infinity);
  expect(Math.max(...trace.reductions)).toBe(350_000);
  trace.seekOffset(300);
  expect(Math.max(...trace.reductions)).toBe(100);
});
