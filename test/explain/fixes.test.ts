import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { toJson } from '../../src/diagnostics/render-json.js';
import { toSarif } from '../../src/diagnostics/render-sarif.js';
import { findAnomalies } from '../../src/explain/checks/find-anomalies.js';
import { explainConflicts } from '../../src/explain/conflicts/explain-conflicts.js';
import { Interpreter, InterpreterCache } from '../../src/trace/interpreter.js';
import { randomGrammars } from '../analysis/random-grammars.js';
import { accepted, codesIn } from '../analysis/support.js';
import { studyOf } from '../grammar/support.js';
import { explain, messagesOf, textsShorterThan } from './support.js';

const top = (rules: string) => `eof = -1\ntop $ -> s, eof\n${rules}\n`;
const quietly = (text: string) =>
  studyOf(text, { unread: ['conflict', 'keyword-anomaly', 'unreachable-rule'] }).analysis;

function acceptorOf({ tables }) {
  const cache = new InterpreterCache(tables);
  return (codes: readonly number[]) => new Interpreter(tables, Uint8Array.from(codes), {}, cache).run() === 'accepted';
}

test.each([
  ['operators', { terminals: ["'a'", "'b'", "'+', s", "s, '+', s", "s, '<', p", "p, '*', p"] }, 'ab+<*', 25],
  [
    'keywords and white space',
    {
      terminals: ["'a'", "'a-c'", "'a-c'...", '"ab"', '"c"', "'+'"],
      sections: ["disregard ' '", 'lexeme {q}', "distinguish keywords {'a-c'}"],
      suffixes: ['?', '...'],
    },
    'abc+ ',
    140,
  ],
])('on random grammars with %s, a fix loses no short input unless it says so', (_, flavour, characters, count) => {
  const texts = textsShorterThan(6, characters);
  const met = { silent: 0, saysSo: 0 };
  for (const text of randomGrammars(flavour, count, 14)) {
    const analysis = quietly(text);
    if (!analysis) continue;
    const all = [...explainConflicts(analysis), ...findAnomalies(analysis)].flatMap(({ fixes }) => fixes);
    const wasAccepted = acceptorOf(analysis);
    const valid = all.length > 0 ? texts.filter(wasAccepted) : [];
    for (const [fixed, { caveats, lost }] of new Map(all.map((fix) => [applyEdits(text, fix.edits), fix]))) {
      const isAccepted = acceptorOf(quietly(fixed));
      const saysSo = caveats.some((caveat) => caveat.includes('rejects'));
      if (lost) expect([saysSo, wasAccepted(lost.codes), isAccepted(lost.codes)], fixed).toEqual([true, true, false]);
      else if (!saysSo)
        expect(
          valid.filter((codes) => !isAccepted(codes)).map((codes) => String.fromCharCode(...codes)),
          `${text}\n${fixed}`,
        ).toEqual([]);
      met[saysSo ? 'saysSo' : 'silent']++;
    }
  }
  expect(met.silent, JSON.stringify(met)).toBeGreaterThan(5);
});

const BLOCKS = `[
  disregard ' '
  lexeme {name}
  distinguish lexemes
  distinguish keywords {'a-z'}
]
eof = -1
chunk $ -> block, eof
block -> statements
statements -> | statements, statement
statement -> name, ';' | "do", block, "end"
name -> 'a-z' | name, 'a-z'
`;

