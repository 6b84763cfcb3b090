import type { Grammar } from '../../grammar/grammar.js';

/** `pop`, `drop` and `resume` are recovery: cutting the stack back, passing over a character, and going on. */
export const STEP_KINDS = ['shift', 'reduce', 'error', 'pop', 'drop', 'resume'] as const;

export interface TraceStep {
  readonly kind: (typeof STEP_KINDS)[number];
  /** What was shifted, reduced to or resumed after, or an error's lookahead. */
  readonly token: number;
  readonly rule?: number;
  /** The state that it leaves on top of the stack. */
  readonly state: number;
  /** The input that the token covers: offsets of bytes, or in a grammar trace of the tokens fed. */
  readonly start: number;
  readonly end: number;
  /** It only serves `disregard`. */
  readonly skips: boolean;
}

export function isShown({ settings }: Grammar, { skips }: Pick<TraceStep, 'skips'>): boolean {
  return !skips || settings.traditionalEngine;
}
