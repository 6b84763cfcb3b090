import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderText } from '../../src/diagnostics/render-text.js';
import { study } from '../../src/pipeline.js';
import { accepted } from '../analysis/support.js';
import { projectPath } from '../support/folders.js';

const page = readFileSync(projectPath('docs/conflicts.md'), 'utf8');
const examples = Array.from(page.matchAll(/```syn\n([^`]*)```\n(?:```text\n([\s\S]*?)\n```|(Draws .*))/g), (found) =>
  found.slice(1),
);
const drawnBy = (content: string) => study({ name: 'example.syn', content }).diagnostics;

test('the page says of each example what it draws', () => {
  expect(examples.length).toBe(page.split('```syn').length - 1);
});

test.each(examples)('example %# draws what the page says', (text, output, claim) => {
  const conflict = claim?.match(/^Draws one (?:conflict|warning): (.*)\./)?.[1];
  const without = claim?.match(/Without its first line: (.*)\./)?.[1];
  // A conflict may also leave its rule out of reach.
  const messages = (content: string, hasConflict: boolean) =>
    drawnBy(content).flatMap(({ code, message }) => (hasConflict && code === 'unreachable-rule' ? [] : message));
  if (output) expect(drawnBy(text).map((each) => renderText(each))).toEqual([output]);
  else expect(messages(text, claim.includes('conflict:'))).toEqual(conflict ? [expect.stringContaining(conflict)] : []);
  if (without) expect(messages(text.slice(text.indexOf('\n')), true)).toEqual([expect.stringContaining(without)]);
});

test.each(['2xc', 'athen='])('the parser that is said to reject %s does', (input) => {
  const [text] = examples.find(([each]) => page.indexOf(each) > page.indexOf(`\`${input}\``));
  expect(accepted(text, input, '1xc', 'athem=')).toEqual([input === '2xc' ? '1xc' : 'athem=']);
});
