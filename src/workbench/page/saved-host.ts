import type { NamedBytes } from '../protocol.js';
import { SavedText } from '../saved-text.js';
import { casesNameOf, type PackedFile, type PackedInputs } from '../server-protocol.js';
import { pickLocalFile } from './files.js';
import { GRAMMAR_MASK, type Host, MOST_RECENT, packFile, type Reading, unpack, unpackFile } from './host.js';
import { KeptWork } from './kept-work.js';
import { readStored, store } from './storage.js';

/** Holds the grammar that the page was saved with, and those that the user has since picked or made, under its settings. */
export class SavedHost implements Host {
  private readonly scope = location.pathname;
  readonly first: string;
  recent: readonly string[];
  private readonly saved: Reading;
  private readonly work = new Map<string, KeptWork>();

  constructor(
    inputs: PackedInputs,
    private readonly cases?: PackedFile,
  ) {
    this.saved = unpack(inputs);
    const stored = readStored(`recent ${this.scope}`);
    this.recent = Array.isArray(stored) ? stored.filter((name) => this.has(name)) : [];
    this.first = this.recent[0] ?? this.saved.file.name;
  }

  workOn(name: string): KeptWork {
    const work = this.work.get(name) ?? new KeptWork(this.scope, name);
    this.work.set(name, work);
    return work;
  }

  noteOpened(name: string): void {
    this.recent = [...new Set([name, ...this.recent])].slice(0, MOST_RECENT);
    store(`recent ${this.scope}`, this.recent);
  }

  async read(name: string): Promise<Reading> {
    const { base64, digest, over } = this.workOn(name).get('file');
    // A page that has been saved again has newer text than a file that was picked in place of its own.
    const isPicked = typeof base64 === 'string' && (name !== this.saved.file.name || over === this.saved.digest);
    return isPicked ? { ...this.saved, file: unpackFile({ name, base64 }), digest: String(digest) } : this.saved;
  }

  async create(file: NamedBytes): Promise<boolean> {
    if (this.has(file.name)) return false;
    this.hold(file);
    return true;
  }

  async readCases(grammar: string): Promise<NamedBytes | undefined> {
    const name = casesNameOf(grammar);
    const own = this.cases?.name === name ? unpackFile(this.cases) : undefined;
    const added = this.addedCases(grammar);
    return added.length === 0 ? own : { name, bytes: new SavedText(own?.bytes ?? new Uint8Array()).withLines(added) };
  }

  async addCase(grammar: string, line: string): Promise<void> {
    this.workOn(grammar).set('cases', { lines: [...this.addedCases(grammar), line] });
  }

  async pickGrammar(): Promise<string | undefined> {
    const file = await pickLocalFile(GRAMMAR_MASK);
    if (file) this.hold(file);
    return file?.name;
  }

  pickInput(_title: string, mask: string): Promise<NamedBytes | undefined> {
    return pickLocalFile(mask);
  }

  private has(name: string): boolean {
    return name === this.saved.file.name || typeof this.workOn(name).get('file').base64 === 'string';
  }

  private hold(file: NamedBytes): void {
    this.workOn(file.name).set('file', { ...packFile(file), digest: Date.now(), over: this.saved.digest });
  }

  private addedCases(grammar: string): string[] {
    const { lines } = this.workOn(grammar).get('cases');
    return Array.isArray(lines) ? lines.map(String) : [];
  }
}
