import type { Rule } from '../grammar/grammar.js';
import type { ChooseLeft } from './stepping/stepper.js';

/** Follows the interpreter. Each call comes once its stack and position show the effect. */
export interface Observer {
  /** `start` is the offset of the terminal's first byte. `error` is shifted too, and takes no input. */
  shift?(terminal: number, start: number): void;
  reduce?(rule: Rule, left: number): void;
  /** Comes just before its rule's `reduce`. */
  procedure?(number: number): void;
  /** The stack is as backtracking left it, and the position is the lookahead's. */
  error?(message: string, terminal: number): void;
  /** Recovery has cut the stack back, has dropped some input, or goes on. */
  recover?(step: 'pop' | 'drop' | 'resume'): void;
  /** Stands in for the procedure of a production with several names on its left. The default is the first. */
  readonly choose?: ChooseLeft;
  /** Counts the reductions of each rule, which is far quicker than a call of `reduce`. */
  readonly reductions?: Float64Array;
}
