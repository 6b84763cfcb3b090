import type { Grammar } from '../../grammar/grammar.js';
import { type Automaton, START_STATE, type Transitions } from '../automaton.js';
import { addAll, type Bitset, hasBit, setBit, wordsFor } from '../bitset.js';
import { ANY_INPUT, type Lookaheads } from '../compute-lookaheads.js';
import { AutomatonTooLarge, MOST_SPLITTING_WORK, MOST_STATES } from '../limits.js';
import { ALWAYS, type Annotation, annotateStates } from './annotate-states.js';
import { outcomeOf } from './inadequacies.js';
import { type Isocore, renumberStates } from './renumber-states.js';

/** By place in a kernel, the lookaheads that some annotation asks about. */
type Context = Map<number, Bitset>;

interface OpenIsocore extends Isocore {
  readonly context: Context;
  readonly successors: Map<number, OpenIsocore>;
  isPending: boolean;
}

/**
 * Denny and Malloy's IELR(1): splits each LALR(1) state whose contexts, kept apart as in canonical LR(1), would act
 * differently. Keywords count, since a state that looks for one hides what its characters would do. Throws
 * `AutomatonTooLarge`, also once `allowance.work` is used up.
 */
export function splitStates(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  nullable: Uint8Array,
  allowance = { work: MOST_SPLITTING_WORK },
): Automaton {
  const charge = (work: number) => {
    allowance.work -= work;
    if (allowance.work < 0) throw new AutomatonTooLarge('`ielr` would have to tell too many contexts apart');
  };
  const remembered = remembering(lookaheads, automaton);
  const annotations = annotateStates(grammar, automaton, remembered, nullable, charge);
  if (annotations.every(({ length }) => length === 0)) return automaton;
  const isocores = new Splitter(grammar, automaton, remembered, annotations, charge).split();
  return isocores.every(({ length }) => length === 1) ? automaton : renumberStates(automaton, isocores);
}

/** Its sets are not copies. */
function remembering(lookaheads: Lookaheads, { items }: Automaton): Lookaheads {
  const remember = <T>(find: (state: number, item: number) => T) => {
    const known = new Map<number, T>();
    return (state: number, item: number) => {
      const key = state * items.count + item;
      const found = known.get(key) ?? find(state, item);
      known.set(key, found);
      return found;
    };
  };
  return { of: remember(lookaheads.of.bind(lookaheads)), originOf: remember(lookaheads.originOf.bind(lookaheads)) };
}

class Splitter {
  private readonly isocores: OpenIsocore[][];
  private readonly filters: Context[];
  private readonly pending: OpenIsocore[] = [];
  private readonly watched = new Map<Transitions, number[]>();
  private count = 0;

  constructor(
    grammar: Grammar,
    private readonly automaton: Automaton,
    private readonly lookaheads: Lookaheads,
    private readonly annotations: readonly (readonly Annotation[])[],
    private readonly charge: (work: number) => void,
  ) {
    this.isocores = automaton.states.map(() => []);
    this.filters = annotations.map((own) => filterOf(own, wordsFor(grammar.terminalCount)));
  }

  /** For each LR(0) state, the states with its kernel. */
  split(): Isocore[][] {
    const { states } = this.automaton;
    const start: Context = new Map(
      Array.from(this.filters[START_STATE], ([place, { length }]) => [place, new Int32Array(length)]),
    );
    for (const set of start.values()) setBit(set, ANY_INPUT);
    for (const { id } of states)
      if (id === START_STATE || this.filters[id].size === 0) this.add(id, id === START_STATE ? start : new Map());
    for (const from of this.pending) {
      from.isPending = false;
      for (const transitions of [states[from.core].own, states[from.core].shared]) {
        for (const core of this.annotatedTargets(transitions)) from.successors.set(core, this.successorOf(from, core));
      }
    }
    return this.isocores;
  }

  private annotatedTargets(transitions: Transitions): number[] {
    const targets = this.watched.get(transitions) ?? [
      ...new Set(transitions.targets.filter((core) => this.filters[core].size > 0)),
    ];
    this.watched.set(transitions, targets);
    return targets;
  }

  private successorOf(from: OpenIsocore, core: number): OpenIsocore {
    const context = this.contextAfter(from, core);
    const same = this.isocores[core].find((each) => holdsAll(each.context, context) && holdsAll(context, each.context));
    this.charge(context.size + this.isocores[core].length / 4);
    if (same) return same;
    const before = from.successors.get(core);
    const candidates = before ? [before, ...this.isocores[core]] : this.isocores[core];
    const found = candidates.find((each) => this.areCompatible(core, each.context, context));
    if (found === undefined) return this.add(core, context);
    if (!holdsAll(found.context, context)) {
      for (const [place, set] of found.context) addAll(set, context.get(place) ?? set);
      if (!found.isPending) this.pending.push(found);
      found.isPending = true;
    }
    return found;
  }

  private contextAfter(from: OpenIsocore, core: number): Context {
    const context: Context = new Map();
    for (const [place, filter] of this.filters[core]) {
      const origin = this.lookaheads.originOf(from.core, this.automaton.states[core].kernel[place] - 1);
      const set = origin.spontaneous.slice();
      for (const source of origin.inherited) addAll(set, from.context.get(source) ?? set);
      for (let word = 0; word < set.length; word++) set[word] &= filter[word];
      context.set(place, set);
    }
    return context;
  }

  /** Merging must leave each context every action that it has. */
  private areCompatible(core: number, a: Context, b: Context): boolean {
    return this.annotations[core].every(({ inadequacy, sources }) => {
      this.charge(1 / 4);
      const isIn = (context: Context, index: number) => {
        const places = sources[index];
        const { terminal } = inadequacy.contributions[index];
        return places === ALWAYS || places.some((place) => hasBit(context.get(place) as Bitset, terminal));
      };
      if (sources.every((_, index) => isIn(a, index) === isIn(b, index))) return true;
      const merged = outcomeOf(inadequacy, (index) => isIn(a, index) || isIn(b, index));
      return [a, b].every((context) => {
        const { action = merged.action, earliest = merged.earliest } = outcomeOf(inadequacy, (index) =>
          isIn(context, index),
        );
        return action === merged.action && earliest === merged.earliest;
      });
    });
  }

  private add(core: number, context: Context): OpenIsocore {
    if (++this.count > MOST_STATES)
      throw new AutomatonTooLarge(`with \`ielr\` the parser would have more than ${MOST_STATES} states`);
    const isocore = { core, context, successors: new Map(), isPending: true };
    this.isocores[core].push(isocore);
    this.pending.push(isocore);
    return isocore;
  }
}

function filterOf(annotations: readonly Annotation[], words: number): Context {
  const filter: Context = new Map();
  for (const { inadequacy, sources } of annotations) {
    sources.forEach((places, index) => {
      for (const place of places === ALWAYS ? [] : places) {
        const set = filter.get(place) ?? new Int32Array(words);
        setBit(set, inadequacy.contributions[index].terminal);
        filter.set(place, set);
      }
    });
  }
  return filter;
}

function holdsAll(whole: Context, part: Context): boolean {
  for (const [place, set] of whole)
    if (part.get(place)?.some((word, index) => (word & ~set[index]) !== 0)) return false;
  return true;
}
