import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Interpreter } from '../../src/trace/interpreter.js';
import { projectPath } from '../support/folders.js';
import { studyOf } from './support.js';

const page = ['notation', 'scanning'].map((name) => readFileSync(projectPath(`docs/${name}.md`), 'utf8')).join('');
const examples = Array.from(page.matchAll(/```syn\n([\s\S]*?)```\n\n(?:Accepts (.*); rejects (.*)\.)?/g), (found) =>
  found.slice(1),
);
const inputsIn = (list: string) =>
  Array.from(list.matchAll(/`([^`]*)`/g), ([, input]) => input.replaceAll('\\n', '\n'));

test('the pages have examples, and each says what it accepts', () => {
  expect(examples.filter(([, accepted]) => accepted).length).toBe(page.split('```syn\n').length - 1);
  expect(examples.length).toBeGreaterThan(5);
});

test.each(examples)('example %# draws no message, and accepts and rejects as stated', (text, accepted, rejected) => {
  const { diagnostics, analysis } = studyOf(text);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  const accepts = (input: string) => new Interpreter(analysis.tables, Buffer.from(input)).run() === 'accepted';
  expect(inputsIn(`${accepted} ${rejected}`).filter(accepts)).toEqual(inputsIn(accepted));
});
