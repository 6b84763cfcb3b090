import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SERVED_PATH } from '../../workbench/server-protocol.js';
import { errorCodeOf, reasonOf, usageFailure } from '../failure.js';
import type { Session } from '../session.js';
import { readInputs } from '../study-grammar.js';
import { admitRequest, LOOPBACK } from './admit-request.js';
import { findNamedGrammar } from './named-grammar.js';
import { Refusal } from './refusal.js';
import { makeRoutes, type Reply, type Route } from './routes.js';
import { ServedFolder } from './served-folder.js';

/** Below those that systems hand out by themselves. */
const USUAL_PORTS = { first: 20_000, count: 10_000 };

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** `--serve`. Runs until it is interrupted. */
export async function serve(session: Session): Promise<void> {
  const { options, output } = session;
  const grammar = await findNamedGrammar(options);
  // So that a grammar that cannot be read fails now, in the terminal.
  if (grammar !== undefined) readInputs(options, grammar);
  const folder = new ServedFolder(options, grammar);
  const routes = makeRoutes(session, folder);
  const token = randomBytes(24).toString('hex');
  const server = createServer((request, response) => void answer(request, response, routes, token));
  const port = options.port ? await listen(server, options.port) : await listenAsUsual(server, folder.id);
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));

  const url = `http://${LOOPBACK}:${port}${SERVED_PATH}?token=${token}`;
  if (options.format === 'json') output.json({ type: 'serve', url });
  else output.line(`The workbench is at ${url}\nPress Ctrl-C to stop it.`);
  output.flush();

  await stopped;
  server.close();
  server.closeAllConnections();
}

/** A browser keeps unsaved edits for one address only, so a folder gets the same port each time that it is free. */
async function listenAsUsual(server: Server, folderId: string): Promise<number> {
  const usual = USUAL_PORTS.first + (Number.parseInt(folderId, 16) % USUAL_PORTS.count);
  return listen(server, usual).catch(() => listen(server, 0));
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const reason = errorCodeOf(error) === 'EADDRINUSE' ? 'it is in use' : reasonOf(error);
    throw usageFailure(`cannot listen on port ${port}: ${reason}`, 'Give another --port, or none to get a free one.');
  }
  return (server.address() as AddressInfo).port;
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  routes: ReadonlyMap<string, Route>,
  token: string,
): Promise<void> {
  const send = (status: number, { type, body }: Reply) =>
    response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
  try {
    const { pathname, searchParams } = admitRequest(request, token);
    const route = routes.get(`${request.method} ${pathname}`);
    if (!route) throw new Refusal(404, 'there is nothing at this address');
    send(200, await route(searchParams, response));
  } catch (error) {
    send(error instanceof Refusal ? error.status : 500, { type: 'text/plain; charset=utf-8', body: reasonOf(error) });
  }
}
