import { indent } from '../../c-text.js';
import type { FastPlan } from '../fast-plan.js';
import { type Edge, type FastNode, LEAVE, type Program } from '../program.js';
import { isLookedUp, Routing } from '../routing.js';
import { isIdle } from '../walk-program.js';
import type { CodeTests } from './code-tests.js';
import type { EdgeCode } from './edge-code.js';
import { checkInput, decisiveKeywords, keywordCode, lookupCode } from './keyword-code.js';
import { type Case, type Dispatch, type EdgeKind, planDispatch } from './plan-dispatch.js';
import type { RunCode } from './run-code.js';
import { caseLabels, chainCode, ifCode, LEAVE_CODE } from './statements.js';

export interface NodeContext {
  readonly plan: FastPlan;
  readonly program: Program;
  readonly tests: CodeTests;
  readonly runs: RunCode;
  readonly edges: EdgeCode;
}

type CodeOf = (edge: number) => string[];

const consumes = ({ effects }: Edge) => effects.some(({ kind }) => kind === 'advance');

function kindOf(edge: Edge): EdgeKind {
  if (edge === LEAVE) return 'leaves';
  const handsOver = edge.effects.length === 0 && edge.exit.kind === 'jump' && edge.exit.saves.length > 0;
  return consumes(edge) || handsOver ? 'consumes' : 'goes on';
}

/** Writes a node's statements, from where it has looked at the next character. They end in a `goto` on every path. */
export class NodeCode {
  private readonly dispatches = new Map<string, Dispatch>();

  constructor(private readonly context: NodeContext) {}

  of(node: FastNode, hasLooked: boolean): string[] {
    const { edges, runs, program, tests } = this.context;
    if (node.routing === undefined) return edges.of(node.edges[0], hasLooked);
    const kinds = node.edges.map((edge, index) => (index === node.run ? 'run' : kindOf(edge)));
    const looksUp = isLookedUp(this.context.plan, node.routing);
    const routing = looksUp ? new Routing(node.routing.routes, new Map()) : node.routing;
    const key = `${node.routing.key} ${kinds}`;
    const dispatch =
      this.dispatches.get(key) ?? planDispatch(routing, kinds, program.groups, tests, node.routing.keywords);
    this.dispatches.set(key, dispatch);

    // An edge that is taken from several places is written once, after the tests, unless it is a mere goto.
    const isLong = (edge: Edge) => edge !== LEAVE && (edge.exit.kind === 'branch' || !isIdle(edge));
    const byKeywords = looksUp
      ? decisiveKeywords(node.routing).filter(({ edge }) => routing.routes.includes(edge))
      : [];
    const repeated = new Set([...dispatch.repeated, ...byKeywords.map(({ edge }) => edge)]);
    const labelled = [...repeated].filter((edge) => isLong(node.edges[edge]));
    const codeOf = (edge: number) =>
      labelled.includes(edge) ? [`goto ag_node_${node.id}_edge_${edge};`] : edges.of(node.edges[edge], true);
    const loop = node.run === undefined ? undefined : node.edges[node.run].exit;
    const code =
      loop?.kind === 'jump' && dispatch.passed.length > 0 ? runs.of(dispatch.passed, loop.mark ?? node.id) : [];
    if (looksUp)
      code.push(...lookupCode({ ...this.context, codeOf }, node.states[node.states.length - 1], node.routing));
    code.push(...this.chooseCode(node, dispatch, codeOf));
    for (const edge of labelled) code.push(`ag_node_${node.id}_edge_${edge}:`, ...edges.of(node.edges[edge], true));
    return code;
  }

  private chooseCode(node: FastNode, dispatch: Dispatch, codeOf: CodeOf): string[] {
    const { subject, listed, last } = dispatch;
    const otherwise = last ? this.caseCode(last, codeOf) : [LEAVE_CODE];
    if (this.context.plan.features.utf8 && !this.context.plan.features.scanned)
      otherwise.unshift(...wideCode(this.context.plan, node, dispatch, codeOf));
    if (subject === undefined) {
      return chainCode(
        'ag_c',
        listed.map((item) => [item.tests[0], this.caseCode(item, codeOf)]),
      ).concat(otherwise);
    }
    const cases = listed.flatMap((item) => [...caseLabels(item.tests), ...indent(this.caseCode(item, codeOf))]);
    return [`switch (${subject}) {`, ...cases, 'default:', ...indent(otherwise), '}'];
  }

  private caseCode({ edge, keywords }: Case, codeOf: CodeOf): string[] {
    if (keywords === undefined) return codeOf(edge);
    const tried = keywordCode({ ...this.context, codeOf }, keywords);
    return [...tried, ...checkInput(this.context.plan), ...codeOf(edge)];
  }
}

/** A multibyte character fails every other test, so ASCII text pays for it only on the way to the last case. */
function wideCode({ features }: FastPlan, { edges }: FastNode, { wide, last }: Dispatch, codeOf: CodeOf): string[] {
  // Where all such characters go the last case's way unread, there is no need to know which this is.
  if (!features.showsReads && last && !last.keywords && wide.every(({ edge }) => edge === last.edge)) return [];
  const cases = wide
    .filter(({ edge }) => edges[edge] !== LEAVE)
    .flatMap(({ groups, edge }) => [
      ...caseLabels(groups.map(({ terminal }) => String(terminal))),
      ...indent([...(consumes(edges[edge]) ? [] : ['AG_LOOK;']), ...codeOf(edge)]),
    ]);
  if (cases.length === 0) return [`if (ag_c > 0x7F) ${LEAVE_CODE}`];
  const decode = ['AG_DECODE;', 'switch (ag_terminal_of(ag_c)) {', ...cases, 'default:', `  ${LEAVE_CODE}`, '}'];
  return ifCode('AG_RARELY(ag_c > 0x7F)', decode);
}
