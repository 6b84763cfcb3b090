import { lstatSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { importGrammar } from '../import/import-grammar.js';
import { encodeText } from '../syntax/decode.js';
import { MAX_FILE_BYTES } from '../syntax/limits.js';
import { withSlashes } from './build/output-paths.js';
import { writeFiles } from './build/write-files.js';
import { Failure, fileProblem } from './failure.js';
import { forEachGrammar } from './for-each-grammar.js';
import { readFile } from './read-file.js';
import type { Session } from './session.js';

/** `--import`: writes a `.syn` file for each `.y` file. */
export function importCommand(session: Session): Promise<void> {
  const { options, reporter, output } = session;
  return forEachGrammar(session, async (path) => {
    const content = readFile(path, 'the grammar', MAX_FILE_BYTES);
    const target = join(options.besideSource ? dirname(path) : (options.outDir ?? '.'), `${parse(path).name}.syn`);
    if (!options.analyze) refuseToOverwrite(target);
    const { grammar, diagnostics } = importGrammar({ name: withSlashes(path), content });
    if (!(await reporter.report(diagnostics)) || !grammar || options.analyze) return;
    writeFiles([{ path: target, bytes: encodeText(grammar.text, grammar.encoding) }]);
    if (options.verbose && options.format === 'text') output.line(`${path}: wrote ${target}`);
  });
}

/** The file is for a person to edit, so one that exists may hold their work. A link counts even if it leads nowhere. */
function refuseToOverwrite(path: string): void {
  try {
    lstatSync(path);
  } catch {
    return;
  }
  const fix = 'Remove it, or name another folder with --out-dir.';
  throw new Failure(fileProblem('cannot-write', path, 'this file exists, and --import never overwrites one', { fix }));
}
