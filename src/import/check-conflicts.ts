import type { Analysis } from '../analysis/analyze.js';
import { forEachTransition, START_STATE } from '../analysis/automaton.js';
import { explicitAction, isShift } from '../analysis/parse-tables.js';
import { startOf } from '../diagnostics/source.js';
import { isOn } from './check-options.js';
import type { Problems } from './problems.js';
import type { YaccFile } from './yacc-file.js';

/** Holds the grammar to its `%expect`. */
export function checkConflicts(file: YaccFile, analysis: Analysis, problems: Problems): void {
  const { options } = file;
  const { shifts, reductions } = countConflicts(analysis, isOn(file, 'lr.keep-unreachable-state'));
  const counts = `${shifts} shift/reduce and ${reductions} reduce/reduce conflicts`;
  const expected = options.get('%expect');
  if (expected && (Number(expected.value) !== shifts || reductions > 0)) {
    problems.fault(expected.span, `the grammar has ${counts}, but expects ${expected.value} and 0`);
  } else if (!expected && shifts + reductions > 0) {
    const fix = 'They are settled as bison settles them. Building the grammar shows an input for each.';
    problems.report('conflict', startOf(file.source), `the grammar has ${counts}`, fix);
  }
}

/** As bison counts: once for each state and token, in the states that the parser can reach. */
function countConflicts({ tables, conflicts }: Analysis, countsAll: boolean): { shifts: number; reductions: number } {
  const { automaton, grammar } = tables;
  const unresolved = conflicts.filter(({ reason }) => reason === 'unresolved');
  const reached = new Set([START_STATE]);
  for (const state of unresolved.length > 0 ? reached : []) {
    forEachTransition(automaton.states[state], (symbol, target) => {
      if (countsAll || symbol >= grammar.terminalCount || isShift(explicitAction(tables, state, symbol)))
        reached.add(target);
    });
  }
  const contested = new Set<string>();
  let reductions = 0;
  for (const { state, rival, terminals } of unresolved) {
    if (!reached.has(state)) continue;
    if (rival === undefined) for (const terminal of terminals) contested.add(`${state} ${terminal}`);
    else reductions += terminals.length;
  }
  return { shifts: contested.size, reductions };
}
