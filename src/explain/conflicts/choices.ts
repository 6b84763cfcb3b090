import type { Analysis } from '../../analysis/analyze.js';
import { targetOf } from '../../analysis/automaton.js';
import { addAll, type Bitset, clearBit, hasBit, membersOf, setBit, wordsFor } from '../../analysis/bitset.js';
import { ANY_INPUT } from '../../analysis/compute-lookaheads.js';
import { explicitAction, isShift, NO_ACTION } from '../../analysis/parse-tables.js';
import type { Conflict } from '../../analysis/resolve-conflicts.js';
import { type CharacterSet, contains } from '../../grammar/character-set.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import type { Alphabet } from '../search/alphabet.js';

/** In place of a rule's number. */
export const SHIFT = -1;

/** A set of terminals. Equal sets from one `Choices` are one object. */
export interface Terminals {
  readonly id: number;
  readonly bits: Bitset;
  readonly members: readonly number[];
}

export interface Choice {
  /** A rule to reduce, or `SHIFT`. */
  readonly action: number;
  readonly on: Terminals;
}

/** What each state may do if the conflicts that the grammar did not settle are left open. */
export class Choices {
  readonly all: Terminals;
  private readonly sets = new Map<string, Terminals>();
  private readonly intersections = new Map<number, Terminals>();
  private readonly idleByState = new Map<number, number[]>();
  private readonly byState = new Map<number, Choice[]>();
  private readonly open = new Map<number, Conflict[]>();
  private readonly representatives = new Map<string, number[]>();
  private readonly afterToken: Terminals[] = [];
  private readonly afterGuard = new Map<CharacterSet, Terminals>();

  constructor(
    private readonly analysis: Analysis,
    private readonly alphabet: Alphabet,
  ) {
    this.all = this.setOf(Array.from({ length: analysis.tables.grammar.terminalCount }, (_, terminal) => terminal));
    for (const conflict of analysis.conflicts) {
      if (conflict.reason !== 'unresolved') continue;
      if (!this.open.get(conflict.state)?.push(conflict)) this.open.set(conflict.state, [conflict]);
    }
  }

  in(state: number): readonly Choice[] {
    let choices = this.byState.get(state);
    if (choices === undefined) {
      choices = this.find(state).filter(({ on }) => on.members.length > 0);
      this.byState.set(state, choices);
    }
    return choices;
  }

  /** The lookaheads on which a conflict shows, with all that `ANY_INPUT` stands for in its state. */
  contestedIn({ state, terminals }: Conflict): Terminals {
    return this.setOf(terminals.includes(ANY_INPUT) ? [...terminals, ...this.withoutAction(state)] : terminals);
  }

  /** What can be read next after a terminal. */
  after(terminal: number): Terminals {
    const { tokens } = this.analysis.tables.grammar;
    if (terminal !== NO_TOKEN && terminal === this.alphabet.end) return this.setOf([terminal]);
    const { texts } = this.alphabet;
    if (texts?.separators.length === 0) {
      this.afterToken[terminal] ??= this.setOf(this.all.members.filter((next) => texts.canAdjoin(terminal, next)));
      return this.afterToken[terminal];
    }
    const { guard } = tokens[terminal];
    if (guard === undefined) return this.all;
    const isApart = (next: number) => this.alphabet.spellingsOf(next).some(([first]) => !contains(guard, first));
    const set =
      this.afterGuard.get(guard) ??
      this.setOf(this.all.members.filter((next) => next === this.alphabet.end || isApart(next)));
    this.afterGuard.set(guard, set);
    return set;
  }

  /** The lookaheads to try in some states at once. Of many that are at once reduced to one token, the cheapest will do. */
  worthShifting(tops: readonly number[], lookaheads: Terminals): readonly number[] {
    if (lookaheads.members.length === 1) return lookaheads.members;
    const key = `${tops} ${lookaheads.id}`;
    let found = this.representatives.get(key);
    if (found === undefined) {
      const byEffect = new Map<string, number>();
      for (const terminal of lookaheads.members) {
        const effect = `${tops.map((state) => this.effectOfShift(state, terminal))} ${this.after(terminal).id}`;
        const known = byEffect.get(effect);
        if (known === undefined || this.alphabet.costs[terminal] < this.alphabet.costs[known])
          byEffect.set(effect, terminal);
      }
      found = [...byEffect.values()];
      this.representatives.set(key, found);
    }
    return found;
  }

  setOf(members: readonly number[]): Terminals {
    const bits = new Int32Array(wordsFor(this.analysis.tables.grammar.terminalCount));
    for (const member of members) setBit(bits, member);
    return this.intern(bits);
  }

  both(a: Terminals, b: Terminals): Terminals {
    if (a === b || b === this.all) return a;
    const key = a.id * 2 ** 26 + b.id;
    const set = this.intersections.get(key) ?? this.intern(a.bits.map((word, index) => word & b.bits[index]));
    this.intersections.set(key, set);
    return set;
  }

  private effectOfShift(state: number, terminal: number): string {
    const { automaton, decisions, grammar } = this.analysis.tables;
    const target = targetOf(automaton.states[state], terminal);
    const rule = decisions[target].immediate ? grammar.rules[decisions[target].defaultRule] : undefined;
    return rule ? `${rule.lefts.join('+')}/${rule.elements.length}` : `${target}`;
  }

  private intern(bits: Bitset): Terminals {
    const key = bits.join();
    const set = this.sets.get(key) ?? { id: this.sets.size, bits, members: membersOf(bits) };
    this.sets.set(key, set);
    return set;
  }

  private withoutAction(state: number): number[] {
    const idle =
      this.idleByState.get(state) ??
      this.all.members.filter((terminal) => explicitAction(this.analysis.tables, state, terminal) === NO_ACTION);
    this.idleByState.set(state, idle);
    return idle;
  }

  private find(state: number): Choice[] {
    const { tables, lookaheads } = this.analysis;
    const { items, states } = tables.automaton;
    const { immediate, defaultRule, reductions } = tables.decisions[state];
    const { own, shared } = states[state];
    const completed = (rule: number) => items.first(rule) + tables.grammar.rules[rule].elements.length;
    if (immediate) {
      const bits = lookaheads.of(state, completed(defaultRule));
      return [{ action: defaultRule, on: hasBit(bits, ANY_INPUT) ? this.all : this.intern(bits) }];
    }
    const openByRule = new Map(reductions.map(({ rule }): [number, Conflict[]] => [rule, []]));
    for (const conflict of this.open.get(state) ?? []) openByRule.get(conflict.rule)?.push(conflict);
    const choices = reductions.map(({ rule, lookahead }) => {
      const bits = lookahead.slice();
      if (hasBit(lookaheads.of(state, completed(rule)), ANY_INPUT))
        addAll(bits, this.setOf(this.withoutAction(state)).bits);
      for (const conflict of openByRule.get(rule) ?? []) addAll(bits, this.contestedIn(conflict).bits);
      for (const terminal of tables.decisions[state].overrides?.keys() ?? []) clearBit(bits, terminal);
      return { action: rule, on: this.intern(bits) };
    });
    const isShifted = (symbol: number) =>
      symbol < tables.grammar.terminalCount && isShift(explicitAction(tables, state, symbol));
    return [...choices, { action: SHIFT, on: this.setOf([...own.symbols, ...shared.symbols].filter(isShifted)) }];
  }
}
