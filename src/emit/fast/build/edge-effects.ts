import type { Rule } from '../../../grammar/grammar.js';
import { isPure } from '../../procedures.js';
import { reductionCode } from '../../reduction-code.js';
import type { FastPlan } from '../fast-plan.js';
import type { Effect, Motion } from '../program.js';
import { freeSlotOf, type KnownStack, unsaved } from './known-stack.js';

/** Equal for two terminals whose values the same code stores. */
export function valueKindOf({ grammar, flow, input }: FastPlan, terminal: number): string {
  const { type, kind } = grammar.tokens[terminal];
  return `${type} ${kind === 'scanned' ? terminal : ''} ${flow.isReinterpreted(terminal)} ${input.ownerOf(terminal)?.number}`;
}

/** Whether the span of the rule's first element does not simply become the rule's. */
export function joinsSpans({ features, grammar }: FastPlan, { procedure, elements, lefts }: Rule): boolean {
  const handsOn =
    (elements.length === 1 && lefts[0] !== grammar.skipping?.skip) || grammar.tokens[lefts[0]].kind === 'wrapper';
  return features.spans && (procedure !== undefined || !handsOn);
}

/** Zeroing a value can be done again, and only recovery by `error` would come to read what the slot held before. */
export const logsValues = ({ features }: FastPlan): boolean =>
  features.spans || features.locations || features.errorToken;

/** What reducing by a rule takes, beyond its transition. */
export interface RuleWork {
  readonly hasCode: boolean;
  /** Its procedure may look at the PCB or change it. */
  readonly callsOut: boolean;
  readonly getsContext: boolean;
  readonly isCounted: boolean;
  /**
   * `repeatable`: the parse can still go back to the mark afterwards. `logged`: so it can, if the rule's slot is logged. `final`: it never needs to. `risky`: it must
   * not be done while an error is possible. `refused`: only the steps do it.
   */
  readonly finality: 'repeatable' | 'logged' | 'final' | 'risky' | 'refused';
}

/** The function that says what each rule takes. */
export function findRuleWork(plan: FastPlan): (rule: Rule) => RuleWork {
  const { features } = plan;
  const known: (RuleWork | undefined)[] = [];
  function workOf(rule: Rule): RuleWork {
    const { procedure, origin, elements, lefts } = rule;
    const hasValueCode = reductionCode(plan, rule, 0).length > 0;
    const hasCode = hasValueCode || joinsSpans(plan, rule);
    const callsOut = procedure !== undefined && (lefts.length > 1 || !isPure(plan, rule, procedure));
    const getsContext = features.context && elements.length === 0 && origin !== 'disregard';
    const isCounted = features.coverage && origin !== 'disregard';
    const canBeUndone = !procedure && !getsContext && !isCounted && !(hasValueCode && features.owns);
    const work = { hasCode, callsOut, getsContext, isCounted };
    // A choice changes which tokens are expected, in a way that only the steps follow.
    if (origin === 'goal' || (lefts.length > 1 && (!procedure || features.expected)))
      return { ...work, finality: 'refused' };
    if (canBeUndone && !(hasCode && logsValues(plan))) return { ...work, finality: 'repeatable' };
    if (procedure || !features.backtrack) return { ...work, finality: 'final' };
    return { ...work, finality: canBeUndone ? 'logged' : 'risky' };
  }
  return (rule) => {
    const work = known[rule.id] ?? workOf(rule);
    known[rule.id] = work;
    return work;
  };
}

/** Works out the effects of a shift or a reduction, leaving out whatever nothing would notice. */
export class EdgeEffects {
  readonly workOf: (rule: Rule) => RuleWork;
  private readonly terminalOfKind = new Map<string, number>();

  constructor(
    private readonly plan: FastPlan,
    private readonly keepsStack: boolean,
  ) {
    this.workOf = findRuleWork(plan);
  }

  /** `motions` has one entry for each of the terminal's characters. */
  shift(stack: KnownStack, terminal: number, motions: readonly Motion[], target: number): Effect[] {
    const { features, flow, tables } = this.plan;
    const { items, states } = tables.automaton;
    const slot = freeSlotOf(stack);
    const effects: Effect[] = features.context ? [{ kind: 'context', slot }] : [];
    const isRead = states[target].kernel.some((item) => flow.isElementRead(items.rule(item), items.dot(item) - 1));
    if (features.spans) effects.push({ kind: 'span', slot, isEnd: false });
    const isOwnedToken = features.owns && tables.grammar.tokens[terminal].kind === 'scanned';
    if (isRead || features.ownsInput || isOwnedToken)
      effects.push({ kind: 'store', slot, terminal: this.representativeOf(terminal) });
    for (const motion of motions) {
      const last = effects.at(-1);
      if (last?.kind === 'advance' && last.motion === 'plain' && motion === 'plain') {
        effects[effects.length - 1] = { ...last, count: last.count + 1 };
      } else effects.push({ kind: 'advance', motion, count: 1 });
    }
    if (features.spans) effects.push({ kind: 'span', slot, isEnd: true });
    if (features.context)
      effects.push({ kind: 'check', slot, symbol: terminal, beneath: unsaved(stack, stack.states.length) });
    return effects;
  }

  reduce(stack: KnownStack, rule: Rule): Effect[] {
    const { hasCode, callsOut, getsContext, isCounted } = this.workOf(rule);
    const { length } = rule.elements;
    const slot = freeSlotOf(stack) - length;
    const effects: Effect[] = [];
    if (this.workOf(rule).finality === 'logged') effects.push({ kind: 'log', slot });
    if (getsContext) effects.push({ kind: 'context', slot });
    if (isCounted) effects.push({ kind: 'count', rule: rule.id });
    if (!hasCode && !getsContext) return effects;

    const beneath = unsaved(stack, stack.states.length - length);
    const isByTheSteps = callsOut && (this.keepsStack || rule.lefts.length > 1);
    if (hasCode)
      effects.push({ kind: 'reduce', rule: rule.id, slot, callsOut, beneath: isByTheSteps ? beneath : undefined });
    if ((callsOut || getsContext) && !isByTheSteps)
      effects.push({ kind: 'check', slot, symbol: rule.lefts[0], beneath });
    return effects;
  }

  /** One terminal stands for all whose values are stored alike, so that their edges come out equal. */
  private representativeOf(terminal: number): number {
    const kind = valueKindOf(this.plan, terminal);
    if (!this.terminalOfKind.has(kind)) this.terminalOfKind.set(kind, terminal);
    return this.terminalOfKind.get(kind) ?? terminal;
  }
}
