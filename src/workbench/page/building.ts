import type { NamedBytes } from '../protocol.js';
import type { ServedHost } from './served-host.js';

export type Notice =
  /** What was `dropped` stays in sight while the user types on. */
  | { readonly kind: 'problem' | 'dropped'; readonly text: string }
  | { readonly kind: 'written' | 'outside'; readonly paths: readonly string[] }
  | { readonly kind: 'downloads'; readonly files: readonly NamedBytes[] };

export function droppedBuild(name: string, reason: string): Notice {
  return { kind: 'dropped', text: `The build of ${name} was dropped, because ${reason}. Nothing was written.` };
}

/** Has the server build the grammar that is on disk. */
export async function writeParser(host: ServedHost, name: string, agreed: readonly string[]): Promise<Notice> {
  const { written, problems, outside } = await host.build(name, agreed);
  if (outside) return { kind: 'outside', paths: outside };
  if (problems.length > 0) throw new Error(`The parser was not built. ${problems.join(' ')}`);
  return { kind: 'written', paths: written };
}
