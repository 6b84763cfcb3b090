import { expect, test } from 'vitest';
import { COMMAND_CODES } from '../../src/diagnostics/codes/command.js';
import { COMMAND_MESSAGES } from '../../src/help/topics/messages-command.js';
import { GOOD, runShell, WARNED } from './samples.js';

const files = { 'calc.syn': GOOD, 'old/calc.syn': WARNED };

test('every code has a topic', () => {
  expect(COMMAND_MESSAGES.map(({ name }) => name)).toEqual(Object.keys(COMMAND_CODES));
});

test.each(COMMAND_MESSAGES)(
  '$name: the wrong example draws it, and the mended one is silent',
  async ({ name, examples }) => {
    const [wrong, mended] = examples.map(({ text }) => runShell(text, { files }));
    expect(wrong.status).toBe(COMMAND_CODES[name] === 'error' ? 1 : 0);
    expect(wrong.stdout).toContain(`[${name}]`);
    await expect(wrong.stdout).toMatchFileSnapshot(`../../fixtures/command-messages/${name}.txt`);
    expect(mended).toMatchObject({ status: 0, stdout: '', stderr: '' });
  },
);
