import { findInterval } from '../grammar/character-set.js';
import { type Match, NO_CLASS, type Scanner } from './scanner.js';

/** Text as the scanner reads it. Past its end, the code is one of `eof`. */
export interface ScannerInput {
  codeAt(offset: number): number;
  /** The offset of the next character. */
  after(offset: number): number;
}

/** Codes in a list, followed by `endCode` for ever. */
export function inputOfCodes(codes: readonly number[], endCode: number): ScannerInput {
  return { codeAt: (offset) => codes[offset] ?? endCode, after: (offset) => offset + 1 };
}

/** Reads the input as classes, and notes how far it had to look. */
export class ScannerReader {
  examined = 0;

  constructor(
    readonly scanner: Scanner,
    readonly input: ScannerInput,
  ) {}

  codeAt(offset: number): number {
    this.examined = Math.max(this.examined, this.input.after(offset));
    return this.input.codeAt(offset);
  }

  classAt(offset: number): number {
    return findInterval(this.scanner.alphabet.ranges, this.codeAt(offset))?.inputClass ?? NO_CLASS;
  }

  /** The state after the character at `offset`. */
  step(state: number, offset: number): number {
    return this.scanner.states[state].next[this.classAt(offset)];
  }

  /** Whether a match that ends at `offset` passes its `%not`. */
  allows({ notBefore }: Match, offset: number): boolean {
    return !notBefore?.includes(this.classAt(offset));
  }
}