describe('a setting that breaks the language', () => {
  test('is not offered, and every fix that is keeps the valid input', () => {
    const [{ fix, quickFixes }] = messagesOf(BLOCKS, 'keyword-anomaly');
    expect(fix).toMatch(/^Add `\[ ielr \]`/);
    expect(fix).not.toContain('sticky');
    for (const { edits } of quickFixes) {
      expect(codesIn(applyEdits(BLOCKS, edits))).toEqual([]);
      expect(accepted(applyEdits(BLOCKS, edits), 'do end', 'do a; do end end')).toHaveLength(2);
    }
  });

  test('is not offered where precedence would take away a shift that only a longer rule needs', () => {
    const text = top("s -> e\ne -> 'n' | e, '+', e | e, '+', e, '+', '!'");
    expect(accepted(text, 'n+n+!')).toHaveLength(1);
    expect(accepted(`[left {'+'}]\n${text}`, 'n+n+!')).toEqual([]);
    expect(explain(text).flatMap(({ fixes }) => fixes)).toEqual([]);
  });

  test.each([
    ['*', '*b+a+aa'],
    ['<', '<b+a+aa'],
  ])('is not offered where it sends a lookahead to other rules in a context behind `%s`', (sign, input) => {
    const text = top(
      `s -> s, '${sign}', p | r | s, '${sign}', p, p, s\np -> s, '+', s | 'a'\nq -> 'b' | p\nq ->\nr -> '+', s | q`,
    );
    expect(accepted(text, input)).toHaveLength(1);
    const fixes = explain(text).flatMap(({ fixes }) => fixes);
    expect(fixes.map(({ settings }) => settings)).toEqual([['sticky {p}']]);
    expect(accepted(applyEdits(text, fixes[0].edits), input)).toHaveLength(1);
  });

  test.each([
    ['`sticky`', `${BLOCKS}[ sticky {statements} ]`, '"do", block, "end"', 'do end'],
    [
      '`distinguish keywords`',
      `[distinguish keywords {'a-z' + '0-9'}]\n${top(`s -> "if", ' ', number\nnumber -> '0-9'... | "0x", '0-9' + 'a-f'...`)}`,
      '"0x"',
      'if 0x1',
    ],
    ['`distinguish keywords`', `[distinguish keywords {'a-z'}]\n${top(`s -> "un"?, 'a-c', '.'`)}`, '"un"', undefined],
    ['precedence', top("[left {'a', 'x'}]\ns -> t, 'x' | 'a', 'x', 'y'\nt -> 'a'"), "'a', 'x', 'y'", 'axy'],
    ['precedence', top("[nonassoc {'<'}]\ns -> 'n' | s, '<', s | s, '<', s, '<', '!'"), "s, '<', s, '<', '!'", 'n<n<!'],
    ['disregarded', `[disregard c]\nc -> '/', '*'\n${top("s -> 'n' | 'n', '/', 'n'")}`, "'n', '/', 'n'", 'n/n'],
  ])('draws a warning that names %s, with the input that is lost', (setting, text, place, example) => {
    const [{ message, span, data }, ...others] = messagesOf(text, 'unreachable-rule');
    expect([text.slice(span.start, span.end), others]).toEqual([place, []]);
    expect(message).toContain(setting);
    if (example) expect([data, accepted(text, example)]).toEqual([{ example, rejected: true }, []]);
  });

  test('draws none for a rule that some short input uses', () => {
    const sections = [
      "disregard ' '",
      'sticky {p}',
      `left {'a', "ab"}`,
      "distinguish keywords {'a-b'}",
      'subgrammar {r}',
    ];
    const texts = textsShorterThan(5, 'abc ');
    let met = 0;
    for (const text of randomGrammars({ terminals: ["'a'", "'b'", "'a-c'", '"ab"', '"b"'], sections }, 60, 3)) {
      const { analysis, diagnostics } = studyOf(text, { unread: ['conflict', 'keyword-anomaly'] });
      const places = diagnostics.filter(({ code }) => code === 'unreachable-rule').map(({ span }) => span.start);
      if (!analysis || places.length === 0) continue;
      const { rules } = analysis.tables.grammar;
      const dead = rules.filter(
        ({ span, origin }) => origin === 'written' && places.some((at) => span.start <= at && at < span.end),
      );
      const cache = new InterpreterCache(analysis.tables);
      for (const codes of texts) {
        const reductions = new Float64Array(rules.length);
        const result = new Interpreter(analysis.tables, Uint8Array.from(codes), { reductions }, cache).run();
        if (result === 'accepted' && dead.some(({ id }) => reductions[id] > 0)) expect.fail(`${text}${codes}`);
      }
      met += dead.length;
    }
    expect(met).toBeGreaterThan(20);
  });
});

describe('one cause', () => {
  const WORDS = `[ disregard ' ' ]
[ lexeme {name, number} ]
${top("s -> item | s, item\nitem -> name | number\nname -> 'a-z' | name, 'a-z' + '0-9'\nnumber -> '0-9'..., ['e', '0-9'...]")}`;

  test('of the conflicts in words is told once, and `scan` ends them all', () => {
    const [{ message, data, quickFixes }, ...others] = messagesOf(WORDS, 'conflict');
    expect([message, data.rules.length, others]).toEqual([expect.stringMatching(/^3 conflicts have one cause/), 3, []]);
    const fixed = applyEdits(WORDS, quickFixes[0].edits);
    expect([fixed.split('\n')[1], codesIn(fixed)]).toEqual(['[ scan {name, number} ]', []]);
  });

  test('in words that compute their values is ended by `subgrammar`', () => {
    const text = WORDS.replace("name -> 'a-z' |", "(int) name -> 'a-z':c = c;\n ->");
    const [{ quickFixes }] = messagesOf(text, 'conflict');
    expect(quickFixes[0].title).toBe('Add `[ subgrammar {name, number} ]`');
    expect(codesIn(applyEdits(text, quickFixes[0].edits))).toEqual([]);
  });

  test('is not claimed for conflicts in words that no such setting ends', () => {
    const text = top(
      "s -> name, ';' | number, ';'\nname -> 'a-z'..., 'a-z'...\n(int) number -> '0-9'..., '0-9'... = 1;",
    );
    expect(messagesOf(text, 'conflict').map(({ data }) => data.rules.length)).toEqual([1, 1]);
  });

  test('of the conflicts between operators is told once, and a sign gets a level of its own', () => {
    const text = top("s -> 'n' | s, '-', s | s, '*', s | '-', s | s, '<', s");
    const [{ message, fix, quickFixes }, ...others] = messagesOf(text, 'conflict');
    expect([message, others]).toEqual([expect.stringContaining('the operators of `s` need precedence'), []]);
    expect(applyEdits(text, quickFixes[0].edits)).toContain("'-', s %prec unary");
    expect(fix).toMatch(/`nonassoc`.*rejects a chain of comparisons, such as "n<n<n"/);
    for (const { edits } of quickFixes) expect(codesIn(applyEdits(text, edits))).toEqual([]);
  });
});

