import { type Grammar, NO_TOKEN } from '../grammar/grammar.js';
import {
  type Automaton,
  advancesOver,
  type Closure,
  type SharedTransitions,
  type State,
  type Transitions,
} from './automaton.js';
import { closureMaker } from './build-closure.js';
import { Items } from './items.js';
import { AutomatonTooLarge, MOST_ITEMS, MOST_STATES } from './limits.js';

export interface AutomatonOptions {
  readonly onProgress?: (stateCount: number) => void;
}

type OpenState = { -readonly [Key in keyof State]: State[Key] };

const PROGRESS_INTERVAL = 4096;
/** What a closure's item weighs against the limit, being held in several lists. */
const CLOSURE_ITEM_WEIGHT = 4;
const NO_TRANSITIONS: Transitions = { symbols: [], targets: [] };
const rising = (a: number, b: number) => a - b;

/** Builds the LR(0) states breadth first. Throws `AutomatonTooLarge`. */
export function buildAutomaton(grammar: Grammar, { onProgress }: AutomatonOptions = {}): Automaton {
  const builder = new AutomatonBuilder(grammar);
  for (const state of builder.states) {
    if (state.id % PROGRESS_INTERVAL === PROGRESS_INTERVAL - 1) onProgress?.(state.id + 1);
    builder.expand(state);
  }
  return { items: builder.items, states: builder.states, sharedTransitions: builder.sharedTransitions };
}

class AutomatonBuilder {
  readonly items: Items;
  readonly states: OpenState[] = [];
  readonly sharedTransitions: SharedTransitions[] = [];
  private readonly stateOfItem: Int32Array;
  private readonly stateOfKernel = new Map<string, number>();
  private readonly closures = new Map<string, Closure>();
  private readonly sharedByKey = new Map<string, SharedTransitions>();
  private readonly makeClosure: (expected: readonly number[]) => Closure;
  private readonly bare: SharedTransitions;
  private itemsHandled = 0;

  constructor(private readonly grammar: Grammar) {
    this.items = new Items(grammar);
    this.stateOfItem = new Int32Array(this.items.count);
    this.makeClosure = closureMaker(grammar, this.items);
    this.bare = { id: 0, closure: this.closureOf([]), ...NO_TRANSITIONS };
    this.sharedTransitions.push(this.bare);
    this.stateFor([this.items.first(grammar.rules.length - 1)], 0, NO_TOKEN);
  }

  expand(state: OpenState): void {
    const advances = new Map<number, number[]>();
    for (const item of state.kernel) {
      for (const symbol of this.items.next(item)?.symbols ?? []) {
        if (!advances.get(symbol)?.push(item + 1)) advances.set(symbol, [item + 1]);
      }
    }
    if (advances.size === 0) return;

    const symbols = [...advances.keys()].sort(rising);
    const expected = symbols.filter((symbol) => symbol >= this.grammar.terminalCount);
    const closure = expected.length === 0 ? this.bare.closure : this.closureOf(expected);
    const targets = symbols.map((symbol) => {
      const fromKernel = advances.get(symbol) ?? [];
      const fromClosure = advancesOver(closure, symbol);
      return this.stateFor(
        fromClosure.length > 0 ? fromKernel.concat(fromClosure).sort(rising) : fromKernel,
        state.id,
        symbol,
      );
    });
    state.closure = closure;
    state.own = { symbols, targets };
    if (expected.length > 0) state.shared = this.sharedFor(state, expected);
    this.charge(closure.nonterminals.size, state.kernel[0]);
  }

  private sharedFor({ id, closure, own }: State, expected: readonly number[]): SharedTransitions {
    const taken = own.symbols.filter((symbol) => advancesOver(closure, symbol).length > 0);
    const key = `${expected.join()} ${taken.join()}`;
    let shared = this.sharedByKey.get(key);
    if (shared === undefined) {
      const symbols: number[] = [];
      const targets: number[] = [];
      for (let index = 0; index < closure.symbols.length; index++) {
        const symbol = closure.symbols[index];
        if (symbol === taken[index - symbols.length]) continue;
        symbols.push(symbol);
        targets.push(this.stateFor(closure.advances[index], id, symbol));
      }
      shared = { id: this.sharedTransitions.length, closure, symbols, targets };
      this.sharedTransitions.push(shared);
      this.sharedByKey.set(key, shared);
    }
    return shared;
  }

  private closureOf(expected: readonly number[]): Closure {
    const key = expected.join();
    const known = this.closures.get(key);
    if (known) return known;

    const closure = this.makeClosure(expected);
    const size = closure.advances.reduce((sum, { length }) => sum + length, closure.items.length);
    this.charge(CLOSURE_ITEM_WEIGHT * size, closure.items.at(-1) ?? 0);
    this.closures.set(key, closure);
    return closure;
  }

  private stateFor(kernel: readonly number[], parent: number, symbol: number): number {
    this.charge(kernel.length, kernel[0]);
    const key = kernel.length > 1 ? kernel.join() : undefined;
    let id = key === undefined ? this.stateOfItem[kernel[0]] : (this.stateOfKernel.get(key) ?? 0);
    if (id === 0) {
      id = this.states.length;
      if (id === MOST_STATES) this.refuse(`the parser would have more than ${MOST_STATES} states`, kernel[0]);
      if (key === undefined) this.stateOfItem[kernel[0]] = id;
      else this.stateOfKernel.set(key, id);
      const { bare } = this;
      this.states.push({
        id,
        kernel,
        closure: bare.closure,
        own: NO_TRANSITIONS,
        shared: bare,
        parent,
        symbol,
        sticky: false,
      });
    }
    if (this.grammar.tokens[symbol].sticky) this.states[id].sticky = true;
    return id;
  }

  private charge(count: number, item: number): void {
    this.itemsHandled += count;
    if (this.itemsHandled > MOST_ITEMS)
      this.refuse(`the parser's states would hold more than ${MOST_ITEMS} items`, item);
  }

  private refuse(message: string, item: number): never {
    throw new AutomatonTooLarge(message, this.items.rule(item).id);
  }
}
