import { type Automaton, START_STATE, type Transitions, targetOf } from '../../analysis/automaton.js';
import { type Bitset, bitsetOf } from '../../analysis/bitset.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { findLeastCosts } from './agenda.js';
import { Alphabet } from './alphabet.js';
import { ShortestYields } from './shortest-yields.js';

/**
 * The cheapest ways through the automaton, where a transition costs its symbol's shortest yield. Shared transitions
 * are one node, numbered after the states, so that they are followed once and not for every state that has them.
 */
export class Routes {
  private readonly fromStart: Map<number, number>;
  private readonly previous: Int32Array;
  private readonly sources: number[][];
  private readonly sorted = new Map<number, number[]>();
  /** For each state, the cheapest of the symbols that enter it. */
  private readonly entries: Int32Array;

  constructor(
    private readonly automaton: Automaton,
    private readonly costs: Float64Array,
  ) {
    const { states, sharedTransitions } = automaton;
    const count = states.length + sharedTransitions.length;
    this.sources = Array.from({ length: count }, (): number[] => []);
    this.entries = Int32Array.from(states, ({ symbol }) => symbol);
    const link = (node: number, { symbols, targets }: Transitions) =>
      targets.forEach((target, index) => {
        if (this.sources[target].at(-1) !== node) this.sources[target].push(node);
        if (costs[symbols[index]] < costs[this.entries[target]]) this.entries[target] = symbols[index];
      });
    for (const { id, own, shared } of states) {
      link(id, own);
      if (shared.symbols.length > 0) this.sources[states.length + shared.id].push(id);
    }
    for (const shared of sharedTransitions) link(states.length + shared.id, shared);

    this.previous = new Int32Array(count);
    this.fromStart = findLeastCosts([START_STATE], (node, cost, offer) => {
      const state = states.at(node);
      if (state && offer(states.length + state.shared.id, cost)) this.previous[states.length + state.shared.id] = node;
      for (const target of (state?.own ?? sharedTransitions[node - states.length]).targets) {
        if (offer(target, cost + this.entryCost(target))) this.previous[target] = state ? node : this.previous[node];
      }
    });
  }

  /** No transition into `state` costs less. */
  entryCost(state: number): number {
    return this.costs[this.entries[state]];
  }

  /** The cheapest symbol that leads from one state to the other. */
  symbolBetween(from: number, to: number): number {
    const { own, shared } = this.automaton.states[from];
    if (targetOf(this.automaton.states[from], this.entries[to]) === to) return this.entries[to];
    const symbols = [own, shared].flatMap(({ symbols, targets }) => symbols.filter((_, at) => targets[at] === to));
    return symbols.reduce((best, symbol) => (this.costs[symbol] < this.costs[best] ? symbol : best));
  }

  costTo(state: number): number {
    return this.fromStart.get(state) ?? Infinity;
  }

  /** The states of a cheapest way from the start, both ends included. */
  pathTo(state: number): number[] {
    const isReached = this.fromStart.has(state);
    const path = [state];
    for (let at = state; at !== START_STATE; path.push(at)) {
      at = isReached ? this.previous[at] : this.automaton.states[at].parent;
    }
    return path.reverse();
  }

  /** The states with a transition to `state`, those nearest the start first. */
  predecessorsOf(state: number): readonly number[] {
    let found = this.sorted.get(state);
    if (found === undefined) {
      const { length } = this.automaton.states;
      const all = new Set(this.sources[state].flatMap((node) => (node < length ? node : this.sources[node])));
      found = [...all].filter((each) => this.fromStart.has(each));
      found.sort((a, b) => this.costTo(a) - this.costTo(b) || a - b);
      this.sorted.set(state, found);
    }
    return found;
  }

  /** For each state that leads to one of `targets`, what that costs. */
  costsOfReaching(targets: Iterable<number>): Map<number, number> {
    return findLeastCosts(targets, (node, cost, offer) => {
      const step = node < this.automaton.states.length ? this.entryCost(node) : 0;
      for (const source of this.sources[node]) offer(source, cost + step);
    });
  }
}

/** What every search for an input needs to know of a parser. */
export interface SearchSpace {
  readonly tables: ParseTables;
  readonly alphabet: Alphabet;
  readonly yields: ShortestYields;
  readonly routes: Routes;
  /** The terminals on which a state has a transition. */
  readonly shiftsOf: (state: number) => Bitset;
}

export function buildSearchSpace(tables: ParseTables): SearchSpace {
  const { grammar, automaton } = tables;
  const alphabet = new Alphabet(tables);
  const yields = new ShortestYields(grammar, automaton.items, alphabet);
  const shifts: Bitset[] = [];
  const shiftsOf = (state: number) => {
    const { own, shared } = automaton.states[state];
    shifts[state] ??= bitsetOf(
      grammar.terminalCount,
      [own, shared].flatMap(({ symbols }) => symbols.filter((symbol) => symbol < grammar.terminalCount)),
    );
    return shifts[state];
  };
  // Surveying the automaton is the largest part, and parsing an input needs none of it.
  let routes: Routes | undefined;
  return {
    tables,
    alphabet,
    yields,
    shiftsOf,
    get routes() {
      routes ??= new Routes(automaton, yields.costs);
      return routes;
    },
  };
}
