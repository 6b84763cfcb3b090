import type { Grammar } from '../../grammar/grammar.js';
import { type Automaton, findPredecessors } from '../automaton.js';
import { hasBit } from '../bitset.js';
import type { Lookaheads } from '../compute-lookaheads.js';
import { findInadequacies, type Inadequacy, outcomeOf } from './inadequacies.js';

/** In place of a list of kernel items: the contribution is there whatever their lookaheads are. */
export const ALWAYS = 'always';

/** How a state's lookaheads bear on an inadequacy, in it or in a state that it leads to. */
export interface Annotation {
  readonly inadequacy: Inadequacy;
  /** By contribution: the places of the kernel items that bring it about, if they have its terminal as a lookahead. */
  readonly sources: readonly (readonly number[] | typeof ALWAYS)[];
}

/** By state. Each inadequacy is traced back through the automaton for as long as the context can still change its outcome. */
export function annotateStates(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  nullable: Uint8Array,
  charge: (work: number) => void,
): Annotation[][] {
  const { states } = automaton;
  const annotations = states.map((): Annotation[] => []);
  const met = new Map<number, Set<string>>();
  const pending: [state: number, annotation: Annotation][] = [];
  const matters = new Map<string, boolean>();

  /** `itemsOf` gives the items of the state whose lookaheads bring a contribution about. */
  const annotate = (state: number, inadequacy: Inadequacy, itemsOf: (index: number) => Annotation['sources'][0]) => {
    const sources = inadequacy.contributions.map(({ terminal }, index) => {
      const items = itemsOf(index);
      if (items === ALWAYS) return ALWAYS;
      charge(1 + items.length);
      const origins = items.map((item) => lookaheads.originOf(state, item));
      if (origins.some(({ spontaneous }) => hasBit(spontaneous, terminal))) return ALWAYS;
      const places = new Set(origins.flatMap(({ inherited }) => inherited));
      const { kernel } = states[state];
      return [...places].filter((place) => hasBit(lookaheads.of(state, kernel[place]), terminal)).sort((a, b) => a - b);
    });
    const annotation = { inadequacy, sources };
    const shape = `${inadequacy.id} ${sources.map((each) => (each === ALWAYS ? 2 : Math.min(each.length, 1)))}`;
    if (!matters.has(shape)) {
      charge(sources.length ** 2 / 16);
      matters.set(shape, dependsOnContext(annotation));
    }
    if (!matters.get(shape)) return;
    const key = `${inadequacy.id} ${sources.join(';')}`;
    const keys = met.get(state) ?? new Set();
    if (keys.has(key)) return;
    met.set(state, keys.add(key));
    annotations[state].push(annotation);
    pending.push([state, annotation]);
  };

  findInadequacies(grammar, automaton, lookaheads, nullable, ({ id }, inadequacy, completed) =>
    annotate(id, inadequacy, (index) => [completed[inadequacy.contributions[index].reduction]]),
  );
  const predecessors = pending.length > 0 ? findPredecessors(automaton) : [];
  for (const [state, { inadequacy, sources }] of pending) {
    const before = sources.map((each) => (each === ALWAYS ? each : each.map((at) => states[state].kernel[at] - 1)));
    for (const predecessor of predecessors[state]) annotate(predecessor, inadequacy, (index) => before[index]);
  }
  return annotations;
}

/** A context with no action counts as different, or a later state could not tell it from one that has this action. */
function dependsOnContext({ inadequacy, sources }: Annotation): boolean {
  const certain = outcomeOf(inadequacy, (index) => sources[index] === ALWAYS);
  return sources.some((each, added) => {
    if (each === ALWAYS || each.length === 0) return false;
    const { action, earliest } = outcomeOf(inadequacy, (index) => index === added || sources[index] === ALWAYS);
    return action !== certain.action || earliest !== certain.earliest;
  });
}
