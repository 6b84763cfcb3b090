import { listedIn, walkExpression, walkRules } from '../grammar/walk-expressions.js';
import type { Expression, Name, SyntaxFile, WrittenRule } from '../syntax/syntax-file.js';

/** The names that the scanned and disregarded tokens reach. */
export function findPatternNames(syntax: SyntaxFile): Set<string> {
  const reached = new Set<string>();
  const scanned = listedIn(syntax, 'scan');
  if (scanned.length === 0) return reached;
  const rulesOf = new Map<string, WrittenRule[]>();
  const addRules = ({ name }: Name, rules: readonly WrittenRule[]) =>
    rulesOf.set(name, (rulesOf.get(name) ?? []).concat(rules));
  for (const { names, rules } of syntax.productions) for (const name of names) addRules(name, rules);
  for (const { name, rules } of syntax.templates) addRules(name, rules);
  for (const { name, expression } of syntax.definitions)
    addRules(name, [{ elements: [{ expression }], span: name.span }]);
  const visit = (part: Expression) => {
    if (part.kind === 'name' || part.kind === 'use') reached.add((part.kind === 'use' ? part.template : part).name);
  };
  for (const item of [...scanned, ...listedIn(syntax, 'disregard')]) walkExpression(item, visit);
  for (const name of reached) walkRules(rulesOf.get(name) ?? [], visit);
  return reached;
}
