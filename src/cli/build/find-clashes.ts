import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findConfigurationFiles } from '../configuration-files.js';
import { fileProblem } from '../failure.js';
import type { Options } from '../options.js';
import { isWindowsNullDevice } from '../platform.js';
import { statOf } from '../read-file.js';
import type { OutputPaths } from './output-paths.js';
import { identityOf } from './real-paths.js';

interface Claim {
  readonly path: string;
  /** As in "would overwrite …". */
  readonly role: string;
  /** The grammar that the file is written for. */
  readonly writer?: string;
}

/**
 * For each grammar that must not be built, why: one of its outputs is also an input or another output.
 * `outputs` has every grammar of the command, with its paths where they are known.
 */
export function findClashes(
  outputs: ReadonlyMap<string, OutputPaths | undefined>,
  options: Options,
): Map<string, Diagnostic> {
  const clashes = new Map<string, Diagnostic>();
  for (const claims of claimsByFile(outputs, options)) {
    for (const claim of claims) {
      const other = claims.find((each) => each !== claim);
      if (other && claim.writer !== undefined && !clashes.has(claim.writer)) {
        clashes.set(claim.writer, describe(claim.writer, claim, other));
      }
    }
    const depfile = claims.find(({ role }) => role === DEPFILE);
    if (depfile && claims.every(({ writer }) => writer === undefined) && claims.length > 1) {
      for (const grammar of outputs.keys()) clashes.set(grammar, describe(grammar, depfile, claims[0]));
    }
  }
  return clashes;
}

/** The input that writing `path` would overwrite, as a diagnostic. For outputs other than a parser's. */
export function findOverwrittenInput(
  path: string,
  role: string,
  grammar: string,
  options: Options,
): Diagnostic | undefined {
  const input = inputClaims([grammar], options).find((claim) => identityOf(claim.path) === identityOf(path));
  return input && describe(grammar, { path, role }, input);
}

const DEPFILE = 'the depfile';

function inputClaims(grammars: readonly string[], options: Options): Claim[] {
  return [
    ...grammars.map((path) => ({ path, role: 'the grammar' })),
    ...findConfigurationFiles(options).map((path) => ({ path, role: 'the configuration file' })),
  ];
}

function claimsByFile(outputs: ReadonlyMap<string, OutputPaths | undefined>, options: Options): Iterable<Claim[]> {
  const claims = inputClaims([...outputs.keys()], options);
  for (const [writer, paths] of outputs) {
    if (!paths) continue;
    claims.push({ path: paths.parser, role: 'the parser', writer }, { path: paths.header, role: 'the header', writer });
  }
  if (options.depfile) claims.push({ path: options.depfile, role: DEPFILE });

  const byFile = new Map<string, Claim[]>();
  for (const claim of claims) {
    // Any number of outputs may go to one device.
    if (isWindowsNullDevice(claim.path) || statOf(claim.path)?.isFile() === false) continue;
    const identity = identityOf(claim.path);
    const sharers = byFile.get(identity);
    if (sharers) sharers.push(claim);
    else byFile.set(identity, [claim]);
  }
  return byFile.values();
}

function describe(grammar: string, claim: Claim, other: Claim): Diagnostic {
  if (other.writer !== undefined && other.writer !== grammar) {
    return fileProblem('output-clash', grammar, `this grammar and ${other.writer} would both write ${claim.path}`, {
      fix: 'Use --beside-source, or give each grammar its own `parser file name` and `header file name`.',
    });
  }
  return fileProblem(
    'output-clash',
    grammar,
    `${claim.role}, ${claim.path}, would overwrite ${other.role}, ${other.path}`,
    {
      fix: `Give ${claim.role} another name.`,
    },
  );
}
