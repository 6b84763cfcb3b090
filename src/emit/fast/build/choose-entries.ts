import type { FastPlan } from '../fast-plan.js';
import type { FastNode } from '../program.js';
import { jumpsOf } from '../walk-program.js';

/**
 * The nodes at which the steps may hand the parse back. Each costs a compiler some freedom, so they are only the cuts
 * unless the parser has cause to leave the fast path and go on.
 */
export function chooseEntries({ features, tables }: FastPlan, nodes: readonly FastNode[]): number[] {
  const { errorToken, choices, owns, context, coverage, farCodes, bytes, pauses } = features;
  const hasContextual = (tables.scanner?.contextual.size ?? 0) > 0;
  const leavesOften =
    errorToken ||
    (choices && features.expected) ||
    owns ||
    context ||
    coverage ||
    hasContextual ||
    (farCodes && !bytes);
  const marked = new Set<number | undefined>();
  for (const node of nodes) for (const edge of node.edges) for (const { mark } of jumpsOf(edge)) marked.add(mark);
  const isEntry = ({ id, states, routing }: FastNode) =>
    id === 0 || (marked.has(id) && (pauses || (routing && (leavesOften || states.length === 1))));
  return nodes.filter(isEntry).map(({ id }) => id);
}
