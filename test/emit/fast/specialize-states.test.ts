import { expect, test } from 'vitest';
import { chooseCuts } from '../../../src/emit/fast/build/choose-cuts.js';
import { groupInput } from '../../../src/emit/fast/build/group-input.js';
import { specializeStates } from '../../../src/emit/fast/build/specialize-states.js';
import { LEAVE } from '../../../src/emit/fast/program.js';
import { edgeOn, nodeAfter, planOf, programOf } from './programs.js';

const kindsOf = ({ effects }) => effects.map(({ kind }) => kind);

test('a shift and the reductions that are certain after it are one edge', () => {
  const { program } = programOf("top $ -> a, 'y', eof\na -> b = f();\nb -> 'x'");
  expect(kindsOf(edgeOn(program, program.nodes[0], 'x'))).toEqual(['advance', 'reduce', 'check']);
});

test('a value is stored only if something reads it', () => {
  const { program } = programOf("top $ -> 'x':c, 'y', 'z', eof = f(c);");
  expect(kindsOf(edgeOn(program, program.nodes[0], 'x'))).toEqual(['store', 'advance']);
  expect(kindsOf(edgeOn(program, nodeAfter(program, 'x'), 'y'))).toEqual(['advance']);
});

test('errors and the end of input are left to the steps', () => {
  const { program } = programOf("top $ -> 'x', eof");
  expect(edgeOn(program, program.nodes[0], 'y')).toBe(LEAVE);
  expect(edgeOn(program, nodeAfter(program, 'x'), '\0')).toBe(LEAVE);
});

test('only a procedure that names something besides its parameters calls out', () => {
  const { program } = programOf("top $ -> n, eof\n(int) n -> 'a':c = c - '0';\n -> 'b':c = c - zero;");
  expect(
    ['a', 'b'].map(
      (each) => edgeOn(program, program.nodes[0], each).effects.find(({ kind }) => kind === 'reduce').callsOut,
    ),
  ).toEqual([false, true]);
});

test('what could not be taken back is not done while an error is still possible', () => {
  const rules = "top $ -> '(', a, ')', eof | a, ';', eof\na -> 'x' | 'x', 'y'";
  const exitOnBracket = (grammar) => {
    const { program } = programOf(grammar, 0);
    return edgeOn(program, nodeAfter(program, 'x'), ')').exit.kind;
  };
  expect([exitOnBracket(rules), exitOnBracket(`[ rule coverage ]\n${rules}`)]).toEqual(['branch', 'leave']);
});

test('a program that would pass its limit is given up', () => {
  const plan = planOf("top $ -> 'a', 'b', 'c', 'd', 'e', eof");
  const within = (limit) =>
    specializeStates(plan, groupInput(plan), { cuts: chooseCuts(plan.tables, 0), keepsStack: false, limit });
  expect([within(5), within(50).usesTables]).toEqual([undefined, false]);
});
