import { basename, dirname, isAbsolute, join, normalize, relative, resolve, sep } from 'node:path';
import type { Settings } from '../../grammar/settings.js';
import type { Options } from '../options.js';
import { isWindowsNullDevice } from '../platform.js';
import { isSpecialFile, realPathOf } from './real-paths.js';

export interface OutputPaths {
  readonly parser: string;
  readonly header: string;
}

export function outputPathsOf(grammar: string, settings: Settings, options: Options): OutputPaths {
  const folder = options.besideSource ? dirname(grammar) : (options.outDir ?? '.');
  const place = (name: string) =>
    isAbsolute(name) || isWindowsNullDevice(name) ? normalize(name) : join(folder, name);
  return { parser: place(settings.parserFileName), header: place(settings.headerFileName) };
}

/** What the parser must `#include`. A compiler looks for it from the parser's own folder. */
export function includePathOf({ parser, header }: OutputPaths): string {
  if (isSpecialFile(parser) || (isAbsolute(header) && !isAbsolute(parser))) return withSlashes(header);
  if (dirname(parser) === dirname(header)) return basename(header);
  const realFolder = realPathOf(dirname(parser));
  const asWritten = relative(dirname(parser), header);
  // Out of a linked folder, `..` leads somewhere else.
  const isFound = realPathOf(resolve(realFolder, asWritten)) === realPathOf(header);
  return withSlashes(isFound ? asWritten : relative(realFolder, realPathOf(header)));
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
