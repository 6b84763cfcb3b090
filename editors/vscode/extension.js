const { resolve } = require('node:path');
const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

function startClient(context) {
  const settings = workspace.getConfiguration('agcl');
  const folder = workspace.workspaceFolders?.[0].uri.fsPath ?? '';
  const path = settings.get('path');
  const agcl = path ? resolve(folder, path) : context.asAbsolutePath('agcl/bin/agcl.js');
  // The editor's own Node runs the server, so none need be installed.
  const server = {
    command: process.execPath,
    args: [agcl, '--lsp', ...settings.get('options')],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
  };
  client = new LanguageClient('agcl', 'agcl', server, { documentSelector: [{ language: 'syn' }] });
  return client.start();
}

async function stopClient() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  const restart = (event) => event.affectsConfiguration('agcl') && stopClient().then(() => startClient(context));
  context.subscriptions.push(workspace.onDidChangeConfiguration(restart));
  return startClient(context);
};

exports.deactivate = stopClient;
