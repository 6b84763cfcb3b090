import { setOf } from '../../../grammar/character-set.js';
import { indent } from '../../c-text.js';
import { slotIndex } from '../../reduction-code.js';
import type { FastPlan } from '../fast-plan.js';
import type { Branch, Edge, Effect, Exit, Jump, Lookup, Program } from '../program.js';
import { atTop, describeEdge, describeExit, MOST_UNSHARED_ARMS } from '../walk-program.js';
import type { CodeTests } from './code-tests.js';
import type { EffectCode } from './effect-code.js';
import type { Labels } from './labels.js';
import { caseLabels, chainCode, LEAVE_CODE } from './statements.js';

/** With more arms, a `switch` serves better than a chain of tests. */
const MOST_TESTED_ARMS = 6;

/** What is known as an edge's code goes along. */
interface Knowledge {
  /** `ag_c` holds the lookahead. */
  readonly hasLooked: boolean;
  readonly hasShifted: boolean;
}

export interface EdgeContext {
  readonly plan: FastPlan;
  readonly program: Program;
  readonly effects: EffectCode;
  readonly labels: Labels;
  readonly stateTests: CodeTests;
  /** The `goto` for a node. */
  readonly goTo: (node: number, hasLooked: boolean) => string;
  /** Adds labelled statements that several edges share. */
  readonly addPart: (label: string, statements: readonly string[]) => void;
}

const moveCode = (distance: number) =>
  distance === 0 ? '' : `ag_top ${distance < 0 ? '-' : '+'}= ${Math.abs(distance)}; `;

/** Writes edges as C statements that always end in a `goto`. */
export class EdgeCode {
  /** How many nodes have each edge that calls a procedure, in a program large enough for copies to matter. */
  private readonly users = new Map<string, number>();
  private readonly sharedParts = new Map<string, string>();

  constructor(
    private readonly context: EdgeContext,
    private readonly isLarge: boolean,
  ) {
    for (const { edges, routing } of isLarge ? context.program.nodes : []) {
      for (const key of routing ? edges.filter(({ effects }) => effects.length > 1).map(describeEdge) : [])
        this.users.set(key, (this.users.get(key) ?? 0) + 1);
    }
  }

  of(edge: Edge, hasLooked: boolean): string[] {
    const key = hasLooked && this.users.size > 0 && edge.effects.length > 1 ? describeEdge(edge) : '';
    return (this.users.get(key) ?? 0) > 1
      ? [this.share('edge', key, () => this.write(edge, true))]
      : this.write(edge, hasLooked);
  }

  private write({ effects, exit }: Edge, hasLooked: boolean): string[] {
    const code: string[] = [];
    let known: Knowledge = { hasLooked, hasShifted: false };
    let mustForget = this.context.plan.features.expected;
    for (const effect of effects) {
      // If the parse stops after a shift, the stack before it is of no use.
      if (mustForget && known.hasShifted && (effect.kind === 'check' || (effect.kind === 'reduce' && effect.beneath))) {
        code.push('AG_FORGET;');
        mustForget = false;
      }
      code.push(...this.context.effects.of(effect, known.hasShifted));
      known = {
        hasLooked: known.hasLooked && this.keepsLookahead(effect),
        hasShifted: known.hasShifted || effect.kind === 'advance',
      };
    }
    return [...code, ...this.exitCode(exit, known)];
  }

  /** A token is scanned once. A character is read again after any code that could have moved the pointer. */
  private keepsLookahead(effect: Effect): boolean {
    if (this.context.plan.features.scanned) return effect.kind !== 'advance';
    return effect.kind === 'count' || effect.kind === 'log' || (effect.kind === 'reduce' && !effect.callsOut);
  }

  private share(kind: string, key: string, write: () => string[]): string {
    const label = this.sharedParts.get(key) ?? `ag_${kind}_${this.sharedParts.size}`;
    this.sharedParts.set(key, label);
    return this.context.labels.goTo(label, () => this.context.addPart(label, write()));
  }

