import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Folder, makeFolder } from '../support/folders.js';
import { AGCL, cleanEnvironment } from '../support/run-agcl.js';

export type Editor = Awaited<ReturnType<typeof startEditor>>;

/** Plays an editor's part towards a real `agcl --lsp`. End it with `quit`. */
export async function startEditor({
  folder = makeFolder() as Folder,
  command = [process.execPath, AGCL] as readonly string[],
  args = [] as string[],
  env = {},
  capabilities = {},
} = {}) {
  const [program, ...start] = command;
  const child = spawn(program, [...start, '--lsp', ...args], { cwd: folder.path, env: cleanEnvironment(env) });
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, stderr })));
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const published = [];
  connection.onNotification('textDocument/publishDiagnostics', (params) => void published.push(params));
  connection.listen();
  const rootUri = pathToFileURL(folder.path).href;
  const initialized = await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities });
  await connection.sendNotification('initialized', {});

  function open(name: string, text: string) {
    const uri = name.startsWith('untitled:') ? name : pathToFileURL(folder.pathOf(name)).href;
    const document = TextDocument.create(uri, 'syn', 1, text);
    connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'syn', version: 1, text } });
    const ask = (method: string, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
    const change = (contentChanges) => {
      TextDocument.update(document, contentChanges, document.version + 1);
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: document.version },
        contentChanges,
      });
    };
    const positionOf = (place: string) => {
      const offset = document.getText().indexOf(place.replace('‸', ''));
      expect(offset, place).toBeGreaterThanOrEqual(0);
      return document.positionAt(offset + Math.max(0, place.indexOf('‸')));
    };
    const history = () => published.filter((each) => each.uri === uri);
    return {
      uri,
      ask,
      history,
      positionOf,
      /** `place` is text of the document, in which `‸` may mark the cursor. */
      askAt: (method: string, place: string, params = {}) => ask(method, { position: positionOf(place), ...params }),
      textOf: (range?) => document.getText(range),
      replace: (text: string) => change([{ text }]),
      apply: ({ changes }) => change(changes[uri].toReversed().map(({ range, newText }) => ({ range, text: newText }))),
      close: () => connection.sendNotification('textDocument/didClose', { textDocument: { uri } }),
      /** Waits for those of the present text. */
      async messages() {
        await expect.poll(() => history().at(-1)?.version).toBe(document.version);
        return history().at(-1).diagnostics;
      },
    };
  }

  async function quit() {
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    expect(await ended).toEqual({ status: 0, stderr: '' });
  }
  return { folder, child, ended, initialized, open, quit };
}

/** Shows that a server starts, and that its worker does. */
export async function expectToServe(command: readonly string[]) {
  const editor = await startEditor({ command });
  const grammar = editor.open('a.syn', "s $ -> s, s | 'a'\n");
  expect((await grammar.messages()).map(({ code }) => code)).toContain('conflict');
  expect((await grammar.askAt('hover', 's $')).contents.value).toContain('A shortest input: `"a"`');
  await editor.quit();
}
