import { type Action, actionOf, type ParseTables, reduceBy, stateAfter } from '../../analysis/parse-tables.js';
import { type ByteTables, byteTablesOf } from '../input/input-reader.js';
import { syntaxErrorMessage } from '../input/syntax-error-message.js';
import { Resumptions } from '../recovery/resumptions.js';
import { Stretch } from './stretch.js';

const MOST_MESSAGES = 10_000;
const SLOT_BITS = 15;
/** A slot holds a state, a terminal or rule, and the answer. */
const SLOT_LENGTH = 4;

/**
 * The tables in a form that is quick to run. They are sparse, so answers are kept in a hash table of fixed size, where
 * a new one replaces whatever was in its slot. One cache can serve any number of interpreters.
 */
export class ActionCache {
  readonly byteTables: ByteTables;
  /** By terminal: how many characters it takes. */
  readonly widths: Int32Array;
  /** By terminal: 1 for an `eof` that a stream may give again and again. */
  readonly endsStream: Uint8Array;
  /** By state: the reduction that it makes without reading input, or 0. */
  readonly immediates: Int32Array;
  /** By rule. */
  readonly lengths: Int32Array;
  /** By rule: its procedure's number, or 0; or -1 if it accepts or has several names on its left. */
  readonly effects: Int32Array;
  readonly stretch: Stretch;
  readonly resumptions: Resumptions;
  private readonly messages = new Map<string, string>();
  private readonly actions = new Int32Array(SLOT_LENGTH << SLOT_BITS).fill(-1);
  private readonly gotos = new Int32Array(SLOT_LENGTH << SLOT_BITS).fill(-1);

  constructor(private readonly tables: ParseTables) {
    const { grammar, decisions } = tables;
    this.byteTables = byteTablesOf(grammar);
    this.widths = Int32Array.from(grammar.tokens, ({ codes }) => codes?.length ?? 1);
    this.endsStream = Uint8Array.from(grammar.tokens, ({ eof }) => Number(eof && !grammar.settings.pointerInput));
    this.stretch = new Stretch(tables, this);
    this.resumptions = new Resumptions(tables, this);
    this.immediates = Int32Array.from(decisions, ({ immediate, defaultRule }) =>
      immediate ? reduceBy(defaultRule) : 0,
    );
    this.lengths = Int32Array.from(grammar.rules, ({ elements }) => elements.length);
    this.effects = Int32Array.from(grammar.rules, ({ origin, lefts, procedure }) =>
      origin === 'goal' || lefts.length > 1 ? -1 : (procedure?.number ?? 0),
    );
  }

  actionOf(state: number, terminal: number): Action {
    const { actions } = this;
    const slot = slotOf(state, terminal);
    if (actions[slot] === state && actions[slot + 1] === terminal) return actions[slot + 2];
    return keep(actions, state, terminal, actionOf(this.tables, state, terminal));
  }

  messageOf(state: number, terminal: number, code: number): string {
    const key = `${state} ${terminal} ${code}`;
    const message = this.messages.get(key) ?? syntaxErrorMessage(this.tables, state, terminal, code);
    if (this.messages.size < MOST_MESSAGES) this.messages.set(key, message);
    return message;
  }

  stateAfter(uncovered: number, rule: number): number {
    const { gotos } = this;
    const slot = slotOf(uncovered, rule);
    if (gotos[slot] === uncovered && gotos[slot + 1] === rule) return gotos[slot + 2];
    return keep(gotos, uncovered, rule, stateAfter(this.tables, uncovered, rule));
  }
}

function slotOf(state: number, key: number): number {
  return (((Math.imul(state, 0x9e3779b1) >>> (32 - SLOT_BITS)) + key) & ((1 << SLOT_BITS) - 1)) * SLOT_LENGTH;
}

function keep(slots: Int32Array, state: number, key: number, answer: number): number {
  const slot = slotOf(state, key);
  slots[slot] = state;
  slots[slot + 1] = key;
  slots[slot + 2] = answer;
  return answer;
}
