import { NO_RULE, terminalsWithAction } from '../../analysis/parse-tables.js';
import { Agenda } from '../search/agenda.js';
import { CHARACTER_COST, ERROR_COST } from '../search/alphabet.js';
import type { Budget } from '../search/budget.js';
import { DEEPEST_STACK, estimateStacks } from '../search/estimate-stacks.js';
import type { SearchSpace } from '../search/search-space.js';
import type { Stack } from '../search/stacks.js';
import { type Fed, Feeder, type Progress, type Visit } from './feed-parser.js';
import { Sentences } from './sentences.js';

/** Where the parser is to be brought. */
export interface Destination {
  /** A whole stack, bottom first; or else any stack with one of `states` on top. */
  readonly place: { readonly path: readonly number[] } | { readonly states: readonly number[] };
  readonly accepts?: (visit: Visit) => boolean;
  /** All the input that is to come once it is there. Without it, as little as will do. */
  readonly tail?: readonly number[];
  /** Those that `accepts` wants, cheapest first. Without them, a lookahead only decides between inputs of one length. */
  readonly lookaheads?: readonly number[];
  /** A visit counts even if backtracking takes it back. */
  readonly evenIfUndone?: boolean;
}

export interface Arrival {
  readonly codes: readonly number[];
  readonly visit: Visit;
}

const LONGEST_PLAIN_INPUT = 100_000;
/** Each lead holds a copy of its input, so longer ones would take more time than their steps account for. */
const LONGEST_SEARCHED_INPUT = 1000;
const FEW = 4;
const FEWEST_STEPS = 500;
const SPACE = 0x20;
const LINE_FEED = 0x0a;

type Pieces = readonly (readonly number[])[];
type Lead = { readonly progress: Progress; readonly cost: number };

/** A shortest input with which the parser, as its conflicts were settled, comes to the destination. */
export function searchInput(space: SearchSpace, destination: Destination, budget: Budget): Arrival | undefined {
  return new InputSearch(space, destination, budget).run();
}

/** The shortest yield of each symbol along a path. Keywords and settled conflicts may lead the parser elsewhere. */
export function plainTerminals({ yields, routes }: SearchSpace, path: readonly number[]): number[][] | undefined {
  const parts: number[][] = [];
  for (let index = 1, length = 0; index < path.length; index++) {
    const terminals = yields.terminalsOf([routes.symbolBetween(path[index - 1], path[index])]);
    length += terminals?.length ?? Infinity;
    if (terminals === undefined || length > LONGEST_PLAIN_INPUT) return undefined;
    parts.push(terminals);
  }
  return parts;
}

const stepsToSurvey = ({ tables }: SearchSpace) => tables.decisions.length;

/** A* over the parser's own steps. */
class InputSearch {
  private readonly feeder: Feeder;
  private agenda = new Agenda<Lead | Arrival>();
  private readonly cheapest = new Map<string, number>();
  private readonly estimate: (stack: Stack) => number;
  /** Estimates leave it out, so arrivals are ranked without it too. */
  private readonly lookaheadCost: number;
  private readonly isThere: (stack: Stack) => boolean;

  constructor(
    private readonly space: SearchSpace,
    private readonly destination: Destination,
    private readonly budget: Budget,
  ) {
    this.feeder = new Feeder(space, budget);
    const { place, lookaheads } = destination;
    this.lookaheadCost = lookaheads ? space.alphabet.costs[lookaheads[0]] : 0;
    let direct: (stack: Stack) => number;
    if ('path' in place) {
      const whole = this.feeder.stacks.of(place.path);
      const remaining = new Map<Stack, number>();
      for (let stack: Stack | undefined = whole, cost = 0; stack; stack = stack.below) {
        remaining.set(stack, cost);
        cost += space.routes.entryCost(stack.state);
      }
      direct = (stack) => remaining.get(stack) ?? Infinity;
      this.isThere = (stack) => stack === whole;
    } else {
      const states = new Set(place.states);
      let remaining: Map<number, number> | undefined;
      direct = ({ state }) => {
        if (remaining === undefined) budget.steps -= stepsToSurvey(space);
        remaining ??= space.routes.costsOfReaching(states);
        return remaining.get(state) ?? Infinity;
      };
      this.isThere = ({ state }) => states.has(state);
    }
    this.estimate = estimateStacks(space, this.feeder.stacks, { direct, beyond: () => Infinity }, budget);
  }

  run(): Arrival | undefined {
    const { space, feeder, budget } = this;
    const { place, tail = [], lookaheads = [] } = this.destination;
    const nearer = (a: number, b: number) => (space.routes.costTo(b) < space.routes.costTo(a) ? b : a);
    const path = 'path' in place ? place.path : space.routes.pathTo(place.states.reduce(nearer));
    const terminals = plainTerminals(space, path)?.flat();

    // Most often the shortest yields will do, and nothing can be shorter.
    const prefix = space.alphabet.codesOf(terminals ?? []);
    const codes = prefix.concat(tail);
    const visit = this.findIn(feeder.feed(feeder.start, codes, true), prefix.length);
    if (visit?.errors === 0 && prefix.every((code) => space.alphabet.canBeInput(code))) return { codes, visit };

    if (terminals === undefined || prefix.length > LONGEST_SEARCHED_INPUT) return undefined;

    // If not, they mostly lack only white space. That gives answers to fall back on if the full search runs out.
    const spaced = this.trySpaced(path);
    if (budget.steps < ('path' in place ? FEWEST_STEPS : 2 * stepsToSurvey(space))) return spaced;
    const few = space.alphabet.piecesFor([
      ...new Set([...terminals, ...lookaheads.slice(0, FEW), ...this.separators()]),
    ]);
    const quick = this.explore(() => few, Infinity, budget.steps / 2);
    const limit = quick ? Math.floor(this.agenda.priority / CHARACTER_COST) * CHARACTER_COST : Infinity;
    return this.explore((progress) => this.piecesAfter(progress), limit, 0) ?? quick ?? spaced;
  }

