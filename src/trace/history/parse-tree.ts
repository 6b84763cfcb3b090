import type { TraceStep } from './step.js';
import type { StepLog } from './step-log.js';

/** A node of a parse tree as its author thinks of it: without the wrappers and the skipped text of `disregard`. */
export interface TreeNode extends Pick<TraceStep, 'token' | 'rule' | 'start' | 'end'> {
  /** The step that made it. */
  readonly step: number;
}

/** The trees on the stack once `count` steps are taken. After an accepted parse there is one. */
export function rootsOf(log: StepLog, count = log.length): TreeNode[] {
  return toNodes(log, log.stackAfter(count));
}

/** The items of a repetition are all children of one node. */
export function childrenOf(log: StepLog, parent: TreeNode): TreeNode[] {
  const { rules, tokens } = log.tables.grammar;
  const reversed: number[] = [];
  for (let node: number | undefined = parent.step; node !== undefined; ) {
    const { rule } = log.at(node);
    const children = log.childrenOf(node);
    const isImplied = rule !== undefined && rules[rule].origin !== 'written' && children.length > 0;
    const first = isImplied ? log.at(children[0]) : undefined;
    const goesOn = first?.rule !== undefined && isRun(log, first.token) && tokens[parent.token].kind === 'virtual';
    node = goesOn ? children.shift() : undefined;
    reversed.push(...children.reverse());
  }
  return toNodes(log, reversed.reverse());
}

/** Calls `enter` on each node before its children, and `leave` after them. */
export function walkTree(
  log: StepLog,
  roots: readonly TreeNode[],
  enter: (node: TreeNode, depth: number, isLeaf: boolean) => void,
  leave?: (node: TreeNode) => void,
): void {
  const path: TreeNode[] = [];
  const waiting = [roots.toReversed()];
  while (waiting.length > 0) {
    const node = waiting[waiting.length - 1].pop();
    if (node) {
      const children = childrenOf(log, node);
      enter(node, path.length, children.length === 0);
      path.push(node);
      waiting.push(children.reverse());
    } else {
      waiting.pop();
      const finished = path.pop();
      if (finished) leave?.(finished);
    }
  }
}

/** Whether the token is some `x...`. */
function isRun({ tables: { grammar } }: StepLog, token: number): boolean {
  const rules = grammar.rulesOf[token];
  const last = grammar.rules[rules[rules.length - 1]];
  return last.origin !== 'written' && last.elements[0]?.token === token;
}

function toNodes(log: StepLog, steps: readonly number[]): TreeNode[] {
  const { tokens } = log.tables.grammar;
  const nodes: TreeNode[] = [];
  for (const outer of steps) {
    const isWrapper = tokens[log.at(outer).token].kind === 'wrapper';
    const step = (isWrapper ? log.childrenOf(outer)[0] : undefined) ?? outer;
    const { token, rule, start, end, skips } = log.at(step);
    if (!skips || isWrapper) nodes.push({ step, token, rule, start, end });
  }
  return nodes;
}
