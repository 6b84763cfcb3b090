import type { Grammar } from '../../grammar/grammar.js';
import { type Automaton, completedItems, type State } from '../automaton.js';
import { addAll, hasBit, membersOf } from '../bitset.js';
import { ANY_INPUT, type Lookaheads } from '../compute-lookaheads.js';
import { Judge, type Verdict } from '../judge.js';
import { findShiftSets } from '../resolve-conflicts.js';
import { dropsKeywords, findFallbacks } from '../select-keywords.js';

/** A reduction on one terminal, which a state has in some of its contexts. */
export interface Contribution {
  readonly terminal: number;
  /** Its place among the state's reductions. */
  readonly reduction: number;
  /** What is done if it is the earliest one. */
  readonly taken: Verdict['taken'];
  /** On a keyword, it is dropped if the keyword's first character is shifted. */
  readonly isDroppable: boolean;
}

/** One way to read the input ahead: a terminal, whether it can be shifted, and the reductions on it, earliest first. */
interface Reading {
  readonly terminal: number;
  readonly shifts: boolean;
  readonly contributions: readonly number[];
}

/** An input on which a state's action depends on its context. The first of the readings that has an action counts. */
export interface Inadequacy {
  /** Equal for those that decide alike, in whatever state. */
  readonly id: number;
  readonly readings: readonly Reading[];
  readonly contributions: readonly Contribution[];
}

export interface Outcome {
  /** Equal numbers are equal actions. */
  readonly action?: number;
  /** The earliest of several reductions, even if it loses: two contexts that differ in it would seem to conflict. */
  readonly earliest?: number;
}

/** What the state does in a context that has just some of the contributions. */
export function outcomeOf({ readings, contributions }: Inadequacy, isPresent: (index: number) => boolean): Outcome {
  const decide = (index: number) => {
    const first = readings[index].contributions.find(isPresent);
    const contribution = first === undefined ? undefined : contributions[first];
    return { contribution, taken: contribution?.taken ?? (readings[index].shifts ? 'shift' : undefined) };
  };
  const character = readings.findLastIndex(({ terminal }) => terminal !== ANY_INPUT);
  for (let index = 0; index < readings.length; index++) {
    const { contribution, taken } = decide(index);
    if (taken === undefined) continue;
    const earliest = readings[index].contributions.length > 1 ? contribution?.reduction : undefined;
    if (taken !== 'reduce') return { action: taken === 'error' ? -1 : -2 - index, earliest };
    const isDropped = contribution?.isDroppable && decide(character).taken === 'shift';
    if (!isDropped) return { action: contribution?.reduction, earliest };
  }
  return {};
}

/** Calls `visit` with each inadequacy of each state, and the completed item of each of the state's reductions. */
export function findInadequacies(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  nullable: Uint8Array,
  visit: (state: State, inadequacy: Inadequacy, completed: readonly number[]) => void,
): void {
  const judge = new Judge(grammar, automaton, nullable);
  const shiftsOf = findShiftSets(grammar, automaton);
  const fallbacks = findFallbacks(grammar);
  const known = new Map<string, Inadequacy>();
  for (const state of automaton.states) {
    const completed = completedItems(automaton, state);
    if (completed.length === 0 || (completed.length === 1 && state.own.symbols.length === 0)) continue;
    const shifts = shiftsOf(state);
    const sets = completed.map((item) => lookaheads.of(state.id, item));
    const reduced = new Int32Array(shifts.length);
    for (const set of sets) addAll(reduced, set);

    for (const lead of membersOf(reduced)) {
      if (sets.length === 1 && !fallbacks[lead].some((terminal) => hasBit(shifts, terminal))) continue;
      const contributions: Contribution[] = [];
      const readings = fallbacks[lead].map((terminal): Reading => {
        const canShift = hasBit(shifts, terminal);
        const own: number[] = [];
        sets.forEach((set, reduction) => {
          if (!hasBit(set, terminal)) return;
          const rule = automaton.items.rule(completed[reduction]);
          const taken = canShift ? judge.between(state, rule, terminal).taken : 'reduce';
          const isKeyword = !grammar.lexicon && grammar.tokens[terminal].kind === 'keyword';
          const isDroppable = isKeyword && dropsKeywords(grammar, state, rule.id);
          own.push(contributions.push({ terminal, reduction, taken, isDroppable }) - 1);
        });
        return { terminal, shifts: canShift, contributions: own };
      });
      if (
        !readings.some(({ shifts }) => shifts) &&
        contributions.every((each) => each.reduction === contributions[0].reduction)
      )
        continue;
      const key = `${readings.map(({ shifts }) => +shifts)} ${contributions.map((each) => Object.values(each))}`;
      const inadequacy = known.get(key) ?? { id: known.size, readings, contributions };
      known.set(key, inadequacy);
      visit(state, inadequacy, completed);
    }
  }
}
