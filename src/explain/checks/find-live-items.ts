import type { Analysis } from '../../analysis/analyze.js';
import { START_STATE, type Transitions } from '../../analysis/automaton.js';
import { type Bitset, bitsetOf, both, hasBit, isEmpty, membersOf, setBit } from '../../analysis/bitset.js';
import { ANY_INPUT } from '../../analysis/compute-lookaheads.js';
import type { ConflictReason } from '../../analysis/judge.js';
import { explicitAction, isShift, NO_ACTION } from '../../analysis/parse-tables.js';
import { findFallbacks } from '../../analysis/select-keywords.js';
import type { CharacterSet } from '../../grammar/character-set.js';
import { canFollowGuard } from '../search/alphabet.js';
import { type Lookback, lookbackIn } from './lookback.js';

/** What can keep the parser from a rule. */
export type Obstacle = ConflictReason | 'guard';

export interface Leniency {
  /** Where this decided, the parser is taken to go both ways. */
  readonly waived?: Obstacle;
  /** A reduction on a keyword counts for what a later state may read its text as. */
  readonly rereads?: boolean;
}

/** Above this, a reduction is taken to lead wherever its left side does, which is far quicker to follow. */
const MOST_STATES_TRACED_BACK = 1500;

/**
 * The function that gives, by item, 1 if the parser may come to it, and for a completed one, reduce it on correct input.
 * It follows which lookaheads each state can be entered with, and errs towards 1.
 */
export function liveItemFinder(analysis: Analysis): (leniency?: Leniency) => Uint8Array {
  const { automaton } = analysis.tables;
  const lookback = automaton.states.length <= MOST_STATES_TRACED_BACK ? lookbackIn(automaton) : undefined;
  return (leniency = {}) => new Liveness(analysis, leniency, lookback).solve();
}

class Liveness {
  private readonly live: Uint8Array;
  private readonly everything: Bitset;
  /** By state: the lookaheads that it can be entered with. Most have `everything` itself. */
  private readonly entered: (Bitset | undefined)[];
  /** By state: 1 once a state that is reached leads to it, and 2 once it is reached itself. */
  private readonly progress: Uint8Array;
  private readonly pending = new Set<number>();
  /** The states in which a conflict takes a shift away. */
  private readonly losing = new Set<number>();
  /** The terminals of the waived conflicts, by state, and by state and rule. */
  private readonly waived = new Map<string, number[]>();
  /** By shared transitions: the symbols that no state has followed yet. */
  private readonly unfollowed: (Transitions | undefined)[] = [];
  private readonly afterGuard = new Map<CharacterSet, Bitset>();
  /** By nonterminal: the lookaheads on which it ends, and the states that it is known to lead to. */
  private readonly endings = new Map<number, { on?: Bitset; targets: Set<number> }>();
  /** What `reducingOn` gave, by state and item. Tracing back visits each state many times. */
  private readonly reducing = new Map<number, Bitset>();
  private readonly fallbacks?: number[][];

  constructor(
    private readonly analysis: Analysis,
    private readonly leniency: Leniency,
    private readonly lookback?: Lookback,
  ) {
    const { grammar, automaton } = analysis.tables;
    this.live = new Uint8Array(automaton.items.count);
    this.everything = bitsetOf(grammar.terminalCount).fill(-1);
    this.entered = Array(automaton.states.length).fill(undefined);
    this.progress = new Uint8Array(automaton.states.length);
    for (const { state, rule, terminals, taken, reason } of analysis.conflicts) {
      if (taken !== 'shift') this.losing.add(state);
      for (const key of reason === leniency.waived ? [`${state}`, `${state} ${rule}`] : []) {
        if (!this.waived.get(key)?.push(...terminals)) this.waived.set(key, [...terminals]);
      }
    }
    if (leniency.rereads) this.fallbacks = findFallbacks(grammar);
  }

  solve(): Uint8Array {
    const { automaton, decisions } = this.analysis.tables;
    this.progress[START_STATE] = 1;
    this.enter(START_STATE, this.everything);
    for (const id of this.pending) {
      this.pending.delete(id);
      const { kernel, closure, own, shared } = automaton.states[id];
      const lookaheads = this.entered[id] ?? this.everything;
      if (this.progress[id] === 1) {
        for (const item of kernel) if (automaton.items.next(item)) this.live[item] = 1;
        if (!this.unfollowed[shared.id])
          for (const item of closure.items) this.live[item] ||= +(automaton.items.next(item) !== undefined);
      }
      this.progress[id] = 2;
      this.follow(id, lookaheads, own);
      this.unfollowed[shared.id] = this.follow(id, lookaheads, this.unfollowed[shared.id] ?? shared);
      const { immediate, defaultRule, reductions } = decisions[id];
      if (immediate) this.reduce(id, defaultRule, lookaheads, undefined);
      else for (const { rule, lookahead } of reductions) this.reduce(id, rule, lookaheads, lookahead);
    }
    return this.live;
  }

  private enter(state: number, lookaheads: Bitset): void {
    const known = this.entered[state];
    const all = this.widened(known, lookaheads);
    this.entered[state] = all;
    if (all !== known && this.progress[state] > 0) this.pending.add(state);
  }