  /** The shortest yields along a path, with white space between words, and each of the first few lookaheads. */
  private trySpaced(path: readonly number[]): Arrival | undefined {
    const { space, feeder } = this;
    const { tail, lookaheads = [] } = this.destination;
    const sentences = new Sentences(space);
    const sentence = sentences.toStack(path) ?? [];
    const tails = tail ? [tail] : [[], ...space.alphabet.piecesFor(lookaheads.slice(0, FEW))];
    const [prefix, gap] = [sentences.write(sentence, 'where needed'), space.alphabet.codesOf(sentences.separator)];
    if (!prefix.every((code) => space.alphabet.canBeInput(code))) return undefined;
    for (const before of [prefix, prefix.concat(gap)]) {
      for (const after of tails) {
        const codes = before.concat(after);
        const visit = this.findIn(feeder.feed(feeder.start, codes, true), before.length);
        if (visit?.errors === 0) return { codes, visit };
      }
    }
    return undefined;
  }

  /** The cheapest arrival below `limit` that can be made of `pieces` before the budget falls to `reserve`. */
  private explore(pieces: (progress: Progress) => Pieces, limit: number, reserve: number): Arrival | undefined {
    this.agenda = new Agenda();
    this.cheapest.clear();
    this.offer({ progress: this.feeder.start, cost: 0 }, []);
    for (let next = this.agenda.take(); next && this.agenda.priority < limit; next = this.agenda.take()) {
      if ('visit' in next) return next;
      if (this.budget.steps <= reserve) continue;
      for (const piece of pieces(next.progress).toReversed()) this.offer(next, piece);
      this.offerEnd(next);
    }
    return undefined;
  }

  private separators(): number[] {
    const { tables, alphabet, yields } = this.space;
    const { skipping } = tables.grammar;
    const disregarded = skipping && yields.terminalsOf([skipping.run]);
    return [...(disregarded ?? []), alphabet.terminalOf(SPACE), alphabet.terminalOf(LINE_FEED)];
  }

  private findIn({ visits, undone }: Fed, offset?: number): Visit | undefined {
    const { accepts, evenIfUndone } = this.destination;
    return (evenIfUndone ? visits.concat(undone) : visits).find(
      (visit) => this.isThere(visit.stack) && visit.offset === (offset ?? visit.offset) && (accepts?.(visit) ?? true),
    );
  }

  private piecesAfter({ stack }: Progress): Pieces {
    const { tables } = this.space;
    const { error, terminalCount } = tables.grammar;
    // Where recovery or a default can take a lookahead, any may lead on.
    const isAnyOfUse = error !== undefined || tables.decisions[stack.state].defaultRule !== NO_RULE;
    const terminals = isAnyOfUse
      ? Array.from({ length: terminalCount }, (_, terminal) => terminal)
      : terminalsWithAction(tables, stack.state);
    return this.space.alphabet.piecesFor(terminals);
  }

  /** Ends the input here, after the tail if there is one. */
  private offerEnd({ progress, cost }: Lead): void {
    const { tail = [] } = this.destination;
    const visit = this.findIn(this.feeder.feed(progress, tail, true), progress.codes.length);
    if (visit === undefined) return;
    this.agenda.add(cost + visit.errors * ERROR_COST - this.lookaheadCost, {
      codes: progress.codes.concat(tail),
      visit,
    });
  }

  private offer(from: Lead, piece: readonly number[]): void {
    const { tail, lookaheads } = this.destination;
    const fed = this.feeder.feed(from.progress, piece, false);
    const { progress } = fed;
    const cost = from.cost + (piece.length > 0 ? this.space.alphabet.costOf(piece) : 0);
    const visit = tail ? undefined : this.findIn(fed);
    if (visit) {
      const isLookahead = visit.offset === from.progress.codes.length;
      const rank = lookaheads === undefined && isLookahead ? from.cost + (cost - from.cost) / CHARACTER_COST : cost;
      const codes = from.progress.codes.concat(piece);
      this.agenda.add(rank + visit.errors * ERROR_COST - this.lookaheadCost, { codes, visit });
    } else if (progress && progress.stack.depth < DEEPEST_STACK && progress.codes.length < LONGEST_SEARCHED_INPUT) {
      const key = this.feeder.keyOf(progress);
      const spent = cost + progress.errors * ERROR_COST;
      if (spent >= (this.cheapest.get(key) ?? Infinity)) return;
      this.cheapest.set(key, spent);
      this.agenda.add(spent + this.estimate(progress.stack), { progress, cost });
    }
  }
}
