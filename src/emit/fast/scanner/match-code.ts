import type { TokenMatch } from '../../../scanner/scanner.js';
import { cComment } from '../../c-text.js';
import type { RuleWithProcedure } from '../../scanner/scanner-plan.js';
import { findNeeds, tokenRuleCode } from '../../scanner/token-rules.js';
import type { Labels } from '../code/labels.js';
import type { FastPlan } from '../fast-plan.js';

export const UNSURE = 'goto ag_unsure;';

/** Writes what the fast scanner does with a token that it has matched, in terms of the macros of `scan-fast.c`. */
export class MatchCode {
  private readonly needsOf: ReturnType<typeof findNeeds>;

  constructor(
    private readonly plan: FastPlan,
    private readonly labels: Labels,
    private readonly addPart: (label: string, statements: readonly string[]) => void,
  ) {
    this.needsOf = findNeeds(plan);
  }

  /** One statement, which does not fall through. */
  of({ terminal, rule, disregarded }: TokenMatch): string {
    const { grammar, scanner, flow, types, features } = this.plan;
    const token = grammar.tokens[terminal];
    const index = scanner?.rules.indexOf(rule as RuleWithProcedure) ?? -1;
    if (token.eof) return UNSURE;
    if (scanner && index >= 0) {
      const label = `ag_token_rule_${index}`;
      const isAwkward = (name: number) =>
        grammar.tokens[name].contextual || (grammar.tokens[name].disregarded && features.owns);
      const rule = scanner.rules[index];
      if (rule.terminals.some(isAwkward) || (features.context && this.needsOf(rule).context)) return UNSURE;
      return this.labels.goTo(label, () => this.addPart(label, this.ruleCode(rule, index)));
    }
    if (disregarded) return this.labels.goTo('ag_disregard');
    const isCleared = token.kind === 'scanned' && (flow.isRead(terminal) || types.ofToken(terminal)?.destructor);
    return `${isCleared ? 'AG_TAKE_ZEROED' : 'AG_TAKE'}(${terminal}); ${cComment(token.display)}`;
  }

  private ruleCode(rule: RuleWithProcedure, index: number): string[] {
    const { tokens } = this.plan.grammar;
    const [first] = rule.terminals;
    const ending = (terminal: number) =>
      tokens[terminal].disregarded ? this.labels.goTo('ag_again') : `AG_TAKE_AFTER_RULE(${terminal});`;
    const choices = rule.terminals.map((terminal) => `case ${terminal}: ${ending(terminal)}`);
    return [
      `AG_BEFORE_RULE(${index}, ${first}, ${Number(this.needsOf(rule).text)});`,
      ...tokenRuleCode(this.plan, rule),
      ...(choices.length === 1
        ? [`if (AG_IS_UNDISTURBED) { ${ending(first)} }`]
        : ['if (AG_IS_UNDISTURBED) switch (AG_CHOSEN) {', ...choices, 'default: break;', '}']),
      `AG_HAND_BACK(${index}, ${first});`,
    ];
  }
}
