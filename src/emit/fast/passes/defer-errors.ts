import type { FastPlan } from '../fast-plan.js';
import { type Edge, type FastNode, LEAVE, type Program } from '../program.js';
import { Routing } from '../routing.js';
import { isIdle, jumpsOf, rerouted } from '../walk-program.js';

/** A longer chain of idle edges is not followed. */
const DEEPEST_SEARCH = 12;

/**
 * Leaving goes back to the mark, so it does not matter which node finds an error. Where the next node would refuse a
 * character too, this one need not test it.
 */
export function deferErrors(program: Program, { features }: FastPlan): Program {
  const { nodes } = program;
  const searchOf = new Int32Array(nodes.length);
  let search = 0;

  /** Whether every way on from `edge` leaves, for a character in `group` that begins none of the keywords in `from`. */
  function endsByLeaving(edge: Edge, group: number, from: Routing, depth: number): boolean {
    if (edge === LEAVE) return true;
    if (!isIdle(edge) || depth === DEEPEST_SEARCH) return false;
    for (const { target } of jumpsOf(edge)) {
      if (searchOf[target] === search) continue;
      searchOf[target] = search;
      const { edges, routing } = nodes[target];
      if (!endsByLeaving(edges[routing ? routing.routes[group] : 0], group, from, depth + 1)) return false;
      if (!routing?.keywords.has(group)) continue;
      if (features.showsReads) return false;
      const unmatched = new Set(from.keywords.get(group)?.map(({ keyword }) => keyword));
      for (const match of routing.keywords.get(group) ?? []) {
        if (!unmatched.has(match.keyword) && !endsByLeaving(edges[match.edge], group, from, depth + 1)) return false;
      }
    }
    return true;
  }

  function defer(node: FastNode): FastNode {
    const { routing, edges } = node;
    const leaving = edges.indexOf(LEAVE);
    const idle = edges.findIndex(isIdle);
    if (routing === undefined || leaving < 0 || idle < 0) return node;
    const routes = routing.routes.map((route, group) => {
      search++;
      return route === leaving && endsByLeaving(edges[idle], group, routing, 0) ? idle : route;
    });
    return rerouted(
      node,
      routing.variant(`deferred ${routes}`, () => Routing.of(routes, routing.keywords)),
    );
  }
  return { ...program, nodes: nodes.map(defer) };
}
