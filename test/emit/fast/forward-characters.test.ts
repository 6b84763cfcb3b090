import { expect, test } from 'vitest';
import { forwardCharacters } from '../../../src/emit/fast/passes/forward-characters.js';
import { edgeOn, programOf } from './programs.js';

function effectsOnDigit(rules: string) {
  const { program, plan } = programOf(rules);
  const forwarded = forwardCharacters(program, plan);
  return edgeOn(forwarded, forwarded.nodes[0], '1').effects;
}

test('a character goes straight to the procedure that its shift completes', () => {
  expect(effectsOnDigit("top $ -> a, eof\na -> '0-9':d = f(d);")).toMatchObject([
    { kind: 'advance' },
    { takesCharacter: true },
    { kind: 'check' },
  ]);
});

test.each([
  ['is needed later', "top $ -> '0-9':d, !f();, 'x', eof = g(d);"],
  ['has a value of its own', "[ input values ]\ntop $ -> a, eof\na -> '0-9':d = f(d);"],
  ['is read as another type', "top $ -> a, eof\na -> b:d = f(d);\n(char) b -> '0-9'"],
])('it is stored if it %s', (_, rules) => {
  expect(effectsOnDigit(rules)[0].kind).toBe('store');
});
