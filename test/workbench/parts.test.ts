import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TABLES } from '../../src/browse/browse.js';
import { study } from '../../src/pipeline.js';
import { indentationAfter } from '../../src/workbench/editor/indentation.js';
import { EXAMPLES } from '../../src/workbench/examples/examples.js';
import { acceptedExtensions, maskMatcher } from '../../src/workbench/file-mask.js';
import { topicsAt } from '../../src/workbench/views/topic-view.js';
import { InputText } from '../../src/workbench/worker/input-text.js';
import { Service } from '../../src/workbench/worker/service.js';
import { trackOf } from '../../src/workbench/worker/track-of.js';
import { projectPath } from '../support/folders.js';
import { AMBIGUOUS, CHOOSING, SUMS } from './grammars.js';

function serviceFor(grammar: string, allowed: string[] = [], service = new Service(() => {})) {
  const file = { name: 'g.syn', bytes: Buffer.from(grammar) };
  return { service, ...service.analyze({ file, configurations: [], overrides: [], allowed }, false) };
}

test.each([
  ['*.txt', ['a.txt', 'deep/B.TXT'], ['a.txt.bak'], '.txt'],
  ['*.c; *.h', ['a.c', 'a.h'], ['a.cpp'], '.c,.h'],
  ['*.*', ['README'], [], ''],
  ['.\\tests\\t?.in', ['tests/t1.in'], ['t1.in', 'tests/t12.in'], '.in'],
  [`${'*a'.repeat(40)}b`, [], ['a'.repeat(200)], ''],
])('the mask %s', (mask, wanted, unwanted, accept) => {
  expect([...wanted, ...unwanted].filter(maskMatcher(mask))).toEqual(wanted);
  expect(acceptedExtensions(mask)).toBe(accept);
});

test("offsets go between the editor's characters and the parser's bytes", () => {
  const input = new InputText('aé😀b', false);
  expect([0, 1, 2, 4].map((offset) => input.byteOffsetOf(offset))).toEqual([0, 1, 3, 7]);
  expect([input.placeOf(2, 3), input.placeOf(3, 4), input.placeOf(7, 8)]).toEqual([
    { from: 1, to: 2 },
    { from: 2, to: 4 },
    { from: 4, to: 5 },
  ]);
  expect([...new InputText('aé', true).bytes]).toEqual([97, 233]);
});

test('options and repetitions are drawn as branches and loops', () => {
  const { grammar = expect.unreachable() } = study({
    name: 'g.syn',
    content: "grammar -> 'a'?, {'b', 'c'}..., ['d' | 'e']/..., 'f'\n",
  });
  const [a, b, c] = [...'abc'].map((letter) => ({ kind: 'station', label: `'${letter}'` }));
  expect(trackOf(grammar, grammar.start)).toMatchObject({
    parts: [
      { kind: 'choice', parts: [{ parts: [] }, a] },
      { kind: 'loop', part: { parts: [b, c] } },
      { kind: 'choice' },
      { label: "'f'" },
    ],
  });
});

test('a conflict past max conflicts still has its picture, and --allow silences a warning', () => {
  const { service, report } = serviceFor(`${AMBIGUOUS}[ max conflicts = 0 ]\n`, ['unused-token']);
  expect(report.messages.map(({ code }) => code)).toEqual(['conflict']);
  const { state = 0, rule = 0 } = service.lines('conflict-table', 0, 2).find(({ kind }) => kind === 'row')?.keys ?? {};
  expect(service.conflict(state, rule)).toMatchObject({ example: '"x+x+x"' });
});

test('messages lead to their own conflicts, though one message stands for several', () => {
  const more = `value -> value, '*', value | "if", branch\nbranch -> 'y' | 'y', "else" | 'z', branch, "else"\n`;
  const { service, report } = serviceFor(AMBIGUOUS + more, ['unused-token']);
  expect([report.conflicts, service.conflicts()?.length, report.messages.length]).toEqual([3, 3, 2]);
  for (const { keys: { state = 0, rule = 0 } = {}, place } of report.messages) {
    expect(service.conflict(state, rule)).toMatchObject({ place });
  }
  for (const { state, rule } of service.conflicts() ?? [])
    expect(service.conflict(state, rule)).toHaveProperty('readings');
});

