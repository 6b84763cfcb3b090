import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { study } from '../../src/pipeline.js';
import { projectPath } from '../support/folders.js';

const messagesOf = (content, options = {}) => study({ name: 'a.syn', content }, options).diagnostics;
const fixesOf = (text) => messagesOf(text).flatMap(({ quickFixes = [] }) => quickFixes);

// In each, «wrong¦right» marks what the first quick fix changes.
test.each([
  "s $ -> «frist part¦first part», ';', «frist  part¦first part»\nfirst part -> 'a'",
  "s $ -> «first part rest¦first part, rest»\nfirst part -> 'a'\nrest -> 'b'",
  "digit = '0-9'\ns $ -> «digt¦digit» + 'x'",
  "s $ -> «lst¦list»('a')\nlist(x) -> x",
  "s $ -> a«¦,» ('b' + 'c')\na -> 'a'",
  "s $ -> 'a'«¦,» 'b'",
  's $ -> \'a\'«¦, »"b"',
  "s $ -> 'a':x«¦,» /* c */ ['b']",
  "s $ -> {'a'«¦,» 'b' | 'c'}",
  "s $ -> pair('a'«¦,» 'b')\npair(x, y) -> x, y",
  "[ left {'+'«¦,»\n '-'} ]\ns $ -> 'a', '+', '-'",
  "(int) s $ -> 'a' = f(1, \";\")«¦;» // one\n -> 'b' = 2;",
  "(int) s $ -> t:x = x +\n 1\n * 2«¦;»\n\n(int) t\n -> 'b' = 2;",
  "(int) s $ -> 'a' = 1«¦;»",
  "s $ -> 'a'«;¦»",
  "s $ -> 'a' «¦= »{ f(); }",
  "s $ -> 'a'«¦,» {';' | 'b'}",
  "[ left «'+', ']'¦{'+', ']'}» ]\ns $ -> '+', ']'",
  "s $ -> 'a'«*¦?...», 'b'",
  "s $«:¦ ->» 'a'",
  "s $ «::=¦->» 'a'",
  "s«¦ $» -> 'a'",
  's $ -> «\'if\'¦"if"»',
  's $ -> "«\\q¦q»x"',
  "[ «pointer inptu¦pointer input» ]\ns $ -> 'a'",
  "[ «lfet¦left» {'a'} ]\ns $ -> 'a'",
  "[ «disregrad white space¦disregard white space» ]\ns $ -> 'a'\nwhite space = ' '",
  "[ «scan word¦scan {word}» ]\ns $ -> word\nword -> 'a'",
  "[\n «#¦//» a remark\n]\ns $ -> 'a'",
  "[ rename macro «GET_INPTU¦GET_INPUT» READ ]\ns $ -> 'a'",
  '[ scan {w}\n «reserve keywords {"if"}¦» ]\ns $ -> w | "if"\nw -> \'a\'',
  "s $ -> 'a', eof«¦\neof = -1\n»",
  "[ pointer input\n auto resynch ]\ns $ -> 'a'\n«¦eof = 0\n»",
  "// A title\n«¦[ utf8 ]\n»s $ -> 'λ'",
  "{ int n; }«¦\n[ utf8 ]»\ns $ -> 'λ'",
  "[\n  ~utf8 // not yet«¦\n  utf8»\n]\ns $ -> 'é'",
  "[ debug ]«¦\n[ utf8 ]»\ns $ -> 'λ'",
  "[ debug /* a\n b */ ]\ns $ -> 'λ'\n«¦[ utf8 ]\n»",
])('a quick fix mends %j', (marked) => {
  const [wrong, right] = ['$1', '$2'].map((side) => marked.replace(/«(.*?)¦(.*?)»/gs, side));
  expect(applyEdits(wrong, fixesOf(wrong)[0].edits)).toBe(right);
  expect(messagesOf(right)).toEqual([]);
});

test.each([
  ['brackets that do not pair up', "(int) s $ -> 'a' = f(1\n -> 'b' = 2;"],
  ['a list that goes on in the next line', "[ left '+',\n '-' ]\ns $ -> '+'"],
  ['two ranges in one quote', "s $ -> 'a-zA-Z'"],
])('no edit is guessed for %s', (_, text) => {
  expect(messagesOf(text)).not.toEqual([]);
  expect(fixesOf(text)).toEqual([]);
});

test('a slip outside the grammar has no edit', () => {
  const options = { configurations: [{ name: 'AnaGram.cfg', content: 'pointer inptu' }], overrides: ['# debug'] };
  const messages = messagesOf("s $ -> 'a'", options);
  expect(messages.map(({ code }) => code).sort()).toEqual(['syntax', 'unknown-parameter']);
  expect(messages.flatMap(({ quickFixes = [] }) => quickFixes)).toEqual([]);
});

test('in the fixtures, each first fix does away with its message', () => {
  const names = readdirSync(projectPath('fixtures/messages')).filter((name) => name.endsWith('.syn'));
  let tried = 0;
  for (const name of names) {
    const before = messagesOf(readFileSync(projectPath('fixtures/messages', name)));
    for (const { quickFixes, message, span } of before.filter(({ quickFixes }) => quickFixes?.length)) {
      const count = (messages) => messages.filter((each) => each.message === message).length;
      expect(count(messagesOf(applyEdits(span.source.text, quickFixes[0].edits))), name).toBeLessThan(count(before));
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(8);
});
