import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import type { Grammar } from '../grammar.js';
import { walkExpressions } from '../walk-expressions.js';

export function checkUnused(grammar: Grammar): Diagnostic[] {
  return [...unusedTokens(grammar), ...unusedRules(grammar), ...unusedNames(grammar)];
}

/** Nonterminals that the start symbol does not lead to. */
function unusedTokens({ tokens, rules, rulesOf, goal, start }: Grammar): Diagnostic[] {
  const reached = new Uint8Array(tokens.length);
  const pending = [goal];
  for (const token of pending) {
    for (const rule of rulesOf[token]) {
      for (const { token: used } of rules[rule].elements) {
        if (!reached[used]) pending.push(used);
        reached[used] = 1;
      }
    }
  }
  const unused = tokens.filter(({ id, kind }) => kind === 'named' && !reached[id]);
  if (unused.length === 0) return [];
  const mentioned = new Set<number>();
  for (const { lefts, elements } of rules) {
    for (const { token } of elements) if (token !== lefts[0]) mentioned.add(token);
  }
  return unused.flatMap(({ id, display, span }) => {
    const message = mentioned.has(id)
      ? `\`${display}\` is used only by rules that are unused themselves`
      : `\`${display}\` is never used`;
    const fix = `Use it in a rule that \`${tokens[start].display}\` leads to, or remove it.`;
    return span ? diagnostic('unused-token', span, message, { fix }) : [];
  });
}

/** Productions that a scanned grammar leaves out, being neither phrases nor patterns. */
function unusedRules({ syntax, names, lexicon, tokens, start }: Grammar): Diagnostic[] {
  if (!lexicon) return [];
  const settled = new Set([...names.keys(), ...lexicon.patterns.map(({ name }) => name)]);
  return syntax.productions
    .flatMap((production) => production.names)
    .flatMap(({ name, span }) => {
      if (settled.has(name)) return [];
      settled.add(name);
      const message = `\`${name}\` is used neither by a phrase nor by a scanned token`;
      const fix = `List it in \`scan\`, use it in a rule that \`${tokens[start].display}\` leads to, or remove it.`;
      return diagnostic('unused-token', span, message, { fix });
    });
}

/** Definitions and type declarations of names that nothing mentions. */
function unusedNames({ syntax, names, settings }: Grammar): Diagnostic[] {
  const { definitions, typeDeclarations, attributes } = syntax;
  const mentioned = new Set([settings.eofToken]);
  const isUsed = (name: string): boolean => names.has(name) || mentioned.has(name);
  if (typeDeclarations.length === 0 && definitions.every(({ name }) => isUsed(name.name))) return [];

  walkExpressions(syntax, (part) => part.kind === 'name' && mentioned.add(part.name));
  // An enum describes a scanner, which may know more tokens than this grammar needs.
  for (const attribute of attributes) {
    if (attribute.kind === 'enum') for (const { name } of attribute.members) mentioned.add(name.name);
  }

  const defined = new Set(definitions.map(({ name }) => name.name));
  const declared = typeDeclarations
    .flatMap((declaration) => declaration.names)
    .filter(({ name }) => !defined.has(name));
  return [...definitions.map(({ name }) => name), ...declared]
    .filter(({ name }) => !isUsed(name))
    .map(({ name, span }) => {
      const message = `\`${name}\` is ${defined.has(name) ? 'defined' : 'given a type'} but never used`;
      return diagnostic('unused-token', span, message, { fix: 'Use it in a rule, or remove it.' });
    });
}
