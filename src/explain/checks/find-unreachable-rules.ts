import type { Analysis } from '../../analysis/analyze.js';
import { type Closure, START_STATE, type Transitions } from '../../analysis/automaton.js';
import { hasBit } from '../../analysis/bitset.js';
import { ANY_INPUT } from '../../analysis/compute-lookaheads.js';
import { explicitAction, isShift } from '../../analysis/parse-tables.js';

/** The author's rules that can begin, but that no correct input can end, because of how conflicts were settled. */
export function findUnreachableRules(analysis: Analysis): number[] {
  const { tables, conflicts, lookaheads } = analysis;
  if (conflicts.length === 0) return [];
  const { rules } = tables.grammar;
  const { states, items } = tables.automaton;
  const reached = findReachableStates(analysis);
  const isLive = new Uint8Array(rules.length);
  const isSuspect = new Uint8Array(rules.length);
  for (const { rule } of conflicts) isSuspect[rule] = 1;
  for (let state = 0; state < states.length; state++) {
    const { immediate, defaultRule, reductions } = tables.decisions[state];
    if (immediate) (reached[state] ? isLive : isSuspect)[defaultRule] = 1;
    for (const { rule, lookahead } of reductions) {
      if (!reached[state]) isSuspect[rule] = 1;
      else if (isLive[rule] || lookahead.some((word) => word !== 0)) isLive[rule] = 1;
      else if (rule === defaultRule) {
        const item = items.first(rule) + rules[rule].elements.length;
        if (hasBit(lookaheads.of(state, item), ANY_INPUT)) isLive[rule] = 1;
      }
    }
  }
  const dead = rules.filter(({ id, origin }) => isSuspect[id] && !isLive[id] && origin === 'written');
  if (dead.length === 0) return [];
  // A rule that only a dead one leads to would be an echo of it.
  const closures = new Set<Closure>(states.filter(({ id }) => reached[id]).map(({ closure }) => closure));
  const begun = new Set([...closures].flatMap(({ nonterminals }) => [...nonterminals.keys()]));
  return dead.filter(({ lefts }) => lefts.some((left) => begun.has(left))).map(({ id }) => id);
}

function findReachableStates({ tables, conflicts }: Analysis): Uint8Array {
  const { states, sharedTransitions } = tables.automaton;
  const losesShifts = new Set(conflicts.filter(({ taken }) => taken !== 'shift').map(({ state }) => state));
  const reached = new Uint8Array(states.length);
  if (losesShifts.size === 0) return reached.fill(1);
  const followed = new Uint8Array(sharedTransitions.length);
  const pending = [START_STATE];
  reached[START_STATE] = 1;
  const follow = (state: number, { symbols, targets }: Transitions) => {
    for (let index = 0; index < targets.length; index++) {
      const symbol = symbols[index];
      if (reached[targets[index]]) continue;
      const mayBeLost = symbol < tables.grammar.terminalCount && losesShifts.has(state);
      if (mayBeLost && !isShift(explicitAction(tables, state, symbol))) continue;
      reached[targets[index]] = 1;
      pending.push(targets[index]);
    }
  };
  for (let next = 0; next < pending.length; next++) {
    const { id, own, shared } = states[pending[next]];
    follow(id, own);
    if (!followed[shared.id]) follow(id, shared);
    if (!losesShifts.has(id)) followed[shared.id] = 1;
  }
  return reached;
}
