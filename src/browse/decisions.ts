// What a state does, and why, in words.
import { targetOf } from '../analysis/automaton.js';
import type { ConflictReason } from '../analysis/judge.js';
import { type Action, FORBIDDEN, isReduction, isShift, reducedRule } from '../analysis/parse-tables.js';
import type { Conflict } from '../analysis/resolve-conflicts.js';
import type { Grammar, Precedence } from '../grammar/grammar.js';
import type { Catalog } from './catalog.js';
import { lineCell, numberedRuleCell, tokenCell } from './notation.js';
import { type Cell, linked, phrase, plain } from './table.js';

const REASONS: Readonly<Record<Exclude<ConflictReason, 'precedence' | 'unresolved'>, string>> = {
  'explicit white space': 'disregard: a rule asks for this white space itself',
  sticky: 'sticky: the token just read runs on',
  'white space': 'disregard: white space runs on',
  'distinguish lexemes': 'distinguish lexemes: the lexeme runs on',
  subgrammar: 'subgrammar: it runs on as far as it can',
};

export function actionCell(grammar: Grammar, action: Action): Cell {
  if (isShift(action)) return phrase`shift to state ${linked('state', action)}`;
  if (!isReduction(action)) return plain(action === FORBIDDEN ? 'syntax error (nonassoc)' : 'syntax error');
  const rule = reducedRule(action);
  return grammar.rules[rule].origin === 'goal' ? plain('accept') : phrase`reduce by ${numberedRuleCell(grammar, rule)}`;
}

/** What decided a conflict on one of its terminals. */
export function reasonCell(grammar: Grammar, { reason, rule, rival }: Conflict, terminal: number): Cell {
  if (reason === 'unresolved') {
    return rival === undefined
      ? plain('nothing decides, so it shifts')
      : phrase`rule ${linked('rule', rival)} comes first`;
  }
  const ofRule = grammar.rules[rule].precedence;
  const ofToken = grammar.tokens[terminal].precedence;
  if (reason !== 'precedence') return plain(REASONS[reason]);
  if (!ofRule || !ofToken) return plain(reason);
  const level = ({ associativity, span }: Precedence) => phrase`${plain(associativity)}, line ${lineCell(span)}`;
  const name = tokenCell(grammar, terminal);
  if (ofRule.level === ofToken.level) return phrase`precedence: the same level (${level(ofToken)})`;
  return ofRule.level > ofToken.level
    ? phrase`precedence: the rule (${level(ofRule)}) binds tighter than ${name}`
    : phrase`precedence: ${name} (${level(ofToken)}) binds tighter than the rule`;
}

/** The kernel's items, then those that the closure adds. */
export function itemsOf({ tables }: Catalog, state: number): number[] {
  const { kernel, closure } = tables.automaton.states[state];
  return [...kernel, ...closure.items];
}

/** The items of `state` that advance over `symbol`, or over its wrapper. */
export function itemsOver(catalog: Catalog, state: number, symbol: number): number[] {
  const { states, items } = catalog.tables.automaton;
  const target = targetOf(states[state], symbol);
  return (target === 0 ? [] : states[target].kernel).flatMap((item) => {
    const [left] = items.rule(item).lefts;
    return catalog.grammar.tokens[left].wrapped === symbol ? itemsOver(catalog, state, left) : item - 1;
  });
}
