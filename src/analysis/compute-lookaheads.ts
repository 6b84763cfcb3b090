import { type Grammar, NO_TOKEN } from '../grammar/grammar.js';
import {
  type Automaton,
  advancesOver,
  type Closure,
  indexIn,
  type SharedTransitions,
  START_STATE,
  type State,
  type Transitions,
  targetOf,
} from './automaton.js';
import { addAll, type Bitset, membersOf, wordsFor } from './bitset.js';
import { AutomatonTooLarge, MOST_LOOKAHEAD_WORDS } from './limits.js';
import { SetGraph } from './set-graph.js';
import { findExtensions } from './subgrammars.js';
import { isNullable } from './token-properties.js';

/** In a lookahead set: whatever follows the start symbol or a subgrammar, which may be any input at all. */
export const ANY_INPUT = NO_TOKEN;

/** Where an item of a state gets its lookaheads. */
export interface LookaheadOrigin {
  /** Those that it has however the state was reached. */
  readonly spontaneous: Bitset;
  /** The places in the kernel of the items whose lookaheads it has too. */
  readonly inherited: readonly number[];
}

export interface Lookaheads {
  /** What can come after the item's rule in this state, before conflicts are resolved. A copy. */
  of(state: number, item: number): Bitset;
  originOf(state: number, item: number): LookaheadOrigin;
}

/**
 * LALR(1) lookaheads by DeRemer and Pennello's relations, over three kinds of set:
 * - Read(q): the terminals that q can shift, at once or after nullable nonterminals (`reads`).
 * - Follow(p, A): Read of the state that A leads to from p, and what follows each rule that A can end there (`includes`).
 *   It is stored only as a union over the states with the same shared transitions, which is all that those need.
 * - an item's lookahead: Follow(p, A) for each p where its rule began (`lookback`). The relation is kept one element at
 *   a time, since an item that advances over a set has many paths.
 */
export function computeLookaheads(grammar: Grammar, automaton: Automaton, nullable: Uint8Array): Lookaheads {
  const relations = new Relations(grammar, automaton, nullable);
  relations.solve();
  return relations;
}

class Relations implements Lookaheads {
  private readonly graph: SetGraph;
  /** A state's nodes: its Read set, then one for each kernel item. */
  private readonly stateNodes: Int32Array;
  /** Those of shared transitions: what they read, then Follow for each nonterminal of their closure. */
  private readonly sharedNodes: Int32Array;
  /** Nothing is known to follow a subgrammar, but what its own left recursion goes on with. */
  private readonly subgrammarNodes = new Map<number, number>();
  /** By item: whether all that comes after its dot can be empty. */
  private readonly canEnd: Uint8Array;
  /** By symbol, for the shared transitions at hand; 0 if it has none. */
  private readonly followNodes: Int32Array;

  constructor(
    private readonly grammar: Grammar,
    private readonly automaton: Automaton,
    private readonly nullable: Uint8Array,
  ) {
    let count = 0;
    const reserve = (size: number) => {
      count += size;
      return count - size;
    };
    const { states, sharedTransitions, items } = automaton;
    this.stateNodes = Int32Array.from(states, ({ kernel }) => reserve(1 + kernel.length));
    this.sharedNodes = Int32Array.from(sharedTransitions, ({ closure }) => reserve(1 + closure.nonterminals.size));
    for (const { id, subgrammar } of grammar.tokens) if (subgrammar) this.subgrammarNodes.set(id, reserve(1));
    if (count * wordsFor(grammar.terminalCount) > MOST_LOOKAHEAD_WORDS) {
      throw new AutomatonTooLarge(`${states.length} states are too many for ${grammar.terminalCount} terminals`);
    }
    this.graph = new SetGraph(count, grammar.terminalCount);
    this.followNodes = new Int32Array(grammar.symbolCount);
    this.canEnd = new Uint8Array(items.count);
    for (let item = items.count - 1; item >= 0; item--) {
      const next = items.next(item);
      this.canEnd[item] = next === undefined || (this.canEnd[item + 1] && isNullable(next, nullable)) ? 1 : 0;
    }
  }

  solve(): void {
    const { graph, automaton } = this;
    const extensionOf = findExtensions(this.grammar, this.nullable);
    for (const [subgrammar, node] of this.subgrammarNodes) {
      for (const terminal of [ANY_INPUT, ...membersOf(extensionOf(subgrammar))]) graph.add(node, terminal);
    }
    for (const shared of automaton.sharedTransitions) this.addSharedRelations(shared);
    for (const state of automaton.states) {
      if (state.own.symbols.length === 0) continue;
      this.addReads(this.stateNodes[state.id], state.own);
      this.addKernelRelations(state);
      if (state.closure.nonterminals.size > 0) this.addClosureRelations(state);
    }
    graph.add(this.stateNodes[START_STATE] + 1, ANY_INPUT);
    graph.solve();
  }

  of(state: number, item: number): Bitset {
    const { spontaneous, inherited } = this.originOf(state, item);
    for (const place of inherited) addAll(spontaneous, this.graph.setOf(this.stateNodes[state] + 1 + place));
    return spontaneous;
  }

