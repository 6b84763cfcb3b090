import { NO_TOKEN } from '../../grammar/grammar.js';
import { type Automaton, type SharedTransitions, START_STATE, type State, type Transitions } from '../automaton.js';

/** One of the states that have the kernel of the LR(0) state `core`. */
export interface Isocore {
  readonly core: number;
  /** By the core's successor, where the transition goes. One that is absent has a single isocore. */
  readonly successors: ReadonlyMap<number, Isocore>;
}

/** The automaton of the isocores that the start leads to, numbered breadth first as the LR(0) states are. */
export function renumberStates({ items, states }: Automaton, isocores: readonly (readonly Isocore[])[]): Automaton {
  const found = [{ isocore: isocores[START_STATE][0], parent: START_STATE, symbol: NO_TOKEN }];
  const ids = new Map([[found[0].isocore, START_STATE]]);
  const sharedByKey = new Map<string, SharedTransitions>();
  const splitTargets = new Map<SharedTransitions, number[]>();
  const split: State[] = [];

  for (const { isocore, parent, symbol } of found) {
    const id = split.length;
    const successorOf = (core: number) => isocore.successors.get(core) ?? isocores[core][0];
    const follow = ({ symbols, targets }: Transitions): Transitions => ({
      symbols,
      targets: targets.map((core, index) => {
        const next = successorOf(core);
        if (!ids.has(next)) ids.set(next, found.push({ isocore: next, parent: id, symbol: symbols[index] }) - 1);
        return ids.get(next) ?? START_STATE;
      }),
    });
    const core = states[isocore.core];
    const own = follow(core.own);
    const varying = splitTargets.get(core.shared) ?? core.shared.targets.filter((each) => isocores[each].length > 1);
    splitTargets.set(core.shared, varying);
    const key = `${core.shared.id} ${varying.map((each) => isocores[each].indexOf(successorOf(each)))}`;
    const shared = sharedByKey.get(key) ?? { id: sharedByKey.size, closure: core.closure, ...follow(core.shared) };
    sharedByKey.set(key, shared);
    split.push({ ...core, id, own, shared, parent, symbol });
  }
  return { items, states: split, sharedTransitions: [...sharedByKey.values()] };
}
