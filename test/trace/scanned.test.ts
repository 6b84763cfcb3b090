import { describe, expect, test } from 'vitest';
import { FileTrace } from '../../src/trace/file-trace.js';
import { GrammarTrace } from '../../src/trace/grammar-trace.js';
import { childrenOf, rootsOf } from '../../src/trace/history/parse-tree.js';
import { Interpreter, InterpreterCache } from '../../src/trace/interpreter.js';
import { generateInputs } from '../../src/trace/testing/generate-inputs.js';
import { Random } from '../../src/trace/testing/random.js';
import { Trials } from '../../src/trace/testing/trials.js';
import { withSpans } from './spans.js';
import { analysed, bytesOf, SCRIPT, TYPEDEFS } from './support.js';

const script = analysed(SCRIPT);
const RECOVERING = SCRIPT.replace('sum\n -> name', " -> error, ';' = skipped();\nsum\n -> name");

/** Procedures go by the name that they call. */
function events({ tables, grammar }, input, isFast = true, cache?) {
  const rules = [...grammar.rules, ...grammar.lexicon.tokens.flatMap((token) => token.rules)];
  const nameOf = (number) => /\w+/.exec(rules.find(({ procedure }) => procedure?.number === number).procedure.text)[0];
  const seen: string[] = [];
  const note = (what) => seen.push(`${parser.input.line}:${parser.input.column} ${what}`);
  const observer = { procedure: (number) => note(nameOf(number)), error: note };
  const parser = new Interpreter(tables, typeof input === 'string' ? bytesOf(input) : input, observer, cache);
  while (parser.result === undefined) isFast ? parser.run() : parser.step();
  return [...seen, parser.result];
}

describe('tokens', () => {
  test('the longest match wins, so keywords are reserved and may begin a name', () => {
    expect(events(script, 'let letter = printer;')).toEqual(['1:22 bind', 'accepted']);
    expect(events(script, 'let print = a;')).toEqual(['1:5 Unexpected "print"', 'rejected']);
  });

  test('a contextual token takes part only where it could be shifted', () => {
    expect(events(script, 'async do async; print a / b / c; print / b / / c;')).toEqual(['accepted']);
  });

  test('that is judged from the whole stack, where LALR has merged the lookaheads', () => {
    const grammar = analysed(`[ disregard ' ' ]\n[ scan {name} ]\n[ contextual {"of"} ]\neof = -1\nname -> 'a-z'...
top $ -> '<', item, "of", eof | '>', item, name, eof\nitem -> '1' = one();\n -> '1', '2'`);
    expect(events(grammar, '< 1 of')).toEqual(['1:5 one', 'accepted']);
    expect(events(grammar, '> 1 of')).toEqual(['1:5 one', 'accepted']);
  });

  test('delimited patterns nest, and close on the same text', () => {
    expect(events(script, '{- a {- b -} c -} print [==[ ]] ]=] ]==];')).toEqual(['accepted']);
  });

  test('a procedure sees the end of its own token, or the start of a lookahead that has been scanned', () => {
    expect(events(script, 'let a = 12 +\n 3 / 4  ;  ')).toEqual([
      '1:11 number',
      '2:3 number',
      '2:7 number',
      '2:9 add',
      '2:10 bind',
      'accepted',
    ]);
  });

  test('a state that can only reduce an empty rule does not scan', () => {
    const grammar = analysed(`[ disregard ' ' ]\n[ scan {word} ]\neof = -1
top $ -> word, mark, word, eof\nmark -> = marked();\nword -> 'a-z'... = word();`);
    expect(events(grammar, 'a  b')).toEqual(['1:2 word', '1:2 marked', '1:5 word', 'accepted']);
  });

  test('with utf8, columns count characters, and a malformed byte matches nothing', () => {
    const grammar = analysed(`[ utf8 ]\n[ ~case sensitive ]\n[ disregard ' ' ]\n[ scan {word} ]\neof = -1
top $ -> "да", word..., eof\nword -> 'а-я'... = word();`);
    expect(events(grammar, Buffer.from('ДА даром'))).toEqual(['1:9 word', 'accepted']);
    expect(events(grammar, Buffer.from([...Buffer.from('да '), 0xd0]))).toEqual(['1:4 Unexpected input', 'rejected']);
  });
});

