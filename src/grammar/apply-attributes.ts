import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Expression, SyntaxFile, TokenListKind } from '../syntax/syntax-file.js';
import { type CharacterSet, contains } from './character-set.js';
import type { Draft, DraftElement, DraftToken } from './draft.js';
import type { RuleLowering } from './lower-rules.js';

export interface TokenList {
  readonly kind: TokenListKind;
  readonly entries: readonly DraftElement[];
  readonly span: Span;
}

const FLAG_OF: Partial<
  Record<TokenListKind, 'disregarded' | 'contextual' | 'lexical' | 'sticky' | 'subgrammar' | 'hidden' | 'reserved'>
> = {
  disregard: 'disregarded',
  contextual: 'contextual',
  lexeme: 'lexical',
  sticky: 'sticky',
  subgrammar: 'subgrammar',
  hidden: 'hidden',
  'reserve keywords': 'reserved',
};

/** The statements that speak of a scanned grammar's phrases. */
const FOR_PHRASES: readonly TokenListKind[] = [
  'contextual',
  'hidden',
  'left',
  'nonassoc',
  'precedence',
  'right',
  'sticky',
];

/** Resolves the tokens that attribute statements list. Their way of naming a set comes before any rule's. */
export function lowerTokenLists(syntax: SyntaxFile, lowering: RuleLowering, isScanned: boolean): TokenList[] {
  const named = new Set<DraftToken>();
  const lower = (item: Expression) => {
    const entry = lowering.elementOf(item);
    const { token } = entry;
    if (token.kind === 'set' && !named.has(token) && lowering.nameSet(token, item)) named.add(token);
    return entry;
  };
  return syntax.attributes.flatMap((attribute) =>
    'items' in attribute &&
    (isScanned ? FOR_PHRASES.includes(attribute.kind) : attribute.kind !== 'distinguish keywords')
      ? [{ kind: attribute.kind, entries: attribute.items.map(lower), span: attribute.span }]
      : [],
  );
}

/** Marks the listed tokens, and the classes of the listed sets. A hidden set's classes keep names of their own. */
export function markListedTokens(lists: readonly TokenList[], diagnostics: Diagnostic[]): void {
  for (const { kind, entries } of lists) {
    const flag = FLAG_OF[kind];
    if (flag === undefined) continue;
    for (const { token, span } of entries) {
      if (kind === 'reserve keywords' && token.kind !== 'keyword') {
        const fix = 'List keywords in double quotes, as in `reserve keywords {"if"}`.';
        diagnostics.push(diagnostic('bad-attribute', span, `\`${token.display}\` is not a keyword`, { fix }));
      }
      if (kind === 'contextual' && !['class', 'set', 'keyword', 'scanned', 'external'].includes(token.kind)) {
        const message = `\`${token.display}\` is not a keyword, a character or a scanned token`;
        const fix = 'List the terminals themselves, or add this name to `scan`.';
        diagnostics.push(diagnostic('bad-attribute', span, message, { fix }));
      }
      for (const marked of [token, ...(kind === 'hidden' ? [] : (token.classes ?? []))]) marked[flag] = true;
    }
  }
}

/** A keyword's guard is the first of `guards` that holds all of its characters. */
export function assignGuards(draft: Draft, guards: readonly CharacterSet[]): void {
  for (const token of draft.tokens) {
    const { codes } = token;
    if (codes) draft.budget.spend(guards.length * codes.length, token.span);
    if (codes) token.guard = guards.find((guard) => codes.every((code) => contains(guard, code)));
  }
}