  originOf(id: number, item: number): LookaheadOrigin {
    const state = this.automaton.states[id];
    const spontaneous = new Int32Array(wordsFor(this.grammar.terminalCount));
    const place = indexIn(state.kernel, item);
    if (place >= 0) return { spontaneous, inherited: [place] };
    const { reads, inherited } = this.sourcesOfFollow(state, this.automaton.items.rule(item).lefts);
    for (const node of reads) addAll(spontaneous, this.graph.setOf(node));
    return { spontaneous, inherited };
  }

  /** What makes up Follow of some nonterminals in one state: nodes, and places in its kernel. */
  private sourcesOfFollow(state: State, lefts: readonly number[]): { reads: number[]; inherited: number[] } {
    const { items } = this.automaton;
    const { kernel, closure } = state;
    const ended = new Set(lefts);
    const reads: number[] = [];
    for (const nonterminal of ended) {
      if (!closure.nonterminals.has(nonterminal)) continue;
      reads.push(this.readAfter(nonterminal, targetOf(state, nonterminal)));
      if (this.subgrammarNodes.has(nonterminal)) continue;
      for (const item of advancesOver(closure, nonterminal)) {
        if (this.canEnd[item]) for (const left of items.rule(item).lefts) ended.add(left);
      }
    }
    const isEnded = (symbol: number) => ended.has(symbol) && !this.subgrammarNodes.has(symbol);
    const inherited: number[] = [];
    for (let place = 0; place < kernel.length; place++) {
      if (items.next(kernel[place])?.symbols.some(isEnded) && this.canEnd[kernel[place] + 1]) inherited.push(place);
    }
    return { reads, inherited };
  }

  private readAfter(nonterminal: number, target: number): number {
    return this.subgrammarNodes.get(nonterminal) ?? this.stateNodes[target];
  }

  private kernelNode(state: number, item: number): number {
    return this.stateNodes[state] + 1 + indexIn(this.automaton.states[state].kernel, item);
  }

  /** Undefined for a symbol that is not one of the closure's nonterminals. */
  private followNode({ id, closure }: SharedTransitions, symbol: number): number | undefined {
    const place = symbol < this.grammar.terminalCount ? undefined : closure.nonterminals.get(symbol);
    return place === undefined ? undefined : this.sharedNodes[id] + 1 + place;
  }

  private addReads(node: number, { symbols, targets }: Transitions): void {
    for (let index = 0; index < symbols.length; index++) {
      const symbol = symbols[index];
      if (symbol < this.grammar.terminalCount) this.graph.add(node, symbol);
      else if (this.nullable[symbol]) this.graph.include(node, this.stateNodes[targets[index]]);
    }
  }

  private addSharedRelations(shared: SharedTransitions): void {
    const { graph } = this;
    const { items } = this.automaton;
    const { symbols, advances }: Closure = shared.closure;
    this.addReads(this.sharedNodes[shared.id], shared);
    // Each of the closure's items asks for a Follow node, and an array answers sooner than the closure's map.
    const followNodes = this.followNodes.fill(0);
    for (const [symbol, place] of shared.closure.nonterminals)
      followNodes[symbol] = this.sharedNodes[shared.id] + 1 + place;
    for (let index = 0, next = 0; index < symbols.length; index++) {
      const symbol = symbols[index];
      const target = shared.symbols[next] === symbol ? shared.targets[next++] : 0;
      const follow = followNodes[symbol];
      if (follow !== 0 && target !== 0) graph.include(follow, this.readAfter(symbol, target));
      const inner = follow === 0 || this.subgrammarNodes.has(symbol) ? 0 : follow;
      for (const item of advances[index]) {
        for (const left of items.rule(item).lefts) {
          const outer = followNodes[left];
          if (outer === 0) continue;
          if (target !== 0) graph.include(this.kernelNode(target, item), outer);
          if (inner !== 0 && this.canEnd[item]) graph.include(inner, outer);
        }
      }
    }
  }

  private addKernelRelations({ id, kernel, own, shared }: State): void {
    for (let index = 0; index < kernel.length; index++) {
      const item = kernel[index];
      const node = this.stateNodes[id] + 1 + index;
      for (const symbol of this.automaton.items.next(item)?.symbols ?? []) {
        this.graph.include(this.kernelNode(own.targets[indexIn(own.symbols, symbol)], item + 1), node);
        const follow = this.canEnd[item + 1] ? this.followNode(shared, symbol) : undefined;
        if (follow !== undefined && !this.subgrammarNodes.has(symbol)) this.graph.include(follow, node);
      }
    }
  }

  /** Closure items that advance together with the kernel go to states of this one's own, and take only its Follow. */
  private addClosureRelations(state: State): void {
    const { graph } = this;
    const { id, own, shared, closure } = state;
    graph.include(this.stateNodes[id], this.sharedNodes[shared.id]);
    const sourcesOf = new Map<number, number[]>();
    own.symbols.forEach((symbol, index) => {
      const follow = this.followNode(shared, symbol);
      if (follow !== undefined) graph.include(follow, this.readAfter(symbol, own.targets[index]));
      for (const item of advancesOver(closure, symbol)) {
        const node = this.kernelNode(own.targets[index], item);
        for (const left of this.automaton.items.rule(item).lefts) {
          if (!sourcesOf.has(left)) {
            const { reads, inherited } = this.sourcesOfFollow(state, [left]);
            sourcesOf.set(left, reads.concat(inherited.map((place) => this.stateNodes[id] + 1 + place)));
          }
          for (const source of sourcesOf.get(left) ?? []) graph.include(node, source);
        }
      }
    });
  }
}
