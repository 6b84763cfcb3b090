import type { ChalkInstance } from 'chalk';
import { columnsOf, isTerminal, writeAll, writeText } from './descriptors.js';
import { errorCodeOf, reasonOf } from './failure.js';
import { isWindows } from './platform.js';
import type { Progress } from './progress.js';

const BUFFER_LENGTH = 1 << 16;

/**
 * Buffered text for standard output. Writing blocks while the reader lags, so a stream of any length takes constant
 * memory. The buffer is flushed when the command ends; one that waits for something flushes it first.
 */
export class Output {
  /** Nobody reads any more, and text is dropped. A long stream should stop. */
  isClosed = false;
  /** Why text was lost, unless the reader just left. */
  problem: string | undefined;
  private pending = '';

  constructor(
    private readonly descriptor: number,
    private readonly progress: Progress,
    private readonly mayUseColour: boolean,
  ) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= BUFFER_LENGTH) this.flush();
  }

  line(text = ''): void {
    this.write(`${text}\n`);
  }

  json(record: object): void {
    this.line(JSON.stringify(record));
  }

  flush(): void {
    const text = this.pending;
    this.pending = '';
    this.send(text);
  }

  /** For a caller with a buffer of its own, which holds whole characters in UTF-8. */
  writeBytes(bytes: Buffer): void {
    this.flush();
    this.send(isWindows() ? bytes.toString() : bytes);
  }

  private send(data: string | Buffer): void {
    if (data.length === 0 || this.isClosed) return;
    this.progress.clear();
    try {
      if (typeof data === 'string') writeText(this.descriptor, data);
      else writeAll(this.descriptor, data);
    } catch (error) {
      this.isClosed = true;
      if (!['EPIPE', 'ECONNRESET', 'EOF'].includes(errorCodeOf(error) ?? '')) this.problem = reasonOf(error);
    }
  }

  /** The terminal's width, if this is one. */
  get columns(): number | undefined {
    return columnsOf(this.descriptor);
  }

  get usesColour(): boolean {
    const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
    if (!this.mayUseColour) return false;
    if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
    return !NO_COLOR && TERM !== 'dumb' && isTerminal(this.descriptor);
  }

  /** Its styles leave text as it is where colour is not wanted. */
  async chalk(): Promise<ChalkInstance> {
    const { Chalk } = await import('chalk');
    return new Chalk({ level: this.usesColour ? 1 : 0 });
  }
}
