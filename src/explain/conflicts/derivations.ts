import type { Span } from '../../diagnostics/source.js';
import type { Grammar, Rule } from '../../grammar/grammar.js';
import type { Derivation, Reading } from '../records.js';
import type { SearchSpace } from '../search/search-space.js';
import { labelOf } from '../wording.js';
import { SHIFT } from './choices.js';
import type { SpelledParses } from './spell-parses.js';

/** A node of a whole parse. Leaves are the symbols on the stack at the fork, and the terminals after it. */
interface Tree {
  label: string;
  readonly symbol: number;
  readonly rule?: Rule;
  readonly children: Tree[];
  /** The leaves that it covers. */
  readonly from: number;
  readonly to: number;
  /** Equal for equal subtrees of the parses of one input. */
  readonly shape: number;
  dot?: number;
  /** It or a node under it has the dot. */
  dotted: boolean;
}

const DISREGARDED = '(disregarded text)';

/** One reading for each parse, cut down to what tells them apart. */
export function readingsOf(space: SearchSpace, parses: SpelledParses): Omit<Reading, 'taken'>[] {
  const { grammar } = space.tables;
  const input = space.alphabet.sampleOf(parses.codes);
  const shapes = new Map<string, number>();
  const wholes = parses.steps.map((_, side) => buildTree(space, parses, side, shapes));
  const fork = parses.path.length - 1;
  const shifted = wholes.map((whole) => ruleShifting(whole, fork));
  const visible = wholes.map((whole) => hideWrappers(grammar, whole));
  const roots = visible.length > 1 ? whereTheyDiffer(visible) : [around(visible[0], parses, fork)];
  const shapesIn = roots.map((root) => new Set(nodesOf(root).map(({ shape }) => shape)));

  return roots.map((root, side) => {
    const isOpen = (tree: Tree) =>
      tree.dotted || (tree.to - tree.from > 1 && shapesIn.some((others) => !others.has(tree.shape)));
    const derive = (tree: Tree): Derivation => {
      const { label, rule, children, dot, from, to } = tree;
      const { text } = space.alphabet.sampleOf(parses.pieces.slice(from, to).flat(), input.literal);
      return rule && isOpen(tree)
        ? { label, text, rule: rule.id, children: children.map(derive), dot }
        : { label, text };
    };
    const action = parses.fork.actions[side];
    return {
      action: action === SHIFT ? 'shift' : 'reduce',
      rule: action === SHIFT ? shifted[side] : action,
      tree: derive(root),
      input,
      rejected: parses.confirmed && !parses.accepted,
    };
  });
}

/** A rule by itself, for a reading that no input was found for. */
export function bareDerivation(grammar: Grammar, rule: Rule, dot: number): Derivation {
  const { display } = grammar.tokens[rule.lefts[0]];
  const isSkip = (token: number) =>
    token === grammar.skipping?.skip && rule.origin !== 'written' && rule.origin !== 'implied';
  const children = rule.elements.map((element) => ({
    label: isSkip(element.token) ? DISREGARDED : labelOf(grammar, element),
    text: '',
  }));
  const label = isSkip(rule.lefts[0]) ? DISREGARDED : display;
  return { label, text: '', rule: rule.id, children, dot };
}

/** A suffix makes one token for all the rules that use it, so its own rule is no place to point. This finds the use. */
export function placeOfReading(grammar: Grammar, { rule, tree, action }: Omit<Reading, 'taken'>): Span | undefined {
  if (grammar.rules[rule].origin !== 'implied' || action === 'shift') return undefined;
  const pending = [{ node: tree, span: undefined as Span | undefined }];
  for (const { node, span } of pending) {
    if (node.dot !== undefined) return span;
    const { origin, elements = [] } = node.rule === undefined ? {} : grammar.rules[node.rule];
    const written = node.children?.filter(({ label }) => label !== DISREGARDED) ?? [];
    written.forEach((child, index) => {
      pending.push({ node: child, span: origin === 'written' ? elements[index].span : span });
    });
  }
  return undefined;
}