describe('errors', () => {
  test.each([
    ['whle x', "1:1 Unexpected name 'whle'"],
    [`  ${'a'.repeat(40)}`, `1:3 Unexpected name '${'a'.repeat(32)}'`],
    ['[[a\n\x01]]', "1:1 Unexpected string '[[a\\n\\x01]]'"],
    ['print )', "1:7 Unexpected ')'"],
    ['print a ', '1:9 Unexpected eof'],
    ['print "a\n', '1:7 Unfinished string'],
    ['print [=[ ]]', '1:7 Unfinished long bracket'],
    ['\n{- {- -}', '2:1 Unfinished comment'],
    ['print @', "1:7 Unexpected '@'"],
    ['print \x01', '1:7 Unexpected input'],
  ])('%j', (input, message) => {
    expect(events(script, input)).toEqual([message, 'rejected']);
  });

  test('`expected tokens` lists up to four, as they were before any procedure ran', () => {
    const listing = analysed(SCRIPT, ['expected tokens', '~backtrack']);
    expect(events(listing, 'let 1')[1]).toBe("1:5 Unexpected numeral '1', expected name");
    expect(events(listing, 'print a + b )')).toEqual([
      '1:13 add',
      expect.stringMatching(/^1:13 Unexpected '\)', expected '[+/;]', '[+/;]' or '[+/;]'$/),
      'rejected',
    ]);
    expect(events(listing, 'print ;')[0]).toBe("1:7 Unexpected ';'");
    expect(events(analysed(SCRIPT, ['~diagnose errors']), '@')[0]).toBe('1:1 Syntax Error');
  });

  test('recovery by `error` drops whole tokens, and scans each once', () => {
    expect(events(analysed(RECOVERING), 'let 7 "a;b" @ 8; let b = c;')).toEqual([
      '1:6 number',
      "1:5 Unexpected numeral '7'",
      '1:16 number',
      '1:17 skipped',
      '1:28 bind',
      'accepted',
    ]);
  });

  test('`auto resynch` goes on to later errors, and runs no more procedures', () => {
    expect(events(analysed(SCRIPT, ['auto resynch']), 'let = a;\nprint 1;\nprint 2 3;').slice(0, -1)).toEqual([
      "1:5 Unexpected '='",
      "3:9 Unexpected numeral '3'",
    ]);
  });
});

test('the fast step gives what the plain one does', () => {
  const random = new Random(1);
  const pieces = [
    'let a =',
    'print',
    'async',
    'do',
    '1',
    'b',
    '+',
    '/',
    ';',
    ';',
    '(',
    ')',
    '"',
    '{-',
    '-}',
    '\n',
    '@',
  ];
  const results = new Set();
  for (const grammar of [script, analysed(RECOVERING, ['expected tokens']), analysed(SCRIPT, ['auto resynch'])]) {
    const cache = new InterpreterCache(grammar.tables);
    for (let count = 0; count < 200; count++) {
      const input = `print 1 ${Array.from({ length: random.below(8) }, () => random.pick(pieces)).join(' ')};`;
      const plain = events(grammar, input, false, cache);
      expect(events(grammar, input, true, cache), input).toEqual(plain);
      results.add(plain.at(-1));
    }
  }
  expect(results.size).toBe(2);
});

