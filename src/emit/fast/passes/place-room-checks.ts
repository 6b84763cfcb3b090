import type { Program } from '../program.js';
import { jumpsOf } from '../walk-program.js';

/** How far the stack may grow between two checks. The fast path keeps that much further from its limit. */
const MOST_GROWTH = 12;

/** Finds nodes enough that no path grows the stack far without checking for room on the way into one. */
export function placeRoomChecks(program: Program): Program {
  // The table loop may come between any two nodes.
  if (program.usesTables) return program;
  const { nodes, entries } = program;
  const checked = new Set<number>();

  /** The first node that can be reached with too much growth. */
  function findOvergrown(): number | undefined {
    const growth = new Int32Array(nodes.length).fill(-1);
    const pending = entries.map((id) => nodes[id].sameAs ?? id);
    for (const id of pending) growth[id] = 0;
    for (const id of pending) {
      for (const edge of nodes[id].edges) {
        for (const { target, move } of jumpsOf(edge)) {
          const grown = move > 0 && checked.has(target) ? 0 : Math.max(0, growth[id] + move);
          if (grown > MOST_GROWTH) return target;
          if (grown <= growth[target]) continue;
          growth[target] = grown;
          pending.push(target);
        }
      }
    }
    return undefined;
  }
  for (let node = findOvergrown(); node !== undefined; node = findOvergrown()) checked.add(node);
  return { ...program, checked, reach: program.reach + MOST_GROWTH };
}
