import type { Edge, FastNode, Jump, Program } from '../program.js';
import { describeNode, jumpsOf, mapJumps, withEdges } from '../walk-program.js';
import { mergeEdgesOf, outlineOf } from './merge-edges.js';

/**
 * Lets nodes that do the same share their code, as the states before and inside a run of white space do. Marks go on
 * naming the nodes that they did, so that errors are still told apart.
 */
export function mergeNodes(program: Program): Program {
  // Most nodes differ in where they go, which spares describing them.
  const outlines = program.nodes.map(({ edges }) => edges.map(outlineOf).join());
  const counts = new Map<string, number>();
  for (const outline of outlines) counts.set(outline, (counts.get(outline) ?? 0) + 1);
  const firstOfKind = new Map<string, number>();
  const standIns = program.nodes.map((node) => {
    if (counts.get(outlines[node.id]) === 1) return node.id;
    const key = describeNode(node);
    const first = firstOfKind.get(key) ?? node.id;
    firstOfKind.set(key, first);
    return first;
  });
  const isKept = ({ target }: Jump) => standIns[target] === target;
  const redirect = (jump: Jump): Jump => ({ ...jump, target: standIns[jump.target] });
  const retarget = (edge: Edge): Edge =>
    jumpsOf(edge).every(isKept) ? edge : { effects: edge.effects, exit: mapJumps(edge.exit, redirect) };
  const nodes = program.nodes.map((node): FastNode => {
    if (standIns[node.id] !== node.id) return { ...node, edges: [], routing: undefined, sameAs: standIns[node.id] };
    const retargeted = withEdges(node, node.edges.map(retarget));
    return retargeted === node ? node : mergeEdgesOf(retargeted);
  });
  return { ...program, nodes };
}
