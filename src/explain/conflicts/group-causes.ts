import type { Analysis } from '../../analysis/analyze.js';
import { hasBit } from '../../analysis/bitset.js';
import type { Conflict } from '../../analysis/resolve-conflicts.js';
import { findFirstSets } from '../../analysis/token-properties.js';
import type { Words } from '../fixes/find-words.js';

/** The conflicts that one rule loses, and the grammar does not settle. */
export type Cause = readonly Conflict[];

/** Causes that are one mistake, and have one cure. */
export type Group = { readonly causes: readonly Cause[] } & (
  | { readonly kind: 'rule' | 'words' }
  | { readonly kind: 'operators'; readonly operand: number }
);

/** In the order of their rules. */
export function findCauses({ conflicts }: Analysis): Conflict[][] {
  const byRule = new Map<number, Conflict[]>();
  for (const conflict of conflicts) {
    if (conflict.reason === 'unresolved' && !byRule.get(conflict.rule)?.push(conflict)) {
      byRule.set(conflict.rule, [conflict]);
    }
  }
  return [...byRule.values()].sort(([a], [b]) => a.rule - b.rule);
}

/** Joins the operators of each expression, and all that lies within words. In the order of their first rules. */
export function groupCauses(analysis: Analysis, causes: readonly Cause[], words: Words): Group[] {
  const groups = new Map<string, Group & { causes: Cause[] }>();
  const liesInWords = wordTest(analysis, words.parts);
  for (const cause of causes) {
    const isInWords = cause.every(liesInWords);
    const operand = isInWords ? undefined : operandOf(analysis, cause);
    const key = isInWords ? 'words' : operand === undefined ? `rule ${cause[0].rule}` : `operators ${operand}`;
    if (groups.get(key)?.causes.push(cause)) continue;
    const causes = [cause];
    groups.set(
      key,
      operand === undefined ? { kind: isInWords ? 'words' : 'rule', causes } : { kind: 'operators', operand, causes },
    );
  }
  return [...groups.values()];
}

/** The function that says whether a conflict is about going on with a word, or about which word has just ended. */
function wordTest({ tables, nullable }: Analysis, parts: ReadonlySet<number>): (conflict: Conflict) => boolean {
  const { grammar, automaton } = tables;
  const { items, states } = automaton;
  const isPart = (rule: number) => parts.has(grammar.rules[rule].lefts[0]);
  const firstOf = parts.size > 0 ? findFirstSets(grammar, nullable) : undefined;
  return ({ state, rule, rival, terminals }) => {
    if (firstOf === undefined) return false;
    if (rival !== undefined) return isPart(rule) && isPart(rival);
    const inWords = states[state].kernel.filter((item) => isPart(items.rule(item).id));
    const rest = inWords.flatMap((item) => items.rule(item).elements.slice(items.dot(item)));
    return terminals.every((terminal) => rest.some(({ token }) => hasBit(firstOf(token), terminal)));
  };
}

/** If the rule is an operator and then an operand, and the lookahead would make that operand the first of another. */
function operandOf({ tables }: Analysis, cause: Cause): number | undefined {
  const { items, states } = tables.automaton;
  const { rules, rulesOf } = tables.grammar;
  const rule = rules[cause[0].rule];
  const operand = rule.elements.at(-1)?.token;
  if (operand === undefined || rulesOf[operand].length === 0) return undefined;
  if (rule.elements.every(({ token }) => token === operand)) return undefined;
  const takesOperand = (item: number) => {
    const { lefts, elements } = items.rule(item);
    if (items.dot(item) !== 1 || elements.length < 2) return false;
    return lefts.includes(rule.lefts[0]) || (elements.length > 2 && elements.at(-1)?.token === operand);
  };
  return cause.every(({ state, rival }) => rival === undefined && states[state].kernel.some(takesOperand))
    ? operand
    : undefined;
}
