import type { NamedBytes } from '../protocol.js';
import { type BuildResult, type Listing, type SaveResult, SERVED_PATH } from '../server-protocol.js';
import { pickServedFile } from './file-picker.js';
import { FileWatcher } from './file-watcher.js';
import { hasKeptEdits } from './grammar-document.js';
import { GRAMMAR_MASK, type Host, MOST_RECENT, type PickedInput, type Reading, unpack, unpackFile } from './host.js';
import { KeptWork } from './kept-work.js';
import { fitsCookie, readStored, recall, remember, store } from './storage.js';

type RecentGrammar = readonly [folderId: string, name: string];

export class ServedHost implements Host {
  readonly watcher = new FileWatcher(async (paths, stamps, signal) => {
    const query = paths.flatMap((path, at) => [
      ['path', path],
      ['stamp', stamps[at]],
    ]);
    return (await this.request('changes', query, { signal })).json();
  });
  private readonly token = new URLSearchParams(location.search).get('token') ?? '';

  constructor(
    private readonly named: string | undefined,
    private readonly folderId: string,
  ) {}

  /** After a reload, the tab's own. Otherwise the latest, which yields to one on the command line unless it has edits. */
  get first(): string | undefined {
    const { address, name } = Object(readStored('open', 'sessionStorage'));
    if (address === this.address && typeof name === 'string') return name;
    const latest = this.recent.at(0);
    const isResumed = latest !== undefined && recall('named') === this.named && hasKeptEdits(this.workOn(latest));
    return isResumed ? latest : (this.named ?? latest);
  }

  get recent(): readonly string[] {
    return recallRecent().flatMap(([folderId, name]) => (folderId === this.folderId ? [name] : []));
  }

  /** Tells one run of the server from another. */
  private get address(): string {
    return this.token.slice(0, 8);
  }

  workOn(name: string): KeptWork {
    return new KeptWork(this.folderId, name);
  }

  noteOpened(name: string): void {
    const here = [...new Set([name, ...this.recent])].slice(0, MOST_RECENT).map((each) => [this.folderId, each]);
    const all = [...here, ...recallRecent().filter(([folderId]) => folderId !== this.folderId)];
    while (!fitsCookie(all)) all.pop();
    remember('recent', all);
    remember('named', this.named ?? null);
    store('open', { address: this.address, name }, 'sessionStorage');
  }

  async read(path: string, mayBeAbsent = false): Promise<Reading> {
    return unpack(await (await this.request('grammar', mayBeAbsent ? { path, mayBeAbsent: '' } : { path })).json());
  }

  /** Only if the file still has that digest. */
  async save({ name: path, bytes }: NamedBytes, digest: string): Promise<SaveResult> {
    return (await this.request('save', { path, digest }, { method: 'POST', body: bytes as BodyInit })).json();
  }

  async create(file: NamedBytes): Promise<boolean> {
    return (await this.save(file, '')).isSaved;
  }

  async readCases(path: string): Promise<NamedBytes | undefined> {
    const packed = await (await this.request('cases', { path })).json();
    return packed ? unpackFile(packed) : undefined;
  }

  async addCase(path: string, line: string): Promise<void> {
    await this.request('case', { path }, { method: 'POST', body: line });
  }

  async pickGrammar(): Promise<string | undefined> {
    const list = (mask: string) => this.list(mask);
    return (await pickServedFile({ title: 'Open Grammar', mask: GRAMMAR_MASK, list }))?.name;
  }

  async pickInput(title: string, mask: string): Promise<PickedInput | undefined> {
    const picked = await pickServedFile({ title, mask, list: (each) => this.list(each), offersLocal: true });
    if (!picked) return undefined;
    const { name, bytes } = picked;
    return bytes ? { name, bytes } : { name, bytes: await this.readInput(name), isServed: true };
  }

  async readInput(path: string): Promise<Uint8Array> {
    return new Uint8Array(await (await this.request('input', { path })).arrayBuffer());
  }

  /** `agreed` are the paths outside the folder that the user has seen. */
  async build(path: string, agreed: readonly string[]): Promise<BuildResult> {
    return (await this.request('build', { path, agreed: JSON.stringify(agreed) }, { method: 'POST' })).json();
  }

  private async list(mask: string): Promise<Listing> {
    return (await this.request('files', { mask })).json();
  }

  private async request(
    route: string,
    query: Record<string, string> | string[][],
    init?: RequestInit,
  ): Promise<Response> {
    const address = `${SERVED_PATH}${route}?${new URLSearchParams(query)}&token=${encodeURIComponent(this.token)}`;
    const response = await fetch(address, init).catch(() => {
      throw new Error('The server does not answer. If it was stopped, run `agcl --serve` again and open its address.');
    });
    if (!response.ok) throw new Error(`The server says: ${await response.text()}.`);
    return response;
  }
}

function recallRecent(): RecentGrammar[] {
  const stored = recall('recent');
  return Array.isArray(stored) ? stored.filter((each) => Array.isArray(each) && typeof each[1] === 'string') : [];
}
