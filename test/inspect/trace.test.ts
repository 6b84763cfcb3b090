import { once } from 'node:events';
import { expect, test } from 'vitest';
import { startAgcl } from '../support/run-agcl.js';
import { LINES } from '../trace/support.js';
import { inspect, JSON_FORMAT } from './support.js';

test('each file gets a verdict, and one that cannot be read does not stop the rest', () => {
  const { stdout, status, folder } = inspect(['--trace', 'good', 'absent', '-'], {
    files: { good: '1\n' },
    input: 'a\n',
  });
  expect(stdout).toMatch(/^good: accepted\nabsent:1:1: error: cannot read the input.*\n-: accepted\n$/);
  expect([status, folder.list()]).toEqual([1, ['g.syn', 'good']]);
  expect(inspect(['--trace', 'good'], { folder }).status).toBe(0);
});

test('the JSON line has the procedures and errors in order', () => {
  const { records, status } = inspect(['--trace', '-', ...JSON_FORMAT], {
    files: { 'g.syn': LINES },
    input: 'ab\nax\nab\n',
  });
  const underWay = [
    { rule: 5, line: 4, text: "line -> 'a', • 'b', '\\n'" },
    { rule: 4, line: 2, text: 'file -> • line?..., eof' },
  ];
  const events = [
    { kind: 'procedure', number: 1, line: 2, column: 1 },
    { kind: 'error', message: "Missing 'b'", line: 2, column: 2, expected: ["'b'"], underWay },
    { kind: 'procedure', number: 1, line: 4, column: 1 },
  ];
  expect([status, records]).toEqual([1, [{ type: 'trace', file: '-', events, result: 'accepted', errors: 1 }]]);
});

test('a long trace keeps every event', () => {
  const { records } = inspect(['--trace', '-', ...JSON_FORMAT], {
    files: { 'g.syn': LINES },
    input: 'ab\nb\n'.repeat(6000),
  });
  const expected = Array.from({ length: 12_000 }, (_, index) =>
    index % 2 ? `error ${index + 1}` : `procedure ${index + 2}`,
  );
  expect(records[0].events.map(({ kind, line }) => `${kind} ${line}`)).toEqual(expected);
});

test('recovery shows in the steps and in the verdict', () => {
  const { stdout, status } = inspect(['--trace', '-', '--steps'], { files: { 'g.syn': LINES }, input: 'ax\n' });
  expect(status).toBe(1);
  expect(stdout).toMatchSnapshot();
});

test('auto resynch reports later errors, each with its error frame', () => {
  const files = {
    'g.syn': "[\nauto resynch\nerror frame\n]\neof = -1\nfile $ -> line..., eof\nline -> 'a', 'b', '\\n' = f();\n",
  };
  const input = 'ab\nax\nab\naa\n';
  const [{ events, result }] = inspect(['--trace', '-', ...JSON_FORMAT], { files, input }).records;
  expect([result, ...events.map(({ kind, line, frame }) => `${kind} ${line} ${frame}`)]).toEqual([
    'rejected',
    'procedure 2 undefined',
    'error 2 line',
    'error 4 line',
  ]);
  expect(inspect(['--trace', '-', '--steps'], { files, input }).stdout).toMatch(
    /^ {2}error frame: line\n(.* drop .*\n){3}3:2 +shift 'b'.*\n[^$]*^4:2 +resume after line.*\n4:2 +shift 'a'/m,
  );
});

test.each([
  ['a tab', '1\t', '     1 | 1    \n       |  ^\n'],
  ['a control character', '1\x1b[2J\r\n', '     1 | 1\\x1b[2J\n       |  ^\n'],
  [
    'a long line',
    `${'1+'.repeat(200)}?${'+1'.repeat(200)}`,
    `| ...${'1+'.repeat(20)}?${'+1'.repeat(11)}+...\n       | ${' '.repeat(43)}^\n`,
  ],
  ['UTF-8', '1é\n', '     1 | 1é\n'],
  ['Latin-1', Buffer.from('1é\n', 'latin1'), '     1 | 1é\n'],
  ['nothing', '', '     1 |\n       | ^\n'],
])('the source line of an error may hold %s', (_, input, excerpt) => {
  expect(inspect(['--trace', '-'], { input }).stdout).toContain(excerpt);
});

