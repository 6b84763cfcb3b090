import type { FastPlan } from '../fast-plan.js';
import type { Edge, Program } from '../program.js';
import { withEdges } from '../walk-program.js';

/** Hands a character straight to the procedure that follows its shift, rather than by way of the stack. */
export function forwardCharacters(program: Program, { grammar, features, types }: FastPlan): Program {
  if (features.inputValues || features.scanned) return program;

  function forward(edge: Edge): Edge {
    const { effects } = edge;
    if (effects.length < 3) return edge;
    const store = effects.find((effect) => effect.kind === 'store');
    const reduce = store && effects.slice(effects.indexOf(store)).find((effect) => effect.kind === 'reduce');
    if (store === undefined || reduce === undefined) return edge;
    const { procedure, elements } = grammar.rules[reduce.rule];
    const last = elements.at(-1);
    const isTaken =
      procedure && !reduce.beneath && last?.parameter !== undefined && reduce.slot + elements.length - 1 === store.slot;
    const isInt = [last?.token ?? 0, store.terminal].every((token) => types.ofToken(token)?.text === 'int');
    if (!isTaken || !isInt) return edge;
    return {
      ...edge,
      effects: effects.flatMap((effect) =>
        effect === store ? [] : effect === reduce ? { ...reduce, takesCharacter: true } : effect,
      ),
    };
  }
  return { ...program, nodes: program.nodes.map((node) => withEdges(node, node.edges.map(forward))) };
}
