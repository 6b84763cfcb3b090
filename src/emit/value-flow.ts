import type { Grammar, Rule } from '../grammar/grammar.js';
import { renamed } from '../grammar/macro-names.js';

/** Where values end up, so that those that nobody reads need not be stored. */
export interface ValueFlow {
  /** Whether a procedure or the program can come to read the symbol's value. */
  isRead(symbol: number): boolean;
  /** Whether it can be read as another type than its own, for which the rest of its slot had better be zero. */
  isReinterpreted(symbol: number): boolean;
  /** The same as `isRead`, for one element of one rule. */
  isElementRead(rule: Rule, index: number): boolean;
}

const SEVERAL_TYPES = 'several types';

/** With `keepsAll`, any slot may be read, whatever the rules bind. */
export function traceValueFlow(
  { tokens, rules, rulesOf, start, settings, syntax }: Grammar,
  keepsAll: boolean,
): ValueFlow {
  const handsOn = ({ procedure, lefts }: Rule) =>
    !procedure || (settings.yaccParsing && (procedure.form === 'block' || tokens[lefts[0]].type === 'void'));
  // RULE_VALUE starts as the first element's value, which a procedure may look at even if nothing reads the rule's.
  const hasRuleValue = settings.yaccParsing && syntax.source.text.includes(renamed(syntax, 'RULE_VALUE'));
  const readsFirst = ({ procedure, lefts }: Rule) =>
    hasRuleValue && procedure?.form === 'block' && tokens[lefts[0]].type !== 'void';
  const readAs = new Map<number, string>();
  const changed: number[] = [];
  const read = (symbol: number, type: string) => {
    const before = readAs.get(symbol);
    if (before === type || before === SEVERAL_TYPES) return;
    readAs.set(symbol, before === undefined ? type : SEVERAL_TYPES);
    changed.push(symbol);
  };

  const isResult = (rule: Rule, token: number) =>
    rule.origin === 'goal' && token === start && tokens[start].type !== 'void';
  for (const rule of rules) {
    if (readsFirst(rule))
      for (const symbol of rule.elements.at(0)?.symbols ?? []) read(symbol, tokens[rule.lefts[0]].type);
    for (const { parameter, token, symbols } of rule.elements) {
      if (parameter !== undefined || isResult(rule, token))
        for (const symbol of symbols) read(symbol, tokens[token].type);
    }
  }
  // A rule with no procedure hands on its first element's value. So may one that has, as in yacc.
  for (const symbol of changed) {
    for (const rule of rulesOf[symbol]) {
      if (!handsOn(rules[rule])) continue;
      for (const first of rules[rule].elements.at(0)?.symbols ?? []) read(first, readAs.get(symbol) ?? SEVERAL_TYPES);
    }
  }
  return {
    isRead: (symbol) => keepsAll || readAs.has(symbol),
    isReinterpreted: (symbol) =>
      !settings.yaccInterface && readAs.has(symbol) && readAs.get(symbol) !== tokens[symbol].type,
    isElementRead: (rule, index) =>
      keepsAll ||
      (index === 0 && readsFirst(rule)) ||
      rule.elements[index].parameter !== undefined ||
      isResult(rule, rule.elements[index].token) ||
      (index === 0 && handsOn(rule) && rule.lefts.some((left) => readAs.has(left))),
  };
}
