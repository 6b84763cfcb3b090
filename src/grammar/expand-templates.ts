import { type Diagnostic, diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { MAX_NAME_LENGTH } from '../syntax/limits.js';
import type {
  Expression,
  Name,
  Procedure,
  Production,
  SyntaxFile,
  Template,
  Use,
  WrittenRule,
} from '../syntax/syntax-file.js';
import { type Budget, GrammarTooLarge, RULE_STEPS } from './budget.js';
import { checkTemplates, keyOf, type Templates } from './checks/check-templates.js';
import type { Settings } from './settings.js';
import { spellUse } from './spell-use.js';
import { type Instance, typeInstances } from './type-instances.js';
import { walkExpressions } from './walk-expressions.js';

type Arguments = ReadonlyMap<string, Expression>;

const NO_ARGUMENTS: Arguments = new Map();

/** Replaces each use of a template by a name, and gives that name productions where the template stands. */
export function expandTemplates(
  syntax: SyntaxFile,
  settings: Settings,
  budget: Budget,
  diagnostics: Diagnostic[],
): SyntaxFile {
  let hasUses = false;
  walkExpressions(syntax, ({ kind }) => {
    hasUses ||= kind === 'use';
  });
  if (!hasUses && syntax.templates.length === 0) return syntax;

  const expansion = new Expansion(checkTemplates(syntax, diagnostics), budget, syntax.procedureCount);
  const copy = (expression: Expression) => expansion.copy(expression, NO_ARGUMENTS);
  const plain: SyntaxFile = {
    ...syntax,
    templates: [],
    productions: syntax.productions.map((each) => ({ ...each, rules: expansion.copyRules(each.rules, NO_ARGUMENTS) })),
    definitions: syntax.definitions.map(({ name, expression }) => ({ name, expression: copy(expression) })),
    attributes: syntax.attributes.map((each) => ('items' in each ? { ...each, items: each.items.map(copy) } : each)),
  };
  const instances = expansion.instantiate();
  if (!hasErrors(diagnostics)) diagnostics.push(...unusedTemplates(syntax.templates, instances));
  const productions = [...plain.productions, ...typeInstances(instances, plain, settings)];
  return { ...plain, productions: productions.sort((a, b) => placeOf(a) - placeOf(b)) };
}

function placeOf({ names }: Production): number {
  return names[0].span.start;
}

function unusedTemplates(templates: readonly Template[], instances: readonly Instance[]): Diagnostic[] {
  const settled = new Set(instances.map(({ template }) => keyOf(template.name, template.parameters)));
  return templates.flatMap(({ name, parameters }) => {
    if (settled.has(keyOf(name, parameters))) return [];
    settled.add(keyOf(name, parameters));
    const message = `\`${spellUse(name.name, parameters)}\` is never used`;
    return diagnostic('unused-token', name.span, message, { fix: 'Use it in a rule, or remove it.' });
  });
}

class Expansion {
  /** By name, with the arguments expanded. */
  private readonly uses = new Map<string, Use>();
  private readonly copied = new Set<Procedure>();

  constructor(
    private readonly templates: Templates,
    private readonly budget: Budget,
    private procedureCount: number,
  ) {}

  /** Copies the rules for each use so far, and for each use that those copies bring. */
  instantiate(): Instance[] {
    const instances: Instance[] = [];
    for (const [name, { template: used, operands, span }] of this.uses) {
      const key = keyOf(used, operands);
      for (const template of this.templates.byKey.get(key) ?? []) {
        const given = new Map(template.parameters.map((parameter, index) => [parameter.name, operands[index]]));
        const written = this.templates.endless.has(key) ? [] : template.rules;
        this.budget.spend(RULE_STEPS * (written.length + 1), span);
        instances.push({ name, template, given, rules: this.copyRules(written, given) });
      }
    }
    return instances;
  }

  copyRules(rules: readonly WrittenRule[], given: Arguments): WrittenRule[] {
    return rules.map((rule) => ({
      ...rule,
      elements: rule.elements.map((element) => ({ ...element, expression: this.copy(element.expression, given) })),
      procedure: rule.procedure && this.copyProcedure(rule.procedure),
      level: rule.level && this.copy(rule.level, given),
      notBefore: rule.notBefore && this.copy(rule.notBefore, given),
    }));
  }

  copy(expression: Expression, given: Arguments): Expression {
    const copy = (part: Expression) => this.copy(part, given);
    this.budget.spend(1, expression.span);
    switch (expression.kind) {
      case 'name':
        return given.get(expression.name) ?? expression;
      case 'use':
        return this.nameOf({ ...expression, operands: expression.operands.map(copy) });
      case 'complement':
      case 'suffixed':
        return { ...expression, operand: copy(expression.operand) };
      case 'combination': {
        const rest = expression.rest.map(({ operator, operand }) => ({ operator, operand: copy(operand) }));
        return { ...expression, first: copy(expression.first), rest };
      }
      case 'choice':
        return { ...expression, rules: this.copyRules(expression.rules, given) };
      case 'action':
        return { ...expression, procedure: this.copyProcedure(expression.procedure) };
      default:
        return expression;
    }
  }

  /** The first copy keeps the number. */
  private copyProcedure(procedure: Procedure): Procedure {
    if (!this.copied.has(procedure)) {
      this.copied.add(procedure);
      return procedure;
    }
    this.budget.spend(procedure.text.length, procedure.span);
    return { ...procedure, number: ++this.procedureCount };
  }

  private nameOf(use: Use): Name {
    const { span } = use;
    const name = spellUse(use.template.name, use.operands);
    // This bounds how deep the arguments nest, too.
    if (name.length > MAX_NAME_LENGTH) {
      throw new GrammarTooLarge(
        span,
        `with its arguments written out, this has more than ${MAX_NAME_LENGTH} characters`,
      );
    }
    this.budget.spend(name.length, span);
    if (!this.uses.has(name)) this.uses.set(name, use);
    return { kind: 'name', name, span };
  }
}
