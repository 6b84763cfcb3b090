import { casesNameOf, MAX_INPUT_BYTES } from '../../workbench/server-protocol.js';
import { findOverwrittenInput } from '../build/find-clashes.js';
import { writeFiles } from '../build/write-files.js';
import { Failure } from '../failure.js';
import { forEachGrammar } from '../for-each-grammar.js';
import { readFile, statOf } from '../read-file.js';
import type { Session } from '../session.js';
import { studyGrammar } from '../study-grammar.js';
import { composePage, packFile, packInputs } from './compose-page.js';
import { findNamedGrammar } from './named-grammar.js';

/** `--html`. A grammar with errors fails the command, and still gets its page, which shows them in place. */
export async function savePage(session: Session, path: string): Promise<void> {
  const { options, reporter } = session;
  await findNamedGrammar(options);
  return forEachGrammar(session, async (grammar) => {
    const clash = findOverwrittenInput(path, 'the page', grammar, options);
    if (clash) throw new Failure(clash);
    const { inputs, diagnostics } = studyGrammar(session, grammar);
    await reporter.report(diagnostics);
    const name = casesNameOf(inputs.file.name);
    const cases = statOf(name)?.isFile()
      ? packFile({ name, content: readFile(name, 'the cases', MAX_INPUT_BYTES) })
      : undefined;
    const page = composePage({ kind: 'saved', inputs: packInputs(inputs, options), cases });
    writeFiles([{ path, bytes: Buffer.from(page) }]);
  });
}
