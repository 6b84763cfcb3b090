// Measures, from the editor's side, how soon `agcl --lsp` answers an edit with messages, and a hover.
// Usage: node bench/language-server.js [GRAMMAR]
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';

const ROUNDS = 20;
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const path = process.argv[2] ?? inProject('examples/lua/lua.syn');
const uri = pathToFileURL(path).href;
const text = readFileSync(path, 'utf8');

const server = spawn(process.execPath, [inProject('bin/agcl.js'), '--lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
const connection = createProtocolConnection(server.stdout, server.stdin);
const awaited = new Map();
connection.onNotification('textDocument/publishDiagnostics', ({ version, diagnostics }) =>
  awaited.get(version)?.(diagnostics),
);
connection.listen();
const messagesOf = (version) => new Promise((resolve) => awaited.set(version, resolve));

const times = new Map();
async function time(name, start, promise) {
  const result = await promise;
  times.set(name, [...(times.get(name) ?? []), performance.now() - start]);
  return result;
}

async function hover(name, position) {
  const answer = await time(
    name,
    performance.now(),
    connection.sendRequest('textDocument/hover', { textDocument: { uri }, position }),
  );
  if (!answer) throw new Error(`There is no hover in line ${position.line + 1}`);
}

await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'syn', version: 0, text } });
await time('messages after opening', performance.now(), messagesOf(0));
const lines = text.split(/\r\n?|\n/);
const heads = lines.flatMap((line, index) => (/^[A-Za-z][\w $]*->/.test(line) ? [{ line: index, character: 0 }] : []));
if (heads.length === 0) throw new Error('No line of the grammar starts with a name and an arrow');
await hover('first hover', heads[0]);

for (let version = 1; version <= ROUNDS; version++) {
  // An unused name draws a warning and leaves the whole analysis to be done.
  const contentChanges = [{ text: `${text}\nspare ${version} -> 'x'\n` }];
  const start = performance.now();
  connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
  const position = heads[version % heads.length];
  const [messages] = await Promise.all([
    time('messages after an edit', start, messagesOf(version)),
    hover('hover during the analysis', position),
  ]);
  if (!messages.some(({ message }) => message.includes(`spare ${version}`)))
    throw new Error('The edit drew no message');
  await hover('hover after it', position);
}
await connection.sendRequest('shutdown');
await connection.sendNotification('exit');

for (const [name, each] of times) {
  const sorted = each.toSorted((a, b) => a - b).map((value) => value.toFixed(0).padStart(4));
  const spread = each.length > 1 ? ` in the median of ${each.length}, ${sorted.at(-1)} ms at most` : '';
  console.log(`${name.padEnd(26)} ${sorted[sorted.length >> 1]} ms${spread}`);
}
