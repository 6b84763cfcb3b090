import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { textOf } from '../diagnostics/source.js';
import type { TokenList } from './apply-attributes.js';
import type { Draft, DraftRule, DraftToken } from './draft.js';

/**
 * Removes the names that only stand for a level of precedence. From a scanned grammar it removes all that only attribute
 * statements mention, which the scanner would otherwise look for. Returns what it removed.
 */
export function dropIdleTokens(
  draft: Draft,
  goal: DraftToken,
  lists: readonly TokenList[],
  isScanned: boolean,
  diagnostics: Diagnostic[],
): Set<DraftToken> {
  const levels = new Set(draft.rules.flatMap(({ level }) => level?.token ?? []));
  if (!isScanned && levels.size === 0) return new Set();
  const used = tokensOfRules(draft, isScanned ? [goal] : draft.rules.map(({ lefts }) => lefts[0]));
  const isIdle = (token: DraftToken): boolean => {
    if (used.has(token) || token.eof) return false;
    if (token.kind === 'external') return levels.has(token);
    return isScanned && token.kind !== 'none' && token.kind !== 'scanned';
  };
  const idle = new Set(draft.tokens.filter(isIdle));
  draft.tokens = draft.tokens.filter((token) => !idle.has(token));
  draft.rules = draft.rules.filter(({ lefts }) => !idle.has(lefts[0]));
  for (const [name, token] of draft.names) if (idle.has(token)) draft.names.delete(name);

  for (const { token, span } of lists.flatMap(({ kind, entries }) => (kind === 'contextual' ? entries : []))) {
    if (!(token.characters || token.codes) || (token.classes ?? [token]).some((each) => !idle.has(each))) continue;
    const message = `no phrase uses \`${textOf(span)}\`, so \`contextual\` has no effect on it`;
    diagnostics.push(diagnostic('no-effect', span, message, { fix: 'Use it in a rule, or remove it from the list.' }));
  }
  return idle;
}

/** `roots`, and every token of the rules that they lead to. */
function tokensOfRules({ rules }: Draft, roots: readonly DraftToken[]): Set<DraftToken> {
  const rulesOf = new Map<DraftToken, DraftRule[]>();
  for (const rule of rules)
    for (const left of rule.lefts) if (!rulesOf.get(left)?.push(rule)) rulesOf.set(left, [rule]);
  const used = new Set(roots);
  for (const token of used) {
    for (const member of token.classes ?? []) used.add(member);
    for (const { lefts, elements } of rulesOf.get(token) ?? []) {
      for (const left of lefts) used.add(left);
      for (const element of elements) used.add(element.token);
    }
  }
  return used;
}
