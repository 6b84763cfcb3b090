import { tokenCell } from '../../browse/notation.js';
import { cellText, linked, plain } from '../../browse/table.js';
import { childrenOf, rootsOf, type TreeNode } from '../../trace/history/parse-tree.js';
import type { StepLog } from '../../trace/history/step-log.js';
import type { Place } from '../protocol.js';
import type { Content, SheetRow } from './sheet.js';

/** Nodes are opened, shallowest first, until about so many show. The rest wait for the user. */
const OPEN_ROWS = 150;
/** A repetition over more input than this has too many children to list unasked. */
const LONGEST_OPEN_RUN = 2000;

/** The trees on a trace's stack, as the rows that are not folded away. */
export class ParseTree {
  /** By step: what the user has opened or closed. */
  private readonly chosen = new Map<number, boolean>();
  private rows: { node: TreeNode; depth: number; isExpanded?: boolean }[] = [];
  private toggled: number | undefined;

  toggle(index: number): void {
    const row = this.rows[index];
    if (row?.isExpanded !== undefined) this.chosen.set(row.node.step, !row.isExpanded);
    this.toggled = index;
  }

  content(
    log: StepLog,
    count: number,
    textOf: (node: TreeNode) => string,
    extentOf?: (node: TreeNode) => Place,
  ): Content {
    const { grammar } = log.tables;
    const isBranch = ({ rule }: TreeNode) => rule !== undefined && grammar.rules[rule].elements.length > 0;
    const roots = rootsOf(log, count);
    const opened = new Set<number>();
    const queue = roots.slice(-OPEN_ROWS);
    for (const node of queue) {
      const isLongRun = grammar.tokens[node.token].kind === 'virtual' && node.end - node.start > LONGEST_OPEN_RUN;
      const children = isBranch(node) && !isLongRun ? childrenOf(log, node) : [];
      if (queue.length + children.length > OPEN_ROWS || children.length === 0) continue;
      opened.add(node.step);
      queue.push(...children);
    }

    const rows: typeof this.rows = [];
    const waiting = roots.map((node) => ({ node, depth: 0 })).reverse();
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { node, depth } = next;
      const isExpanded = isBranch(node) ? (this.chosen.get(node.step) ?? opened.has(node.step)) : undefined;
      rows.push({ node, depth, isExpanded });
      if (isExpanded)
        for (const child of childrenOf(log, node).reverse()) waiting.push({ node: child, depth: depth + 1 });
    }
    this.rows = rows;
    const highlight =
      this.toggled ??
      Math.max(
        0,
        rows.findLastIndex(({ depth }) => depth === 0),
      );
    this.toggled = undefined;

    const row = (index: number): SheetRow => {
      const { node, depth, isExpanded } = rows[index];
      const { token, rule } = node;
      const [name, text] = [cellText(tokenCell(grammar, token)), textOf(node)];
      const isSpelled = rule === undefined && /^['"]/.test(name) && name.slice(1, -1) === text.slice(1, -1);
      const cells = [
        // No link, so that a click on a name only highlights its text.
        plain(name),
        [{ text: isSpelled ? '' : text, style: 'quiet' as const }],
        linked('rule', rule, `rule ${rule}`),
      ];
      const { span } = rule === undefined ? grammar.tokens[token] : grammar.rules[rule];
      return { cells, span, keys: { token, rule }, depth, isExpanded, extent: extentOf?.(node) };
    };
    const columns = ['token', 'text', 'rule'].map((name) => ({ name, numeric: false }));
    const sections = [{ title: '', columns, rowCount: rows.length, row }];
    return {
      title: 'Parse Tree',
      sections,
      highlight,
      isTree: true,
      hasNoHeadings: true,
      note: 'Nothing has been read yet.',
    };
  }
}
