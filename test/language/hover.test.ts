import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toJson } from '../../src/diagnostics/render-json.js';
import { PARAMETERS } from '../../src/grammar/parameters.js';
import { compile } from '../../src/index.js';
import { examine, hoverAt } from '../../src/language/index.js';
import { ATTRIBUTE_KINDS } from '../../src/syntax/parse-attribute.js';
import { projectPath } from '../support/folders.js';
import { at } from './support.js';

const factsOf = (content) => structuredClone(examine({ name: 'calc.syn', content }).facts);
const shown = (hover) => hover?.blocks.map(({ text }) => text).join('\n');
const hovering = (marked, options?) => shown(hoverAt(...at(marked, options), factsOf(marked.replace('‸', ''))));

const SCANNED = `[ scan {word, quotation}
  disregard ' '
  right {minus} ]
s $ -> list(item):l@where, quotation = f(l, where);
(char *) item -> "let", word | '-', item %prec minus = 0;
(x) list(x) -> x | list(x), ',', x
(char *) word -> 'a-z'...
quotation -> bracket
bracket -> '[', '='...:level, '[', ~0?..., ']', level, ']'`;

test.each([
  ['item)', /^\(char \*\) item\n -> "let", word\n -> '-', item %prec minus\nA shortest input: `"let [a-z]"`$/],
  ['word |', /^\(char \*\) word\n -> 'a-z'\.\.\.\nListed in `scan`\.\nA shortest input: `"[a-z]"`$/],
  ['list(item', /^\(char \*\) list\(x\)\n -> x\n.*\nA shortest input of `list\(item\)`: `"let [a-z]"`$/],
  ['bracket ->', /^bracket\n.*\nA shortest input: `"\[=\[\]=\]"`$/],
  ['minus =', /^minus\nA level of precedence\. Listed in `right`\.$/],
  ['x | list', /^`x` is a parameter of `list\(x\)`\.$/],
  ['l, where', /^char \*l\nThe value of `list\(item\)`\.$/],
  ['where);', /^calc_span_type where\nWhere `list\(item\)` lies/],
  ['%prec', /gives the rule the precedence/],
])('a hover at %j', (place, pattern) => {
  expect(hovering(SCANNED.replace(place, `‸${place}`))).toMatch(pattern);
});

test.each([
  [
    "s $ -> ‸hex\nhex = digit + 'a-f'\ndigit = '0-9'",
    "(int) hex = digit + 'a-f'\nA set of 16 characters:\n'0-9' + 'a-f'",
  ],
  ["[ ~case sensitive ]\ns $ -> 'a-c' ‸- 'b'", "A set of 4 characters:\n'A' + 'C' + 'a' + 'c'"],
  ["[ utf8 ]\ns $ -> ‸'λ'", 'The character with the code 955.'],
  ['[ enum {a = 7, b} ]\ns $ -> ‸b', '(int) b = 8\nThe character with the code 8.'],
  ["‸s $ -> 'a'?", '(void) s\n -> \'a\'?\nThe start symbol.\nA shortest input: `""`'],
  ["(int) s $ -> ‸t 'oops\n(long) t -> 'a' = 1;", "(long) t\n -> 'a'"],
  ["s $ -> 'a' // ‸s", undefined],
])('a hover in %j', (marked, text) => {
  expect(hovering(marked)).toBe(text);
});

test('a shortest input from an earlier text says so', () => {
  const facts = factsOf("s $ -> 'a'");
  expect(shown(hoverAt(...at("‸s $ -> 'a', ,"), facts))).toContain('before the latest edits: `"a"`');
});

test('every parameter and statement has its help, and so do macros and fields', () => {
  for (const name of [...PARAMETERS.filter(({ key }) => key).map(({ name }) => name), ...ATTRIBUTE_KINDS]) {
    expect(shown(hoverAt(...at(`[ ‸${name.toUpperCase()} {`)))).toMatch(new RegExp(`^${name}\\n.{20}`));
  }
  expect(hovering('[ ‸debug ]', { overrides: ['~debug'] })).toContain('overridden by `~debug` in the command line');
  expect(hovering('[ rename macro GET_INPUT READ ]\n{\n#define ‸READ 0\n}')).toMatch(/^GET_INPUT\n/);
  expect(hovering('{ int f(void) { return PCB.li‸ne; } }')).toMatch(/^line\n/);
});

test.each(['engine-unavailable', 'unsupported-value', 'conflict', 'unused-token'])(
  'the messages are those of a build: %s',
  (code) => {
    const content = readFileSync(projectPath('fixtures/messages', `${code}.syn`));
    const found = examine({ name: 'grammar.syn', content }).diagnostics.map(toJson);
    expect(found.map((each) => each.code)).toContain(code);
    expect(found).toEqual(compile(content).diagnostics);
  },
);
