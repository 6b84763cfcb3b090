import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmdirSync,
  statSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { writeAll } from '../descriptors.js';
import { errorCodeOf, Failure, fileProblem, reasonOf } from '../failure.js';
import { isWindowsNullDevice } from '../platform.js';
import { statOf } from '../read-file.js';
import { isSpecialFile, realPathOf, standardStreamAt } from './real-paths.js';
import { renameUnlessInUse, writeInPlace } from './replace-file.js';

export interface OutputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

interface StagedFile extends OutputFile {
  readonly temporary: string;
  /** `path` with its links followed. */
  readonly target: string;
  readonly previous?: Uint8Array;
}

/** Steps that take back what has been done so far, earliest first. */
type Undo = (() => void)[];

/**
 * Writes every file whole, or else throws a `Failure` and leaves things as they were. Each is first written under
 * another name and then renamed, so that not even a kill leaves half of one. Only a file that Windows will not let go
 * of is written in place.
 */
export function writeFiles(files: readonly OutputFile[]): void {
  const special = files.filter(({ path }) => isSpecialFile(path));
  const undo: Undo = [];
  const step = <T>({ path }: OutputFile, action: () => T): T => {
    try {
      return action();
    } catch (error) {
      tryEach(undo.reverse());
      throw new Failure(fileProblem('cannot-write', path, `cannot write this file: ${reasonOf(error)}`));
    }
  };
  const staged = files.filter((file) => !special.includes(file)).map((file) => step(file, () => stage(file, undo)));
  // What goes to a device cannot be taken back, so it waits until little else can fail.
  for (const file of special) step(file, () => writeThrough(file));
  for (const file of staged) step(file, () => commit(file, undo));
}

function stage(file: OutputFile, undo: Undo): StagedFile {
  if (file.path.endsWith(sep)) throw new Error('that is the name of a folder');
  const target = realPathOf(file.path);
  const existing = statSync(target, { throwIfNoEntry: false });
  if (existing) accessSync(target, constants.W_OK);
  const previous = existing && readFileSync(target);
  makeFolders(dirname(target), undo);

  const temporary = join(dirname(target), `.agcl-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, 'wx');
  undo.push(() => unlinkSync(temporary));
  try {
    if (existing) keepMode(descriptor, existing.mode);
    writeAll(descriptor, file.bytes);
  } finally {
    closeSync(descriptor);
  }
  return { ...file, temporary, target, previous };
}

function keepMode(descriptor: number, mode: number): void {
  try {
    fchmodSync(descriptor, mode & 0o777);
  } catch {
    // Some file systems have no modes.
  }
}

function makeFolders(deepest: string, undo: Undo): void {
  const missing: string[] = [];
  for (let each = deepest; !statOf(each) && dirname(each) !== each; each = dirname(each)) missing.unshift(each);
  for (const folder of missing) {
    try {
      mkdirSync(folder);
      undo.push(() => rmdirSync(folder));
    } catch (error) {
      // Another job of a parallel build may have got there first.
      if (errorCodeOf(error) !== 'EEXIST') throw error;
    }
  }
}

function writeThrough({ path, bytes }: OutputFile): void {
  if (isWindowsNullDevice(path)) return;
  const stream = standardStreamAt(path);
  try {
    if (stream === undefined) writeFileSync(path, bytes);
    else writeAll(stream, bytes);
  } catch (error) {
    if (errorCodeOf(error) !== 'EPIPE') throw error;
  }
}

function commit({ temporary, target, bytes, previous }: StagedFile, undo: Undo): void {
  const before = statOf(target);
  const isRenamed = renameUnlessInUse(temporary, target);
  undo.push(() => {
    if (!previous || !before) return unlinkSync(target);
    writeFileSync(temporary, previous, { mode: before.mode });
    if (!isRenamed || !renameUnlessInUse(temporary, target)) writeInPlace(target, previous);
    // With a new date, make would take the old output for current.
    utimesSync(target, before.atime, before.mtime);
  });
  if (isRenamed) return;
  writeInPlace(target, bytes);
  // A scanner may be holding the temporary file, which is no reason to fail.
  tryEach([() => unlinkSync(temporary)]);
}

function tryEach(actions: readonly (() => void)[]): void {
  for (const action of actions) {
    try {
      action();
    } catch {
      // This is only tidying up: an earlier failure, if any, is the one to report.
    }
  }
}