test('a trace keeps its place through an edit, and through an error on the way', () => {
  const { service } = serviceFor(SUMS);
  service.moveFileTrace('file-trace', { kind: 'input', text: '1 + 2\n', isBytes: false, unchanged: 0 });
  service.moveFileTrace('file-trace', { kind: 'go', offset: 4 });
  service.moveGrammarTrace('grammar-trace', { kind: 'text', text: 'max(' });
  for (const edit of ['term -> (', 'term -> "abs", term\n']) {
    serviceFor(SUMS + edit, [], service);
    service.moveFileTrace('file-trace', { kind: 'stay' });
    service.moveGrammarTrace('grammar-trace', { kind: 'stay' });
  }
  expect(service.moveFileTrace('file-trace', { kind: 'stay' }).lookahead).toEqual({ from: 4, to: 5 });
  expect(service.text('grammar-trace/stack')).toMatch(/"max"\n.*'\('\n$/);
  expect(service.text('grammar-trace/allowed')).toContain('"abs"');
});

test('an error trace of the released agcl, whose states have changed, says what its stack held', () => {
  const [grammar, bytes] = ['syn', 'etr'].map((extension) =>
    readFileSync(projectPath(`fixtures/released/unskipped.${extension}`)),
  );
  const { service } = serviceFor(grammar.toString());
  const { message } = service.moveGrammarTrace('error-trace', { kind: 'error trace', file: { name: 'g.etr', bytes } });
  expect(message.map(({ text }) => text).join('')).toMatch(/^The parser met .* but .*\. It held \S/);
});

test('going to a place stops at a choice, unless that is turned off', () => {
  const { service } = serviceFor(CHOOSING);
  const move = (each: Parameters<Service['moveFileTrace']>[1]) => service.moveFileTrace('file-trace', each);
  move({ kind: 'input', text: 'v=', isBytes: false, unchanged: 0 });
  expect(move({ kind: 'go', offset: 2 }).choices?.map(({ name }) => name)).toEqual(['variable', 'constant']);
  move({ kind: 'restart' });
  move({ kind: 'stop at choices', isOn: false });
  expect(move({ kind: 'run' }).outcome).toBe('Accepted');
});

test.each(['', 'NAME = 300\nEQUALS = 301\nNUMBER = 302\n'])(
  "an outside scanner's tokens are typed by name",
  (codes) => {
    const { service } = serviceFor(`${codes}grammar -> NAME, EQUALS, NUMBER\n`);
    expect(service.moveGrammarTrace('grammar-trace', { kind: 'text', text: 'NAME, EQUALS, NAME' }).rest).toBe('NAME');
  },
);

test.each(EXAMPLES)('the example $label has no warning, and accepts its input', ({ text, input }) => {
  const { service, report } = serviceFor(text);
  service.moveFileTrace('file-trace', { kind: 'input', text: input, isBytes: false, unchanged: 0 });
  expect([report.messages, service.moveFileTrace('file-trace', { kind: 'live' }).outcome]).toEqual([[], 'Accepted']);
});

test("the manual's tour holds", () => {
  const tour = readFileSync(projectPath('docs/workbench.md'), 'utf8');
  const [text, rule] = [/ type `(.*?)`/, / add the line `(.*?)`/].map((pattern) => pattern.exec(tour)?.[1] ?? '');
  const { service } = serviceFor(EXAMPLES[1].text);
  service.moveFileTrace('file-trace', { kind: 'input', text, isBytes: false, unchanged: 0 });
  expect(service.moveFileTrace('file-trace', { kind: 'live' }).outcome).toBe('Rejected');
  const edited = `${EXAMPLES[1].text}${rule}\n`;
  serviceFor(edited, [], service);
  expect(service.moveFileTrace('file-trace', { kind: 'stay' }).outcome).toBe('Accepted');
  const [{ state, rule: conflicting }] = service.conflicts() ?? [];
  const [{ from, to, insert }] = Object(service.conflict(state, conflicting)).fixes[0].changes;
  expect(serviceFor(edited.slice(0, from) + insert + edited.slice(to)).report.conflicts).toBe(0);
});

test.each([
  [['['], '', 2],
  [['[', '  scan {a, b}'], '  ]', 0],
  [['[', "  left {']'}", ']'], '', 0],
  [['sum'], '->', 1],
  [['sum', '   -> term'], '    ->', 3],
  [['sum', ' -> term', ' '], '', 0],
  [['{', 'int f() {', '  if (x) {'], '', 4],
])('after %j, %j is indented by %d', (above, line, columns) => {
  expect(indentationAfter(above, line)).toBe(columns);
});

test('every topic that the page names exists', () => {
  const folder = projectPath('src/workbench');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const code = files.map((name) => readFileSync(`${folder}/${name}`, 'utf8')).join('');
  const named = Array.from(code.matchAll(/(?:topic'?(?::| =) '|'help:(?=\w))([^']+)'/g), ([, name]) => name);
  expect(named.length).toBeGreaterThan(20);
  expect(
    [...named, ...Object.keys(TABLES).map((key) => `table/${key}`)].filter((name) => topicsAt(name).length === 0),
  ).toEqual([]);
});
