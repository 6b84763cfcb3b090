import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';
import { SERVED_PATH } from '../../workbench/server-protocol.js';
import type { Session } from '../session.js';
import { buildServed } from './build-served.js';
import { composePage } from './compose-page.js';
import { Refusal } from './refusal.js';
import { addCase, saveGrammar } from './save-files.js';
import type { ServedFolder } from './served-folder.js';

const LOOK_MILLISECONDS = 100;
/** A wait is kept short, because a browser opens only a few connections to one server. */
const LOOKS_PER_WAIT = 50;

export interface Reply {
  readonly type: string;
  readonly body: string | Uint8Array;
}

export type Route = (query: URLSearchParams, response: ServerResponse) => Reply | Promise<Reply>;

const json = (value: unknown): Reply => ({ type: 'application/json', body: JSON.stringify(value) });

/** By method and path. Only a POST writes anything. */
export function makeRoutes(session: Session, folder: ServedFolder): ReadonlyMap<string, Route> {
  const page = composePage({ kind: 'served', grammar: folder.namedGrammar, folderId: folder.id });
  const pathIn = (query: URLSearchParams) => query.get('path') ?? '';
  const stampOf = (path: string) => (path === folder.namedGrammar || folder.holds(path) ? folder.stampOf(path) : '');
  const routes: Record<string, Route> = {
    'GET ': () => ({ type: 'text/html; charset=utf-8', body: page }),
    'GET files': (query) => json(folder.list(query.get('mask') ?? '')),
    'GET grammar': (query) => json(folder.readGrammar(pathIn(query), query.has('mayBeAbsent'))),
    'GET cases': (query) => json(folder.readCases(pathIn(query))),
    'GET input': (query) => ({ type: 'application/octet-stream', body: folder.readInput(pathIn(query)) }),
    'GET change': async (query, response) =>
      json(await waitForChange(() => folder.stampOf(pathIn(query)), query.get('stamp') ?? '', response)),
    // One wait serves all the files of a page.
    'GET changes': async (query, response) => {
      const look = () => query.getAll('path').map(stampOf).join();
      return json((await waitForChange(look, query.getAll('stamp').join(), response)).split(','));
    },
    'POST build': (query) => json(buildServed(session, folder, pathIn(query), query.get('agreed') ?? '')),
    'POST save': async (query, { req }) =>
      json(saveGrammar(folder, pathIn(query), query.get('digest') ?? '', await bodyOf(req))),
    'POST case': async (query, { req }) => {
      addCase(folder, pathIn(query), (await bodyOf(req)).toString());
      return json(true);
    },
  };
  return new Map(Object.entries(routes).map(([key, route]) => [key.replace(' ', ` ${SERVED_PATH}`), route]));
}

/** The new stamp once a change has settled, or else the known one after a while. */
async function waitForChange(look: () => string, known: string, response: ServerResponse): Promise<string> {
  let stamp = look();
  for (let looks = 0; looks < LOOKS_PER_WAIT && !response.destroyed; looks++) {
    await delay(LOOK_MILLISECONDS, undefined, { ref: false });
    const before = stamp;
    stamp = look();
    if (stamp !== known && stamp === before) break;
  }
  return stamp;
}

/** Throws if the request is cut short, so half a grammar is never saved. */
async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= MAX_FILE_BYTES) chunks.push(chunk);
  }
  if (length > MAX_FILE_BYTES) throw new Refusal(413, `that is over ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  return Buffer.concat(chunks);
}
