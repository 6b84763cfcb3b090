import { START_STATE, targetOf } from '../../analysis/automaton.js';
import { type Bitset, bitsetOf } from '../../analysis/bitset.js';
import {
  actionOf,
  explicitAction,
  isShift,
  NO_ACTION,
  type ParseTables,
  terminalsWithAction,
} from '../../analysis/parse-tables.js';
import type { Reducing } from '../search/follow-reductions.js';

/** Where a fix makes the parser act otherwise. States are those of the parser before it. */
export interface ChangedDecisions {
  readonly shifts: readonly Reducing[];
  readonly reductions: readonly Reducing[];
}

/** For two parsers with the same symbols and rules. A keyword that gets a guard counts as changed wherever it is shifted. */
export function findChangedDecisions(before: ParseTables, after: ParseTables): ChangedDecisions {
  const { terminalCount, tokens } = before.grammar;
  const guarded = new Set(tokens.flatMap(({ id, guard }) => (!guard && after.grammar.tokens[id].guard ? id : [])));
  const shifts: Reducing[] = [];
  const reductions: Reducing[] = [];
  const counterparts = [START_STATE];
  for (const { id, parent, symbol } of after.automaton.states) {
    if (id !== START_STATE) counterparts.push(targetOf(before.automaton.states[counterparts[parent]], symbol));
    const state = counterparts[id];
    if (before.decisions[state].immediate || (guarded.size === 0 && decidesAlike(before, state, after, id))) continue;
    const changed = terminalsWithAction(before, state).filter((terminal) => {
      const [old, now] = [explicitAction(before, state, terminal), actionOf(after, id, terminal)];
      const isUnseen = tokens[terminal].codes && !after.scanner && explicitAction(after, id, terminal) === NO_ACTION;
      return isUnseen || (isShift(old) ? !isShift(now) || guarded.has(terminal) : old !== now);
    });
    for (const [list, wanted] of [
      [shifts, true],
      [reductions, false],
    ] as const) {
      const terminals = changed.filter((terminal) => isShift(explicitAction(before, state, terminal)) === wanted);
      if (terminals.length > 0) list.push({ state, terminals: bitsetOf(terminalCount, terminals) });
    }
  }
  return { shifts, reductions };
}

function decidesAlike(before: ParseTables, state: number, after: ParseTables, counterpart: number): boolean {
  const [old, now] = [before.decisions[state], after.decisions[counterpart]];
  const isEqual = (a: Bitset, b: Bitset) => a.every((word, index) => word === b[index]);
  return (
    old.immediate === now.immediate &&
    [...(old.overrides ?? [])].join() === [...(now.overrides ?? [])].join() &&
    old.reductions.every(({ lookahead }, index) => isEqual(lookahead, now.reductions[index].lookahead))
  );
}
