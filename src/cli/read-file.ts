import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { whenReady } from './descriptors.js';
import { Failure, fileProblem, reasonOf } from './failure.js';
import { isWindowsNullDevice } from './platform.js';

const CHUNK_LENGTH = 1 << 16;

/** Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * A file's bytes, or a `Failure`. Reading stops soon after `limit`, so that an endless device or a huge file can be
 * refused for its length. `role` says what the file is, such as `the grammar`.
 */
export function readFile(path: string, role: string, limit: number): Uint8Array {
  if (isWindowsNullDevice(path)) return new Uint8Array();
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return readDescriptor(descriptor, limit);
  } catch (error) {
    throw new Failure(fileProblem('cannot-read', path, `cannot read ${role}: ${reasonOf(error)}`));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As `readFile`, but for what is already open, such as standard input. System errors are thrown as they are. */
export function readDescriptor(descriptor: number, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  let total = 0;
  let wanted = Math.min(fstatSync(descriptor).size, limit) + 1;
  for (; total <= limit; wanted = CHUNK_LENGTH) {
    const chunk = Buffer.allocUnsafe(wanted);
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) break;
    chunks.push(length < wanted / 2 ? Buffer.from(chunk.subarray(0, length)) : chunk.subarray(0, length));
    total += length;
  }
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}
