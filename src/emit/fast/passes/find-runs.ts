import type { Edge, FastNode, Program } from '../program.js';
import { onlyPasses } from '../walk-program.js';

function comesBack({ exit }: Edge, node: FastNode): boolean {
  return exit.kind === 'jump' && exit.target === node.id && exit.move === 0 && exit.saves.length === 0;
}

/** Finds the characters on which a node does nothing but come back to itself, as in white space and strings. */
export function findRuns(program: Program): Program {
  const nodes = program.nodes.map((node) => {
    const run = node.edges.findIndex((edge) => comesBack(edge, node) && onlyPasses(edge));
    return run < 0 ? node : { ...node, run };
  });
  return { ...program, nodes };
}
