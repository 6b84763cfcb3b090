import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { makeSource, type Source } from '../diagnostics/source.js';
import { decodeSource } from '../syntax/decode.js';
import { parseSettings } from '../syntax/parse-section.js';
import { parseSyntaxFile } from '../syntax/parse-syntax-file.js';
import type { ParameterSetting, SyntaxFile } from '../syntax/syntax-file.js';
import { checkBinary, checkEmpty, checkSize, checkYaccOrLex } from './checks/check-file-kind.js';
import { resolveSettings } from './resolve-settings.js';
import type { Configuration } from './settings.js';

interface File {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface GrammarFile {
  readonly source: Source;
  /** Absent, as is the configuration, if the file is no grammar at all. After a syntax error it lacks statements. */
  readonly syntax?: SyntaxFile;
  readonly configuration?: Configuration;
  readonly diagnostics: Diagnostic[];
}

/** Reads a syntax file between the settings that come before it and those that override it. */
export function readGrammarFile(
  file: File,
  configurations: readonly File[],
  overrides: readonly string[],
): GrammarFile {
  const [oversized] = [file, ...configurations].flatMap((each) => checkSize(each) ?? []);
  if (oversized) return { source: makeSource(file.name, ''), diagnostics: [oversized] };

  const problems: Diagnostic[][] = [];
  let nestComments = false;
  const readSettings = ({ name, content }: File): ParameterSetting[] => {
    const settingsSource = decodeSource(name, content);
    const read = parseSettings(settingsSource, nestComments);
    const binary = hasErrors(read.diagnostics) && checkBinary(settingsSource);
    nestComments = read.nestComments;
    problems.push(binary ? [binary] : read.diagnostics);
    return binary ? [] : read.parameters;
  };
  const before = configurations.flatMap(readSettings);
  const after = overrides.flatMap((content) => readSettings({ name: '<command line>', content }));

  const source = decodeSource(file.name, file.content);
  const { syntax, diagnostics } = parseSyntaxFile(source, { nestComments });
  const mistaken = hasErrors(diagnostics) ? (checkBinary(source) ?? checkYaccOrLex(source)) : checkEmpty(source);
  if (mistaken) return { source, diagnostics: [mistaken] };

  const resolved = resolveSettings(file.name, [...before, ...syntax.parameters, ...after]);
  problems.push(diagnostics, resolved.diagnostics);
  // Edits are for the grammar alone: a configuration file may serve others too.
  const found = problems.flat().map((each) => (each.span.source === source ? each : { ...each, quickFixes: [] }));
  return { source, syntax, configuration: resolved.configuration, diagnostics: found };
}