  /** The same object if nothing is added. */
  private widened(known: Bitset | undefined, added: Bitset): Bitset {
    if (known === undefined || added === this.everything || known === added) return added;
    for (let word = 0; word < known.length; word++) {
      if ((added[word] & ~known[word]) !== 0) return known.map((bits, index) => bits | added[index]);
    }
    return known;
  }

  /** Returns the transitions that the state cannot take. */
  private follow(state: number, lookaheads: Bitset, { symbols, targets }: Transitions): Transitions {
    const { terminalCount, error } = this.analysis.tables.grammar;
    const left = { symbols: [] as number[], targets: [] as number[] };
    const mayLose = this.losing.has(state);
    for (let index = 0; index < symbols.length; index++) {
      const symbol = symbols[index];
      const target = targets[index];
      if (symbol >= terminalCount) this.allow(symbol, target);
      else if ((hasBit(lookaheads, symbol) || symbol === error) && (!mayLose || this.shifts(state, symbol))) {
        this.progress[target] ||= 1;
        this.enter(target, this.after(symbol));
      } else {
        left.symbols.push(symbol);
        left.targets.push(target);
      }
    }
    return left;
  }

  private allow(nonterminal: number, target: number): void {
    if (this.progress[target] === 0 && this.entered[target]) this.pending.add(target);
    this.progress[target] ||= 1;
    if (this.lookback) return;
    const { on, targets } = this.endingOf(nonterminal);
    if (on && !targets.has(target)) this.enter(target, on);
    targets.add(target);
  }

  private endingOf(nonterminal: number): { on?: Bitset; targets: Set<number> } {
    let ending = this.endings.get(nonterminal);
    if (ending === undefined) {
      ending = { on: undefined, targets: new Set() };
      this.endings.set(nonterminal, ending);
    }
    return ending;
  }

  private shifts(state: number, terminal: number): boolean {
    if (isShift(explicitAction(this.analysis.tables, state, terminal))) return true;
    return this.waived.get(`${state}`)?.includes(terminal) ?? false;
  }

  private after(terminal: number): Bitset {
    const { tokens, terminalCount } = this.analysis.tables.grammar;
    const { guard } = tokens[terminal];
    if (guard === undefined || this.leniency.waived === 'guard') return this.everything;
    const set =
      this.afterGuard.get(guard) ??
      bitsetOf(
        terminalCount,
        tokens
          .slice(0, terminalCount)
          .flatMap((next) =>
            canFollowGuard(next, guard) || next.kind === 'none' || next.kind === 'error' || next.kind === 'external'
              ? next.id
              : [],
          ),
      );
    this.afterGuard.set(guard, set);
    return set;
  }

  /** `decided` is absent where the state reduces at once. */
  private reduce(state: number, rule: number, lookaheads: Bitset, decided: Bitset | undefined): void {
    const { grammar, automaton } = this.analysis.tables;
    const { lefts, elements } = grammar.rules[rule];
    const item = automaton.items.first(rule) + elements.length;
    let on = lookaheads;
    if (decided || (!this.live[item] && on !== this.everything)) {
      const key = state * automaton.items.count + item;
      const reducing = this.reducing.get(key) ?? this.reducingOn(state, item, decided);
      if (this.lookback) this.reducing.set(key, reducing);
      on = on === this.everything ? reducing : both(on, reducing);
    }
    if (isEmpty(on)) return;
    this.live[item] = 1;
    for (const target of this.lookback?.(state, grammar.rules[rule]) ?? []) this.enter(target, on);
    for (const left of this.lookback ? [] : lefts) {
      const ending = this.endingOf(left);
      const all = this.widened(ending.on, on);
      if (all !== ending.on) for (const target of ending.targets) this.enter(target, all);
      ending.on = all;
    }
  }

  private reducingOn(state: number, item: number, decided: Bitset | undefined): Bitset {
    const { tables, lookaheads } = this.analysis;
    const { defaultRule, overrides } = tables.decisions[state];
    const rule = tables.automaton.items.rule(item).id;
    const { waived } = this.leniency;
    if (decided && rule !== defaultRule && !waived && !this.fallbacks) return decided;
    const possible = lookaheads.of(state, item);
    if (rule === defaultRule && hasBit(possible, ANY_INPUT)) return this.everything;
    const set = (decided ?? possible).slice();
    for (const terminal of this.waived.get(`${state} ${rule}`) ?? []) {
      if (terminal === ANY_INPUT) return this.everything;
      setBit(set, terminal);
    }
    if (waived === (tables.automaton.states[state].sticky ? 'sticky' : 'distinguish lexemes')) {
      for (const [keyword, action] of overrides ?? [])
        if (action === NO_ACTION && hasBit(possible, keyword)) setBit(set, keyword);
    }
    for (const terminal of this.fallbacks ? membersOf(set) : []) {
      for (const other of this.fallbacks?.[terminal] ?? []) if (other !== ANY_INPUT) setBit(set, other);
    }
    return set;
  }
}
