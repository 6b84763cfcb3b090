import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { type Source, startOf } from '../diagnostics/source.js';
import { findCauses } from '../explain/conflicts/explain-conflicts.js';
import { arrangeMessages } from '../grammar/arrange-messages.js';
import { checkBinary, checkEmpty, checkSize } from '../grammar/checks/check-file-kind.js';
import { type InputFile, study } from '../pipeline.js';
import { decodeSource } from '../syntax/decode.js';
import { checkConflicts } from './check-conflicts.js';
import { checkOptions } from './check-options.js';
import { planImport } from './plan-import.js';
import { GIVEN_UP, Problems } from './problems.js';
import { emptyYaccFile, readYaccFile } from './read/read-yacc-file.js';
import { nameOwnTokens } from './write/own-names.js';
import { writeGrammar } from './write/write-grammar.js';
import type { YaccFile } from './yacc-file.js';

export interface Imported {
  /** The text of the `.syn` file, and how to save it so that its C keeps its bytes. Absent after an error. */
  readonly grammar?: Pick<Source, 'text' | 'encoding'>;
  /** Their places are in the `.y` file. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Turns a grammar for yacc or bison into one of ours, whose parser takes the place of theirs. */
export function importGrammar(input: InputFile): Imported {
  const oversized = checkSize(input);
  if (oversized) return { diagnostics: [oversized] };
  const source = decodeSource(input.name, input.content);
  const file = emptyYaccFile(source);
  const problems = new Problems();
  try {
    readYaccFile(file, problems);
  } catch (error) {
    if (error !== GIVEN_UP) throw error;
    const mistaken = checkEmpty(source) ?? checkBinary(source) ?? checkScanner(source);
    if (mistaken) return { diagnostics: [mistaken] };
  }
  // Even after a mistake, which may only come of another skeleton's notation.
  checkOptions(file, problems);
  const text = problems.hasErrors ? undefined : translate(file, problems);
  const diagnostics = arrangeMessages(problems.diagnostics);
  return text === undefined || problems.hasErrors
    ? { diagnostics }
    : { grammar: { text, encoding: source.encoding }, diagnostics };
}

function translate(file: YaccFile, problems: Problems): string | undefined {
  const plan = planImport(file, problems);
  if (problems.hasErrors) return undefined;
  const own = nameOwnTokens(plan);
  const draft = writeGrammar(plan, own, 0);

  // Only a grammar that builds is worth keeping. Its warnings wait for the build.
  const { analysis, diagnostics } = study({ name: file.source.name, content: draft.text }, { unread: ['conflict'] });
  for (const { severity, code, span, message, fix } of diagnostics) {
    if (severity !== 'error') continue;
    const origin = draft.originOf(span.start) ?? startOf(file.source);
    problems.report(code === 'limit' ? code : 'cannot-import', origin, message, fix);
  }
  if (!analysis) return undefined;
  checkConflicts(file, analysis, problems);
  const expected = file.options.has('%expect') ? findCauses(analysis).length : 0;
  return (expected > 0 ? writeGrammar(plan, own, expected) : draft).text;
}

/** For a file that did not parse. */
function checkScanner(source: Source): Diagnostic | undefined {
  if (!/\.(?:l|ll|lex|lpp)$/i.test(source.name)) return undefined;
  return diagnostic('yacc-or-lex', startOf(source), 'this looks like a lex or flex file, which needs no import', {
    fix: 'Import the .y file. The scanner works with its parser as it is.',
  });
}
