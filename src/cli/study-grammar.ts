import { type InputFile, type Study, study } from '../pipeline.js';
import { MAX_FILE_BYTES } from '../syntax/limits.js';
import { withSlashes } from './build/output-paths.js';
import { findConfigurationFiles } from './configuration-files.js';
import type { Options } from './options.js';
import { readFile } from './read-file.js';
import type { Session } from './session.js';
import { Stopwatch } from './stopwatch.js';

/** A grammar and all that the command line adds to it: plain data, which a page can study again. */
export interface Inputs {
  readonly file: InputFile;
  readonly configurations: readonly InputFile[];
  readonly overrides: readonly string[];
}

export interface TimedStudy extends Study {
  readonly inputs: Inputs;
  readonly stopwatch: Stopwatch;
}

export type CompleteStudy = TimedStudy & Required<Pick<Study, 'grammar' | 'analysis'>>;

/** Reads everything afresh. Throws a `Failure` for a file that cannot be read. */
export function readInputs(options: Options, path: string): Inputs {
  const read = (name: string, role: string) => ({
    name: withSlashes(name),
    content: readFile(name, role, MAX_FILE_BYTES),
  });
  return {
    file: read(path, 'the grammar'),
    configurations: findConfigurationFiles(options).map((name) => read(name, 'the configuration file')),
    overrides: overridesOf(options),
  };
}

export function overridesOf({ set = [], engine }: Options): string[] {
  return [...set, ...(engine ? [`engine = ${engine}`] : [])];
}

/** Reports nothing: the diagnostics are in the result. Throws a `Failure` for a file that cannot be read. */
export function studyGrammar({ options, progress }: Session, path: string, unread = options.allow): TimedStudy {
  const stopwatch = new Stopwatch();
  const onStage = (stage: string) => {
    stopwatch.enter(stage);
    progress.update(path, stage);
  };
  onStage('read');
  const inputs = readInputs(options, path);
  const dig = options.dig === undefined || options.dig === 'all' ? options.dig : Number(options.dig);
  const result = study(inputs.file, { ...inputs, unread, dig, onStage });
  stopwatch.enter(undefined);
  return { ...result, inputs, stopwatch };
}

export function isComplete(result: TimedStudy): result is CompleteStudy {
  return result.grammar !== undefined && result.analysis !== undefined;
}
