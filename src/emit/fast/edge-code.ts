import { indent } from '../c-text.js';
import type { ParserPlan } from '../parser-plan.js';
import { reductionCode, slotAt, slotIndex, storeCode, withPcb } from '../reduction-code.js';
import type { Branch, Edge, Jump, Program, Reduce, Step } from './program.js';
import { caseLabels, chainCode, LEAVE_CODE } from './statements.js';

/** With more states to list, a `switch` serves better than a chain of tests. */
const MOST_TESTED_STATES = 6;

/** Writes edges as C statements, in terms of the macros of `fast-path.c`, and notes which labels they go to. */
export class EdgeCode {
  readonly usedLabels = new Set<string>();
  private readonly reductions = new Map<string, string[]>();

  constructor(
    private readonly plan: ParserPlan,
    private readonly program: Program,
  ) {}

  /** The statements always end in a `goto`. `hasLooked` says that `ag_c` holds the next character as they begin. */
  of({ steps, exit }: Edge, hasLooked: boolean): string[] {
    if (exit.kind === 'leave') return [LEAVE_CODE];
    const code: string[] = [];
    let stillKnows = hasLooked;
    for (const step of steps) {
      code.push(...this.stepCode(step));
      stillKnows &&= step.kind === 'count' || (step.kind === 'reduce' && !step.callsOut);
    }
    if (exit.kind === 'jump') code.push(this.jumpCode(exit, stillKnows));
    else code.push(...this.branchCode(exit, stillKnows));
    return code;
  }

  /** A node that reads has a second label, after it has looked at the next character. */
  goTo(node: number, hasLooked = false): string {
    const { id, sameAs = id } = this.program.nodes[node];
    const reads = this.program.nodes[sameAs].routing !== undefined;
    const label = `ag_${hasLooked && reads ? 'choose' : 'node'}_${sameAs}`;
    this.usedLabels.add(label);
    return `goto ${label};`;
  }

  private stepCode(step: Step): string[] {
    const { plan } = this;
    switch (step.kind) {
      case 'context':
        return [`AG_GET_CONTEXT(${slotIndex(step.slot)});`];
      case 'store':
        if (!plan.features.inputValues) return storeCode(plan, step.terminal, slotAt(step.slot), 'ag_c');
        return [`AG_PUBLISH; ag_store_input(${withPcb(plan, slotIndex(step.slot), String(step.terminal))});`];
      case 'advance':
        return [{ plain: `AG_PASS(${step.count});`, control: 'AG_PASS_CONTROL;', wide: 'AG_PASS_WIDE;' }[step.motion]];
      case 'count':
        return [`(PCB).ag_counts[${step.rule}]++;`];
      case 'reduce':
        return this.reduceCode(step);
    }
  }

  private reduceCode({ rule, slot, callsOut, takesCharacter }: Reduce): string[] {
    const { plan } = this;
    const key = `${rule} ${slot} ${takesCharacter}`;
    const code =
      this.reductions.get(key) ??
      reductionCode(plan, plan.grammar.rules[rule], slot, takesCharacter ? 'ag_c' : undefined);
    this.reductions.set(key, code);
    if (!callsOut) return code;
    const showRule = plan.features.tracksRule ? [`(PCB).ag_rule = ${rule};`] : [];
    const showLeft = `(PCB).reduction_token = (${plan.grammar.settings.parserName}_token_type) ${plan.grammar.rules[rule].lefts[0]};`;
    return [
      `AG_BEFORE_CALL(${slotIndex(slot)});`,
      showLeft,
      ...showRule,
      ...code,
      `AG_AFTER_CALL(${slotIndex(slot)});`,
    ];
  }

  private jumpCode({ target, saves, move, mark }: Jump, hasLooked: boolean): string {
    // Until the mark moves, the parse may still go back to it, and must find the stack as it was.
    let code = move > 0 && mark === undefined ? `AG_CHECK_ROOM(${slotIndex(move)}); ` : '';
    if (saves.length > 0 && this.plan.features.deep) code += `AG_TOUCH(${slotIndex(saves[0].slot)}); `;
    for (const { slot, state } of saves) code += `(PCB).ss[${slotIndex(slot)}] = ${state}; `;
    if (move !== 0) code += `ag_top ${move < 0 ? '-' : '+'}= ${Math.abs(move)}; `;
    if (mark !== undefined) code += move > 0 ? `AG_MARK(${mark}); AG_CHECK_ROOM(ag_top); ` : `AG_MARK(${mark}); `;
    else if (move < 0 && this.plan.features.deep) code += 'AG_CHECK_DESCENT; ';
    return code + this.goTo(target, hasLooked);
  }

  private branchCode({ slot, arms }: Branch, hasLooked: boolean): string[] {
    const uncovered = `(PCB).ss[${slotIndex(slot)}]`;
    const listed = arms.map(({ states, jump }) => ({ states, code: [this.jumpCode(jump, hasLooked)] }));
    const otherwise = listed.pop()?.code ?? [];
    if (listed.flatMap(({ states }) => states).length <= MOST_TESTED_STATES) {
      const testOf = (states: readonly number[]) => states.map((state) => `ag_d == ${state}`).join(' || ');
      const tests = listed.map(({ states, code }) => [testOf(states), code] as const);
      return [`ag_d = ${uncovered};`, ...chainCode('ag_d', tests), ...otherwise];
    }
    const cases = listed.flatMap(({ states, code }) => [...caseLabels(states.map(String)), ...indent(code)]);
    return [`switch (${uncovered}) {`, ...cases, 'default:', ...indent(otherwise), '}'];
  }
}
