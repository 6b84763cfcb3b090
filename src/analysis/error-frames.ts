import type { Rule } from '../grammar/grammar.js';
import { type Closure, findPredecessors, START_STATE, targetOf } from './automaton.js';
import type { ParseTables } from './parse-tables.js';

/** The construct that is under way in a state, and how many slots below that state it began. */
export interface Frame {
  readonly token: number;
  readonly depth: number;
}

/** The construct that is under way on a stack, and the slot where it began. */
export interface ErrorFrame {
  readonly token: number;
  readonly index: number;
}

/** Works out the frame of each state when it is first asked for. */
export class ErrorFrames {
  private readonly frames = new Map<number, Frame | undefined>();
  private readonly begun = new Map<number, Set<number>>();
  private readonly origins = new Map<string, number[]>();
  /** By symbol: the rules whose first element it is. */
  private readonly opened: Rule[][];
  private predecessors: number[][] | undefined;

  constructor(private readonly tables: ParseTables) {
    const { tokens, rules } = tables.grammar;
    this.opened = tokens.map(() => []);
    for (const rule of rules) for (const symbol of rule.elements[0]?.symbols ?? []) this.opened[symbol].push(rule);
  }

  of(state: number): Frame | undefined {
    if (!this.frames.has(state)) this.frames.set(state, state === START_STATE ? undefined : this.find(state));
    return this.frames.get(state);
  }

  /** The frame of the highest state that has one, from `top` down; or else the start symbol. */
  ofStack(states: ArrayLike<number>, top = states.length - 1): ErrorFrame {
    for (let slot = top; slot > 0; slot--) {
      const frame = this.of(states[slot]);
      if (frame) return { token: frame.token, index: slot - frame.depth };
    }
    return { token: this.tables.grammar.start, index: 0 };
  }

  private find(state: number): Frame | undefined {
    const { grammar, automaton } = this.tables;
    const { items, states } = automaton;
    const unfinished = states[state].kernel.filter((item) => items.next(item) !== undefined);
    if (unfinished.length === 0) return undefined;
    const depth = unfinished.reduce((least, item) => Math.min(least, items.dot(item)), Number.POSITIVE_INFINITY);
    const lefts = [...new Set(unfinished.flatMap((item) => (items.dot(item) === depth ? items.rule(item).lefts : [])))];

    const canBeFrame = (token: number) =>
      grammar.tokens[token].kind === 'named' &&
      !grammar.tokens[token].hidden &&
      token !== grammar.start &&
      this.originsOf(state, depth).every((origin) => targetOf(states[origin], token) !== 0);
    const encloses = (outer: number, inner: number) =>
      this.begunBy(inner).has(outer) && !this.begunBy(outer).has(inner);
    let candidates = [...this.begunBy(lefts[0])].filter(
      (token) => lefts.every((left) => this.begunBy(left).has(token)) && canBeFrame(token),
    );
    if (candidates.length === 0) {
      candidates = lefts.filter((left) => lefts.some((other) => encloses(left, other)) && canBeFrame(left));
    }
    const innermost = candidates.filter((outer) => !candidates.some((inner) => encloses(outer, inner)));
    const [token] = innermost.sort((a, b) => grammar.rulesOf[b][0] - grammar.rulesOf[a][0]);
    return token === undefined ? undefined : { token, depth };
  }

  /** A token begins itself, and the left side of each rule whose first element it begins. */
  private begunBy(token: number): Set<number> {
    let found = this.begun.get(token);
    if (found) return found;
    found = new Set([token]);
    for (const inner of found) for (const { lefts } of this.opened[inner]) for (const left of lefts) found.add(left);
    this.begun.set(token, found);
    return found;
  }

  /** The states that lead to `state` in `depth` transitions. One stands for all that have the same closure. */
  private originsOf(state: number, depth: number): number[] {
    const { automaton } = this.tables;
    this.predecessors ??= findPredecessors(automaton);
    const { predecessors } = this;
    let level = [state];
    let origins: number[] | undefined;
    for (let left = depth; left > 0 && !origins; left--) {
      origins = level.length === 1 ? this.origins.get(`${level[0]} ${left}`) : undefined;
      if (!origins) level = [...new Set(level.flatMap((each) => predecessors[each]))];
    }
    origins ??= [...new Map<Closure, number>(level.map((each) => [automaton.states[each].closure, each])).values()];
    this.origins.set(`${state} ${depth}`, origins);
    return origins;
  }
}

export function findErrorFrame(tables: ParseTables, stack: ArrayLike<number>): ErrorFrame {
  return new ErrorFrames(tables).ofStack(stack);
}
