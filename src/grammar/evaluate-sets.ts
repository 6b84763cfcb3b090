import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { replaceWith } from '../diagnostics/edits.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import { MAX_MESSAGES } from '../syntax/limits.js';
import type { Combination, Expression } from '../syntax/syntax-file.js';
import type { Budget } from './budget.js';
import { codeOf } from './character-codes.js';
import {
  type CharacterSet,
  complement,
  difference,
  type Interval,
  intersection,
  rangeOf,
  setOf,
} from './character-set.js';
import type { Names } from './collect-names.js';
import type { Settings } from './settings.js';

/** The members of a set expression, before case is folded; undefined for any other kind of expression. */
export type SetEvaluator = (expression: Expression) => CharacterSet | undefined;

/** Evaluates every defined set once, and returns the function that evaluates the others. */
export function evaluateSets(
  names: Names,
  universe: Interval,
  settings: Settings,
  budget: Budget,
  diagnostics: Diagnostic[],
): SetEvaluator {
  const defined = new Map<string, CharacterSet | undefined>();
  const reported = new Set<string | Expression>();

  function evaluate(expression: Expression): CharacterSet | undefined {
    switch (expression.kind) {
      case 'name':
        return names.circular.has(expression.name) ? [] : defined.get(expression.name);
      case 'character':
        return rangeOf(codeOf(expression.character, settings), codeOf(expression.character, settings));
      case 'range':
        return rangeOf(codeOf(expression.from, settings), codeOf(expression.to, settings));
      case 'complement':
        return complement(operandOf(expression.operand), universe);
      case 'combination':
        return combine(expression);
      default:
        return undefined;
    }
  }

  function operandOf(expression: Expression): CharacterSet {
    const set = evaluate(expression);
    const culprit = expression.kind === 'name' ? expression.name : expression;
    if (set === undefined && !reported.has(culprit) && reported.size <= MAX_MESSAGES) {
      reported.add(culprit);
      diagnostics.push(notASet(expression, names));
    }
    budget.spend(set?.length ?? 0, expression.span);
    return set ?? [];
  }

  function combine({ first, rest }: Combination): CharacterSet {
    // A run of unions is merged once, at its end.
    let pending = [...operandOf(first)];
    for (const { operator, operand } of rest) {
      const right = operandOf(operand);
      if (operator !== '+') budget.spend(pending.length, operand.span);
      if (operator === '+') for (const interval of right) pending.push(interval);
      else pending = [...(operator === '&' ? intersection : difference)(setOf(pending), right)];
    }
    return setOf(pending);
  }

  for (const [name, { expression }] of names.definitions) defined.set(name, evaluate(expression));
  return evaluate;
}

export function notASet(expression: Expression, names: Names): Diagnostic {
  const report = (subject: string, fix: string, meant?: string): Diagnostic =>
    diagnostic('not-a-set', expression.span, `${subject} cannot stand in a set expression`, {
      fix,
      quickFixes: replaceWith(expression.span, meant),
    });
  const useChoice = 'Write the alternatives with `|`, as in `{a | b}`.';
  if (expression.kind !== 'name') {
    return report(expression.kind === 'keyword' ? 'a keyword' : 'a virtual production or action', useChoice);
  }
  const { name } = expression;
  if (names.heads.has(name)) return report(`\`${name}\` has rules, so it`, useChoice);
  if (names.definitions.has(name)) return report(`\`${name}\` is not defined as a set, so it`, useChoice);
  const nearest = nearestName(name, names.definitions.keys());
  const fix = `${nearest ? `Write \`${nearest}\`, or define` : 'Define'} \`${name}\` as a set of characters.`;
  return report(`\`${name}\` is not defined, so it`, fix, nearest);
}
