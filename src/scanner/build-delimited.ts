import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { TokenNfa } from './build-nfa.js';
import { isSure, type PlainState } from './determinize.js';
import { type BindingNodes, type DelimitedNodes, ITEM } from './expand-patterns.js';
import { MOST_SCANNER_STATES, ScannerTooLarge } from './limits.js';
import { type Binding, type ClassSet, type Cut, DEAD_STATE, type Delimited } from './scanner.js';

/** Adds the nodes that find each binding's text in its opener. The result has nodes in place of states. */
export function addCuts({ nfa, delimited }: TokenNfa): Map<BindingNodes, Binding> {
  const cuts = new Map<BindingNodes, Binding>();
  for (const { entry, opener, bound } of delimited) {
    if (!bound) continue;
    const starts = [entry, ...delimited.filter((other) => other.entry === entry).map(({ tail }) => tail)];
    const cutAt = (node: number) => ({
      before: nfa.copyPaths(starts, node, ITEM),
      after: nfa.copyPaths([node], opener, ITEM),
    });
    for (const binding of bound.bindings) cuts.set(binding, { start: cutAt(binding.start), end: cutAt(binding.end) });
  }
  return cuts;
}

/** What a delimited pattern's record is made from. */
export interface Pool {
  readonly states: readonly PlainState[];
  readonly cuts: ReadonlyMap<BindingNodes, Binding>;
  readonly classesOf: readonly ClassSet[];
  /** The classes of the universe's codes, but for `eof`. */
  readonly characters: ClassSet;
  stateAt(node: number): number;
}

/** The nodes from which a delimited pattern is run, and whether a match there may be empty. */
export function startsOf({ first, body, tail, nestedTail, bound }: DelimitedNodes, cuts: Pool['cuts']) {
  const sides = (bound?.bindings ?? []).flatMap((binding) => {
    const { start, end } = cuts.get(binding) as Binding;
    return [start.before, start.after, end.before, end.after];
  });
  return [
    ...[first, body].map((node) => ({ node, mayBeEmpty: false })),
    ...[tail, nestedTail ?? tail, ...sides].map((node) => ({ node, mayBeEmpty: true })),
  ];
}

export function buildDelimited(nodes: DelimitedNodes, pool: Pool): Delimited {
  const { name, nests, bound } = nodes;
  const { states, stateAt } = pool;
  const [first, body, tail] = [nodes.first, nodes.body, nodes.tail].map(stateAt);
  const nestedTail = nodes.nestedTail === undefined ? undefined : stateAt(nodes.nestedTail);
  const cutOf = ({ before, after }: Cut) => ({ before: stateAt(before), after: stateAt(after) });
  const boundCloser = bound && {
    parts: bound.parts.map((part) => ('set' in part ? pool.classesOf[part.set] : part.binding)),
    bindings: bound.bindings.map((binding) => {
      const { start, end } = pool.cuts.get(binding) as Binding;
      return { start: cutOf(start), end: cutOf(end) };
    }),
    mayBeFirst: bound.mayBeFirst,
  };

  const unmatched = new Set([first, body, nestedTail ?? body]);
  for (const state of unmatched) {
    if (!states[state].matches.some(isSure))
      for (const each of pool.characters) unmatched.add(states[state].next[each]);
  }
  const endsAtOnce = states[tail].matches.some((match) => match.kind === 'token' && !match.notBefore);
  return {
    name,
    first,
    body,
    tail,
    nests,
    nestedTail,
    boundCloser,
    dropsOut: unmatched.has(DEAD_STATE) || !endsAtOnce,
  };
}

/** Reports each binding whose text cannot be found in the opener alone, or could lie in two places there. */
export function checkExtents(built: TokenNfa, delimited: readonly Delimited[], states: Pool['states']): Diagnostic[] {
  const { nfa } = built;
  const found = new Map<object, Diagnostic>();
  built.delimited.forEach(({ opener, bound }, index) => {
    const cuts = delimited[index].boundCloser?.bindings ?? [];
    bound?.bindings.forEach((nodes, which) => {
      const { element } = nodes;
      const { start, end } = cuts[which];
      const report = (what: string, fix: string) =>
        found.set(
          element,
          diagnostic('bad-binding', element.span, `the extent of \`${element.binding}\` ${what}`, { fix }),
        );
      if ([...nfa.reachableFrom([nodes.start])].some((node) => node !== opener && nfa.nodes[node].match)) {
        report('is lost in another delimited pattern before its closer', 'Keep the opener free of delimited patterns.');
      } else if ([start, end].some((cut) => isAmbiguous(cut, states, nodes))) {
        report('is ambiguous', 'Set it off from its neighbours with characters that it cannot hold.');
      }
    });
  });
  return [...found.values()];
}

/** Whether some text can be cut in two places: u·vw and uv·w, with v not empty. */
function isAmbiguous({ before, after }: Cut, states: Pool['states'], { element }: BindingNodes): boolean {
  const count = states.length;
  const matches = (state: number) => states[state].matches.length > 0;
  /** The pairs of states that one or more characters lead to. */
  const walk = (pairs: readonly number[][]) => {
    const reached = new Map<number, number[]>();
    const step = ([a, b]: readonly number[]) => {
      states[a].next.forEach((nextA, inputClass) => {
        const nextB = states[b].next[inputClass];
        if (nextA !== DEAD_STATE && nextB !== DEAD_STATE) reached.set(nextA * count + nextB, [nextA, nextB]);
      });
      if (reached.size > MOST_SCANNER_STATES) {
        throw new ScannerTooLarge(`the opener around \`${element.binding}\` is too intricate to check`, element.span);
      }
    };
    pairs.forEach(step);
    for (const pair of reached.values()) step(pair);
    return [...reached.values()];
  };
  const afterU = [before, ...walk([[before, before]]).map(([state]) => state)].filter(matches);
  const afterV = walk(afterU.map((state) => [state, after])).filter(([state]) => matches(state));
  const beforeW = afterV.map(([, state]) => [state, after]);
  return [...beforeW, ...walk(beforeW)].some((pair) => pair.every(matches));
}
