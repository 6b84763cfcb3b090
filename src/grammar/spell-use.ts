import { positionOf, textOf } from '../diagnostics/source.js';
import type { Expression, Procedure, WrittenElement, WrittenRule } from '../syntax/syntax-file.js';

const LONGEST_CODE = 40;

/** Whether a token's name is that of a template's use, such as `list(name)`. */
export function isUse(name: string): boolean {
  return name.endsWith(')');
}

export function spellUse(template: string, operands: readonly Expression[]): string {
  return `${template}(${operands.map(spellExpression).join(', ')})`;
}

/** The expression with uniform spacing. Two that differ in meaning differ in spelling. */
export function spellExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'name':
      return expression.name;
    case 'use':
      return spellUse(expression.template.name, expression.operands);
    case 'complement':
      return `~${spellOperand(expression.operand)}`;
    case 'combination':
      return expression.rest.reduce(
        (text, { operator, operand }) => `${text} ${operator} ${spellOperand(operand)}`,
        spellOperand(expression.first),
      );
    case 'suffixed': {
      const { operand, suffix } = expression;
      return (operand.kind === 'combination' ? spellExpression(operand) : spellOperand(operand)) + suffix;
    }
    case 'choice': {
      const rules = expression.rules.map(spellRule).join(' | ');
      return (expression.optional ? `[${rules}]` : `{${rules}}`) + (expression.alternating ? '/...' : '');
    }
    case 'action':
      return `!${spellProcedure(expression.procedure)}`;
    default:
      return textOf(expression.span);
  }
}

function spellOperand(operand: Expression): string {
  const text = spellExpression(operand);
  return operand.kind === 'combination' || operand.kind === 'suffixed' ? `(${text})` : text;
}

function spellElement({ expression, parameter, spanParameter }: WrittenElement): string {
  return (
    spellExpression(expression) +
    (parameter ? `:${parameter.name}` : '') +
    (spanParameter ? `@${spanParameter.name}` : '')
  );
}

function spellRule({ elements, level, notBefore, procedure }: WrittenRule): string {
  return [
    elements.map(spellElement).join(', '),
    level && `%prec ${spellExpression(level)}`,
    notBefore && `%not ${spellExpression(notBefore)}`,
    procedure && `= ${spellProcedure(procedure)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Long code goes by its place. */
function spellProcedure({ text, span, form }: Procedure): string {
  const { line, column } = positionOf(span.source, span.start);
  const code = text.length > LONGEST_CODE || text.includes('\n') ? `… at ${line}:${column}` : text.trim();
  return form === 'block' ? `{${code}}` : `${code};`;
}
