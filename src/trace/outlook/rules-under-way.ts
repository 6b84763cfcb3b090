import { START_STATE, targetOf } from '../../analysis/automaton.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Peek } from '../stepping/stepper.js';
import { EnclosingRules } from './enclosing-rules.js';
import type { Reach } from './look-ahead.js';

export interface RuleUnderWay {
  readonly rule: number;
  /** How many of its elements have been read. */
  readonly dot: number;
  /** The state that holds it. */
  readonly state: number;
  /** Where it began, in slots below the top of the stack. */
  readonly depth: number;
}

/** Where not all can be shown, the rules that say least of the place are left out first. */
const [BEGUN, MAY_EXTEND, IN_FIRST_ELEMENT, UNIT_RULE] = [0, 1, 2, 3];

/** Finds the author's rules that the text read so far is part of. */
export class RulesUnderWay {
  private readonly enclosing: EnclosingRules;

  /** It lists `most` rules, and looks no further down a stack than `deepest`. */
  constructor(
    private readonly tables: ParseTables,
    private readonly most: number,
    private readonly deepest: number,
  ) {
    this.enclosing = new EnclosingRules(tables);
  }

  /** Innermost first. With a `lookahead` that can be shifted, only those that it leaves open. */
  find(peek: Peek, reaches: readonly Reach[], lookahead?: number): RuleUnderWay[] {
    const { grammar, automaton } = this.tables;
    const { items, states } = automaton;
    const found = new Map<string, RuleUnderWay & { rank: number; nesting: number }>();
    let begunCount = 0;
    const add = (item: number, state: number, depth: number, isWaiting = false) => {
      const { id, origin, lefts, elements } = items.rule(item);
      const [key, dot] = [`${id} ${depth}`, items.dot(item)];
      if (origin !== 'written' || dot <= (found.get(key)?.dot ?? -1)) return;
      const mayExtend = dot === 1 && lefts.includes(elements[0].token);
      const rank = dot > 0 ? (mayExtend ? MAY_EXTEND : BEGUN) : elements.length > 1 ? IN_FIRST_ELEMENT : UNIT_RULE;
      if (rank === BEGUN && !found.has(key)) begunCount++;
      // Of rules that begin in one slot, one that waits for the lookahead encloses one that is still being read.
      const nesting = dot === 0 ? 2 : Number(isWaiting);
      found.set(key, { rule: id, dot, state, depth, rank, nesting });
    };
    // White space may still follow a terminal, but the terminal itself has been read.
    const addAround = (item: number, state: number, inner: ReadonlySet<number>, depth: number) => {
      const { token, symbols = [] } = items.next(item) ?? {};
      const read = symbols.find((symbol) => inner.has(symbol) && grammar.rulesOf[token ?? 0].length === 0);
      if (read === undefined) add(item, state, depth);
      else add(item + 1, targetOf(states[state], read), depth);
    };
    // By depth: the constructs that began there.
    const begun: Set<number>[] = [];
    const begin = (item: number, depth: number) => {
      begun[depth] ??= new Set();
      for (const left of items.rule(item).lefts) begun[depth].add(left);
    };

    const taker = reaches.find(({ shifted }) => lookahead !== undefined && shifted.includes(lookahead));
    let first = taker;
    while (first?.from?.reach.from) first = first.from.reach;
    for (const item of states[peek(0)].kernel) {
      if (items.next(item) === undefined && (!taker || first?.from?.rule === items.rule(item).id)) {
        add(item, peek(0), items.dot(item));
        begin(item, items.dot(item));
      }
    }
    for (const reach of taker ? [taker] : reaches) {
      const terminals = taker && lookahead !== undefined ? [lookahead] : reach.shifted;
      for (const { item, state, depth } of this.enclosing.waitingFor(reach.stack, terminals)) {
        add(item, state, depth, true);
        begin(item, depth);
      }
    }

    const waiting = begunCount;
    for (let depth = 1; depth < begun.length && depth <= this.deepest && begunCount < waiting + this.most; depth++) {
      const tokens = begun[depth] ?? new Set();
      for (const item of this.enclosing.certainlyAround(peek(depth), [...tokens]))
        addAround(item, peek(depth), tokens, depth);
      for (const token of tokens) {
        const target = targetOf(states[peek(depth)], token);
        for (const item of target === 0 ? [] : states[target].kernel) {
          const start = depth + items.dot(item) - 1;
          begin(item, start);
          if (start > depth) addAround(item - 1, peek(depth), tokens, start);
        }
      }
    }

    const hasEnded = states[peek(0)].symbol === grammar.start && peek(0) !== START_STATE;
    if (found.size === 0 && !hasEnded) {
      for (const rule of grammar.rulesOf[grammar.start]) add(items.first(rule), START_STATE, 0);
    }
    const all = [...found.values()].sort((a, b) => a.depth - b.depth || a.nesting - b.nesting);
    const kept = new Set(all.toSorted((a, b) => a.rank - b.rank).slice(0, this.most));
    return all.filter((each) => kept.has(each)).map(({ rank, nesting, ...rule }) => rule);
  }
}