describe('the edits of a fix', () => {
  const SUMS = top("s -> 'n' | s, '+', s | s, '-', s | s, '*', s");

  test.each([
    ["[\n  left {'*'}  // products\n]\n", "[\n  left {'+', '-'}\n  left {'*'}  // products\n]\n"],
    ["[\n  left {'+'}  // sums\n]\n", "[\n  left {'+', '-'}  // sums\n  left {'*'}\n]\n"],
  ])('put each level in its customary place among those of %j', (before, after) => {
    const [{ quickFixes }] = messagesOf(before + SUMS, 'conflict');
    expect(applyEdits(before + SUMS, quickFixes[0].edits)).toBe(after + SUMS);
  });

  test('leave the C prologue first', () => {
    const text = `{ int x; }\n${SUMS}`;
    expect(applyEdits(text, messagesOf(text, 'conflict')[0].quickFixes[0].edits)).toMatch(/^\{ int x; \}\n\[ left/);
  });

  test('come in JSON and in SARIF', () => {
    const [conflict] = messagesOf(`[ left {'+', '-'} ]\n${SUMS}`, 'conflict');
    const text = "\n[ left {'*'} ]";
    expect(toJson(conflict).edits).toEqual([{ file: 't.syn', line: 1, column: 20, endLine: 1, endColumn: 20, text }]);
    const [result] = toSarif([conflict], '1', () => '').runs[0].results;
    const deletedRegion = { startLine: 1, startColumn: 20, endLine: 1, endColumn: 20 };
    expect(result.fixes[0].artifactChanges[0].replacements).toEqual([{ deletedRegion, insertedContent: { text } }]);
    expect(result.properties.edits).toEqual(toJson(conflict).edits);
  });
});

test('where the budget runs out, the message gives a command that takes that conflict further', () => {
  const depth = Array.from(
    { length: 150 },
    (_, level) => `d${level} -> '(', d${level + 1}, ')' | '[', d${level + 1}, ']'`,
  );
  const mirrors = Array.from(
    { length: 48 },
    (_, index) => `s -> "m${index};", m${index}\nm${index} -> | 'a', m${index}, 'a' | 'b', m${index}, 'b'`,
  );
  const text = top(
    `s -> 'x' | "if", d0, s | "if", d0, s, "else", s\n${[...depth, "d150 -> 'c'", ...mirrors].join('\n')}`,
  );
  const { diagnostics } = studyOf(text, { overrides: ['max conflicts = 60'] });
  const conflicts = diagnostics.filter(({ code }) => code === 'conflict');
  const { rule, verdict, dig } = conflicts[0].data;
  expect([conflicts.length, verdict]).toEqual([49, 'undecided']);
  expect(dig).toBe(`agcl t.syn --set 'max conflicts = 60' --analyze --dig ${rule}`);
  expect(studyOf(text, { dig: rule }).diagnostics).toMatchObject([
    { data: { rule, verdict: 'ambiguous', dig: undefined } },
  ]);
});

describe('where the budget runs out before any keyword anomaly is found', () => {
  const levels = Array.from({ length: 300 }, (_, level) => `d${level} -> '(', d${level + 1}`);
  const words = Array.from({ length: 250 }, (_, index) => `d300 -> "m${index};" | "m${index};", 'd'`);
  const text = top(`s -> d0, "do"\n${[...levels, ...words].join('\n')}`);
  const saying = /keyword anomalies ran out of steps for \d+ rules.*To dig deeper: agcl t.syn --analyze --dig all/;

  test.each([
    ['keyword-anomaly', ''],
    ['conflict', "s -> e\ne -> 'n' | e, '+', e"],
  ])('the one `%s` warning says so, with the command', (wanted, more) => {
    const { diagnostics } = studyOf(text + more);
    expect(diagnostics.map(({ code }) => code)).toEqual([wanted]);
    expect([diagnostics[0].message, ...diagnostics[0].notes].join(' ')).toMatch(saying);
  });

  test('digging clears the rules', () => {
    expect(studyOf(text, { dig: 'all' }).diagnostics).toEqual([]);
  });
});