test('only traditional engine shows the steps that skip white space', () => {
  const steps = (input, ...args) =>
    inspect(['--trace', '-', '--steps', ...JSON_FORMAT, ...args], { input }).records.filter(
      ({ type }) => type === 'step',
    );
  const plain = steps(' 1  + 2 \n').map(({ kind, text, stack }) => `${kind} ${text} [${stack}]`);
  expect(plain).toEqual(steps('1+2\n').map(({ kind, text, stack }) => `${kind} ${text} [${stack}]`));
  expect(plain).toContain("shift digit '2' [sum,'+',digit]");
  const all = steps(' 1  + 2 \n', '--set', 'traditional engine');
  expect(all.filter(({ kind, text }) => kind === 'shift' && text === "' '").length).toBe(5);
});

test('white space that a rule asks for is shown', () => {
  const files = { 'g.syn': "[ disregard ' ' ]\neof = -1\ntop $ -> 'a', ' ', 'b', eof\n" };
  expect(inspect(['--trace', '-', '--steps'], { files, input: 'a b ' }).stdout.match(/shift ' '/g)).toHaveLength(1);
});

test('steps come at once, and stop when nobody reads them', async () => {
  const { child, ended, stdout, stderr } = startAgcl(['g.syn', '--trace', 'in', '--steps'], {
    files: { 'g.syn': LINES, in: `${'ab\n'.repeat(2_000_000)}?` },
  });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  // The error at the end would have made the status 1.
  expect([(await ended).status, stderr(), stdout().slice(0, 17)]).toEqual([0, '', "1:1     shift 'a'"]);
});

test('the tree in JSON follows precedence, and gives each place', () => {
  const [, { roots }] = inspect(['--trace', '-', '--tree', ...JSON_FORMAT], { input: '1+2 * 3\n' }).records;
  const spell = ({ character = '', children }) =>
    children
      ? children.length > 1
        ? `(${children.map(spell).join('')})`
        : spell(children[0])
      : character.slice(1, -1);
  const [statement] = roots[0].children;
  expect([spell(statement), statement.start, statement.end]).toEqual(['(1+(2*3))', 0, 7]);
});

test('a very deep tree is printed in lines of bounded length', () => {
  const { stdout, status } = inspect(['--trace', '-', '--tree'], {
    input: `${'('.repeat(12_000)}1${')'.repeat(12_000)}\n`,
  });
  expect([status, /.{120}/.test(stdout)]).toEqual([0, false]);
  expect(stdout).toContain("[12004] digit '1'");
});

test('errors go into a SARIF log', () => {
  const [{ results }] = JSON.parse(
    inspect(['--trace', 'in', '--format', 'sarif'], { files: { 'g.syn': LINES, in: 'é\nax\n' } }).stdout,
  ).runs;
  expect(results.map(({ locations }) => locations[0].physicalLocation.region)).toMatchObject([
    { startLine: 1, startColumn: 1 },
    { startLine: 2, startColumn: 2 },
  ]);
});

test('coverage adds up over the files traced', () => {
  const { records } = inspect(['--trace', 'a', 'b', '--coverage', ...JSON_FORMAT], {
    files: { a: '(12)\n', b: 'x*x\n' },
  });
  expect(records[2]).toMatchObject({
    type: 'coverage',
    total: 11,
    reduced: 9,
    percent: 81.8,
    missed: [{ line: 15 }, { line: 20 }],
  });
});

test('a grammar trace takes names, keywords, characters and text', () => {
  const { records, status } = inspect(['--trace-tokens', '"let", name, "=", "(1", 43, sum', ...JSON_FORMAT]);
  expect(records[0].stack.map(({ token }) => token)).toEqual(['"let"', 'name', "'='", "'('", 'sum', "'+'", 'sum']);
  expect([status, records[0].result, records[0].next.sort()]).toEqual([0, 'unfinished', ["')'", "'*'", "'+'"]]);
});

test('a grammar trace serves an outside scanner, to the end', () => {
  const files = { 'g.syn': 'list $ -> items, END\nitems -> ITEM | items, COMMA, ITEM\n' };
  const { stdout } = inspect(['--trace-tokens', 'ITEM, COMMA, ITEM, END', '--steps', '--tree'], { files });
  expect(stdout).toMatchSnapshot();
});
