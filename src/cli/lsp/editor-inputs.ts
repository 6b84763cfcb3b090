import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeSource, encodeText } from '../../syntax/decode.js';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';
import { findConfigurationFiles } from '../configuration-files.js';
import type { Options } from '../options.js';
import { readFile, statOf } from '../read-file.js';

/** Undefined for a document that is no file, such as one that has never been saved. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/**
 * An editor does not say where a grammar is built. So `AnaGram.cfg` is looked for in the grammar's folder, then in those
 * above it within the workspace or the current folder, and last in the current folder itself.
 */
export function configurationsOf(options: Options, path: string | undefined, roots: readonly string[]): string[] {
  const holds = (root: string, folder: string) => {
    const way = relative(root, folder);
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  };
  const folders = path === undefined ? [...roots] : [dirname(path)];
  for (let folder = folders[0]; path !== undefined && folder !== dirname(folder); folders.push(folder)) {
    folder = dirname(folder);
    if (![...roots, '.'].some((root) => holds(root, folder))) break;
  }
  return findConfigurationFiles(options, [...folders, '.']).map((name) => resolve(name));
}

/** Changes whenever one of the files does. */
export function stampOf(paths: readonly string[]): string {
  return JSON.stringify(paths.map((path) => [path, statOf(path)?.mtimeMs, statOf(path)?.ctimeMs, statOf(path)?.size]));
}

export function isSavedAsWindows1252(path: string | undefined): boolean {
  if (path === undefined || !statOf(path)?.isFile()) return false;
  try {
    return decodeSource(path, readFile(path, 'the grammar', MAX_FILE_BYTES)).encoding === 'windows-1252';
  } catch {
    return false;
  }
}

/** The bytes that the editor would save, since a character beyond ASCII draws a warning only in Unicode. */
export function asWindows1252(text: string): string | Uint8Array {
  const bytes = encodeText(text, 'windows-1252');
  return decodeSource('', bytes).text === decodeSource('', text).text ? bytes : text;
}
