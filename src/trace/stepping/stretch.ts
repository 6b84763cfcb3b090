import { isReduction, isShift, type ParseTables, reducedRule } from '../../analysis/parse-tables.js';
import type { InputReader } from '../input/input-reader.js';
import type { ActionCache } from './action-cache.js';

const LONGEST = 256;

/**
 * The reductions from here to the next shift or procedure, worked out without touching the stack. Nothing in such a
 * stretch can be undone by backtracking, so the interpreter can take it in one go.
 */
export class Stretch {
  /** The first `length` of `rules` are reduced. */
  readonly rules = new Int32Array(LONGEST);
  length = 0;
  /** That leaves `kept` states of the stack, with the first `pushedCount` of `pushed` on them. */
  kept = 0;
  readonly pushed = new Int32Array(LONGEST);
  pushedCount = 0;
  /** The least depth of the stack after any of them. */
  lowest = 0;
  /** The last rule's procedure. If it has none, `terminal` is then shifted into `target`. */
  procedure = 0;
  terminal = 0;
  target = 0;

  constructor(
    private readonly tables: ParseTables,
    private readonly actions: ActionCache,
  ) {}

  /** False if anything else lies ahead, such as an error, a choice among names, or the end. */
  find(stack: readonly number[], input: InputReader, lowestSoFar: number): boolean {
    const { actions, rules, pushed } = this;
    const { immediates, lengths, effects } = actions;
    const plain = input.plainTerminal();
    let kept = stack.length;
    let state = stack[kept - 1];
    let pushedCount = 0;
    let lowest = lowestSoFar;
    let length = 0;
    let procedure = 0;

    while (procedure === 0) {
      let action = immediates[state];
      if (action === 0) {
        const terminal = plain >= 0 ? plain : input.match(this.tables.keywords[state]);
        action = actions.actionOf(state, terminal);
        if (isShift(action)) {
          this.terminal = terminal;
          this.target = action;
          break;
        }
      }
      if (!isReduction(action) || length === LONGEST) return false;
      const rule = reducedRule(action);
      procedure = effects[rule];
      if (procedure < 0) return false;
      rules[length++] = rule;
      pushedCount -= lengths[rule];
      if (pushedCount < 0) {
        kept += pushedCount;
        pushedCount = 0;
      }
      state = actions.stateAfter(pushedCount > 0 ? pushed[pushedCount - 1] : stack[kept - 1], rule);
      pushed[pushedCount++] = state;
      if (kept + pushedCount < lowest) lowest = kept + pushedCount;
      else if (kept + pushedCount - lowest > immediates.length) return false;
    }
    this.length = length;
    this.kept = kept;
    this.pushedCount = pushedCount;
    this.lowest = lowest;
    this.procedure = procedure;
    return true;
  }
}
