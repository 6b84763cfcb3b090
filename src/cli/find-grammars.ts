import { extname, resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { COMMAND_LINE, fileProblem } from './failure.js';
import { isWindows } from './platform.js';
import { statOf } from './read-file.js';

export interface FoundGrammars {
  /** Each once, in the order of the arguments. A name that is no pattern is listed even if it is missing. */
  readonly grammars: readonly string[];
  /** The folders under which patterns are matched. */
  readonly patternFolders: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Exclusion {
  /** Its place among the arguments. */
  readonly index: number;
  readonly matches: (path: string) => boolean;
}

/** An exclusion applies to every pattern, and to the plain names before it. */
export async function findGrammars(names: readonly string[]): Promise<FoundGrammars> {
  const exclusions = await findExclusions(names);
  const isExcluded = (path: string, after = -1) => exclusions.some((each) => each.index > after && each.matches(path));
  const grammars = new Map<string, string>();
  const patternFolders: string[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const [index, name] of names.entries()) {
    if (isExclusion(name)) continue;
    const path = withExtension(name);
    const mayBePattern = /[*?[{(]/.test(name) && !exists(name);
    const expansion = mayBePattern ? (await import('./patterns.js')).expandPattern(path, isExcluded) : undefined;
    if (expansion) {
      const { folder, matches, hasExclusions, unreadable } = expansion;
      patternFolders.push(folder);
      for (const [each, reason] of [...unreadable].sort()) {
        const fix = `Make it readable, or leave it out with '!${each}'.`;
        diagnostics.push(fileProblem('cannot-read', each, `cannot look here for ${path}: ${reason}`, { fix }));
      }
      if (matches.length === 0 && unreadable.size === 0 && !hasExclusions) {
        diagnostics.push(fileProblem('no-match', path, 'no file matches this pattern'));
      }
    }
    for (const each of expansion?.matches ?? (isExcluded(path, index) ? [] : [path])) {
      const key = isWindows() ? resolve(each).toLowerCase() : resolve(each);
      if (!grammars.has(key)) grammars.set(key, each);
    }
  }
  if (exclusions.length > 0 && grammars.size === 0 && diagnostics.length === 0) {
    diagnostics.push(fileProblem('no-match', COMMAND_LINE, 'the patterns that start with `!` leave no grammar'));
  }
  return { grammars: [...grammars.values()], patternFolders, diagnostics };
}

/** `!(a|b)` is an ordinary pattern. */
export function isExclusion(name: string): boolean {
  return /^![^(]/.test(name) && !exists(name);
}

async function findExclusions(names: readonly string[]): Promise<Exclusion[]> {
  if (!names.some(isExclusion)) return [];
  const { exclusionOf } = await import('./patterns.js');
  return names.flatMap((name, index) =>
    // With no extension, it may name a folder or a grammar.
    isExclusion(name)
      ? [name, withExtension(name)].map((each) => ({ index, matches: exclusionOf(each.slice(1)) }))
      : [],
  );
}

function exists(name: string): boolean {
  return statOf(name) !== undefined || statOf(withExtension(name)) !== undefined;
}

function withExtension(name: string): string {
  const slashed = isWindows() ? name.replaceAll('\\', '/') : name;
  if (extname(name) !== '' || /(^|\/)\.{0,2}$/.test(slashed)) return name;
  return /(^!?|\/)\*\*$/.test(slashed) ? `${name}/*.syn` : `${name}.syn`;
}
