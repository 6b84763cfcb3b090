import {
  addAll,
  type Bitset,
  bitsetOf,
  both,
  hasBit,
  isEmpty,
  membersOf,
  setBit,
  without,
} from '../../analysis/bitset.js';
import { hasExplicitAction, type ParseTables } from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { peekInto, StackOverlay } from '../../trace/stepping/stack-overlay.js';
import { Stepper } from '../../trace/stepping/stepper.js';
import { type Arrival, searchInput } from '../inputs/search-input.js';
import { canFollowGuard } from '../search/alphabet.js';
import { type Budget, lend } from '../search/budget.js';
import { followReductions, type Reducing } from '../search/follow-reductions.js';
import type { SearchSpace } from '../search/search-space.js';

/** Keywords that make the parser reduce a rule to no purpose. */
export interface Finding {
  readonly rule: number;
  /** The first is the one in `arrival`. */
  readonly keywords: readonly number[];
  readonly states: readonly number[];
  readonly arrival: Arrival;
  /** The search ran out of steps, so there may be more keywords. */
  readonly isCutShort: boolean;
}

export interface Findings {
  readonly findings: readonly Finding[];
  /** The rules whose search ran out of steps before it found an anomaly or ruled one out. */
  readonly undecided: readonly number[];
}

/** By rule: the states where keywords reduce it, while their first characters have another action. */
export type Suspects = ReadonlyMap<number, readonly Reducing[]>;

const STEPS_PER_EXAMPLE = 1_200;
const FEWEST_STEPS = 60;

/** A quick look at every state. In most grammars it finds nothing, and no search is needed. */
export function findSuspects(tables: ParseTables): Suspects {
  const { grammar, decisions, scanner } = tables;
  const suspects = new Map<number, Reducing[]>();
  // A scanner reads a keyword as the same token in every state.
  const keywords = scanner ? [] : grammar.tokens.filter(({ codes, reserved }) => codes && !reserved);
  const byFirst = new Map<number, Bitset>();
  for (const { id, codes = [] } of keywords) {
    const first = terminalOfCode(grammar, codes[0]);
    const group = byFirst.get(first) ?? bitsetOf(grammar.terminalCount);
    setBit(group, id);
    byFirst.set(first, group);
  }
  for (let state = 0; byFirst.size > 0 && state < decisions.length; state++) {
    for (const { rule, lookahead } of decisions[state].reductions) {
      let rivals: Bitset | undefined;
      for (const [first, group] of byFirst) {
        if (hasBit(lookahead, first) || !hasExplicitAction(tables, state, first)) continue;
        rivals ??= bitsetOf(grammar.terminalCount);
        addAll(rivals, group);
      }
      const terminals = rivals && both(lookahead, rivals);
      if (terminals === undefined || isEmpty(terminals)) continue;
      if (!suspects.get(rule)?.push({ state, terminals })) suspects.set(rule, [{ state, terminals }]);
    }
  }
  return suspects;
}

/** Each rule gets an equal share of the budget, and those that need more get what the others leave. */
export function searchAnomalies(space: SearchSpace, suspects: Suspects, budget: Budget): Findings {
  const findings: Finding[] = [];
  let undecided = [...suspects.keys()].sort((a, b) => a - b);
  for (let share = 0; undecided.length > 0 && budget.steps / undecided.length >= 2 * share; ) {
    share = Math.max(FEWEST_STEPS, budget.steps / undecided.length);
    undecided = undecided.filter((rule) =>
      lend(budget, share, (part) => {
        const finding = part.steps > 0 ? confirm(space, rule, suspects.get(rule) ?? [], part) : undefined;
        if (finding) findings.push(finding);
        return finding === undefined && part.steps <= 0;
      }),
    );
  }
  return { findings: findings.sort((a, b) => a.rule - b.rule), undecided };
}

/** Looks for a context that loses each suspect keyword, and a real input for the first. */
function confirm(space: SearchSpace, rule: number, suspects: readonly Reducing[], budget: Budget): Finding | undefined {
  const { tables, alphabet } = space;
  const keywords: number[] = [];
  const found = bitsetOf(tables.grammar.terminalCount);
  const states = new Set<number>();
  let first: Arrival | undefined;
  for (const ending of followReductions(space, suspects, budget)) {
    if (isEmpty(ending.lost)) continue;
    const path = ending.path();
    const state = path[path.length - 1];
    for (const keyword of membersOf(states.has(state) ? without(ending.lost, found) : ending.lost)) {
      if (budget.steps <= 0 || (hasBit(found, keyword) && states.has(state))) continue;
      if (!shiftsAsCharacters(tables, path, keyword, budget)) continue;
      const [tail] = alphabet.spellingsOf(keyword);
      const accepts = ({ terminal }: { terminal?: number }) => terminal === keyword;
      const destination = { place: { path }, tail, accepts, evenIfUndone: true };
      first ??= lend(budget, Math.min(STEPS_PER_EXAMPLE, budget.steps / 2), (part) =>
        searchInput(space, destination, part),
      );
      if (first === undefined) continue;
      if (!hasBit(found, keyword)) keywords.push(keyword);
      setBit(found, keyword);
      states.add(state);
    }
    // Other contexts can add nothing.
    if (states.size === suspects.length && suspects.every(({ terminals }) => isEmpty(without(terminals, found)))) break;
  }
  return first && { rule, keywords, states: [...states], arrival: first, isCutShort: budget.steps <= 0 };
}

/** A keyword with a guard only gets in the way if its characters can be followed by one outside the guard. */
function shiftsAsCharacters(tables: ParseTables, path: readonly number[], keyword: number, budget: Budget): boolean {
  const { tokens, terminalCount, hasEof } = tables.grammar;
  const { codes = [], guard } = tokens[keyword];
  const stepper = new Stepper(tables, new StackOverlay(peekInto(path)));
  budget.steps -= codes.length;
  if (!codes.every((code) => stepper.take(terminalOfCode(tables.grammar, code)))) return false;
  if (guard === undefined || !hasEof) return true;
  for (let id = 0; id < terminalCount; id++) {
    if (!canFollowGuard(tokens[id], guard)) continue;
    budget.steps--;
    if (stepper.fork(stepper.stack.copy()).take(id)) return true;
  }
  return false;
}
