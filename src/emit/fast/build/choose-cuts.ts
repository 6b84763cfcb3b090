import { forEachTransition, START_STATE } from '../../../analysis/automaton.js';
import type { ParseTables } from '../../../analysis/parse-tables.js';

/** The most states that a node keeps out of memory. */
export const DEEPEST_NODE = 10;
/** How much code one copy of a state may bring, generous first. The first that fits the budget is taken, or else none. */
const ALLOWANCES = [150, 80, 40, 20, 10, 5];

const KEYWORD_CHARACTER_COST = 0.1;

/**
 * A cut is a state on entering which the parser forgets what lies beneath. Any other state is copied for each path
 * that reaches it from a cut, which spares a lexeme's callers the dispatch after it. Every cycle needs a cut, and
 * further ones keep the copies within `budget`.
 */
export function chooseCuts(tables: ParseTables, budget: number): Uint8Array {
  const successors = tables.automaton.states.map((state) => {
    const targets = new Set<number>();
    forEachTransition(state, (_, target) => targets.add(target));
    return [...targets];
  });
  const { order, cycleHeads } = orderStates(successors);
  // Only keywords that are shifted tend to keep their tests, so a trie counts for less than its size.
  const keywordCosts: number[] = [];
  for (const { children } of tables.keywordNodes) {
    keywordCosts.push(
      [...children.values()].reduce((cost, { id }) => cost + keywordCosts[id] + KEYWORD_CHARACTER_COST, 0),
    );
  }
  const costs = tables.decisions.map(({ immediate, defaultRule }, state) => {
    if (immediate) return tables.grammar.rules[defaultRule].procedure ? 2 : 0;
    return 2 + successors[state].length + keywordCosts[tables.keywords[state].id];
  });

  // What a copy of a state brings with it: itself, and all that follows short of a cycle.
  const weights = [...costs];
  for (const state of order.toReversed()) {
    for (const next of successors[state]) if (!cycleHeads[next]) weights[state] += weights[next];
  }

  const cutWith = (allowance: number) => {
    const cuts = cycleHeads.slice();
    const copies = new Float64Array(successors.length);
    const depths = new Int32Array(successors.length);
    let size = 0;
    for (const state of order) {
      const isCostly = (copies[state] > 1 && weights[state] > allowance) || depths[state] >= DEEPEST_NODE;
      if (isCostly && costs[state] > 0 && !isWhiteSpaceLoop(tables, state)) cuts[state] = 1;
      const [count, depth] = cuts[state] ? [1, 1] : [copies[state], depths[state] + 1];
      size += count * costs[state];
      for (const next of successors[state]) {
        copies[next] += count;
        depths[next] = Math.max(depths[next], depth);
      }
    }
    return { cuts, size };
  };
  for (const allowance of ALLOWANCES) {
    const { cuts, size } = cutWith(allowance);
    if (size <= budget) return cuts;
  }
  return cutEverywhere(tables);
}

/** In a large grammar each node knows just its own state, which makes for the least code. */
export function cutEverywhere(tables: ParseTables): Uint8Array {
  return Uint8Array.from(tables.decisions, ({ immediate }, state) =>
    Number(!immediate && !isWhiteSpaceLoop(tables, state)),
  );
}

/** A copy of this loop for each token is less code than the dispatch that would follow a single one. */
function isWhiteSpaceLoop({ automaton, grammar }: ParseTables, state: number): boolean {
  return automaton.states[state].symbol === grammar.skipping?.run;
}

/** Orders the states so that every transition goes forward, but for those to the heads of cycles. */
function orderStates(successors: readonly (readonly number[])[]) {
  const cycleHeads = new Uint8Array(successors.length);
  const visited = new Int32Array(successors.length).fill(-1);
  const isOpen = new Uint8Array(successors.length);
  const finished: number[] = [];
  const path = [START_STATE];
  cycleHeads[START_STATE] = 1;
  while (path.length > 0) {
    const state = path[path.length - 1];
    isOpen[state] = 1;
    const next = successors[state].at(++visited[state]);
    if (next === undefined) {
      isOpen[state] = 0;
      finished.push(state);
      path.pop();
    } else if (isOpen[next]) cycleHeads[next] = 1;
    else if (visited[next] < 0) path.push(next);
  }
  return { order: finished.reverse(), cycleHeads };
}
