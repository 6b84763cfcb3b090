import type { Grammar } from '../grammar/grammar.js';
import { type Automaton, completedItems, type State } from './automaton.js';
import { addAll, type Bitset, clearBit, hasBit, membersOf, setBit, wordsFor } from './bitset.js';
import { ANY_INPUT, type Lookaheads } from './compute-lookaheads.js';
import { type ConflictReason, Judge } from './judge.js';
import { type Action, type Decisions, FORBIDDEN, NO_RULE, type Reduction } from './parse-tables.js';
import { chooseYaccDefault, isEmpty } from './yacc-defaults.js';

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

export interface Resolution {
  readonly decisions: Decisions[];
  readonly conflicts: Conflict[];
}

const ONLY_SHIFTS: Decisions = { immediate: false, defaultRule: NO_RULE, reductions: [], overrides: undefined };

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
  private readonly judge: Judge;

  constructor(
    private readonly grammar: Grammar,
    private readonly automaton: Automaton,
    private readonly lookaheads: Lookaheads,
    nullable: Uint8Array,
  ) {
    this.shiftsOf = findShiftSets(grammar, automaton);
    this.judge = new Judge(grammar, automaton, nullable);
  }

  decide(state: State): Decisions {
    const { items } = this.automaton;
    const completed = completedItems(this.automaton, state);
    if (completed.length === 1 && state.kernel.length === 1 && completed[0] === state.kernel[0]) {
      return {
        immediate: true,
        defaultRule: items.rule(completed[0]).id,
        reductions: ONLY_SHIFTS.reductions,
        overrides: undefined,
      };
    }
    if (completed.length === 0) return ONLY_SHIFTS;

    const reductions = completed.map((item) => ({
      rule: items.rule(item).id,
      lookahead: this.lookaheads.of(state.id, item),
    }));
    if (this.grammar.settings.yaccParsing) return this.decideAsYacc(state, reductions);
    if (reductions.length > 1) this.resolveBetweenReductions(state, reductions);
    const onAnyInput = reductions.find(({ lookahead }) => hasBit(lookahead, ANY_INPUT));
    if (onAnyInput) clearBit(onAnyInput.lookahead, ANY_INPUT);
    const overrides = this.resolveAgainstShifts(state, reductions);
    const sole = this.grammar.lexicon && !overrides ? this.soleReduction(state, reductions, onAnyInput) : undefined;
    if (sole) return { immediate: true, defaultRule: sole.rule, reductions, overrides };
    return { immediate: false, defaultRule: onAnyInput?.rule ?? this.defaultRuleOf(reductions), reductions, overrides };
  }

  /** Precedence comes first here, rule by rule, and a shift that loses to one rule is gone for the later ones. */
  private decideAsYacc(state: State, reductions: readonly Reduction[]): Decisions {
    const shifts = this.shiftsOf(state);
    const isConsistent = reductions.length === 1 && isEmpty(shifts);
    const overrides = this.resolveAgainstShifts(state, reductions, shifts, 'settled');
    if (reductions.length > 1) this.resolveBetweenReductions(state, reductions);
    this.resolveAgainstShifts(state, reductions, shifts);
    return chooseYaccDefault(this.grammar, { state, reductions, shifts, overrides, isConsistent });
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

  /** Takes the shifts that lose out of `shifts`. With `only`, what the grammar has not settled is left as it is. */
  private resolveAgainstShifts(
    state: State,
    reductions: readonly Reduction[],
    shifts = this.shiftsOf(state),
    only?: 'settled',
  ): Map<number, Action> | undefined {
    let overrides: Map<number, Action> | undefined;
    for (const { rule, lookahead } of reductions) {
      const alike: (Conflict & { terminals: number[] })[] = [];
      for (const terminal of membersOf(lookahead, shifts)) {
        const { taken, reason } = this.judge.between(state, this.grammar.rules[rule], terminal);
        if (only && reason === 'unresolved') continue;
        if (taken !== 'shift') clearBit(shifts, terminal);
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
}
