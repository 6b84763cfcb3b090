import type { ParseTables } from '../../analysis/parse-tables.js';

/** Tells which slots of a stack hold text that `disregard` is skipping, as opposed to what a rule asked for. */
export class WhiteSpace {
  private readonly entries = new Map<number, boolean>();

  constructor(private readonly tables: ParseTables) {}

  /** Whether the slot of `state` is skipped text, given the state below it and whether that one's is. */
  isSkipped(state: number, below: number, belowIsSkipped: boolean): boolean {
    const { grammar, automaton } = this.tables;
    if (grammar.skipping === undefined) return false;
    if (belowIsSkipped) return automaton.states[below].symbol !== grammar.skipping.skip;
    const key = below * automaton.states.length + state;
    let isEntry = this.entries.get(key);
    if (isEntry === undefined) {
      isEntry = this.beginsSkipping(below, state);
      this.entries.set(key, isEntry);
    }
    return isEntry;
  }

  /** For each slot of a stack of states. */
  skippedSlots(stack: ArrayLike<number>): boolean[] {
    const skipped = [false];
    for (let slot = 1; slot < stack.length; slot++) {
      skipped.push(this.isSkipped(stack[slot], stack[slot - 1], skipped[slot - 1]));
    }
    return skipped;
  }

  /** Whether the transition serves only the skip that `disregard` put there. */
  private beginsSkipping(from: number, to: number): boolean {
    const { tokens, rulesOf, skipping } = this.tables.grammar;
    const { items, states } = this.tables.automaton;
    const awaitsSkip = (item: number) => {
      const { kind } = tokens[items.rule(item).lefts[0]];
      return (kind === 'wrapper' || kind === 'goal') && items.next(item)?.token === skipping?.skip;
    };
    const others = new Set(states[from].kernel.filter((item) => !awaitsSkip(item)));
    if (others.size === states[from].kernel.length) return false;
    for (const item of others) {
      for (const symbol of items.next(item)?.symbols ?? []) {
        for (const rule of rulesOf[symbol]) others.add(items.first(rule));
      }
    }
    return !states[to].kernel.some((item) => others.has(item - 1));
  }
}
