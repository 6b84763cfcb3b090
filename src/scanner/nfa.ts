import { type CharacterSet, keyOf } from '../grammar/character-set.js';
import type { Token } from '../grammar/grammar.js';
import { MOST_NODES, ScannerTooLarge } from './limits.js';
import type { Match } from './scanner.js';

export interface NfaNode {
  /** Over one character of a set, which is an index in `Nfa.sets`. */
  readonly edges: { readonly set: number; readonly to: number }[];
  /** Over no character. With `notBefore`, the next one must be outside that set. */
  readonly jumps: { readonly to: number; readonly notBefore?: number }[];
  /** Of two matches of one kind, that of the earlier node wins. */
  match?: Match;
  /** The terminal whose pattern it was made for. */
  readonly token: Token;
  /** Part of a delimited pattern's body, or of a cut. */
  readonly inner: boolean;
}

/** A nondeterministic automaton under construction. */
export class Nfa {
  readonly nodes: NfaNode[] = [];
  readonly sets: CharacterSet[] = [];
  private readonly setIds = new Map<string, number>();

  addNode(token: Token, inner: boolean, match?: Match): number {
    if (this.nodes.length === MOST_NODES) {
      const most = MOST_NODES.toLocaleString('en-US');
      throw new ScannerTooLarge(
        `the patterns have more than ${most} parts once their names are written out`,
        token.span,
      );
    }
    return this.nodes.push({ edges: [], jumps: [], match, token, inner }) - 1;
  }

  setId(set: CharacterSet): number {
    const key = keyOf(set);
    const id = this.setIds.get(key) ?? this.sets.push(set) - 1;
    this.setIds.set(key, id);
    return id;
  }

  addJump(from: number, to: number, notBefore?: CharacterSet): void {
    this.nodes[from].jumps.push({ to, notBefore: notBefore && this.setId(notBefore) });
  }

  reachableFrom(starts: readonly number[]): Set<number> {
    const reached = new Set(starts);
    for (const node of reached) for (const next of this.successors(node)) reached.add(next);
    return reached;
  }

  /** Copies the paths from any of `starts` to `target`, which becomes their only match, and returns the copy's start. */
  copyPaths(starts: readonly number[], target: number, match: Match): number {
    const predecessors = new Map<number, number[]>();
    for (const node of this.reachableFrom(starts)) {
      for (const next of this.successors(node)) if (!predecessors.get(next)?.push(node)) predecessors.set(next, [node]);
    }
    const { token } = this.nodes[target];
    const copies = new Map([[target, this.addNode(token, true, match)]]);
    for (const node of copies.keys()) {
      for (const before of predecessors.get(node) ?? []) {
        if (!copies.has(before)) copies.set(before, this.addNode(token, true));
      }
    }
    const copied = <T extends { to: number }>(links: readonly T[]) =>
      links.flatMap((link) => (copies.has(link.to) ? { ...link, to: copies.get(link.to) ?? 0 } : []));
    for (const [node, copy] of copies) {
      this.nodes[copy].edges.push(...copied(this.nodes[node].edges));
      for (const jump of copied(this.nodes[node].jumps)) this.nodes[copy].jumps.push(jump);
    }
    const start = this.addNode(token, true);
    this.nodes[start].jumps.push(...copied(starts.map((to) => ({ to }))));
    return start;
  }

  private successors(node: number): number[] {
    const { edges, jumps } = this.nodes[node];
    return [...edges, ...jumps].map(({ to }) => to);
  }
}
