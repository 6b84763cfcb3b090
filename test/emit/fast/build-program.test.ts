import { expect, test } from 'vitest';
import { buildDirectProgram, buildTableProgram } from '../../../src/emit/fast/build-program.js';
import { planOf } from './programs.js';

/** Statements that each have a keyword and a shape of their own, over shared operands. */
function languageOf(statementCount: number) {
  const statements = Array.from(
    { length: statementCount },
    (_, index) => `statement -> "k${index}:", item, ',', item, ';' = f(${index});`,
  );
  return planOf(`
    [ disregard ' ' ]
    [ lexeme {name} ]
    top $ -> statement..., eof
    ${statements.join('\n')}
    item -> name | '(', item, ')' | '[', item, ']' | '-', item | '<', name, "k0:"
    name -> letter...
    letter -> 'a-z':c = g(c);`);
}

test('a small grammar has code for every state', () => {
  expect(buildDirectProgram(languageOf(3))).toMatchObject({ usesTables: false, keepsStack: false });
});

test('a large grammar has code for some states, and goes on in the table loop from there', () => {
  const plan = languageOf(150);
  const { usesTables, keepsStack, entries, nodes, skipping } = buildDirectProgram(plan);
  const coded = entries.map((id) => nodes[id].states[0]);
  expect([usesTables, keepsStack]).toEqual([true, false]);
  expect(coded.length).toBeGreaterThan(0);
  expect(coded.length).toBeLessThan(plan.tables.decisions.length / 2);
  expect(coded.filter((state) => skipping.states.has(state))).toEqual([]);

  const handedOver = nodes.flatMap(({ edges }) =>
    edges.flatMap(({ exit }) => (exit.kind === 'tables' ? exit.state : [])),
  );
  expect(handedOver.length).toBeGreaterThan(0);
  expect(handedOver.filter((state) => coded.includes(state))).toEqual([]);
});

test('the table engine has less code, and stores the states beneath each procedure that calls out', () => {
  const plan = languageOf(20);
  const { usesTables, nodes } = buildTableProgram(plan);
  const calls = nodes
    .flatMap(({ edges }) => edges.flatMap(({ effects }) => effects))
    .filter((effect) => effect.kind === 'reduce' && effect.callsOut);
  expect(usesTables).toBe(true);
  expect(nodes.length).toBeLessThan(buildDirectProgram(plan).nodes.length);
  expect(new Set(calls.map((call) => 'beneath' in call && call.beneath !== undefined))).toEqual(new Set([true]));
});

test('every pass changes some program', () => {
  const changes = new Map<string, boolean>();
  for (const plan of [languageOf(3), languageOf(20), planOf("top $ -> {'a' | 'b'}..., eof")]) {
    buildDirectProgram(plan, (pass, before, after) => {
      changes.set(pass, changes.get(pass) || JSON.stringify(before) !== JSON.stringify(after));
    });
  }
  expect(changes.size).toBeGreaterThan(0);
  expect([...changes].filter(([, hasChanged]) => !hasChanged)).toEqual([]);
});