describe('a choice made in C', () => {
  const { tables, grammar } = analysed(TYPEDEFS);

  test('is guessed as the first name that could be shifted, and the trace says so', () => {
    const trials = new Trials(tables);
    expect(trials.run(bytesOf('var t v'))).toMatchObject({
      result: 'accepted',
      guesses: 'the trace had to guess at 2 choices made in C; first at 1:5 it took `type name`, not `name`',
    });
    expect(trials.run(bytesOf('use t *')).result).toBe('rejected');
    expect(trials.run(bytesOf('use')).guesses).toBeUndefined();
  });

  test.each([
    ['PCB.pointer += 2, 0', true],
    ['PCB.pointer = end(), 0', true],
    ['--(PCB).pointer, 0', true],
    ['PCB.pointer == 0', false],
    ['PCB.pointer - start', false],
    ['*PCB.pointer /* PCB.pointer++ */', false],
  ])('may be where a token ends: %s', (code, isGuess) => {
    const moving = analysed(
      `[ pointer input ]\n[ scan {word} ]\neof = 0\ntop $ -> word, eof\n(int) word -> 'a'... = ${code};`,
    );
    expect(new Trials(moving.tables).run(bytesOf('aa')).guesses !== undefined).toBe(isGuess);
  });

  test('can be made by the user of a file trace', () => {
    const trace = new FileTrace(tables, bytesOf('use t *'));
    expect([trace.run(), trace.lookahead]).toMatchObject(['choice', { start: 4, end: 5 }]);
    trace.choose(grammar.names.get('type name'));
    expect([trace.run(), trace.result, trace.guessCount]).toEqual(['end', 'accepted', 0]);
  });
});

test('no node of a tree begins or ends with disregarded text', () => {
  const input = ' print  a + b  ; ';
  const trace = new FileTrace(script.tables, bytesOf(input));
  trace.run();
  const nodes = rootsOf(trace.log);
  for (const node of nodes) nodes.push(...childrenOf(trace.log, node));
  const texts = new Set(nodes.slice(1).map(({ start, end }) => input.slice(start, end)));
  expect([...texts].sort()).toEqual(['', '+', ';', 'a', 'a + b', 'b', 'print', 'print  a + b  ;']);
});

test('a grammar trace scans the text that it is fed', () => {
  const trace = new GrammarTrace(script.analysis);
  expect(trace.feedText(bytesOf('print async / /a/ {- -} let'))).toBe(24);
  expect(trace.fed.map((token) => script.grammar.tokens[token].display)).toEqual(['"print"', 'name', "'/'", 'regex']);
});

test.each(['scan', 'lexeme'])('spans leave out white space and empty elements, with `%s`', (statement) => {
  const { tables } = analysed(`[ disregard ' ' + '\\n' ]\n[ ${statement} {word} ]\neof = -1
top $ -> '<', pair, '>', eof\npair -> '-'?@sign, word@key, ':', word, '!'? = use(sign, key, RULE_SPAN);\nword -> 'a-z'...`);
  const seen = [];
  const observer = withSpans(
    tables,
    () => parser,
    {},
    (_, rule, bound) => seen.push({ rule, ...bound }),
  );
  const parser = new Interpreter(tables, bytesOf('<  ab :\nc  >'), observer);
  expect([parser.run(), seen]).toEqual([
    'accepted',
    [
      {
        rule: { offset: 3, length: 6, line: 1, column: 4, endLine: 2, endColumn: 2 },
        sign: { offset: 1, length: 0, line: 1, column: 2, endLine: 1, endColumn: 2 },
        key: { offset: 3, length: 2, line: 1, column: 4, endLine: 1, endColumn: 6 },
      },
    ],
  ]);
});

test.each([0, 1, 2])(
  'the first generated inputs reduce every rule, and have each delimited pattern: seed %i',
  (seed) => {
    const trials = new Trials(script.tables);
    const unreduced = new Set(script.grammar.rules.flatMap(({ id, origin }) => (origin === 'written' ? id : [])));
    const texts: string[] = [];
    for (const input of generateInputs(script.tables, seed)) {
      const { result, reduced } = trials.run(input);
      expect(result).toBe('accepted');
      for (const rule of reduced) unreduced.delete(rule);
      if (texts.push(Buffer.from(input).toString('latin1')) === 10) break;
    }
    expect([...unreduced]).toEqual([]);
    expect(texts.join()).toMatch(/\[(=*)\[.*\]\1\]/s);
    expect(texts.join()).toMatch(/\{-.*-\}/s);
  },
);
