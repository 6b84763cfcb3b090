import type { FastPlan } from '../fast-plan.js';
import type { FastNode } from '../program.js';
import { jumpsOf } from '../walk-program.js';

/**
 * The nodes at which the steps may hand the parse back. Each costs a compiler some freedom, so they are only the cuts
 * unless the parser has cause to leave the fast path and go on.
 */
export function chooseEntries({ features }: FastPlan, nodes: readonly FastNode[]): number[] {
  const { errorToken, choices, expected, owns, context, coverage, growable, farCodes, bytes, chunked, pauses } =
    features;
  const leavesForInput = chunked || features.contextual || features.boundClosers || (farCodes && !bytes);
  const leavesOften = leavesForInput || errorToken || (choices && expected) || owns || context || coverage || growable;
  const marked = new Set<number | undefined>();
  for (const node of nodes) for (const edge of node.edges) for (const { mark } of jumpsOf(edge)) marked.add(mark);
  const isEntry = ({ id, states, routing }: FastNode) =>
    id === 0 || (marked.has(id) && (pauses || (routing && (leavesOften || states.length === 1))));
  return nodes.filter(isEntry).map(({ id }) => id);
}
