import {
  actionOf,
  isReduction,
  isShift,
  type ParseTables,
  reduceBy,
  reducedRule,
  stateAfter,
} from '../../analysis/parse-tables.js';
import type { TerminalReader } from '../input/terminal-reader.js';
import { LOW_PILE } from './stepper.js';

const LONGEST_RUN = 256;
const SLOT_BITS = 15;
/** A slot holds a state, a terminal or rule, and the answer. */
const SLOT_LENGTH = 4;

/**
 * The fast variant of `Stepper`, for input that goes well. It works out all the reductions up to the next shift or
 * procedure without touching the stack. Backtracking can undo none of those, so the interpreter makes them at once.
 */
export class FastStepper {
  /** The first `length` of `rules` are reduced. */
  readonly rules = new Int32Array(LONGEST_RUN);
  length = 0;
  /** That leaves `kept` states of the stack, with the first `pushedCount` of `pushed` on them. */
  kept = 0;
  readonly pushed = new Int32Array(LONGEST_RUN);
  pushedCount = 0;
  /** The least height of the stack after any of them. */
  lowest = 0;
  /** The last rule's procedure. If it has none, `terminal` is then shifted into `target`. */
  procedure = 0;
  terminal = 0;
  target = 0;

  /** By state: the reduction that it makes without reading input, or 0. */
  private readonly immediates: Int32Array;
  /** By rule. */
  private readonly lengths: Int32Array;
  /** By rule: its procedure's number, or 0; or -1 if it accepts or has several names on its left. */
  private readonly effects: Int32Array;
  /** The tables are sparse, so their answers are hashed. A new one replaces whatever was in its slot. */
  private readonly actions = new Int32Array(SLOT_LENGTH << SLOT_BITS).fill(-1);
  private readonly gotos = new Int32Array(SLOT_LENGTH << SLOT_BITS).fill(-1);

  constructor(private readonly tables: ParseTables) {
    const { grammar, decisions } = tables;
    this.immediates = Int32Array.from(decisions, ({ immediate, defaultRule }) =>
      immediate ? reduceBy(defaultRule) : 0,
    );
    this.lengths = Int32Array.from(grammar.rules, ({ elements }) => elements.length);
    this.effects = Int32Array.from(grammar.rules, ({ origin, lefts, procedure }) =>
      origin === 'goal' || lefts.length > 1 ? -1 : (procedure?.number ?? 0),
    );
  }

  /** False if anything else lies ahead, such as an error, a choice among names, or the end. */
  plan(stack: readonly number[], reader: TerminalReader, lowestSoFar: number, runsProcedures: boolean): boolean {
    const { immediates, lengths, effects, rules, pushed } = this;
    const common = reader.commonLookahead();
    let kept = stack.length;
    let state = stack[kept - 1];
    let pushedCount = 0;
    let lowest = lowestSoFar;
    let length = 0;
    let procedure = 0;

    while (procedure === 0) {
      let action = immediates[state];
      if (action === 0) {
        const terminal = common >= 0 ? common : reader.lookaheadIn(state);
        action = this.lookUp(this.actions, actionOf, state, terminal);
        if (isShift(action)) {
          this.terminal = terminal;
          this.target = action;
          break;
        }
      }
      if (!isReduction(action) || length === LONGEST_RUN) return false;
      const rule = reducedRule(action);
      procedure = effects[rule];
      if (procedure < 0) return false;
      if (!runsProcedures) procedure = 0;
      rules[length++] = rule;
      pushedCount -= lengths[rule];
      if (pushedCount < 0) {
        kept += pushedCount;
        pushedCount = 0;
      }
      state = this.lookUp(this.gotos, stateAfter, pushedCount > 0 ? pushed[pushedCount - 1] : stack[kept - 1], rule);
      pushed[pushedCount++] = state;
      if (kept + pushedCount < lowest) lowest = kept + pushedCount;
      else if (kept + pushedCount - lowest > LOW_PILE) return false;
    }
    this.length = length;
    this.kept = kept;
    this.pushedCount = pushedCount;
    this.lowest = lowest;
    this.procedure = procedure;
    return true;
  }

  private lookUp(slots: Int32Array, find: typeof stateAfter, state: number, key: number): number {
    const slot = (((Math.imul(state, 0x9e3779b1) >>> (32 - SLOT_BITS)) + key) & ((1 << SLOT_BITS) - 1)) * SLOT_LENGTH;
    if (slots[slot] !== state || slots[slot + 1] !== key) {
      slots[slot] = state;
      slots[slot + 1] = key;
      slots[slot + 2] = find(this.tables, state, key);
    }
    return slots[slot + 2];
  }
}
