import { expect, test } from 'vitest';
import { diagnostic } from '../../src/diagnostics/diagnostic.js';
import { toJson } from '../../src/diagnostics/render-json.js';
import { toSarif } from '../../src/diagnostics/render-sarif.js';
import { renderText } from '../../src/diagnostics/render-text.js';
import { makeSource } from '../../src/diagnostics/source.js';

function spanOf(text: string, part: string, name = 't.syn') {
  const start = text.indexOf(part);
  return { source: makeSource(name, text), start, end: start + part.length };
}

const TEXT = 'one\n\t😀 two\nthree';
const FULL = diagnostic('unused-token', spanOf(TEXT, 'two\nth', 'a b/#é.syn'), 'text', {
  related: [{ message: 'see', span: spanOf(TEXT, 'one') }],
  notes: ['first\nsecond'],
  fix: 'Mend it.',
  data: { example: 'x' },
});

test('text has the place, the line with a marker, related places, notes and the fix', () => {
  expect(renderText(FULL).split('\n')).toEqual([
    'a b/#é.syn:2:4: warning: text [unused-token]',
    '     2 |     😀 two',
    '       |        ^~~',
    '  see, at t.syn:1:1',
    '     1 | one',
    '       | ^~~',
    '  first',
    '  second',
    '  fix: Mend it.',
  ]);
});

test('paint is applied by severity', () => {
  const text = renderText(FULL, { warning: (part) => `<${part}>`, error: () => 'never' });
  expect(text).toContain('<warning:>');
  expect(text).toContain('<^~~>');
  expect(text).not.toContain('never');
});

test('a very long line is shown around its marker', () => {
  const span = spanOf(`${'a'.repeat(5000)}HERE${'b'.repeat(5000)}`, 'HERE');
  const [, line, marker] = renderText(diagnostic('syntax', span, 'text')).split('\n');
  expect(line).toMatch(/\| \.\.\.a{40}HEREb{76}\.\.\.$/);
  expect(marker.indexOf('^~~~')).toBe(line.indexOf('HERE'));
});

test('no control character reaches the terminal', () => {
  const hostile = '\x1b[2J\x07\x9b\u202e';
  const span = spanOf(`${hostile}HERE`, 'HERE', `a\n${hostile}`);
  const details = { notes: [hostile], fix: hostile, related: [{ message: hostile, span }] };
  const lines = renderText(diagnostic('syntax', span, `\n${hostile}`, details)).split('\n');
  expect(lines).toHaveLength(8);
  expect(lines.join('')).toMatch(/^[ -~]+$/);
  expect(lines[2].indexOf('^')).toBe(lines[1].indexOf('HERE'));
});

test('JSON has both ends of each span, and the extra fields', () => {
  expect(toJson(FULL)).toEqual({
    type: 'diagnostic',
    code: 'unused-token',
    severity: 'warning',
    message: 'text',
    ...{ file: 'a b/#é.syn', line: 2, column: 4, endLine: 3, endColumn: 3 },
    related: [{ message: 'see', file: 't.syn', line: 1, column: 1, endLine: 1, endColumn: 4 }],
    notes: ['first\nsecond'],
    fix: 'Mend it.',
    example: 'x',
  });
});

test('SARIF has one run, with a rule for each code and paths as URIs', () => {
  const other = diagnostic('syntax', spanOf(TEXT, 'one', '/abs/t.syn'), 'bad');
  const { version, runs } = toSarif([FULL, other, FULL], '1.2.3', String);
  const [{ tool, results }] = runs;
  expect([version, runs.length, tool.driver.version]).toEqual(['2.1.0', 1, '1.2.3']);
  expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual([
    ['unused-token', 'warning'],
    ['syntax', 'error'],
    ['unused-token', 'warning'],
  ]);
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20b/%23%C3%A9.syn' },
    region: { startLine: 2, startColumn: 4, endLine: 3, endColumn: 3 },
  });
  expect(results[1].locations[0].physicalLocation.artifactLocation.uri).toBe('file:///abs/t.syn');
  expect(toSarif([], '1', String).runs[0].results).toEqual([]);
});
