import { createHash } from 'node:crypto';
import { type Dirent, readdirSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { maskMatcher } from '../../workbench/file-mask.js';
import {
  casesNameOf,
  type Listing,
  MAX_INPUT_BYTES,
  type PackedFile,
  type PackedInputs,
} from '../../workbench/server-protocol.js';
import { withSlashes } from '../build/output-paths.js';
import { realPathOf } from '../build/real-paths.js';
import { findConfigurationFiles } from '../configuration-files.js';
import type { Options } from '../options.js';
import { readFile, statOf } from '../read-file.js';
import { overridesOf, readInputs } from '../study-grammar.js';
import { packFile, packInputs } from './compose-page.js';
import { Refusal } from './refusal.js';

const MAX_ENTRIES = 100_000;
const MAX_LISTED = 1000;

/** All that the server may read: the current folder, and the files that the user named when starting it. */
export class ServedFolder {
  private readonly root = realPathOf('.');
  readonly id = createHash('sha256').update(this.root).digest('hex').slice(0, 8);

  constructor(
    private readonly options: Options,
    readonly namedGrammar: string | undefined,
  ) {}

  /** Throws a `Refusal` unless the grammar and the configuration files that apply to it may all be read. */
  checkGrammar(path: string, mayBeAbsent = false): void {
    if (path !== this.namedGrammar) this.checkInside(path);
    if (!mayBeAbsent || statOf(path)) checkIsFile(path);
    for (const each of findConfigurationFiles(this.options)) {
      if (!this.options.config && each !== process.env.AGCL_CONFIG) this.checkInside(each);
    }
  }

  /** With `mayBeAbsent`, a grammar that is not there is empty, and has an empty digest. */
  readGrammar(path: string, mayBeAbsent = false): PackedInputs {
    this.checkGrammar(path, mayBeAbsent);
    // Taken first, so that a save during the reading counts as a further change.
    const stamp = this.stampOf(path);
    if (statOf(path)) return { ...packInputs(readInputs(this.options, path), this.options), stamp };
    const configurations = findConfigurationFiles(this.options).map((name) => ({
      name: withSlashes(name),
      content: readFile(name, 'the configuration file', MAX_INPUT_BYTES),
    }));
    const inputs = { file: { name: path, content: '' }, configurations, overrides: overridesOf(this.options) };
    return { ...packInputs(inputs, this.options), stamp, digest: '' };
  }

  /** Null if the grammar has none under the folder. */
  readCases(grammar: string): PackedFile | null {
    const name = casesNameOf(grammar);
    return this.holds(name) && statOf(name)?.isFile() ? packFile({ name, content: this.readInput(name) }) : null;
  }

  readInput(path: string): Uint8Array {
    this.checkInside(path);
    checkIsFile(path);
    const bytes = readFile(path, 'the file', MAX_INPUT_BYTES);
    if (bytes.length > MAX_INPUT_BYTES) throw new Refusal(413, `${path} is over ${MAX_INPUT_BYTES / 2 ** 20} MiB`);
    return bytes;
  }

  /** A text that changes whenever the grammar or its settings do, and when it is deleted. */
  stampOf(path: string): string {
    if (path !== this.namedGrammar) this.checkInside(path);
    const facts = [path, ...findConfigurationFiles(this.options)].map((each) => {
      const stats = statOf(each);
      return [each, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    });
    return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
  }

  /** The shallowest files first. Hidden folders, `node_modules` and linked folders are left out. */
  list(mask: string): Listing {
    const isWanted = maskMatcher(mask);
    const files: string[] = [];
    const folders = [''];
    let entries = 0;
    for (const folder of folders) {
      for (const entry of entriesOf(folder)) {
        if (++entries > MAX_ENTRIES || files.length === MAX_LISTED) return { files, isPartial: true };
        const path = folder + entry.name;
        if (entry.isDirectory()) {
          if (!entry.name.startsWith('.') && entry.name !== 'node_modules') folders.push(`${path}/`);
        } else if (isWanted(path) && (entry.isFile() || (this.holds(path) && statOf(path)?.isFile()))) {
          files.push(path);
        }
      }
    }
    return { files, isPartial: false };
  }

  holds(path: string): boolean {
    return !path.includes('\0') && isUnder(this.root, path);
  }

  checkInside(path: string): void {
    if (!this.holds(path)) throw new Refusal(403, `${path} is outside the served folder`);
  }
}

/** With the links in both followed. */
export function isUnder(folder: string, path: string): boolean {
  const way = relative(realPathOf(folder), realPathOf(path));
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Reading a pipe or a device could stop the server for good. */
function checkIsFile(path: string): void {
  if (!statOf(path)?.isFile()) throw new Refusal(404, `there is no file ${path}`);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
