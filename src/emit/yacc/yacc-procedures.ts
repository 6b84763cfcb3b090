import type { Rule } from '../../grammar/grammar.js';
import { declare } from '../c-text.js';
import type { ParserPlan } from '../parser-plan.js';
import { isArithmetic, isOwned, type ValueType } from '../value-types.js';

/** What `yacc parsing` adds to a procedure's function. */
export interface Frame {
  readonly declarations: readonly string[];
  /** The statements around a long procedure, which `YYERROR` and its like leave by the label `ag_done`. */
  readonly around?: { readonly before: readonly string[]; readonly after: readonly string[] };
}

/** Where `RULE_VALUE` comes from. A value that the parser owns cannot be in two places, so it is not handed on. */
function ruleValueOf({ features, types }: ParserPlan, { procedure, elements }: Rule, result: ValueType | undefined) {
  if (!features.yacc || procedure?.form !== 'block' || !result || result.isWrapper || result.isReference) return 'none';
  return elements.length === 0 || isOwned(result) || isOwned(types.ofToken(elements[0].token)) ? 'zero' : 'first';
}

/** The bindings of an immediate action that it may change, for the elements after it to see. */
function lentValues({ features, types }: ParserPlan, { procedure, parameters }: Rule) {
  if (!features.yacc || procedure?.form !== 'block') return [];
  return parameters.flatMap(({ name, type: text, offset }) => {
    const type = types.named(text) ?? types.input;
    return offset < 0 && !type.isWrapper && !type.isReference ? { name, type, offset } : [];
  });
}

const needsSlot = (plan: ParserPlan, rule: Rule) => plan.features.readsBeneath || lentValues(plan, rule).length > 0;

export function yaccParameters(plan: ParserPlan, rule: Rule, result: ValueType | undefined) {
  const parameters = needsSlot(plan, rule) ? [{ name: 'ag_top', declaration: 'long ag_top' }] : [];
  if (!result || ruleValueOf(plan, rule, result) !== 'first') return parameters;
  return [...parameters, { name: 'RULE_VALUE', declaration: declare(plan.types.spell(result), 'RULE_VALUE') }];
}

/** For those parameters. `first` is the rule's first slot, and `lastValue` a character that has not been stored. */
export function yaccArguments(
  plan: ParserPlan,
  rule: Rule,
  result: ValueType | undefined,
  first: { index: string; slot: string; lastValue?: string },
): string[] {
  const slot = needsSlot(plan, rule) ? [first.index] : [];
  if (!result || ruleValueOf(plan, rule, result) !== 'first') return slot;
  const isAtHand = rule.elements.length === 1 && isArithmetic(result.text);
  return [...slot, (isAtHand && first.lastValue) || plan.types.read(result, first.slot)];
}

export function yaccFrame(plan: ParserPlan, rule: Rule, result: ValueType | undefined): Frame | undefined {
  const { features, types } = plan;
  if (!features.yacc) return undefined;
  const locals = features.hasLocals ? ['  PROCEDURE_LOCALS'] : [];
  if (rule.procedure?.form !== 'block' || result?.isReference) return { declarations: locals };

  const type = result && types.spell(result);
  const startsEmpty = type !== undefined && ruleValueOf(plan, rule, result) === 'zero';
  const value = result?.isWrapper
    ? ` ag_default<${type}>(ag_has_default<${type}>::ag_answer())`
    : type
      ? ' RULE_VALUE'
      : '';
  const handedBack = lentValues(plan, rule).map(({ name, type, offset }) =>
    types.write(type, `(PCB).vs[ag_top - ${-offset}]`, name),
  );
  return {
    declarations: [...(startsEmpty ? [`  ${declare(type, 'RULE_VALUE')};`] : []), ...locals],
    around: {
      before: [
        ...(startsEmpty ? ['  AG_CLEAR((void *) &RULE_VALUE, sizeof RULE_VALUE);'] : []),
        '  if (0) goto ag_done;',
      ],
      after: ['ag_done:', ...[...handedBack, `return${value};`].map((line) => `  ${line}`)],
    },
  };
}
