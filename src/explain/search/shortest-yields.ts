import type { Items } from '../../analysis/items.js';
import type { Element, Grammar } from '../../grammar/grammar.js';
import { Agenda, findLeastCosts } from './agenda.js';
import type { Alphabet } from './alphabet.js';

/** A few rules can make the shortest yield exponentially long. */
const MOST_EXPANSIONS = 20_000;

/** A place in a rule of `left`: the item that stands before some symbol. */
export interface Use {
  readonly item: number;
  readonly left: number;
}

/** The cheapest string of terminals that each symbol derives, by Knuth's generalisation of Dijkstra's algorithm. */
export class ShortestYields {
  /** By symbol. Infinite for one that derives no input. */
  readonly costs: Float64Array;
  /** By item: the cost of all that stands after its dot. */
  readonly rest: Float64Array;
  private readonly bestRule: Int32Array;

  constructor(
    private readonly grammar: Grammar,
    private readonly items: Items,
    alphabet: Pick<Alphabet, 'costs'>,
  ) {
    this.costs = new Float64Array(grammar.symbolCount).fill(Infinity);
    this.bestRule = new Int32Array(grammar.symbolCount);
    this.costs.set(alphabet.costs);
    this.solve();
    this.rest = new Float64Array(items.count);
    for (const { id, elements } of grammar.rules) {
      for (let dot = elements.length - 1, item = items.first(id) + dot; dot >= 0; dot--, item--) {
        const isEmptySet = elements[dot].symbols.length === 0;
        this.rest[item] = isEmptySet ? Infinity : this.rest[item + 1] + this.costs[this.cheapestOf(elements[dot])];
      }
    }
  }

  /** What the elements before an item's dot cost, in a rule that derives some input. */
  costBefore(item: number): number {
    return this.rest[item - this.items.dot(item)] - this.rest[item];
  }

  /** For each nonterminal, the least that the rest of a whole input can cost: what comes after it, or on both sides. */
  findContextCosts(sides: 'after' | 'both', uses?: Map<number, Use>): Map<number, number> {
    const { rules, rulesOf, goal, terminalCount } = this.grammar;
    return findLeastCosts([goal], (left, cost, offer) => {
      for (const rule of rulesOf[left]) {
        if (this.rest[this.items.first(rule)] === Infinity) continue;
        rules[rule].elements.forEach(({ symbols }, dot) => {
          const item = this.items.first(rule) + dot;
          const context = cost + this.rest[item + 1] + (sides === 'both' ? this.costBefore(item) : 0);
          for (const symbol of symbols)
            if (symbol >= terminalCount && offer(symbol, context)) uses?.set(symbol, { item, left });
        });
      }
    });
  }

  /** For each nonterminal but the goal, the use that needs the least input around it. */
  findNearestUses(): Map<number, Use> {
    const uses = new Map<number, Use>();
    this.findContextCosts('both', uses);
    return uses;
  }

  /** The cheapest symbol for each element after an item's dot. */
  symbolsFrom(item: number): number[] {
    return this.items
      .rule(item)
      .elements.slice(this.items.dot(item))
      .map((element) => this.cheapestOf(element));
  }

  private cheapestOf({ symbols }: Element): number {
    let best = symbols[0];
    for (const symbol of symbols) if (this.costs[symbol] < this.costs[best]) best = symbol;
    return best;
  }

  /** Undefined if there is none, or it is too long to be of use. `shortcut` may give the yield of some nonterminals. */
  terminalsOf(symbols: readonly number[], shortcut?: (symbol: number) => number[] | undefined): number[] | undefined {
    const terminals: number[] = [];
    const pending = symbols.toReversed();
    let expansions = 0;
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if ((this.costs[symbol] ?? Infinity) === Infinity || ++expansions > MOST_EXPANSIONS) return undefined;
      const known = symbol < this.grammar.terminalCount ? [symbol] : shortcut?.(symbol);
      if (known) terminals.push(...known);
      else if (this.costs[symbol] > 0) {
        const { elements } = this.grammar.rules[this.bestRule[symbol]];
        for (let index = elements.length - 1; index >= 0; index--) pending.push(this.cheapestOf(elements[index]));
      }
    }
    return terminals;
  }

  private solve(): void {
    const { rules, terminalCount, symbolCount } = this.grammar;
    const { costs } = this;
    // An element is known once the first, and so the cheapest, of its symbols is.
    const uses = Array.from({ length: symbolCount }, (): { rule: number; known: boolean }[] => []);
    const unknown = Int32Array.from(rules, ({ elements }) => elements.length);
    const sums = new Float64Array(rules.length);
    const agenda = new Agenda<number>();
    const complete = (rule: number) => {
      for (const left of rules[rule].lefts) {
        if (sums[rule] >= costs[left]) continue;
        costs[left] = sums[rule];
        this.bestRule[left] = rule;
        agenda.add(sums[rule], left);
      }
    };
    for (const { id, elements } of rules) {
      for (const { symbols } of elements) {
        const use = { rule: id, known: false };
        for (const symbol of symbols) uses[symbol].push(use);
      }
      if (elements.length === 0) complete(id);
    }
    for (let terminal = terminalCount - 1; terminal >= 0; terminal--) agenda.add(costs[terminal], terminal);
    for (let symbol = agenda.take(); symbol !== undefined; symbol = agenda.take()) {
      for (const use of uses[symbol]) {
        if (use.known) continue;
        use.known = true;
        sums[use.rule] += costs[symbol];
        if (--unknown[use.rule] === 0) complete(use.rule);
      }
    }
  }
}
