import type { Grammar, Rule } from '../grammar/grammar.js';
import type { Automaton, State } from './automaton.js';
import { addAll, type Bitset, clearBit, hasBit, membersOf, setBit, wordsFor } from './bitset.js';
import { ANY_INPUT, type Lookaheads } from './compute-lookaheads.js';
import { type Action, type Decisions, FORBIDDEN, NO_RULE, type Reduction } from './parse-tables.js';
import { findExtensions } from './subgrammars.js';
import { findFirstSets } from './token-properties.js';

/** `unresolved` is a conflict to warn of; the others name what the grammar said to settle it. */
export type ConflictReason =
  | 'unresolved'
  | 'precedence'
  | 'explicit white space'
  | 'sticky'
  | 'white space'
  | 'distinguish lexemes'
  | 'subgrammar';

/** In `state`, `rule` could be reduced on each of `terminals`, and so could something else be done. */
export interface Conflict {
  readonly state: number;
  readonly rule: number;
  /** The earlier rule that it competes with. Absent if it competes with a shift. */
  readonly rival?: number;
  /** Between reductions, `ANY_INPUT` may be one of them. */
  readonly terminals: readonly number[];
  /** Between reductions it is `reduce`, by the rival. */
  readonly taken: 'shift' | 'reduce' | 'error';
  readonly reason: ConflictReason;
}

type Verdict = Pick<Conflict, 'taken' | 'reason'>;

export interface Resolution {
  readonly decisions: Decisions[];
  readonly conflicts: Conflict[];
}

const ONLY_SHIFTS: Decisions = { immediate: false, defaultRule: NO_RULE, reductions: [], overrides: undefined };
const TAKEN_AT_EQUAL_LEVEL = { left: 'reduce', right: 'shift', nonassoc: 'error' } as const;

/** Decides what each state does on each terminal, and records every choice that had to be made. */
export function resolveConflicts(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  nullable: Uint8Array,
): Resolution {
  const resolver = new Resolver(grammar, automaton, lookaheads, nullable);
  return { decisions: automaton.states.map((state) => resolver.decide(state)), conflicts: resolver.conflicts };
}

/** The function that gives a fresh set of the terminals on which a state has a transition. */
export function findShiftSets({ terminalCount }: Grammar, { sharedTransitions }: Automaton): (state: State) => Bitset {
  const withTerminals = (set: Bitset, symbols: readonly number[]) => {
    for (const symbol of symbols) if (symbol < terminalCount) setBit(set, symbol);
    return set;
  };
  const sharedSets = sharedTransitions.map(({ symbols }) =>
    withTerminals(new Int32Array(wordsFor(terminalCount)), symbols),
  );
  return ({ own, shared }) => withTerminals(sharedSets[shared.id].slice(), own.symbols);
}

class Resolver {
  readonly conflicts: Conflict[] = [];
  private readonly shiftsOf: (state: State) => Bitset;
  private readonly extensionOf: (subgrammar: number) => Bitset;
  private beginsDisregarded?: Bitset;

  constructor(
    private readonly grammar: Grammar,
    private readonly automaton: Automaton,
    private readonly lookaheads: Lookaheads,
    private readonly nullable: Uint8Array,
  ) {
    this.shiftsOf = findShiftSets(grammar, automaton);
    this.extensionOf = findExtensions(grammar, nullable);
  }

  decide(state: State): Decisions {
    const { items } = this.automaton;
    const completed = state.kernel.filter((item) => items.next(item) === undefined);
    if (completed.length === 1 && state.kernel.length === 1) {
      return {
        immediate: true,
        defaultRule: items.rule(completed[0]).id,
        reductions: ONLY_SHIFTS.reductions,
        overrides: undefined,
      };
    }
    for (const rule of state.closure.emptyRules) completed.push(items.first(rule));
    if (completed.length === 0) return ONLY_SHIFTS;

    const reductions = completed
      .sort((a, b) => a - b)
      .map((item) => ({ rule: items.rule(item).id, lookahead: this.lookaheads.of(state.id, item) }));
    if (reductions.length > 1) this.resolveBetweenReductions(state, reductions);
    const onAnyInput = reductions.find(({ lookahead }) => hasBit(lookahead, ANY_INPUT));
    if (onAnyInput) clearBit(onAnyInput.lookahead, ANY_INPUT);
    const overrides = this.resolveAgainstShifts(state, reductions);
    const sole = this.grammar.lexicon && !overrides ? this.soleReduction(state, reductions, onAnyInput) : undefined;
    if (sole) return { immediate: true, defaultRule: sole.rule, reductions, overrides };
    return { immediate: false, defaultRule: onAnyInput?.rule ?? this.defaultRuleOf(reductions), reductions, overrides };
  }

