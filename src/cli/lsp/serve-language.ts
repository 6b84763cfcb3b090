import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import { type GrammarDocument, hoverAt } from '../../language/index.js';
import type { Options } from '../options.js';
import type { Session } from '../session.js';
import { answerRequests, CAPABILITIES } from './answer-requests.js';
import { pathOf } from './editor-inputs.js';
import { toMessage } from './messages.js';
import { OpenGrammar } from './open-grammar.js';

/** How often the configuration files are looked at, in milliseconds. Not every editor can watch them for us. */
const POLL_INTERVAL = 1000;

/** `--lsp`. The connection ends the process, when the editor says so or leaves. */
export function serveLanguage({ options }: Session): Promise<void> {
  if (process.stdin.isTTY)
    console.error('agcl --lsp is for an editor to start, and is waiting for one. Ctrl-C ends it.');
  const connection = lsp.createConnection(process.stdin, process.stdout);
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
    const roots = uris.flatMap((uri) => pathOf(uri) ?? []);
    answerRequests(connection, followDocuments(connection, options, roots), capabilities?.textDocument);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'agcl', version } };
  });
  connection.listen();
  return new Promise(() => {});
}

/** Keeps the open grammars, by their addresses, up with the editor, and sends it their messages. */
function followDocuments(
  connection: lsp.Connection,
  options: Options,
  roots: readonly string[],
): Map<string, OpenGrammar> {
  const grammars = new Map<string, OpenGrammar>();
  const onMessages = (grammar: OpenGrammar) => {
    const { uri, version, diagnostics = [] } = grammar;
    void connection.sendDiagnostics({ uri, version, diagnostics: diagnostics.map((each) => toMessage(grammar, each)) });
  };

  const documents = new lsp.TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const known = grammars.get(document.uri);
    const grammar = known ?? new OpenGrammar(document.uri, { options, roots, onMessages });
    grammars.set(document.uri, grammar);
    grammar.change(document.getText(), document.version);
    if (!known) rehearseHovers(grammar.document);
  });
  documents.onDidSave(({ document }) => grammars.get(document.uri)?.followSave(document.getText()));
  documents.onDidClose(({ document: { uri } }) => {
    grammars.get(uri)?.close();
    grammars.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);

  setInterval(() => {
    for (const grammar of grammars.values()) grammar.followConfigurations();
  }, POLL_INTERVAL);
  return grammars;
}

/** The first real one would otherwise wait for its code to be compiled. */
function rehearseHovers(document: GrammarDocument): void {
  for (const role of ['head', 'setting']) {
    const piece = document.pieces.find((each) => each.role === role);
    if (piece) hoverAt(document, piece.span.start);
  }
}
