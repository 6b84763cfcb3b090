import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { makeFolder } from '../support/folders.js';
import { runAgcl } from '../support/run-agcl.js';
import { startEditor } from './editor.js';

async function start(options?) {
  const editor = await startEditor(options);
  onTestFinished(() => void editor.child.kill('SIGKILL'));
  return editor;
}

const codesOf = (messages) => messages.map(({ code }) => code);

test('settings come from the nearest AnaGram.cfg, AGCL_CONFIG and the options, and changes are followed', async () => {
  const folder = makeFolder({
    'AnaGram.cfg': 'grammar token = top',
    'own/anagram.CFG': 'grammar token = other',
    'site.cfg': 'default token type = long',
  });
  const args = ['--stdio', '--allow', 'unused-token', '--set', 'default input type = long'];
  const editor = await start({ folder, args, env: { AGCL_CONFIG: 'site.cfg' } });
  const text = "top -> digit\ndigit = '0-9'\nspare -> 'a'\n";
  const grammar = editor.open('src/deep/a.syn', text);
  expect(await grammar.messages()).toEqual([]);
  expect((await grammar.askAt('hover', 'top')).contents.value).toMatch(/\(long\) top.*The start symbol/s);
  expect((await grammar.askAt('hover', 'digit')).contents.value).toContain('(long) digit');

  const other = editor.open('own/a.syn', text);
  const [message] = await other.messages();
  expect(message).toMatchObject({
    code: 'no-start-symbol',
    message: expect.stringMatching(/^anagram\.CFG:1: the start symbol `other`/),
    relatedInformation: [{ location: { uri: expect.stringMatching(/own\/anagram\.CFG$/) } }],
  });
  rmSync(folder.pathOf('own/anagram.CFG'));
  await expect.poll(() => other.history().at(-1).diagnostics).toEqual([]);
  other.close();
  rmSync(folder.pathOf('site.cfg'));
  await expect.poll(() => codesOf(grammar.history().at(-1).diagnostics)).toContain('cannot-read');
  await editor.quit();
});

/** Its automaton has a state for each subset of the letters that may have been left out. */
function explosive(count: number) {
  const all = Array.from({ length: count }, (_, index) => index);
  const rules = all.map(
    (own) =>
      `t${own} -> ${100 + own} | ${all.flatMap((other) => (other === own ? [] : `${other + 1}, t${own}`)).join(' | ')}`,
  );
  return `s $ -> ${all.map((own) => `t${own}`).join(' | ')}\n${rules.join('\n')}\nspare -> 1\n`;
}

test('a long analysis delays no answer and no other grammar, and a newer edit cancels it', async () => {
  const editor = await start();
  const grammar = editor.open('a.syn', explosive(22));
  // What is found before the analysis comes first.
  expect(codesOf(await grammar.messages())).toEqual(['unused-token']);
  expect((await grammar.askAt('hover', 't3 ->')).contents.value).toContain('-> 103');
  expect(await editor.open('b.syn', "s $ -> 'a'").messages()).toEqual([]);
  expect(grammar.history()).toHaveLength(1);

  for (const name of ['one', 'two', 'three']) grammar.replace(`${explosive(22)}${name} -> 1`);
  grammar.replace("s $ -> 'a', missing");
  expect(codesOf(await grammar.messages())).toEqual(['undefined-token']);
  expect(grammar.history().map(({ version }) => version)).toEqual([1, 5]);
  await editor.quit();
});

test('an editor that can do little gets plain answers, and the server ends when it leaves', async () => {
  const editor = await start({ capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } } });
  expect(editor.initialized.serverInfo.name).toBe('agcl');
  const grammar = editor.open('a.syn', "[ le ]\ns $ -> 'a'");
  expect((await grammar.askAt('hover', 's $')).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^\(void\) s\n/),
  });
  expect(await grammar.ask('documentSymbol')).toMatchObject([
    {},
    { containerName: 'settings' },
    { location: { uri: grammar.uri } },
  ]);
  expect((await grammar.askAt('completion', 'le‸')).find(({ label }) => label === 'left').textEdit.newText).toBe(
    'left {',
  );
  editor.child.stdin.end();
  expect(await editor.ended).toEqual({ status: 1, stderr: '' });
});

test.each([
  [['--lsp', 'a.syn'], '--lsp takes no grammar'],
  [['--lsp', '--watch'], '--watch cannot be used with --lsp'],
  [['--stdio', 'a.syn'], '--stdio needs --lsp'],
])('%j is refused', (args, message) => {
  expect(runAgcl(args)).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
});
