import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toJson } from '../../src/diagnostics/render-json.js';
import { renderText } from '../../src/diagnostics/render-text.js';
import { projectPath } from '../support/folders.js';
import { build } from './support.js';

const RUNS = 2500;
const LARGEST_SAMPLE = 4000;
const PIECES = [
  ...'\n,|=;:$!~+-&?()[]{}\'"\\^ a0\0\xe9',
  ...[
    '->',
    '...',
    '?...',
    '/...',
    '..',
    '/*',
    '*/',
    '//',
    'eof',
    'error',
    '(int) ',
    ':x',
    '@s',
    '(x)',
    ' %prec x',
    " %not 'a'",
    '"k"',
    "'a-z'",
    '-1',
    '70000',
  ],
  ...['utf8', '~case sensitive', 'auto resynch', 'event driven', 'error frame', 'engine = tables'].map(
    (s) => `\n[${s}]\n`,
  ),
];
const ATTRIBUTES = [
  'scan {%}',
  'scan {%}',
  'contextual {%}',
  'disregard %',
  'lexeme {%}',
  'sticky {%}',
  'subgrammar {%}',
  'nonassoc {%}',
  'grammar token = %',
];

const samples = ['fixtures', 'examples'].flatMap((folder) =>
  readdirSync(projectPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.syn') && !name.includes('node_modules'))
    .sort()
    .map((name) => readFileSync(projectPath(folder, name), 'latin1'))
    .filter((text) => text.length < LARGEST_SAMPLE),
);

function mutate(text: string, [kind, where, which]: [number, number, number]) {
  const parts = text.match(/\w+|'[^'\n]{1,3}'|"[^"\n]*"|->|\.\.\.|./gs) ?? [''];
  const lines = text.split('\n');
  const at = where % parts.length;
  const operands = parts.filter((part) => /^\w|^['"]./.test(part));
  const operand = operands[which % operands.length] ?? 'a';
  const edits = [
    () => parts.toSpliced(at, 1 + (which % 3)).join(''),
    () => parts.toSpliced(at, 0, PIECES[which % PIECES.length]).join(''),
    () => parts.slice(0, at).join(''),
    () =>
      parts.map((part, index) => (index >= at && index < at + 4 && operands.includes(part) ? operand : part)).join(''),
    () => lines.toSpliced(where % lines.length, 1).join('\n'),
    () => lines.toSpliced(where % lines.length, 0, lines[which % lines.length]).join('\n'),
    () => `${text}\n[${ATTRIBUTES[where % ATTRIBUTES.length].replace('%', operand)}]`,
  ];
  return edits[kind % edits.length]();
}

test('a mutated grammar ends in a parser or a located error', () => {
  const outcomes = { parser: 0, error: 0 };
  const codes = new Set();
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 });
  const mutant = fc.tuple(fc.constantFrom(...samples), edits).map(([text, list]) => list.reduce(mutate, text));
  const property = fc.property(fc.noBias(mutant), (text) => {
    const { diagnostics, files } = build('mutant.syn', Buffer.from(text, 'latin1'));
    expect(files === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    outcomes[files ? 'parser' : 'error']++;
    for (const diagnostic of diagnostics) {
      const { source, start, end } = diagnostic.span;
      expect(start >= 0 && start <= end && end <= source.text.length).toBe(true);
      expect(renderText(diagnostic)).toMatch(/^mutant\.syn:\d+:\d+: (error|warning): .+ \[[a-z-]+\]($|\n )/);
      codes.add(toJson(diagnostic).code);
    }
  });
  fc.assert(property, { seed: 5, numRuns: RUNS });
  expect(Math.min(outcomes.parser, outcomes.error)).toBeGreaterThan(RUNS / 10);
  expect(codes.size).toBeGreaterThan(25);
});
