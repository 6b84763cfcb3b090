import { expect, test } from 'vitest';
import { stackCell } from '../../src/browse/position-view.js';
import { cellText } from '../../src/browse/table.js';
import { findToken } from '../../src/trace/formats/token-list.js';
import { GrammarTrace, stackTo } from '../../src/trace/grammar-trace.js';
import { analysed, bytesOf, SUM } from './support.js';

const { analysis, grammar, tables } = analysed(SUM);
const feed = (trace, ...names) => names.every((name) => trace.feed(findToken(grammar, name)));
const stackOf = (trace) => cellText(stackCell(tables, trace.stack));

test('a token brings the reductions that it calls for, by precedence', () => {
  const trace = new GrammarTrace(analysis);
  feed(trace, 'sum', "'+'", 'number', "'*'");
  expect(stackOf(trace)).toBe("sum, '+', sum, '*'");
  feed(trace, 'digit', "'+'");
  expect(stackOf(trace)).toBe("sum, '+'");
  trace.back();
  expect(stackOf(trace)).toBe("sum, '+', sum, '*', digit");
});

test('a token that cannot come next changes nothing', () => {
  const trace = new GrammarTrace(analysis);
  feed(trace, 'number');
  const before = [...trace.stack];
  expect([feed(trace, "')'"), feed(trace, 'name'), trace.stack, trace.fed.length]).toEqual([false, false, before, 1]);
});

test('text is read with its keywords, also after a lexeme', () => {
  const trace = new GrammarTrace(analysis);
  expect(trace.feedText(bytesOf('let '))).toBe(4);
  feed(trace, 'name');
  expect(trace.feedText(bytesOf(' = letter)'))).toBe(9);
  expect(stackOf(trace)).toBe(`"let", name, '=', letter..., letter`);
});

test('from any state, each token that is offered can be fed', () => {
  let fed = 0;
  for (const { id } of tables.automaton.states) {
    const trace = new GrammarTrace(analysis, stackTo(tables, id));
    expect(trace.stack.at(-1)).toBe(id);
    for (const token of trace.allowed()) {
      expect(trace.feed(token), `${grammar.tokens[token].display} in ${id}`).toBe(true);
      trace.back();
      fed++;
    }
  }
  expect(fed).toBeGreaterThan(100);
});
