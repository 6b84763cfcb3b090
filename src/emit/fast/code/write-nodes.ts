import { cComment } from '../../c-text.js';
import { describeRule } from '../../procedures.js';
import type { FastPlan } from '../fast-plan.js';
import type { FastNode, Program } from '../program.js';
import { sizeOfProgram } from '../walk-program.js';
import { CodeTests } from './code-tests.js';
import { EdgeCode } from './edge-code.js';
import { EffectCode } from './effect-code.js';
import { Labels } from './labels.js';
import { NodeCode } from './node-code.js';
import { RunCode } from './run-code.js';

/** In a smaller program each node keeps its own copy of an edge, which is the quickest. */
const SMALLEST_SHARING = 1000;

/** The labelled parts of the fast path's function, and what they turned out to need. */
export interface WrittenNodes {
  readonly parts: readonly string[];
  /** The `goto` for each of the program's entries. */
  readonly entries: readonly string[];
  readonly labels: Labels;
  readonly tests: CodeTests;
  readonly stateTests: CodeTests;
  readonly runs: RunCode;
  readonly effects: EffectCode;
}

export function writeNodes(plan: FastPlan, program: Program): WrittenNodes {
  const { scanned } = plan.features;
  const labels = new Labels();
  const parts: (() => string)[] = [];
  const written = new Set<FastNode>();
  const indented = (statements: readonly string[]) => `\n  ${statements.join('\n  ')}`;
  const addPart = (label: string, statements: readonly string[]) =>
    parts.push(() => `\n${label}:${indented(statements)}`);

  /** A node that reads has a second label, after it has looked at the input. */
  function addReader(node: FastNode): void {
    if (written.has(node)) return;
    written.add(node);
    const body = indented(nodeCode.of(node, true));
    const labelled = (label: string, code: string) => (labels.has(label) ? `\n${label}:${code}` : '');
    parts.push(
      () =>
        `\n${describe(plan, node)}${labelled(`ag_node_${node.id}`, node.isWary ? ' AG_SCAN(1);' : ' AG_LOOK;')}${labelled(`ag_choose_${node.id}`, '')}${body}`,
    );
  }

  function goTo(target: number, hasLooked: boolean): string {
    const { id, sameAs = id } = program.nodes[target];
    const node = program.nodes[sameAs];
    const { exit } = node.edges[0];
    if (exit.kind === 'tables') return edges.of(node.edges[0], false)[0];
    // Whether a token has been scanned matters even on the way through a node that reads none.
    const knows = hasLooked && (scanned || node.routing !== undefined);
    const label = `ag_${knows ? 'choose' : 'node'}_${sameAs}`;
    return labels.goTo(label, () => {
      if (node.routing) addReader(node);
      else addPart(`${describe(plan, node)}\n${label}`, nodeCode.of(node, knows));
    });
  }

  const tests = new CodeTests(program, scanned);
  const stateTests = new CodeTests(
    { units: { low: 0, high: plan.tables.decisions.length - 1 }, groups: [] },
    true,
    'ag_state_',
  );
  const runs = new RunCode(plan, tests);
  const effects = new EffectCode(plan, program.scan !== undefined);
  const isLarge = sizeOfProgram(plan, program) >= SMALLEST_SHARING;
  const edges: EdgeCode = new EdgeCode({ plan, program, effects, labels, stateTests, goTo, addPart }, isLarge);
  const nodeCode: NodeCode = new NodeCode({ plan, program, tests, runs, edges });
  // The table loop has scanned the token before it hands over.
  const entries = program.entries.toReversed().map((id) => goTo(id, scanned && program.usesTables));
  labels.writeAll();
  return { parts: parts.map((part) => part()), entries: entries.reverse(), labels, tests, stateTests, runs, effects };
}

function describe({ tables, grammar }: FastPlan, { states }: FastNode): string {
  const state = states.at(-1);
  if (state === undefined) return cComment('The shifts that several nodes have in common');
  const { items } = tables.automaton;
  const [item] = tables.automaton.states[state].kernel;
  const numbers = states.length === 1 ? `State ${state}` : `States ${states.join(', ')}`;
  return cComment(`${numbers}: ${describeRule(grammar, items.rule(item), items.dot(item))}`);
}
