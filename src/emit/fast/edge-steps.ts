import type { Rule } from '../../grammar/grammar.js';
import type { ParserPlan } from '../parser-plan.js';
import { isPure } from '../procedures.js';
import { reductionCode } from '../reduction-code.js';
import { freeSlotOf, type KnownStack, unsaved } from './known-stack.js';
import type { Motion, Step } from './program.js';

/** Equal for two terminals whose values the same code stores. */
export function valueKindOf({ grammar, flow, input }: ParserPlan, terminal: number): string {
  return `${grammar.tokens[terminal].type} ${flow.isReinterpreted(terminal)} ${input.ownerOf(terminal)?.number}`;
}

/** Works out the steps that a shift or a reduction takes, leaving out whatever nothing would notice. */
export class EdgeSteps {
  private readonly ruleFacts = new Map<Rule, { hasCode: boolean; callsOut: boolean }>();

  private readonly terminalOfKind = new Map<string, number>();

  constructor(private readonly plan: ParserPlan) {}

  /** `motions` has one entry for each of the terminal's characters. */
  shift(stack: KnownStack, terminal: number, motions: readonly Motion[], target: number): Step[] {
    const { features, flow, tables } = this.plan;
    const { items, states } = tables.automaton;
    const slot = freeSlotOf(stack);
    const steps: Step[] = features.context ? [{ kind: 'context', slot }] : [];
    const isRead = states[target].kernel.some((item) => flow.isElementRead(items.rule(item), items.dot(item) - 1));
    if (isRead || features.ownsInput) steps.push({ kind: 'store', slot, terminal: this.representativeOf(terminal) });
    for (const motion of motions) {
      const last = steps.at(-1);
      if (last?.kind === 'advance' && last.motion === 'plain' && motion === 'plain') {
        steps[steps.length - 1] = { ...last, count: last.count + 1 };
      } else steps.push({ kind: 'advance', motion, count: 1 });
    }
    return steps;
  }

  reduce(stack: KnownStack, rule: Rule): Step[] {
    const { features } = this.plan;
    const { hasCode, callsOut } = this.factsOf(rule);
    const { length } = rule.elements;
    const slot = freeSlotOf(stack) - length;
    const isAuthors = rule.origin !== 'disregard';
    const steps: Step[] = [];
    if (features.context && length === 0 && isAuthors) steps.push({ kind: 'context', slot });
    if (features.coverage && isAuthors) steps.push({ kind: 'count', rule: rule.id });
    if (hasCode) {
      const beneath = callsOut ? unsaved(stack, stack.states.length - length) : [];
      steps.push({ kind: 'reduce', rule: rule.id, slot, callsOut, beneath });
    }
    return steps;
  }

  /**
   * Whether the parse can still go back to the mark after this step. Zeroing a slot can be done again, and only
   * recovery by `error` would come to read what the slot held before.
   */
  isRepeatable(step: Step): boolean {
    const { features } = this.plan;
    return step.kind === 'reduce' && !features.errorToken && !features.owns;
  }

  /** One terminal stands for all whose values are stored alike, so that their edges come out equal. */
  private representativeOf(terminal: number): number {
    const kind = valueKindOf(this.plan, terminal);
    if (!this.terminalOfKind.has(kind)) this.terminalOfKind.set(kind, terminal);
    return this.terminalOfKind.get(kind) ?? terminal;
  }

  private factsOf(rule: Rule) {
    const facts = this.ruleFacts.get(rule) ?? {
      hasCode: reductionCode(this.plan, rule, 0).length > 0,
      callsOut: rule.procedure !== undefined && !isPure(this.plan, rule, rule.procedure),
    };
    this.ruleFacts.set(rule, facts);
    return facts;
  }
}
