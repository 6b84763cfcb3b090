import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from './options.js';
import { statOf } from './read-file.js';

const LOCAL_NAME = 'AnaGram.cfg';

/** The configuration files that apply now, earliest first. The local one is that of the first of `folders` to have one. */
export function findConfigurationFiles({ config }: Options, folders: readonly string[] = ['.']): readonly string[] {
  if (config) return config;
  const local = folders.map(findLocalFile).find(Boolean);
  return [process.env.AGCL_CONFIG, local].filter((path): path is string => Boolean(path));
}

function findLocalFile(folder: string): string | undefined {
  if (statOf(join(folder, LOCAL_NAME))) return join(folder, LOCAL_NAME);
  try {
    const wanted = LOCAL_NAME.toLowerCase();
    return readdirSync(folder)
      .filter((name) => name.toLowerCase() === wanted)
      .map((name) => join(folder, name))
      .sort()[0];
  } catch {
    return undefined;
  }
}
