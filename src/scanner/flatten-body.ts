import { setOf } from '../grammar/character-set.js';
import type { Token } from '../grammar/grammar.js';
import { buildAlphabet } from './build-alphabet.js';
import { Determinizer } from './determinize.js';
import type { Nfa } from './nfa.js';
import { DEAD_STATE } from './scanner.js';

/** A body's nodes for the first step and for the others, and the nodes between which it stands. */
export interface BodyNodes {
  readonly first: number;
  readonly body: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Joins `from` to `to` by the texts of a body and its closer, in plain nodes. A step may end wherever it matches, but
 * its state lives on as a rival, and a path dies once a rival matches again: that step was not the longest.
 *
 * Returns false if a step has a `%not`, or if more than one character beyond the closer could decide where it is.
 */
export function flattenBody(nfa: Nfa, token: Token, { first, body, from, to }: BodyNodes): boolean {
  const classes = buildAlphabet(nfa.sets);
  const determinizer = new Determinizer(nfa, classes);
  const [firstState, bodyState] = [first, body].map((node) => determinizer.stateAt(node, false));
  const { states } = determinizer;
  if (states.some(({ matches }) => matches.some(({ notBefore }) => notBefore))) return false;

  const allClasses = [...Array(classes.classCount).keys()];
  const setOfClasses = (some: readonly number[]) =>
    setOf(classes.ranges.filter(({ inputClass }) => some.includes(inputClass)));
  const isMatch = (state: number) => states[state].matches.length > 0;
  const goesOn = states.map(({ next }) => next.some((target) => target !== DEAD_STATE));
  const after = (rivals: readonly number[], each: number) => rivals.map((rival) => states[rival].next[each]);

  const places = new Map<string, { node: number; state: number; rivals: number[] }>();
  const nodeOf = (state: number, given: readonly number[]) => {
    const rivals = [...new Set(given)].filter((rival) => goesOn[rival]).sort((a, b) => a - b);
    const key = `${state} ${rivals}`;
    const place = places.get(key) ?? { node: nfa.addNode(token, true), state, rivals };
    places.set(key, place);
    return place.node;
  };

  nfa.addJump(from, nodeOf(firstState, []));
  for (const { node, state, rivals } of places.values()) {
    const classesTo = new Map<number, number[]>();
    for (const each of allClasses) {
      const [target, later] = [states[state].next[each], after(rivals, each)];
      if (target === DEAD_STATE || later.some(isMatch)) continue;
      const next = nodeOf(target, later);
      if (!classesTo.get(next)?.push(each)) classesTo.set(next, [each]);
    }
    for (const [next, some] of classesTo) nfa.nodes[node].edges.push({ set: nfa.setId(setOfClasses(some)), to: next });

    const kind = states[state].matches.at(0)?.kind;
    const passedOver = [...rivals, state];
    if (kind === 'item') nfa.addJump(node, nodeOf(bodyState, passedOver));
    if (kind !== 'closer') continue;
    const longer = allClasses.filter((each) => after(passedOver, each).some((rival) => rival !== DEAD_STATE));
    if (!longer.every((each) => after(passedOver, each).some(isMatch))) return false;
    nfa.addJump(node, to, longer.length > 0 ? setOfClasses(longer) : undefined);
  }
  return true;
}