function buildTree({ tables, routes }: SearchSpace, parses: SpelledParses, side: number, shapes: Map<string, number>) {
  const { grammar } = tables;
  const { path, steps, fork } = parses;
  let leaves = 0;
  const make = (symbol: number, from: number, rule?: Rule, children: Tree[] = []): Tree => {
    const key = `${symbol} ${from} ${rule?.id} ${children.map(({ shape }) => shape)}`;
    const shape = shapes.get(key) ?? shapes.size;
    shapes.set(key, shape);
    const dotted = children.some((child) => child.dotted);
    return { label: grammar.tokens[symbol].display, symbol, rule, children, from, to: leaves, shape, dotted };
  };
  const stack = path.slice(1).map((state, index) => make(routes.symbolBetween(path[index], state), leaves++));
  let isDotted = false;
  for (const step of steps[side]) {
    if ('terminal' in step) {
      stack.push(make(step.terminal, leaves++));
      continue;
    }
    const rule = grammar.rules[step.rule];
    const base = stack.length - rule.elements.length;
    const children = stack.splice(base);
    for (const [index, child] of children.entries()) child.label = labelOf(grammar, rule.elements[index]);
    const tree = make(step.left, children[0]?.from ?? leaves, rule, children);
    // After a shift, the dot belongs to the first rule that reaches back over the fork.
    if (!isDotted && (fork.actions[side] !== SHIFT || base < path.length - 1 || (base === 0 && path.length === 1))) {
      [isDotted, tree.dotted, tree.dot] = [true, true, path.length - 1 - base];
    }
    stack.push(tree);
  }
  return stack[0];
}

/** The innermost rule of the author's that holds the leaf. */
function ruleShifting(whole: Tree, leaf: number): number {
  let found = whole.rule?.id ?? 0;
  for (
    let tree: Tree | undefined = whole;
    tree;
    tree = tree.children.find(({ from, to }) => from <= leaf && leaf < to)
  ) {
    if (tree.rule?.origin === 'written') found = tree.rule.id;
  }
  return found;
}

/** Puts what a wrapper wraps in its place. The disregarded text after it shows only if the choice is made within it. */
function hideWrappers(grammar: Grammar, tree: Tree): Tree {
  const children: Tree[] = [];
  let dot: number | undefined;
  const add = (parent: Tree) => {
    const isImplied = parent.rule?.origin === 'goal' || grammar.tokens[parent.symbol].kind === 'wrapper';
    parent.children.forEach((child, index) => {
      if (parent.dot === index) dot = children.length;
      if (isImplied && child.symbol === grammar.skipping?.skip) {
        const isShown = child.from < child.to && (child.dotted || parent.dot === index);
        if (isShown) children.push({ ...hideWrappers(grammar, child), label: DISREGARDED });
        else if (child.dotted) dot = children.length;
      } else if (child.rule && grammar.tokens[child.symbol].kind === 'wrapper') {
        child.children[0].label = child.label;
        add(child);
      } else children.push(hideWrappers(grammar, child));
    });
    if (parent.dot === parent.children.length) dot = children.length;
  };
  add(tree);
  return { ...tree, children, dot };
}

function nodesOf(root: Tree): Tree[] {
  const nodes = [root];
  for (const { children } of nodes) nodes.push(...children);
  return nodes;
}

/** Goes down both trees for as long as all of their difference lies in one child. */
function whereTheyDiffer(trees: readonly Tree[]): Tree[] {
  let [a, b] = trees;
  while (a.rule === b.rule && a.dot === undefined && b.dot === undefined && a.children.length === b.children.length) {
    const others = b.children;
    const differing = a.children.flatMap(({ shape }, index) => (shape === others[index].shape ? [] : index));
    if (differing.length !== 1 || !a.children[differing[0]].dotted || !others[differing[0]].dotted) break;
    [a, b] = [a.children[differing[0]], others[differing[0]]];
  }
  return [a, b];
}

/** The smallest subtree with the dot, the lookahead and the token after that, which is often the one that decides. */
function around(whole: Tree, { pieces }: SpelledParses, fork: number): Tree {
  const end = pieces[fork + 1]?.length ? fork + 2 : Math.min(fork + 1, pieces.length);
  let tree = whole;
  for (let inner: Tree | undefined = whole; inner && inner.to >= end; inner = inner.children.find((c) => c.dotted)) {
    tree = inner;
  }
  return tree;
}
