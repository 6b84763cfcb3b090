import { nearestName } from '../diagnostics/nearest-name.js';
import { MAX_MESSAGES } from '../syntax/limits.js';
import type { Problems } from './problems.js';
import type { YaccFile, YaccRule, YaccSymbol } from './yacc-file.js';

export const startOf = ({ start, rules }: YaccFile): YaccSymbol => start?.symbol ?? rules[0].left;

/** Reports symbols that stand for nothing. Returns the rules that can match some input, which are all that yacc keeps. */
export function checkRules(file: YaccFile, problems: Problems): ReadonlySet<YaccRule> {
  const known = [...file.symbols.values()].filter(({ kind }) => kind !== 'unknown').map(({ name }) => name);
  const undefinedOnes = new Set<YaccSymbol>();
  const uses = [...file.rules.flatMap(({ elements }) => elements), ...(file.start ? [file.start] : [])];
  for (const { symbol, span } of uses) {
    if (symbol?.kind !== 'unknown' || undefinedOnes.has(symbol) || undefinedOnes.size > MAX_MESSAGES) continue;
    undefinedOnes.add(symbol);
    const nearest = nearestName(symbol.name, known);
    const fix = nearest ? `Did you mean \`${nearest}\`?` : 'Give it rules, or declare it with `%token`.';
    problems.fault(span, `\`${symbol.name}\` is not a token and has no rules`, fix);
  }
  if (undefinedOnes.size > 0) return new Set(file.rules);

  const productive = findProductiveRules(file.rules);
  const start = startOf(file);
  const span = file.start?.span ?? file.rules[0].span;
  if (start.kind === 'token') problems.fault(span, `the start symbol \`${start.name}\` is a token`);
  else if (![...productive].some(({ left }) => left === start))
    problems.fault(span, `the start symbol \`${start.name}\` matches no finite input`);
  else {
    for (const rule of file.rules.filter((each) => !productive.has(each))) {
      const message = `this rule of \`${rule.left.name}\` matches no finite input, and is kept only as a comment`;
      problems.report('not-imported', rule.span, message);
    }
  }
  return productive;
}

function findProductiveRules(rules: readonly YaccRule[]): Set<YaccRule> {
  const waiting = new Map<YaccSymbol, { rule: YaccRule; missing: number }[]>();
  const productive = new Set<YaccRule>();
  for (const rule of rules) {
    const needed = rule.elements.flatMap(({ symbol }) => (symbol?.kind === 'nonterminal' ? symbol : []));
    const entry = { rule, missing: needed.length };
    for (const symbol of needed) if (!waiting.get(symbol)?.push(entry)) waiting.set(symbol, [entry]);
    if (needed.length === 0) productive.add(rule);
  }
  for (const { left } of productive) {
    for (const entry of waiting.get(left) ?? []) if (--entry.missing === 0) productive.add(entry.rule);
    waiting.delete(left);
  }
  return productive;
}
