import type { Rule } from '../grammar/grammar.js';
import type { Place } from './input/input-reader.js';
import type { ChooseLeft } from './stepping/stepper.js';

/** Follows the interpreter. Each call comes once its stack and position show the effect. */
export interface Observer {
  /** `start` and `place` are those of the terminal's first byte. `error` is shifted too, and takes no input. */
  shift?(terminal: number, start: number, place: Place): void;
  reduce?(rule: Rule, left: number): void;
  /** Comes just before its rule's `reduce`. That of a scanned token comes with where the token starts. */
  procedure?(number: number, tokenStart?: Place): void;
  /** The stack is as backtracking left it, and the position is the lookahead's. */
  error?(message: string, terminal: number): void;
  /** Recovery has cut the stack back, has dropped the input from `place` on, or goes on. */
  recover?(step: 'pop' | 'drop' | 'resume', place?: Place): void;
  /** Stands in for the procedure of a production with several names on its left. The default is the first. */
  readonly choose?: ChooseLeft;
  /** The same for a scanned token. The default is `guess`: the first name that the parser could shift. */
  chooseToken?(names: readonly number[], guess: number): number;
  /** Counts the reductions of each rule, which is far quicker than a call of `reduce`. */
  readonly reductions?: Float64Array;
}
