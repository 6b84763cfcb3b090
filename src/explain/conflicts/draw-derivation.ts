import type { Derivation } from '../records.js';
import { DOT, shorten } from '../wording.js';

export interface DrawnLine {
  readonly rule: string;
  /** The input that it covers. */
  readonly text: string;
}

const MOST_LINES = 10;
const LINES_KEPT_AT_TOP = 3;
const LONGEST_CHAIN = 3;
const LONGEST_LINE = 160;
const DEEPEST_INDENT = 12;

/** A line for each opened node, indented under its parent. Of a large tree, the top and the part about the dot. */
export function drawDerivation(root: Derivation): DrawnLine[] {
  const lines: DrawnLine[] = [];
  let dotLine = 0;
  const pending = [{ top: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { heads, tree } = followChain(next.top);
    const { children = [], dot, text } = tree;
    const labels = children.map(({ label }) => shorten(label));
    const body = [labels.slice(0, dot).join(', '), ...(dot === undefined ? [] : [DOT, labels.slice(dot).join(', ')])];
    const rule = [...heads.map((head) => `${shorten(head)} ->`), ...body].filter((part) => part !== '').join(' ');
    if (dot !== undefined) dotLine = lines.length;
    lines.push({ rule: '  '.repeat(Math.min(next.depth, DEEPEST_INDENT)) + shorten(rule, LONGEST_LINE), text });
    for (const top of children.toReversed()) if (top.children) pending.push({ top, depth: next.depth + 1 });
  }
  const from = Math.max(LINES_KEPT_AT_TOP, Math.min(dotLine - 3, lines.length - MOST_LINES + LINES_KEPT_AT_TOP));
  const to = from + MOST_LINES - LINES_KEPT_AT_TOP;
  const gap = (isThere: boolean) => (isThere ? [{ rule: '…', text: '' }] : []);
  const top = lines.slice(0, LINES_KEPT_AT_TOP);
  return [...top, ...gap(from > LINES_KEPT_AT_TOP), ...lines.slice(from, to), ...gap(to < lines.length)];
}

/** Rules that hand all of their text to one element take one line together, and many of them are cut short. */
function followChain(top: Derivation): { heads: string[]; tree: Derivation } {
  const chain = [top];
  for (const { dot, children = [], text } of chain) {
    const opened = children.filter((child) => child.children);
    if (dot === undefined && opened.length === 1 && opened[0].text === text) chain.push(opened[0]);
  }
  const tree = chain[chain.length - 1];
  if (chain.length > LONGEST_CHAIN) return { heads: [top.label, '…', tree.label], tree };
  const end = chain.findIndex((link) => link === tree || link.children?.length !== 1);
  return { heads: chain.slice(0, end + 1).map(({ label }) => label), tree: chain[end] };
}
