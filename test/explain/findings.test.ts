import { describe, expect, test } from 'vitest';
import { textOf } from '../../src/diagnostics/source.js';
import { findAnomalies } from '../../src/explain/checks/find-anomalies.js';
import { reportAnalysis } from '../../src/explain/report-analysis.js';
import { Interpreter, InterpreterCache } from '../../src/trace/interpreter.js';
import { randomGrammars } from '../analysis/random-grammars.js';
import { accepted, analysisOf, codesIn } from '../analysis/support.js';
import { studyOf } from '../grammar/support.js';
import { messagesOf, textsShorterThan } from './support.js';

const top = (rules: string) => `eof = -1\ntop $ -> s, eof\n${rules}`;

describe('a keyword anomaly', () => {
  const WORDS = top(`s -> word, '=' | '?', word, "then" | '?', word, "do"\nword -> 'a-z'...`);
  const LEXEME = `[disregard ' '\nlexeme {word}]\n${WORDS.replace("'a-z'...", "'a-z' | word, 'a-z'")}`;

  test('is one report for all the keywords of a cause, with an input that the parser gets wrong', () => {
    const [{ data }, ...others] = messagesOf(WORDS, 'keyword-anomaly');
    expect([data, others]).toMatchObject([{ example: 'athen', keywords: ['"then"', '"do"'] }, []]);
    expect(accepted(WORDS, 'athen=', 'athem=')).toEqual(['athem=']);
  });

  test('is silenced for the keywords that are reserved', () => {
    const some = messagesOf(`[reserve keywords {"then"}]\n${WORDS}`, 'keyword-anomaly');
    expect(some.map(({ data }) => data.keywords)).toEqual([['"do"']]);
    expect(codesIn(`[reserve keywords {"then", "do"}]\n${WORDS}`)).toEqual([]);
  });

  test('includes a keyword that makes the wrong one of two reductions', () => {
    const text = top(`s -> '1', p, "ab" | '1', q, 'z' | '2', p, 'y' | '2', q, 'a', 'b'\np -> 'x'\nq -> 'x'`);
    expect(messagesOf(text, 'keyword-anomaly')).toMatchObject([{ data: { example: '2xab' } }]);
  });

  test.each([
    ['the keyword is acceptable in every context', top(`s -> word, "then" | '?', word, "then"\nword -> 'a-z'...`)],
    ['only some of its characters could be shifted', WORDS.replace('"then"', '"t+"').replace('"do"', '"d+"')],
    ['the word runs on', `[distinguish lexemes]\n${LEXEME}`],
  ])('is not found where %s', (_, text) => {
    expect(codesIn(text)).toEqual([]);
  });

  test.each([
    ['ielr', WORDS],
    ['distinguish lexemes', LEXEME],
    ["distinguish keywords {'a-z'}", top(`s -> '1', t, "do" | '2', t, '.'\nt -> '#' | '#', 'a-z', 'a-z', 'a-z'`)],
  ])('is mended by `%s` where that is offered', (setting, text) => {
    expect(findAnomalies(analysisOf(text))[0].fixes.map(({ settings }) => settings)).toContainEqual([setting]);
    expect(codesIn(`[${setting}]\n${text}`)).toEqual([]);
  });
});

describe('an unreachable rule', () => {
  test.each([
    ['loses to an earlier rule', top("s -> p | q\np -> 'a'\nq -> 'a' | 'b'"), ["'a'"]],
    ['loses to a shift, though it is the default', top("s -> t, 'x' | 'a', 'x', 'y'\nt -> 'a' | 'b'"), ["'a'"]],
    [
      'needs a shift that precedence forbids, and what only it uses is no echo',
      top("[left {'a', 'x'}]\ns -> t, 'x' | 'a', 'x', u\nt -> 'a'\nu -> 'u'"),
      ["'a', 'x', u"],
    ],
    [
      'is not one that wins on another lookahead, but the one that needs it to win on this',
      top("s -> t, 'x' | t, 'z' | 'a', 'x', 'y'\nt -> 'a'"),
      ["t, 'x'"],
    ],
    ['is not one that ends the input', "s $ -> 'a' | s, 'b' | 'c', s | 'c', s, 'e'", []],
  ])('%s', (_, text, rules) => {
    expect(messagesOf(text, 'unreachable-rule').map(({ span }) => textOf(span))).toEqual(rules);
  });
});

describe('a ring of rules', () => {
  test.each([
    ['of one element each, even if a conflict is settled against it', top("s -> 'a' | t\nt -> s")],
    [
      'that precedence sends the parser round',
      top("[left {'b'}\nleft {s}]\ns -> 'a' | t, gap | s, 'b'\nt -> s\ngap ->"),
    ],
    ['that the order of rules sends it round', "top $ -> u, 'x'\ngap ->\nu -> s\ns -> 'a' | s, gap"],
    ['that only a default reduction closes', "s $ -> 'a' | s, gap\ngap ->"],
    ['made by repeating what can be empty', "x -> | 'a'\ntop $ -> u, 'b'\nu -> x..."],
    ['made by disregarding what can be empty', "[disregard w]\nw -> ' '?\ns $ -> 'a'"],
  ])('is an error: one %s', (_, text) => {
    const { analysis, diagnostics } = studyOf(text);
    expect([Boolean(analysis), diagnostics.map(({ code }) => code)]).toEqual([false, ['rule-ring']]);
  });

  test.each([
    ['an optional item', top("s -> 'a' | s, item?\nitem -> 'b'")],
    ['a repetition of what can be empty', top("s -> 'a', x?...\nx -> 'b' |")],
  ])('through %s only draws its conflicts when they are settled against it', (_, text) => {
    expect(codesIn(text)).toContain('conflict');
    expect(accepted(text, 'a', 'abb', 'a?')).toEqual(['a', 'abb']);
  });

  test('never lets a parser that is built run for ever', () => {
    const flavour = { terminals: ["'a'", "'b'", '"ab"'], suffixes: ['?', '?...', '...'], sections: ["left {'a', p}"] };
    const met = { refused: 0, built: 0 };
    for (const text of randomGrammars(flavour, 300, 9)) {
      const { analysis, diagnostics } = studyOf(text, { overrides: ['max conflicts = 0'] });
      if (diagnostics.some(({ code }) => code === 'rule-ring')) met.refused++;
      if (!analysis) continue;
      met.built++;
      // Rehearsing a loop would hang the test, and steps can be counted only without it.
      const { grammar } = analysis.tables;
      const tables = {
        ...analysis.tables,
        grammar: { ...grammar, settings: { ...grammar.settings, backtrack: false } },
      };
      const actions = new InterpreterCache(tables);
      for (const codes of textsShorterThan(4, 'ab?')) {
        const parser = new Interpreter(tables, Uint8Array.from(codes), {}, actions);
        for (let step = 0; step < 5000 && parser.result === undefined; step++) parser.step();
        if (parser.result === undefined) expect.fail(`${text}loops on ${String.fromCharCode(...codes)}`);
      }
    }
    expect(Math.min(met.refused, met.built)).toBeGreaterThan(30);
  });
});

test('a grammar with no conflicts is not searched at all', () => {
  const analysis = analysisOf(top(`s -> "if", 'a-z'..., ';' | "do", s`));
  const untouchable = new Proxy({}, { get: () => expect.fail('The search was prepared') });
  const automaton = { ...analysis.tables.automaton, items: untouchable, sharedTransitions: untouchable };
  expect(reportAnalysis({ ...analysis, tables: { ...analysis.tables, automaton } })).toEqual([]);
});
