import type { Token } from '../grammar/grammar.js';
import type { InputClasses } from './build-alphabet.js';
import { MOST_SCANNER_STATES, MOST_SCANNER_STEPS, ScannerTooLarge } from './limits.js';
import type { Nfa } from './nfa.js';
import { type ClassSet, DEAD_STATE, type Match, type ScannerState } from './scanner.js';

export type PlainState = Omit<ScannerState, 'ahead'>;

const ROWS_AT_ONCE = 128;

/**
 * The subset construction. An item is a node together with its guard: the classes that the `%not` clauses on the way
 * to it forbid next.
 */
export class Determinizer {
  readonly states: PlainState[] = [];
  /** For a terminal that lost a tie, one that won it. */
  readonly beatenBy = new Map<number, number>();
  private readonly itemsOf: number[][] = [];
  private readonly stateIds = new Map<string, number>();
  private readonly guards: ClassSet[] = [[]];
  private readonly guardIds = new Map([['', 0]]);
  private readonly guardedMatches = new Map<number, Match>();
  /** Lists of nodes, each stored once as a shorter list and a last node, so that a transition's target is one number. */
  private readonly lists: { readonly rest: number; readonly node: number; state?: number }[] = [{ rest: 0, node: 0 }];
  private readonly listIds = new Map<number, number>();
  private rows = new Int32Array(0);
  private finished = 0;
  private steps = 0;

  constructor(
    private readonly nfa: Nfa,
    private readonly classes: InputClasses,
  ) {
    this.lists[0].state = this.stateOf([], true);
  }

  /** The state that starts at `node`, with all that it leads to. */
  stateAt(node: number, mayBeEmpty: boolean): number {
    const state = this.stateOf([node], mayBeEmpty);
    while (this.finished < this.states.length) this.addTransitions(this.finished++);
    return state;
  }

  private addTransitions(state: number): void {
    const { nodes } = this.nfa;
    const { next } = this.states[state];
    for (const item of this.itemsOf[state]) {
      const guard = this.guards[Math.floor(item / nodes.length)];
      for (const { set, to } of nodes[item % nodes.length].edges) {
        const classes = this.classes.classesOf[set];
        let [shorter, longer] = [-1, 0];
        for (const inputClass of classes) {
          if (guard.length > 0 && guard.includes(inputClass)) continue;
          if (next[inputClass] !== shorter) longer = this.extend(next[inputClass], to);
          shorter = next[inputClass];
          next[inputClass] = longer;
        }
        this.steps += classes.length;
      }
    }
    for (let inputClass = 0; inputClass < next.length; inputClass++) {
      const list = this.lists[next[inputClass]];
      list.state ??= this.stateOf(this.nodesIn(next[inputClass]), true);
      next[inputClass] = list.state;
    }
  }

  private extend(rest: number, node: number): number {
    const key = rest * this.nfa.nodes.length + node;
    let list = this.listIds.get(key);
    if (list === undefined) {
      list = this.lists.push({ rest, node, state: undefined }) - 1;
      this.listIds.set(key, list);
      this.steps += 8;
    }
    return list;
  }

  private nodesIn(list: number): number[] {
    const nodes: number[] = [];
    for (let rest = list; rest !== 0; rest = this.lists[rest].rest) nodes.push(this.lists[rest].node);
    return nodes;
  }

  private stateOf(kernel: readonly number[], mayBeEmpty: boolean): number {
    const { nodes } = this.nfa;
    const count = nodes.length;
    const reached = new Set(kernel);
    const items: number[] = [];
    for (const item of reached) {
      const { jumps, edges, match } = nodes[item % count];
      if (edges.length > 0 || (match && mayBeEmpty)) items.push(item);
      for (const { to, notBefore } of jumps) reached.add(to + count * this.widen(Math.floor(item / count), notBefore));
    }
    items.sort((a, b) => (a % count) - (b % count) || a - b);
    const key = items.join();
    this.steps += 4 * reached.size;
    const known = this.stateIds.get(key);
    if (known !== undefined) return known;

    this.steps += this.classes.classCount;
    if (this.states.length === MOST_SCANNER_STATES || this.steps > MOST_SCANNER_STEPS) throw this.tooLarge(items);
    const matches = this.matchesOf(items);
    const unfinished = matches.some((match) => match.kind === 'token' && isSure(match)) ? [] : this.underWay(items);
    this.stateIds.set(key, this.states.length);
    this.itemsOf.push(items);
    return this.states.push({ next: this.makeRow(), matches, unfinished }) - 1;
  }

  /** Rows are cut from larger arrays, since a typed array of its own is slow to make. */
  private makeRow(): Int32Array {
    const { classCount } = this.classes;
    const start = (this.states.length % ROWS_AT_ONCE) * classCount;
    if (start === 0) this.rows = new Int32Array(ROWS_AT_ONCE * classCount).fill(DEAD_STATE);
    return this.rows.subarray(start, start + classCount);
  }

  private widen(guard: number, set: number | undefined): number {
    if (set === undefined) return guard;
    const classes = [...new Set([...this.guards[guard], ...this.classes.classesOf[set]])].sort((a, b) => a - b);
    const wider = this.guardIds.get(classes.join()) ?? this.guards.push(classes) - 1;
    this.guardIds.set(classes.join(), wider);
    return wider;
  }

  private matchesOf(items: readonly number[]): Match[] {
    const { nodes } = this.nfa;
    const openers: Match[] = [];
    const others: Match[] = [];
    for (const item of items) {
      let { match } = nodes[item % nodes.length];
      if (!match) continue;
      if (item >= nodes.length) {
        match = this.guardedMatches.get(item) ?? { ...match, notBefore: this.guards[Math.floor(item / nodes.length)] };
        this.guardedMatches.set(item, match);
      }
      const terminal = terminalOf(match);
      const winner = others.find((other) => isSure(other) || (!other.notBefore && terminalOf(other) === terminal));
      if (match.kind === 'opener') openers.push(match);
      else if (!winner) others.push(match);
      else if (terminalOf(winner) !== terminal) this.beatenBy.set(terminal, terminalOf(winner));
    }
    return openers.length > 0 ? [...openers, ...others] : others;
  }

  private underWay(items: readonly number[]): Token[] {
    const { nodes } = this.nfa;
    const terminals: Token[] = [];
    for (const item of items) {
      const { token, inner, edges } = nodes[item % nodes.length];
      if (inner || token.kind !== 'scanned' || edges.length === 0 || terminals.includes(token)) continue;
      terminals.push(token);
      if (!token.contextual) break;
    }
    return terminals;
  }

  /** Blames the token with the most items in the state that was one too many. */
  private tooLarge(items: readonly number[]): ScannerTooLarge {
    const { nodes } = this.nfa;
    const counts = new Map<Token, number>();
    for (const { token } of items.map((item) => nodes[item % nodes.length]))
      counts.set(token, (counts.get(token) ?? 0) + 1);
    const [token] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
    const size =
      this.steps > MOST_SCANNER_STEPS ? 'too many' : `more than ${MOST_SCANNER_STATES.toLocaleString('en-US')}`;
    return new ScannerTooLarge(
      `the scanner needs ${size} states, and \`${token.display}\` takes part in the growth`,
      token.span,
    );
  }
}

/** Whether a match holds whatever the parser expects and whatever follows. */
export function isSure(match: Match): boolean {
  return match.notBefore === undefined && !('contextual' in match && match.contextual);
}

function terminalOf(match: Match): number {
  return 'terminal' in match ? match.terminal : -1;
}
