import { Failure, fileProblem } from '../failure.js';
import { type OutputPaths, withSlashes } from './output-paths.js';
import type { OutputFile } from './write-files.js';

/** Ninja ends a name at each of these, and keeps a backslash that comes before it. */
const UNSPELLABLE = /[&^*?|;]|[^ -~\x80-\uffff]/;
const CHARACTER_NAMES: Readonly<Record<string, string>> = { '\t': 'tab', '\n': 'line break', '\r': 'line break' };

/** One rule for each grammar, in the subset of make's syntax that ninja and CMake read too. */
export function makeDepfile(
  path: string,
  outputs: ReadonlyMap<string, OutputPaths | undefined>,
  configurationFiles: readonly string[],
): OutputFile {
  const list = (names: readonly string[]) => names.map((name) => escapeName(name, path)).join(' ');
  const rules = [...outputs].flatMap(([grammar, paths]) =>
    paths ? [`${list([paths.parser, paths.header])}: ${list([grammar, ...configurationFiles])}\n`] : [],
  );
  // With an empty rule of its own, a configuration file can be deleted without stopping make.
  const emptyRules = configurationFiles.map((name) => `${list([name])}:\n`);
  return { path, bytes: Buffer.from([...rules, ...emptyRules].join('')) };
}

function escapeName(name: string, depfile: string): string {
  const refused = UNSPELLABLE.exec(name)?.[0];
  if (refused !== undefined) {
    const what = `the ${CHARACTER_NAMES[refused] ?? `\`${refused}\``} in ${JSON.stringify(name)}`;
    const message = `cannot write this file: make and ninja agree on no way to spell ${what}`;
    const fix = 'Rename that file or folder, give its path from a folder inside it, or leave out --depfile.';
    throw new Failure(fileProblem('cannot-write', depfile, message, { fix }));
  }
  // Backslashes are special only before a character that needs one. A drive's colon needs none.
  return withSlashes(name)
    .replace(/(\\*)([ #]|(?<!^[A-Za-z](?=:\/)):)/g, '$1$1\\$2')
    .replaceAll('$', () => '$$');
}
