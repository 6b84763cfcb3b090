import { expect, test } from 'vitest';
import { findAnomalies } from '../../src/explain/checks/find-anomalies.js';
import { explainConflicts } from '../../src/explain/conflicts/explain-conflicts.js';
import { ShortestInputs } from '../../src/explain/inputs/shortest-inputs.js';
import { canonicalStates } from '../analysis/naive-lr1.js';
import { type Flavour, randomGrammars } from '../analysis/random-grammars.js';
import { analysisOf } from '../analysis/support.js';
import { studyOf } from '../grammar/support.js';
import { comesTo, countParses, textsShorterThan } from './support.js';

const PLAIN = { terminals: ["'a'", "'b'", "'c'"] };
const RICH = {
  terminals: ["'a'", "'b'", "'a-c'", '"ab"', '"b"', "'+'"],
  sections: ["disregard ' '", 'lexeme {q}', "left {'+'}", 'sticky {r}', "distinguish keywords {'a-c'}", '~backtrack'],
  suffixes: ['?', '...'],
};

/** `max conflicts` keeps the build from explaining what the test is about to. */
function analysesOf(flavour: Flavour, count: number, seed: number) {
  return randomGrammars(flavour, count, seed).flatMap((text) => {
    const { analysis } = studyOf(text, { overrides: ['max conflicts = 0'] });
    if (!analysis) return [];
    const { grammar } = analysis.tables;
    const tables = { ...analysis.tables, grammar: { ...grammar, settings: { ...grammar.settings, maxConflicts: 50 } } };
    return { text, analysis: { ...analysis, tables } };
  });
}

/** The test for a state and lookahead in which the rule loses a conflict. Terminal 0 stands for any input. */
const contests =
  ({ conflicts }, loser: number) =>
  (state: number, terminal: number) =>
    conflicts.some(
      ({ rule, reason, terminals, ...conflict }) =>
        rule === loser &&
        reason === 'unresolved' &&
        conflict.state === state &&
        (terminals.includes(terminal) || terminals.includes(0)),
    );

test.each([
  ['plain grammars', PLAIN, 'abc'],
  ['grammars with keywords, white space and settings', RICH, 'abc+ '],
])('in %s, examples reach their conflicts, and ambiguous ones have two parses', (_, flavour, characters) => {
  const met = { reached: 0, ambiguous: 0, other: 0 };
  for (const { text, analysis } of analysesOf(flavour, 120, 5)) {
    const { tables } = analysis;
    for (const { rule, approach, example, verdict, readings } of explainConflicts(analysis)) {
      const reaches = (codes: readonly number[]) => comesTo(tables, codes, contests(analysis, rule));
      if (approach.confirmed) {
        expect(reaches(approach.codes), `${text}${approach.text}`).toBe(true);
        expect(reaches(example.codes), `${text}${example.text}`).toBe(true);
        met.reached++;
      }
      // Nothing shorter reaches it; and where the report says that nothing was found, no short input does.
      const bound = Math.min(approach.confirmed ? approach.codes.length : Infinity, 4);
      expect(textsShorterThan(bound, characters).find(reaches), `${text}${approach.text}`).toBeUndefined();

      if (verdict === 'ambiguous') expect(countParses(tables.grammar, example.codes), `${text}${example.text}`).toBe(2);
      for (const { input } of verdict === 'ambiguous' ? [] : readings) {
        if (input) expect(countParses(tables.grammar, input.codes), `${text}${input.text}`).toBeGreaterThan(0);
      }
      met[verdict === 'ambiguous' ? 'ambiguous' : 'other']++;
    }
  }
  expect(met.reached).toBeGreaterThan(60);
  expect(met.ambiguous).toBeGreaterThan(40);
  expect(met.other).toBeGreaterThan(10);
});

test('where a grammar has one cause, no input with two parses is shorter than its example, or goes unnoticed', () => {
  const met = { ambiguous: 0, other: 0 };
  for (const { text, analysis } of analysesOf(PLAIN, 500, 6)) {
    if (new Set(analysis.conflicts.map(({ rule }) => rule)).size !== 1) continue;
    const [{ verdict, example }] = explainConflicts(analysis);
    const bound = verdict === 'ambiguous' ? Math.min(example.codes.length, 5) : 5;
    const shorter = textsShorterThan(bound, 'abc').filter((codes) => countParses(analysis.tables.grammar, codes) > 1);
    expect(shorter, `${text}${verdict} ${example.text}`).toEqual([]);
    met[verdict === 'ambiguous' ? 'ambiguous' : 'other']++;
  }
  expect(Math.min(met.ambiguous, met.other)).toBeGreaterThan(10);
});

test('merging is blamed exactly when the canonical LR(1) states have no conflict', () => {
  const verdicts = new Set<string>();
  for (const first of ["'c'", "'d'", "'c-d'", "'c'?"]) {
    for (const second of ["'c'", "'d'", "'e'", "'c', 'e'"]) {
      const rules = `s -> 'a', p, 'c' | 'a', q, ${second} | 'b', q, ${first} | 'b', p, 'e'\np -> 'x'\nq -> 'x'`;
      const analysis = analysisOf(`eof = -1\ntop $ -> s, eof\n${rules}`);
      const { grammar } = analysis.tables;
      const [p, q] = ['p', 'q'].map((name) => `${grammar.rulesOf[grammar.names.get(name)][0]}.1`);
      const clashes = canonicalStates(grammar).some((state) =>
        [...(state.get(p) ?? [])].some((t) => state.get(q).has(t)),
      );
      for (const { verdict } of explainConflicts(analysis)) {
        expect(verdict === 'merged-states', rules).toBe(!clashes);
        verdicts.add(verdict);
      }
    }
  }
  expect(verdicts).toEqual(new Set(['ambiguous', 'merged-states', 'more-lookahead']));
});

test("a state's shortest input enters it, and an anomaly's example comes to its keyword", () => {
  const met = { states: 0, anomalies: 0 };
  for (const { text, analysis } of analysesOf(RICH, 150, 7)) {
    const { tables } = analysis;
    const inputs = new ShortestInputs(tables);
    for (const { id } of analysis.conflicts.length < 3 ? tables.automaton.states : []) {
      const { codes, confirmed } = inputs.toState(id);
      if (!confirmed) continue;
      expect(
        comesTo(tables, codes, (state) => state === id),
        `${text}${id}`,
      ).toBe(true);
      met.states++;
    }
    for (const { keyword, example } of findAnomalies(analysis)) {
      expect(
        comesTo(tables, example.codes, (_, terminal) => terminal === keyword),
        text,
      ).toBe(true);
      met.anomalies++;
    }
  }
  expect(met.states).toBeGreaterThan(300);
  expect(met.anomalies).toBeGreaterThan(0);
});
