import { dirname, resolve } from 'node:path';
import { realPathOf } from '../build/real-paths.js';
import { findConfigurationFiles } from '../configuration-files.js';
import { type FoundGrammars, findGrammars } from '../find-grammars.js';
import type { Job } from '../job.js';
import type { Options } from '../options.js';
import { statOf } from '../read-file.js';

/** The inputs at one moment. */
export interface Snapshot extends FoundGrammars {
  /** For each grammar, a text that changes whenever one of the files that it depends on does. */
  readonly stamps: ReadonlyMap<string, string>;
  /** The patterns that match nothing. */
  readonly unmatched: string;
  /** The folders that hold the files, or will. */
  readonly folders: readonly string[];
}

export async function takeSnapshot(options: Options, job: Job): Promise<Snapshot> {
  const found = await findGrammars(options.grammars);
  const configurationFiles = findConfigurationFiles(options);
  const stamps = new Map<string, string>();
  const folders = new Set([resolve('.')]);
  for (const grammar of found.grammars) {
    const files = [grammar, ...configurationFiles, ...(job.extraFiles?.(grammar) ?? [])];
    stamps.set(grammar, files.map(stampOf).join('\n'));
    for (const file of files) folders.add(dirname(realPathOf(file)));
  }
  const unmatched = found.diagnostics.map(({ span }) => span.source.name).join('\n');
  return { ...found, stamps, unmatched, folders: [...folders] };
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats?.isFile() ? `${path} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : path;
}

/** The grammars that are new in `now`, or have changed since `before`. */
export function changedGrammars(before: Snapshot | undefined, now: Snapshot): string[] {
  return now.grammars.filter((grammar) => now.stamps.get(grammar) !== before?.stamps.get(grammar));
}

export function isSame(before: Snapshot, now: Snapshot): boolean {
  const hasSameFiles = before.unmatched === now.unmatched && before.stamps.size === now.stamps.size;
  return hasSameFiles && changedGrammars(before, now).length === 0;
}
