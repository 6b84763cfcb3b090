import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js';
import { emitParser } from '../../emit/emit-parser.js';
import { encodeText } from '../../syntax/decode.js';
import { isWindows } from '../platform.js';
import { judge } from '../reporter.js';
import type { Session } from '../session.js';
import { isComplete, type TimedStudy } from '../study-grammar.js';
import { includePathOf, type OutputPaths, outputPathsOf, withSlashes } from './output-paths.js';
import type { OutputFile } from './write-files.js';

export interface BuildPlan {
  /** The study's and the emitter's, with `--allow` and `--werror` applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** Known as soon as the settings are. */
  readonly paths?: OutputPaths;
  /** The parser and the header. Absent after a failure. */
  readonly files?: readonly OutputFile[];
}

/** Works out a grammar's outputs, and writes nothing. Before `writeFiles`, ask `findClashes`. */
export function planBuild({ options, progress }: Session, study: TimedStudy): BuildPlan {
  const { source, configuration, stopwatch } = study;
  const paths = configuration && outputPathsOf(source.name, configuration.settings, options);
  if (!paths || !isComplete(study) || hasErrors(study.diagnostics)) {
    return { diagnostics: judge(study.diagnostics, options), paths };
  }

  stopwatch.enter('emit');
  progress.update(source.name, 'emit');
  const names = { includePath: includePathOf(paths), parserPath: withSlashes(paths.parser) };
  const emitted = emitParser(study.grammar, study.analysis, names);
  const diagnostics = judge([...study.diagnostics, ...emitted.diagnostics], options);
  const usesCr = isWindows() && !study.grammar.settings.noCr;
  const encode = (text: string) => encodeText(usesCr ? text.replaceAll('\n', '\r\n') : text, source.encoding);
  const texts = hasErrors(diagnostics) ? undefined : emitted.files;
  const files = texts && [
    { path: paths.parser, bytes: encode(texts.parser) },
    { path: paths.header, bytes: encode(texts.header) },
  ];
  stopwatch.enter(undefined);
  return { diagnostics, paths, files };
}
