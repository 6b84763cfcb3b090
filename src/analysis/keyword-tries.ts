import { NO_TOKEN, type Token } from '../grammar/grammar.js';
import type { KeywordNode } from './parse-tables.js';

interface OpenNode {
  keyword: number;
  readonly children: Map<number, OpenNode>;
  finished?: KeywordNode;
}

/** Builds the trie of each list of keywords once, sharing equal nodes between all of them. */
export class KeywordTries {
  readonly nodes: KeywordNode[] = [];
  private readonly byShape = new Map<string, KeywordNode>();
  private readonly byList = new Map<string, OpenNode>();

  constructor(private readonly tokens: readonly Token[]) {
    this.rootOf([]);
  }

  /** Long lists differ in a few words, so the part under each first character is remembered. */
  rootOf(keywords: readonly number[]): KeywordNode {
    const byFirst = new Map<number, number[]>();
    for (const keyword of keywords) {
      const first = this.tokens[keyword].codes?.[0] ?? 0;
      if (!byFirst.get(first)?.push(keyword)) byFirst.set(first, [keyword]);
    }
    const children = new Map<number, OpenNode>();
    for (const [first, alike] of byFirst) {
      const key = alike.join();
      const child = this.byList.get(key) ?? this.build(alike);
      this.byList.set(key, child);
      children.set(first, child);
    }
    return this.intern({ keyword: NO_TOKEN, children });
  }

  /** The trie of what follows the first character, which the keywords share. */
  private build(keywords: readonly number[]): OpenNode {
    const open: OpenNode[] = [{ keyword: NO_TOKEN, children: new Map() }];
    for (const keyword of keywords) {
      let node = open[0];
      for (const code of this.tokens[keyword].codes?.slice(1) ?? []) {
        const child = node.children.get(code) ?? open[open.push({ keyword: NO_TOKEN, children: new Map() }) - 1];
        node.children.set(code, child);
        node = child;
      }
      node.keyword = keyword;
    }
    // A child is made after its parent, so going backwards finishes children first.
    for (let index = open.length - 1; index >= 0; index--) open[index].finished = this.intern(open[index]);
    return open[0];
  }

  private intern({ keyword, children }: OpenNode): KeywordNode {
    const edges = Array.from(children, ([code, child]) => [code, child.finished ?? this.nodes[0]] as const);
    edges.sort(([a], [b]) => a - b);
    const shape = `${keyword} ${edges.map(([code, child]) => `${code}:${child.id}`).join()}`;
    let node = this.byShape.get(shape);
    if (node === undefined) {
      node = { id: this.nodes.length, keyword, children: new Map(edges) };
      this.nodes.push(node);
      this.byShape.set(shape, node);
    }
    return node;
  }
}

/** The keywords in a trie, in rising order. */
export function keywordsIn(root: KeywordNode): number[] {
  const nodes = [root];
  for (const { children } of nodes) for (const child of children.values()) nodes.push(child);
  return nodes.flatMap(({ keyword }) => (keyword === NO_TOKEN ? [] : keyword)).sort((a, b) => a - b);
}
