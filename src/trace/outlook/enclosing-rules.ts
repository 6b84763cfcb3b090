import { targetOf } from '../../analysis/automaton.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import type { StackOverlay } from '../stepping/stack-overlay.js';

/** An item of `state`, whose rule began `depth` slots below the top of the real stack. */
interface PlacedItem {
  readonly item: number;
  readonly state: number;
  readonly depth: number;
}

/** Goes outwards from a symbol to the rules that it can be an element of. */
export class EnclosingRules {
  private readonly certain = new Map<string, number[]>();

  constructor(private readonly tables: ParseTables) {}

  /** The innermost rules that hold some of the real stack, and that go on with one of the terminals. */
  waitingFor(stack: StackOverlay, terminals: readonly number[]): PlacedItem[] {
    const { items } = this.tables.automaton;
    const { popped, pushed } = stack;
    // Of the states pushed, only the one that took the place of those popped stands for any text.
    const empty = pushed.length - Math.min(1, popped);
    const symbols = Array.from({ length: empty + 1 }, (_, depth) => new Set(depth === 0 ? terminals : []));
    const found = new Map<number, PlacedItem>();
    symbols.forEach((begun, depth) => {
      const state = stack.peek(depth);
      for (const symbol of begun) {
        for (const item of this.itemsBefore(state, symbol)) {
          const start = depth + items.dot(item);
          if (start <= empty) for (const left of items.rule(item).lefts) symbols[start].add(left);
          else found.set(item * symbols.length + depth, { item, state, depth: start - stack.height });
        }
      }
    });
    return [...found.values()].sort((a, b) => a.item - b.item);
  }

  /** The items of the state's closure that every way outwards from the tokens leads through, innermost first. */
  certainlyAround(state: number, tokens: readonly number[]): number[] {
    const key = `${state} ${tokens}`;
    const known =
      this.certain.get(key) ?? this.wayOut(state, tokens)?.filter((item) => !this.wayOut(state, tokens, item));
    this.certain.set(key, known ?? []);
    return known ?? [];
  }

  /** The items of the closure that lead from one of the tokens to the state's kernel, if any do without `barred`. */
  private wayOut(state: number, tokens: readonly number[], barred?: number): number[] | undefined {
    const { items } = this.tables.automaton;
    const ways = new Map(tokens.map((token): [number, number[]] => [token, []]));
    for (const [token, way] of ways) {
      for (const item of this.itemsBefore(state, token)) {
        const { lefts, origin } = items.rule(item);
        if (items.dot(item) > 0 || origin === 'goal') return way;
        if (item !== barred) for (const left of lefts) if (!ways.has(left)) ways.set(left, [...way, item]);
      }
    }
    return undefined;
  }

  /** The state's items that advance over the symbol. */
  private itemsBefore(state: number, symbol: number): number[] {
    const { states } = this.tables.automaton;
    const target = targetOf(states[state], symbol);
    return target === 0 ? [] : Array.from(states[target].kernel, (item) => item - 1);
  }
}
