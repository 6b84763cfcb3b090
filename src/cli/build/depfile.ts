import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Failure, fileProblem } from '../failure.js';
import { type OutputPaths, withSlashes } from './output-paths.js';
import type { OutputFile } from './write-files.js';

/** Neither make nor ninja reads these in every place of a rule. */
const UNSPELLABLE = /[|;\n\r]/;
/** Ninja ends a name at each of these, and keeps a backslash that comes before it. */
const FOR_MAKE_ONLY = /[&^*?]|[^ -~\x80-\uffff]/;
const CHARACTER_NAMES: Readonly<Record<string, string>> = { '\t': 'tab', '\n': 'line break', '\r': 'line break' };
const FIX = 'Rename that file or folder, or give its path from a folder inside it.';

export interface Depfile extends OutputFile {
  readonly warnings: readonly Diagnostic[];
}

/** One rule for each grammar, in the subset of make's syntax that ninja and CMake read too, where the names allow. */
export function makeDepfile(
  path: string,
  outputs: ReadonlyMap<string, OutputPaths | undefined>,
  configurationFiles: readonly string[],
): Depfile {
  const rules = [...outputs].flatMap(([grammar, paths]) =>
    paths ? [{ targets: [paths.parser, paths.header], sources: [grammar, ...configurationFiles] }] : [],
  );
  // With an empty rule of its own, a configuration file can be deleted without stopping make.
  rules.push(...configurationFiles.map((name) => ({ targets: [name], sources: [] })));
  const names = rules.flatMap(({ targets, sources }) => [...targets, ...sources]);

  const refused = describeFirst(UNSPELLABLE, names);
  if (refused) {
    const message = `cannot write this file: neither make nor ninja has a way to spell ${refused}`;
    throw new Failure(fileProblem('cannot-write', path, message, { fix: FIX }));
  }
  const forMake = describeFirst(FOR_MAKE_ONLY, names);
  const message = `make can read this file, but ninja may not, because of ${forMake}`;
  const lines = rules.map(
    ({ targets, sources }) => `${[`${targets.map(escapeName).join(' ')}:`, ...sources.map(escapeName)].join(' ')}\n`,
  );
  return {
    path,
    bytes: Buffer.from(lines.join('')),
    warnings: forMake ? [fileProblem('make-only-depfile', path, message, { fix: FIX })] : [],
  };
}

function describeFirst(characters: RegExp, names: readonly string[]): string | undefined {
  for (const name of names) {
    const found = characters.exec(name)?.[0];
    if (found) return `the ${CHARACTER_NAMES[found] ?? `\`${found}\``} in ${JSON.stringify(name)}`;
  }
  return undefined;
}

/** Backslashes are special only before a character that needs one. A drive's colon needs none. */
function escapeName(name: string): string {
  return withSlashes(name)
    .replace(/(\\*)([ \t#*?]|(?<!^[A-Za-z](?=:\/)):)/g, '$1$1\\$2')
    .replaceAll('$', () => '$$');
}
