import type { Edge, FastNode, Program } from '../program.js';
import { describeEdge, withEdges } from '../walk-program.js';

/** Most edges differ in this already, which spares describing them. */
export function outlineOf({ exit }: Edge): number {
  return exit.kind === 'jump' ? exit.target : exit.kind === 'branch' ? -2 : -1;
}

export function mergeEdgesOf(node: FastNode): FastNode {
  const outlines = node.edges.map(outlineOf);
  if (outlines.every((outline, index) => outlines.indexOf(outline) === index)) return node;
  const descriptions = node.edges.map(describeEdge);
  return withEdges(
    node,
    descriptions.map((description) => node.edges[descriptions.indexOf(description)]),
  );
}

/** Lets the groups and keywords of a node share one edge wherever they came, by different states, to the same code. */
export function mergeEdges(program: Program): Program {
  return { ...program, nodes: program.nodes.map(mergeEdgesOf) };
}
