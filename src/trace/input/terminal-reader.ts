import type { LookaheadIn } from '../stepping/stepper.js';
import type { InputReader } from './input-reader.js';

/** Reads an input as the terminals that the parser looks ahead at. */
export interface TerminalReader {
  /** Its position is that of the PCB. */
  readonly input: InputReader;
  readonly lookaheadIn: LookaheadIn;
  /** The lookahead, if it is known to be the same in every state; else -1. */
  commonLookahead(): number;
  /** Whether the lookahead is an end of input that may be read again and again. */
  isEnd(terminal: number): boolean;
  /** Moves past the lookahead. */
  consume(terminal: number): void;
  /** Passes over the least input that recovery can, unless the input has ended. */
  drop(): boolean;
  /** The text of `PCB.error_message` if the lookahead is a syntax error in `state`. */
  messageOf(state: number, terminal: number): string;
}
