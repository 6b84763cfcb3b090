import type { Expression, SyntaxFile, TokenListKind, WrittenRule } from '../syntax/syntax-file.js';

type Visitor = (expression: Expression) => void;

export function walkRules(rules: readonly WrittenRule[], visit: Visitor): void {
  for (const { elements, level, notBefore } of rules) {
    for (const { expression } of elements) walkExpression(expression, visit);
    if (level) walkExpression(level, visit);
    if (notBefore) walkExpression(notBefore, visit);
  }
}

/** Visits an expression and all that it holds. The parser limits how deep that nests. */
export function walkExpression(expression: Expression, visit: Visitor): void {
  visit(expression);
  if (expression.kind === 'complement' || expression.kind === 'suffixed') walkExpression(expression.operand, visit);
  else if (expression.kind === 'choice') walkRules(expression.rules, visit);
  else if (expression.kind === 'use') for (const operand of expression.operands) walkExpression(operand, visit);
  else if (expression.kind === 'combination') {
    walkExpression(expression.first, visit);
    for (const { operand } of expression.rest) walkExpression(operand, visit);
  }
}

/** Visits every expression in the file, used or not. */
export function walkExpressions(syntax: SyntaxFile, visit: Visitor): void {
  for (const { expression } of syntax.definitions) walkExpression(expression, visit);
  for (const { rules } of syntax.productions) walkRules(rules, visit);
  for (const { rules } of syntax.templates) walkRules(rules, visit);
  for (const attribute of syntax.attributes) {
    if ('items' in attribute) for (const item of attribute.items) walkExpression(item, visit);
  }
}

/** What the attribute statements of one kind list, in file order. */
export function listedIn({ attributes }: SyntaxFile, kind: TokenListKind): Expression[] {
  return attributes.flatMap((attribute) => (attribute.kind === kind && 'items' in attribute ? attribute.items : []));
}
