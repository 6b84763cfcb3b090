import type { Grammar } from '../grammar/grammar.js';
import { START_STATE } from './automaton.js';
import type { ParseTables } from './parse-tables.js';

/**
 * For each terminal that `state` can shift, the token to tell a person of: the set, character or keyword as a rule
 * there spells it. What only begins disregarded text, or prolongs it needlessly, is left out.
 */
export function expectedTokensIn(tables: ParseTables, state: number): Map<number, number> {
  const { grammar, automaton } = tables;
  const { tokens, rulesOf, terminalCount } = grammar;
  const { items } = automaton;
  const expected = new Map<number, number>();
  const pending = new Set(itemsThatMatter(tables, state));
  for (const item of pending) {
    const element = items.next(item);
    const { origin } = items.rule(item);
    const isLeadingSkip = state === START_STATE && origin === 'goal' && grammar.skipping !== undefined;
    if (element === undefined || origin === 'disregard' || isLeadingSkip) continue;
    for (const symbol of element.symbols) {
      const inner = tokens[symbol].wrapped ?? symbol;
      if (inner >= terminalCount) for (const rule of rulesOf[inner]) pending.add(items.first(rule));
      else if (!expected.has(inner) && inner !== grammar.error) expected.set(inner, element.token);
    }
  }
  return expected;
}

/** The state's kernel, less the items of disregarded text if they could do without more input. */
function itemsThatMatter({ grammar, automaton, decisions }: ParseTables, state: number): readonly number[] {
  const { kernel } = automaton.states[state];
  const { skipping, tokens } = grammar;
  if (skipping === undefined || decisions[state].reductions.length === 0) return kernel;
  const leftOf = (item: number) => automaton.items.rule(item).lefts[0];
  const inSkip = tokensWithin(grammar, skipping.skip, () => true);
  if (!kernel.some((item) => inSkip.has(leftOf(item)))) return kernel;

  const isKept = (token: number) => !tokens[token].disregarded && token !== skipping.skip && token !== skipping.run;
  const elsewhere = tokensWithin(grammar, grammar.start, isKept);
  const kept = kernel.filter((item) => !inSkip.has(leftOf(item)) || elsewhere.has(leftOf(item)));
  // A token that other rules use as well serves only the disregarded text, if all that is under way here can be that.
  return kept.length < kernel.length && kept.every((item) => inSkip.has(leftOf(item))) ? [] : kept;
}

function tokensWithin({ rules, rulesOf }: Grammar, root: number, isEntered: (token: number) => boolean): Set<number> {
  const found = new Set([root]);
  for (const left of found) {
    for (const rule of rulesOf[left])
      for (const { token } of rules[rule].elements) if (isEntered(token)) found.add(token);
  }
  return found;
}
