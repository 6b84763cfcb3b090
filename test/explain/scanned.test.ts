import { expect, test } from 'vitest';
import { ShortestInputs } from '../../src/explain/inputs/shortest-inputs.js';
import { Interpreter } from '../../src/trace/interpreter.js';
import { analysed, bytesOf, SCRIPT } from '../trace/support.js';
import { explain, messagesOf } from './support.js';

const TOKENS = "eof = -1\nname -> 'a-z'...\nnumeral -> '0-9'...\n";
const DANGLING_ELSE = `top $ -> statement, eof
statement -> "if", name, statement | "if", name, statement, "else", statement | numeral\n${TOKENS}`;

test.each([
  ["' '", 'if a if a 1 else 1'],
  ["'\\n'", 'if\na\nif\na1else1'],
  ['"<>"', 'if<>a<>if<>a1else1'],
])('an example is real text, with its tokens kept apart by %s', (blank, text) => {
  const grammar = `[ disregard ${blank} ]\n[ scan {name, numeral} ]\n${DANGLING_ELSE}`;
  const [{ verdict, example, approach }] = explain(grammar);
  expect([verdict, example.literal, example.text, approach.confirmed]).toEqual(['ambiguous', true, text, true]);
  expect(new Interpreter(analysed(grammar).tables, bytesOf(text)).run()).toBe('accepted');
});

test('tokens that nothing can keep apart make no example', () => {
  const [{ example }] = explain(`[ scan {name, numeral} ]\ntop $ -> list, eof
list -> list, list | name | '(', numeral, ')'\n${TOKENS}`);
  expect(example.text).toBe('a(1)a');
});

test('the message shows the text, and offers precedence', () => {
  const [{ notes, fix }] = messagesOf(SCRIPT.replace("left {'+'}", ''), 'conflict');
  expect(notes[0]).toMatch(/: "print a \+ a" • "[+/]"$/);
  expect(fix).toContain("left {'+'}");
});

test('the shortest input to each state is one that takes the interpreter there', () => {
  const { tables } = analysed(SCRIPT);
  const inputs = new ShortestInputs(tables);
  for (const { id } of tables.automaton.states) {
    const { text, confirmed } = inputs.toState(id);
    const parser = new Interpreter(tables, bytesOf(text));
    while (parser.state !== id && parser.result === undefined) parser.step();
    expect([confirmed, parser.state], text).toEqual([true, id]);
  }
});
