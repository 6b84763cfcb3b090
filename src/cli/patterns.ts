import { lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import glob, { type FileSystemAdapter } from 'fast-glob';
import micromatch from 'micromatch';
import { withSlashes } from './build/output-paths.js';
import { errorCodeOf, reasonOf } from './failure.js';
import { isWindows } from './platform.js';
import { statOf } from './read-file.js';

export interface Expansion {
  /** The deepest folder that exists and holds every possible match. */
  readonly folder: string;
  /** Sorted by code unit, so that the order is the same in every locale. */
  readonly matches: readonly string[];
  /** An exclusion took away a match, or a folder that might have held one. */
  readonly hasExclusions: boolean;
  /** Each path that might be or hold a match and could not be read, with the reason. */
  readonly unreadable: ReadonlyMap<string, string>;
}

/** These say that nothing is there, as opposed to hiding what is. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP'];

/** Undefined if the text turns out to be a plain name. */
export function expandPattern(text: string, isExcluded: (path: string) => boolean): Expansion | undefined {
  const { prefix, rest } = splitPattern(text);
  if (rest === '' || !glob.isDynamicPattern(rest)) return undefined;
  const folder = prefix || '.';
  const goesDeep = rest.includes('**');
  const unreadable = new Map<string, string>();
  let hasExclusions = false;

  const isPassedOver = (name: string) =>
    name.startsWith('.') ? !/(^|[/{,(|[])\./.test(rest) : name === 'node_modules' && goesDeep && !text.includes(name);
  const isWanted = (path: string) => {
    hasExclusions ||= isExcluded(path);
    return !isExcluded(path);
  };
  const noting = <T>(path: string, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      if (!ABSENT.includes(errorCodeOf(error) ?? '') && isWanted(path)) {
        unreadable.set(prefix + withSlashes(relative(folder, path)) || '.', reasonOf(error));
      }
      throw error;
    }
  };
  // fast-glob either stops at its first error or hides them all, so they are noted on their way to it.
  const fs = {
    lstatSync: (path: string) => noting(path, () => lstatSync(path)),
    readdirSync: (path: string, options: { withFileTypes: true }) => {
      const isSkipped = (relative(folder, path) !== '' && isPassedOver(basename(path))) || !isWanted(path);
      return isSkipped ? [] : noting(path, () => readdirSync(path, options));
    },
  } as unknown as Partial<FileSystemAdapter>;
  const isFile = (path: string) => {
    try {
      return noting(path, () => statSync(path)).isFile();
    } catch {
      return false;
    }
  };

  const matches = glob
    .sync(rest, {
      cwd: folder,
      fs,
      onlyFiles: false,
      suppressErrors: true,
      caseSensitiveMatch: !isWindows(),
      // As in a shell, `**` does not go through links, where it could go round for ever.
      followSymbolicLinks: !goesDeep,
    })
    .map((match) => prefix + match)
    .filter((path) => isFile(path) && isWanted(path));
  return { folder, matches: matches.sort(), hasExclusions, unreadable };
}

/** A test for the paths that match `text` or lie in a folder that does, however either is spelled. */
export function exclusionOf(text: string): (path: string) => boolean {
  const { prefix, rest } = splitPattern(withSlashes(text).replace(/\/$/, '/**'));
  const options = { dot: true, nocase: isWindows(), nonegate: true };
  const matchers = [rest, `${rest}/**`].map((pattern) => micromatch.matcher(pattern, options));
  return (path) => {
    const way = withSlashes(relative(resolve(prefix), path));
    // A pattern that starts with `**` applies outside the current folder too.
    const inside = text.startsWith('**') ? way.replace(/^(\.\.\/)+/, '') : way;
    return inside === '' ? rest === '**' : matchers.some((matches) => matches(inside));
  };
}

/** Leading folders that exist are taken as they are, brackets or not. */
function splitPattern(text: string): { prefix: string; rest: string } {
  const pattern = withSlashes(text);
  let length = 0;
  for (let slash = pattern.indexOf('/'); slash >= 0; slash = pattern.indexOf('/', length)) {
    if (!statOf(pattern.slice(0, slash + 1))) break;
    length = slash + 1;
  }
  return { prefix: pattern.slice(0, length), rest: pattern.slice(length) };
}
