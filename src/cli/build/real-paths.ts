import { fstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { STDERR, STDOUT } from '../descriptors.js';
import { isWindows, isWindowsNullDevice } from '../platform.js';
import { statOf } from '../read-file.js';

const MAX_LINKS = 40;

/** Where a file at `path` is or would be, once every link is followed: also links to what does not exist yet. */
export function realPathOf(path: string): string {
  const missing: string[] = [];
  let rest = path;
  for (let links = 0; links < MAX_LINKS; ) {
    try {
      rest = join(realpathSync.native(rest), ...missing);
      // Back out of a folder that is not there, the way may lead through links again.
      if (!missing.splice(0).includes('..')) return rest;
    } catch {
      const target = linkTargetOf(rest);
      if (target !== undefined) {
        rest = isAbsolute(target) ? target : dirname(rest) + sep + target;
        links++;
      } else if (dirname(rest) === rest) {
        break;
      } else {
        missing.unshift(basename(rest));
        rest = dirname(rest);
      }
    }
  }
  return resolve(path);
}

function linkTargetOf(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** The standard stream that `path` is another name for, as `/dev/stdout` is. */
export function standardStreamAt(path: string): number | undefined {
  const stats = statOf(path);
  if (!stats || stats.ino === 0) return undefined;
  return [STDOUT, STDERR].find((descriptor) => {
    const { dev, ino } = fstatSync(descriptor);
    return dev === stats.dev && ino === stats.ino;
  });
}

/** A device, pipe or standard stream, which can be written to but not replaced. */
export function isSpecialFile(path: string): boolean {
  if (isWindowsNullDevice(path)) return true;
  const stats = statOf(path);
  return stats !== undefined && !stats.isDirectory() && (!stats.isFile() || standardStreamAt(path) !== undefined);
}

/** The same for any two names of one file, whether or not it exists yet. */
export function identityOf(path: string): string {
  const reachable = statOf(path) ? path : realPathOf(path);
  if (statOf(reachable)?.ino) {
    const { dev, ino } = statSync(reachable, { bigint: true });
    return `${dev}:${ino}`;
  }
  const ignoresCase = isWindows() || process.platform === 'darwin';
  return ignoresCase ? realPathOf(path).toLowerCase() : realPathOf(path);
}
