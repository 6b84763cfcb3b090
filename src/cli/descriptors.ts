// Standard output and error are written directly, not through `process.stdout`: that is slow to set up, and queues
// without limit when the reader lags.
import { fstatSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { errorCodeOf } from './failure.js';
import { isWindows } from './platform.js';

export const STDOUT = 1;
export const STDERR = 2;

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Waits out a descriptor that someone has made non-blocking. */
export function whenReady<T>(transfer: () => T): T {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCodeOf(error) !== 'EAGAIN') throw error;
      pause(2);
    }
  }
}

/** Returns once the system has taken every byte. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

export function isTerminal(descriptor: number): boolean {
  try {
    if (!fstatSync(descriptor).isCharacterDevice()) return false;
    // Loaded only now, since it brings the network's modules with it.
    const tty: typeof import('node:tty') = createRequire(import.meta.filename)('node:tty');
    return tty.isatty(descriptor);
  } catch {
    return false;
  }
}

export function writeText(descriptor: number, text: string): void {
  // Only Node's stream converts text for a Windows console.
  if (isWindows() && isTerminal(descriptor)) streamOf(descriptor).write(text);
  else writeAll(descriptor, Buffer.from(text));
}

/** Undefined unless the descriptor is a terminal that knows its width. */
export function columnsOf(descriptor: number): number | undefined {
  return (isTerminal(descriptor) && streamOf(descriptor).columns) || undefined;
}

function streamOf(descriptor: number): NodeJS.WriteStream {
  return descriptor === STDOUT ? process.stdout : process.stderr;
}
