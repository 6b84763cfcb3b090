import { closeSync, constants, ftruncateSync, openSync, renameSync } from 'node:fs';
import { pause, writeAll } from '../descriptors.js';
import { errorCodeOf } from '../failure.js';
import { isWindows } from '../platform.js';

/** How Windows says that another process has one of the two files open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
/** Enough to outlast a virus scanner's or an indexer's look at a file. An editor may hold one for hours. */
const RETRY_MILLISECONDS = [5, 10, 20, 40, 80, 160, 320];

/** Renames `source` over `target`. Returns false, having changed nothing, if one of them stays in use. */
export function renameUnlessInUse(source: string, target: string): boolean {
  for (let attempt = 0; ; attempt++) {
    try {
      renameSync(source, target);
      return true;
    } catch (error) {
      if (!isWindows() || !IN_USE.includes(errorCodeOf(error) ?? '')) throw error;
      if (attempt === RETRY_MILLISECONDS.length) return false;
      pause(RETRY_MILLISECONDS[attempt]);
    }
  }
}

/** Cuts the file to length last, because Windows refuses to empty one that is hidden or mapped into memory. */
export function writeInPlace(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, constants.O_WRONLY | constants.O_CREAT);
  try {
    writeAll(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
  } finally {
    closeSync(descriptor);
  }
}
