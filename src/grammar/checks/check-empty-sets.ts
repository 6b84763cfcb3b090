import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import type { Grammar } from '../grammar.js';

/** Sets with no members. A defined one is reported once, at its definition. */
export function checkEmptySets({ tokens, sets, rules, syntax }: Grammar): Diagnostic[] {
  const empty = sets.find((set) => tokens[set].characters?.length === 0);
  if (empty === undefined) return [];
  const definitions = new Map(syntax.definitions.map(({ name, expression }) => [name.name, expression.span]));
  const found = new Map<Span | undefined, string | undefined>();
  for (const { elements } of rules) {
    for (const { token, definedName, span } of elements) {
      if (token === empty) found.set(definitions.get(definedName ?? '') ?? span, definedName);
    }
  }
  if (found.size === 0) found.set(tokens[empty].span, undefined);
  return [...found].flatMap(([span, name]) => (span ? emptySet(span, name) : []));
}

export function emptySet(span: Span, name?: string): Diagnostic {
  return diagnostic('empty-set', span, `${name ? `the set \`${name}\`` : 'this set'} is empty, so it never matches`, {
    fix: 'Check its operators: `+` joins two sets, `&` keeps what they share, and `-` takes the second from the first.',
  });
}