  private exitCode(exit: Exit, known: Knowledge): string[] {
    switch (exit.kind) {
      case 'leave':
        return [LEAVE_CODE];
      case 'jump':
        return [this.jumpCode(exit, known)];
      case 'tables':
        return [`ag_state = ${exit.state}; ${this.context.labels.goTo('ag_tables')}`];
      case 'lookup':
        return [this.lookupCode(exit, known)];
      case 'branch':
        return exit.arms.length > MOST_UNSHARED_ARMS
          ? this.sharedBranchCode(exit, known)
          : this.branchCode(exit, known);
    }
  }

  private jumpCode({ target, saves, move, mark, mayUndo }: Jump, { hasLooked, hasShifted }: Knowledge): string {
    const { plan, program, effects, goTo } = this.context;
    const checks = move > 0 && (program.checked?.has(target) ?? true);
    // Until the mark moves, the parse may still go back to it, and must find the stack as it was.
    let code = checks && mark === undefined ? `AG_CHECK_ROOM(${slotIndex(move)}); ` : '';
    if (mayUndo) for (const { slot } of saves) code += `AG_LOG(${slotIndex(slot)}); `;
    code += effects.saveCode(saves, hasShifted) + moveCode(move);
    if (mark === undefined)
      return code + (move < 0 && plan.features.deep ? 'AG_CHECK_DESCENT; ' : '') + goTo(target, hasLooked);

    const marking = `${hasShifted && plan.features.expected ? 'AG_MARK_SHIFT' : 'AG_MARK'}(${mark}); ${checks ? 'AG_CHECK_ROOM(ag_top); ' : ''}`;
    const arrival = marking + goTo(target, hasLooked);
    return code + (this.isLarge ? this.share('mark', arrival, () => [arrival]) : arrival);
  }

  private lookupCode({ slot, left, marks }: Lookup, { hasShifted }: Knowledge): string {
    const label = !marks ? 'ag_goto' : hasShifted ? 'ag_goto_after_shift' : 'ag_goto_and_mark';
    return `${moveCode(slot)}${left === undefined ? '' : `ag_left = ${left}; `}${this.context.labels.goTo(label)}`;
  }

  private sharedBranchCode(branch: Branch, { hasLooked, hasShifted }: Knowledge): string[] {
    const { inMemory, scanned, expected } = this.context.plan.features;
    // A byte in memory is read again for less than a second copy of the branch would cost.
    const known = { hasLooked: hasLooked && (scanned || !inMemory), hasShifted: hasShifted && expected };
    const moved = atTop(branch) as Branch;
    const key = `${describeExit(moved)} ${known.hasLooked} ${known.hasShifted}`;
    return [moveCode(branch.slot) + this.share('branch', key, () => this.branchCode(moved, known))];
  }

  private branchCode({ slot, isChosen, arms }: Branch, known: Knowledge): string[] {
    const uncovered = `(PCB).ss[${slotIndex(slot)}]`;
    const subject = isChosen ? `ag_entry(${uncovered}, ag_left)` : uncovered;
    const listed = arms.map(({ states, jump }) => ({ states, code: [this.jumpCode(jump, known)] }));
    const otherwise = listed.pop()?.code ?? [];
    if (listed.length === 0) return otherwise;
    if (listed.length <= MOST_TESTED_ARMS) {
      const testOf = (states: readonly number[]) =>
        this.context.stateTests.of('ag_d', setOf(states.map((state) => ({ low: state, high: state }))));
      const tests = listed.map(({ states, code }) => [testOf(states), code] as const);
      return [`ag_d = ${subject};`, ...chainCode('ag_d', tests), ...otherwise];
    }
    const cases = listed.flatMap(({ states, code }) => [...caseLabels(states.map(String)), ...indent(code)]);
    return [`switch (${subject}) {`, ...cases, 'default:', ...indent(otherwise), '}'];
  }
}