  /** The reduction that is the state's only action once conflicts are resolved, if there is one. */
  private soleReduction(state: State, reductions: readonly Reduction[], onAnyInput?: Reduction): Reduction | undefined {
    const [sole, rival] = reductions.filter((each) => each === onAnyInput || each.lookahead.some((word) => word !== 0));
    if (!sole || rival) return undefined;
    return this.shiftsOf(state).every((word, index) => (word & ~sole.lookahead[index]) === 0) ? sole : undefined;
  }

  private defaultRuleOf(reductions: readonly Reduction[]): number {
    const { rules, settings, error } = this.grammar;
    const { id, elements, procedure } = rules[reductions[0].rule];
    if (reductions.length > 1 || elements.length === 0 || !settings.defaultReductions) return NO_RULE;
    return error !== undefined && procedure ? NO_RULE : id;
  }

  private resolveBetweenReductions(state: State, reductions: readonly Reduction[]): void {
    const claimed = new Int32Array(reductions[0].lookahead.length);
    reductions.forEach(({ rule, lookahead }, index) => {
      let contested = membersOf(lookahead, claimed).length;
      for (let earlier = 0; contested > 0 && earlier < index; earlier++) {
        const terminals = membersOf(lookahead, reductions[earlier].lookahead);
        if (terminals.length === 0) continue;
        for (const terminal of terminals) clearBit(lookahead, terminal);
        contested -= terminals.length;
        const rival = reductions[earlier].rule;
        this.conflicts.push({ state: state.id, rule, rival, terminals, taken: 'reduce', reason: 'unresolved' });
      }
      addAll(claimed, lookahead);
    });
  }

  private resolveAgainstShifts(state: State, reductions: readonly Reduction[]): Map<number, Action> | undefined {
    const shifts = this.shiftsOf(state);
    let overrides: Map<number, Action> | undefined;
    for (const { rule, lookahead } of reductions) {
      const alike: (Conflict & { terminals: number[] })[] = [];
      for (const terminal of membersOf(lookahead, shifts)) {
        const { taken, reason } = this.judge(state, this.grammar.rules[rule], terminal);
        if (taken !== 'reduce') clearBit(lookahead, terminal);
        if (taken === 'error') overrides = (overrides ?? new Map()).set(terminal, FORBIDDEN);
        const group = alike.find((conflict) => conflict.taken === taken && conflict.reason === reason);
        if (group) group.terminals.push(terminal);
        else alike.push({ state: state.id, rule, terminals: [terminal], taken, reason });
      }
      this.conflicts.push(...alike);
    }
    return overrides;
  }

  /** Between shifting `terminal` and reducing `rule`, the first test that applies decides. */
  private judge(state: State, rule: Rule, terminal: number): Verdict {
    const { tokens, skipping, settings } = this.grammar;
    const { precedence, disregarded } = tokens[terminal];
    if (rule.precedence && precedence) {
      const taken = rule.precedence.level > precedence.level ? 'reduce' : 'shift';
      const isEqual = rule.precedence.level === precedence.level;
      return { taken: isEqual ? TAKEN_AT_EQUAL_LEVEL[precedence.associativity] : taken, reason: 'precedence' };
    }
    if (state.sticky) return { taken: 'shift', reason: 'sticky' };
    if (skipping && (rule.lefts[0] === skipping.skip || rule.lefts[0] === skipping.run)) {
      if (rule.elements.length === 0 && disregarded && this.awaitsImpliedSkip(state)) {
        return { taken: 'reduce', reason: 'explicit white space' };
      }
      this.beginsDisregarded ??= findFirstSets(this.grammar, this.nullable)(skipping.disregarded);
      if (hasBit(this.beginsDisregarded, terminal)) return { taken: 'shift', reason: 'white space' };
      if (settings.distinguishLexemes) return { taken: 'shift', reason: 'distinguish lexemes' };
    }
    return { taken: 'shift', reason: this.extendsSubgrammar(state, terminal) ? 'subgrammar' : 'unresolved' };
  }

  /** Whether a wrapper or the goal, and not a rule of the author's, has its dot before skip. */
  private awaitsImpliedSkip({ kernel }: State): boolean {
    const { items } = this.automaton;
    return kernel.some((item) => {
      const { kind } = this.grammar.tokens[items.rule(item).lefts[0]];
      return (kind === 'wrapper' || kind === 'goal') && items.next(item)?.token === this.grammar.skipping?.skip;
    });
  }

  /** Whether a left-recursive subgrammar that has just been read can go on with `terminal`. */
  private extendsSubgrammar({ symbol }: State, terminal: number): boolean {
    return this.grammar.tokens[symbol].subgrammar && hasBit(this.extensionOf(symbol), terminal);
  }
}
