import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { toJson } from '../../src/diagnostics/render-json.js';
import { renderText } from '../../src/diagnostics/render-text.js';
import { positionOf } from '../../src/diagnostics/source.js';
import { drawDerivation } from '../../src/explain/conflicts/draw-derivation.js';
import { ShortestInputs } from '../../src/explain/inputs/shortest-inputs.js';
import { analysisOf, codesIn } from '../analysis/support.js';
import { studyOf } from '../grammar/support.js';
import { jsonLines, runAgcl } from '../support/run-agcl.js';
import { explain, messagesOf } from './support.js';

const top = (rules: string) => `eof = -1\ntop $ -> s, eof\n${rules}`;
const ELSE = top(`s -> 'x' | "if", s | "if", s, "else", s`);
const OPERATORS = top("s -> 'n' | s, '+', s | s, '*', s");
const LR2 = top("s -> p, 'x', 'y' | q, 'x', 'z'\np -> 'w'\nq -> 'w'");
const LR1 = top("s -> 'a', p, 'c' | 'a', q, 'd' | 'b', q, 'c' | 'b', p, 'd'\np -> 'x'\nq -> 'x'");
const WORDS = top("s -> word, word\nword -> 'a-z' | word, 'a-z'");

describe('the verdict', () => {
  test.each([
    ['a dangling else', ELSE, 'ambiguous', /it shifts; the grammar is ambiguous$/, 'ififxelsex'],
    ['operators without precedence', OPERATORS, 'ambiguous', /it shifts; the grammar is ambiguous$/, 'n+n*n'],
    ['an LR(2) grammar', LR2, 'more-lookahead', /the earlier rule; the choice needs more lookahead$/, 'wx'],
    ['an LR(1) grammar that is not LALR(1)', LR1, 'merged-states', /caused by LALR's merging of states$/, 'bxc'],
    ['palindromes', top("s -> 'a', s, 'a' | 'b', s, 'b' |"), 'undecided', /or its cause was not decided$/, 'aa'],
  ])('on %s', (_, text, verdict, words, example) => {
    expect(toJson(messagesOf(text, 'conflict')[0])).toMatchObject({
      message: expect.stringMatching(words),
      verdict,
      ambiguous: verdict === 'ambiguous',
      example,
    });
  });

  test('comes in the JSON of the command, and the parser is still built', () => {
    const { status, stdout, folder } = runAgcl(['g.syn', '--format', 'json'], { files: { 'g.syn': ELSE } });
    expect(jsonLines(stdout)).toMatchObject([{ code: 'conflict', line: 3, ambiguous: true, example: 'ififxelsex' }]);
    expect([status, folder.read('g.c').length > 0]).toEqual([0, true]);
  });
});

describe('a cause', () => {
  test('is one report, in however many states and on however many characters, whatever it competes with', () => {
    const text = top("s -> '1', t, 'a-c' | '2', t, 'b' | '1', 'x', 'a' | '2', u, 'b'\nu -> 'x'\nt -> 'x'");
    expect(explain(text)).toMatchObject([{ states: { length: 2 }, terminals: { length: 2 } }]);
  });

  test('has readings that show where each choice leads, and which input the parser then rejects', () => {
    const drawn = explain(LR2)[0].readings.map(({ taken, input, rejected, tree }) => [
      taken,
      input.text,
      rejected,
      drawDerivation(tree).map(({ rule }) => rule),
    ]);
    expect(drawn).toEqual([
      [true, 'wxy', false, ["s -> p, 'x', 'y'", "  p -> 'w' •"]],
      [false, 'wxz', true, ["s -> q, 'x', 'z'", "  q -> 'w' •"]],
    ]);
  });

  test('says that the parser shifts when the earlier of two rules loses to a shift too', () => {
    const text = top("s -> p, 'x' | q, 'x' | 'a', 'x'\np -> 'a'\nq -> 'a'");
    expect(explain(text).map(({ taken }) => taken)).toEqual(['shift', 'shift']);
  });

  test('is told in the names of the author, with no trace of what disregard adds', () => {
    const text = `[disregard blank\nlexeme {word}]\nblank = ' '\n${WORDS}`;
    const report = renderText(messagesOf(text, 'conflict')[0]);
    expect(report).toContain('could end `word` (reduce) or shift');
    expect(report).toContain('s -> word • word');
    expect(report).not.toMatch(/blank|wrapper|skip|whole input ->/);
  });

  test('in a suffix is located where it does the harm, and not where the same suffix was first written', () => {
    const [{ span }] = explain(top("s -> '1', 'b'?, 'c'\ns -> '2', 'b'?, 'b'"));
    expect(positionOf(span.source, span.start)).toEqual({ line: 4, column: 11 });
  });

  test('is said to be out of reach when other conflicts keep the parser from it', () => {
    const [, second] = messagesOf(top("s -> t, 'x', u | 'a', 'x', 'y'\nt -> 'a'\nu -> 'n' | u, '+', u"), 'conflict');
    expect(second.notes[0]).toMatch(/^No input was found that reaches it/);
  });

  test('behind `error` is reached by an input with a mistake in it', () => {
    const [{ approach }] = explain(top("s -> 'a' | error, ';', t, t\nt -> | 'b'"));
    expect(approach).toMatchObject({ text: ';b', confirmed: true });
  });
});

describe('an example', () => {
  test.each([
    ['white space after a guarded keyword', `[disregard ' '\ndistinguish keywords {'a-z'}]\n${ELSE}`, 'if if xelse x'],
    [
      'white space between lexemes',
      `[disregard ' '\nlexeme {w}\ndistinguish lexemes]\n${top("s -> w, w | s, '+', s\nw -> 'a-z' | w, 'a-z'")}`,
      'a a+a a+a a',
    ],
    ['a readable member of a set', top("s -> ~eof - '+' | s, '+', s"), 'a+a+a'],
    ['a letter that is not a keyword', top(`s -> 'a-z' | "a", '!' | s, '+', s`), 'b+b+b'],
    ['lower case where case is ignored', `[~case sensitive]\n${ELSE}`, 'ififxelsex'],
    ['the names of tokens from a scanner', 'top $ -> s\ns -> NUMBER | s, PLUS, s', 'NUMBER PLUS NUMBER PLUS NUMBER'],
    ['the names in an enum', '[enum {N = 1, OP}]\ntop $ -> s\ns -> N | s, OP, s', 'N OP N OP N'],
    ['the names of codes past a byte', "N = 300\ntop $ -> s\ns -> N | s, '+', s", "N '+' N '+' N"],
    ['whole characters with utf8', `[utf8]\n${top("s -> 'é' | s, '→', s")}`, 'é→é→é'],
  ])('has %s', (_, text, example) => {
    expect(explain(text)[0].example.text).toBe(example);
  });

  test('of a token is its shortest yield', () => {
    const { tables } = analysisOf(top("s -> t, t | t, t, 'x'\nt -> \"long\" | '0-9', u\nu -> | 'u'"));
    expect(new ShortestInputs(tables).ofToken(tables.grammar.names.get('s')).text).toBe('11');
  });

  test('is left out, and soon, when the shortest is astronomically long', () => {
    const doubling = Array.from({ length: 60 }, (_, level) => `d${level} -> d${level + 1}, d${level + 1}`).join('\n');
    const [conflict] = explain(top(`s -> d0 | s, '+', s\n${doubling}\nd60 -> 'a'`));
    expect(conflict).toMatchObject({ verdict: 'undecided', approach: { confirmed: false, text: '' } });
  });
});

test.each([
  ['-1', ''],
  ['0', '[pointer input]\n'],
])('an example leaves out the end of input when it is written as a bare %s', (end, settings) => {
  const [{ data }] = messagesOf(`${settings}top $ -> s, ${end}\ns -> 'n' | s, '+', s`, 'conflict');
  expect(data).toMatchObject({ ambiguous: true, example: 'n+n+n' });
});

describe('a fix', () => {
  const SPACED = "[disregard ' ']\n";
  const NUMBER = top("s -> number, '.', 'x' | name\nnumber -> '0-9', '0-9'\nname -> '0-9', '0-9', 'a-z' | '0-9', '.'");

  test.each([
    ['operators', OPERATORS, [["left {'+'}", "left {'*'}"]]],
    [
      'the operators of arithmetic, in any order',
      top("s -> 'n' | s, '^', s | s, '*' + '/', s | s, '-', s | s, '+', s | s, \"<=\", s"),
      ['left', 'nonassoc'].map((word) => [`${word} {"<="}`, "left {'-', '+'}", "left {'*' + '/'}", "right {'^'}"]),
    ],
    [
      "C's operators, between white space",
      SPACED + top("s -> 'n' | s, '&', s | s, '^', s | s, '=', s"),
      [["right {'='}", "left {'^'}", "left {'&'}"]],
    ],
    ['a conditional', top("s -> 'n' | s, '?', s, ':', s"), [["right {'?', ':'}"]]],
    ['unknown operators', top("s -> 'n' | s, '@', s | s, '#', s"), [["left {'@', '#'}"]]],
    ['an operator beside those with a level', `[left {'+'}]\n${OPERATORS}`, [["left {'*'}"]]],
    ['a prefix operator', top(`[left {'+'}]\ns -> 'n' | '!', s | s, '+', s`), [["right {'!'}"]]],
    ['operators under one name', top("s -> 'n' | s, op, s\nop -> '+' | '-'"), [["left {op, '+', '-'}"]]],
    ['a dangling else', ELSE, [['sticky {s}']]],
    ['an optional else', top(`s -> 'x' | "if", s, ["else", s]`), [['sticky {s}']]],
    ['a word that can run on', WORDS.replace('word, word', "word, ','?, word"), [['sticky {word}'], ['scan {word}']]],
    [
      'a repetition that can run on',
      top("s -> word, ','?, word\nword -> 'a-z'..."),
      [["sticky {'a-z'...}"], ['scan {word}']],
    ],
    ['a lexeme that can run on', `${SPACED}[lexeme {word}]\n${WORDS}`, [['distinguish lexemes'], ['sticky {word}']]],
    ['a word with white space inside', SPACED + WORDS, [['lexeme {word}', 'distinguish lexemes'], ['scan {word}']]],
    ['a token that begins like a lexeme', `${SPACED}[lexeme {name}]\n${NUMBER}`, [['lexeme {number}'], []]],
    ['merged states', LR1, [['ielr']]],
  ])('for %s is offered, and ends the conflict when written into the grammar', (_, text, expected) => {
    const [{ fixes, message }] = explain(text);
    expect(fixes.map(({ settings }) => settings)).toEqual(expected);
    for (const { edits, change } of fixes) {
      expect(messagesOf(applyEdits(text, edits), 'conflict').map((each) => each.message)).not.toContain(message);
      expect(messagesOf(text, 'conflict')[0].fix).toContain(change.slice(1));
    }
  });

  test.each([
    ['always shifting would refuse correct input', top("s -> t, 'x', 'y' | u, 'x', 'z'\nt -> u\nu -> 'w'")],
    ['it would leave a rule unreachable', top("s -> t, 'x' | u, 'x'\nt -> u\nu -> 'w'")],
    ['no setting decides between two reductions', LR2],
  ])('is not offered if %s', (_, text) => {
    expect(explain(text).map(({ fixes }) => fixes)).toEqual([[]]);
  });
});

describe('the number of conflicts', () => {
  test('silences them when it is just as expected', () => {
    expect(codesIn(`[expected conflicts = 2]\n${OPERATORS}`)).toEqual([]);
    expect(codesIn(`[expected conflicts = 0]\n${top("s -> 'a'")}`)).toEqual([]);
  });

  test.each([0, 1, 3])('is reported, with them all, when %i are expected and there are two', (count) => {
    expect(codesIn(`[expected conflicts = ${count}]\n${OPERATORS}`)).toEqual(['conflict', 'conflict-count']);
  });

  test('that are described is limited by `max conflicts`, and the rest are still counted', () => {
    const [only, ...others] = messagesOf(
      `[max conflicts = 1]\n${OPERATORS} | "if", s, "else", t\nt -> 'x' | u\nu -> 'x'`,
      'conflict',
    );
    expect([only.notes.at(-1), others]).toEqual([expect.stringContaining('1 conflict not described'), []]);
    expect(messagesOf(`[max conflicts = 0]\n${OPERATORS}`, 'conflict')).toMatchObject([
      { message: expect.stringContaining('2 conflicts') },
    ]);
    expect(codesIn(`[max conflicts = 1\nexpected conflicts = 2]\n${OPERATORS}`)).toEqual([]);
  });
});

test('warnings that nobody will read are not searched for, and the others are kept', () => {
  const { diagnostics } = studyOf(`[expected conflicts = 1]\n${OPERATORS}`, { unread: ['conflict'] });
  expect(diagnostics.map(({ code }) => code)).toEqual(['conflict-count']);
});

describe('among identical alternatives', () => {
  const alternatives = (count: number) => top(`s\n${" -> 'a'\n".repeat(count)}`);

  test('the ambiguity is found, also where there are too many to try every pair', () => {
    const conflicts = explain(alternatives(40));
    expect(conflicts.map(({ verdict }) => verdict)).toEqual(Array(39).fill('ambiguous'));
  });

  test('the searches end within their steps, however many there are', () => {
    const messages = messagesOf(alternatives(20_000), 'conflict');
    expect(messages.at(-1).notes.at(-1)).toContain(`${19_999 - messages.length} conflicts not described`);
  });
});
