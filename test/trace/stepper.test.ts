import { expect, test } from 'vitest';
import { peekInto, StackOverlay } from '../../src/trace/stepping/stack-overlay.js';
import { StateStack } from '../../src/trace/stepping/state-stack.js';
import { Stepper } from '../../src/trace/stepping/stepper.js';
import { Random } from '../../src/trace/testing/random.js';
import { analysed, randomGrammars } from './support.js';

test('a rehearsal that passes over repeated slots ends where the plain step does', () => {
  const random = new Random(3);
  let deep = 0;
  for (const { text, tables } of randomGrammars(40)) {
    const stack = new StateStack();
    const stepper = new Stepper(tables, stack);
    const terminals = Array.from({ length: tables.grammar.terminalCount }, (_, terminal) => terminal);
    for (let step = 0, next = 0; step < 60; step++) {
      const viable = terminals.filter((terminal) => {
        const plain = new Stepper(tables, new StackOverlay(peekInto(stack.states)));
        const halt = plain.reduceOn(() => terminal);
        const rehearsed = stack.rehearse(tables, { lookaheadIn: () => terminal });
        if (rehearsed.halt !== halt || rehearsed.state !== plain.stack.state) expect.fail(`${text}\n${stack.states}`);
        if (plain.stack.popped > 10) deep++;
        return halt === 'shift' && !tables.grammar.tokens[terminal].eof;
      });
      if (viable.length === 0) break;
      if (!viable.includes(next) || random.chance(0.1)) next = random.pick(viable);
      stepper.take(next);
    }
  }
  expect(deep).toBeGreaterThan(20);
});

test('empty rules that pile up are an overflow, but a long row of them is not', () => {
  const haltOf = (rules) => {
    const { tables, grammar } = analysed(`eof = -1\nx = 'x'\n${rules}\nnothing ->\n`);
    return new Stepper(tables, new StateStack()).reduceOn(() => grammar.names.get('x'));
  };
  expect(haltOf(`top $ -> ${'nothing, '.repeat(50)}x, eof`)).toBe('shift');
  expect(haltOf("top $ -> list, eof\nfirst ->\nlist -> first, list, 'y' | nothing, x")).toBe('overflow');
});
