import type { Draft, DraftElement, DraftRule, DraftToken } from './draft.js';
import type { Aliases } from './find-aliases.js';
import { freshToken, impliedRule, optionalRunOf, runOf, spellAlternatives } from './virtual-productions.js';

export interface Wrapping {
  readonly disregarded: DraftToken;
  readonly run: DraftToken;
  readonly skip: DraftToken;
  /** The rules in which a token gives way to its wrapper. */
  readonly wrappedRules: ReadonlySet<DraftRule>;
  readonly wrapperOf: ReadonlyMap<DraftToken, DraftToken>;
  /** The elements of those rules that do not, only because a lexeme uses them too. */
  readonly unskipped: ReadonlySet<DraftElement>;
}

/**
 * Lets disregarded text follow the tokens that stand outside a lexeme. Undefined if nothing is disregarded.
 * `wrapsAll` makes no exception for virtual productions and aliases, as agcl 0.1.0 made none.
 */
export function wrapLexemes(
  draft: Draft,
  entries: readonly DraftElement[],
  aliases: Aliases,
  wrapsAll: boolean,
): Wrapping | undefined {
  if (entries.length === 0) return undefined;
  const { span } = entries[0];
  const element = combineDisregarded(draft, entries);
  const run = runOf(draft, element, span, 'disregard');
  const skip = optionalRunOf(draft, element, span, 'disregard');
  markLexicalTokens(draft);

  const wrappedRules = new Set(
    draft.rules.filter(({ lefts: [left] }) => !left.lexical && left !== run && left !== skip),
  );
  const wrapperOf = new Map<DraftToken, DraftToken>();
  const needsWrapper = (token: DraftToken) => {
    if (token.eof || token.disregarded || token === run || token === skip || token.kind === 'error') return false;
    return token.lexical || token.kind === 'class' || token.kind === 'keyword' || token.kind === 'external';
  };
  const lexicalAliases = new Set<string | undefined>();
  for (const [name, writers] of aliases) if ([...writers].some(({ lexical }) => lexical)) lexicalAliases.add(name);
  const unskipped = new Set<DraftElement>();
  for (const rule of wrappedRules) {
    for (const written of rule.elements) {
      const isExempt = !wrapsAll && (written.token.kind === 'virtual' || lexicalAliases.has(written.definedName));
      for (const token of written.token.classes ?? [written.token]) {
        if (!needsWrapper(token)) continue;
        if (isExempt) unskipped.add(written);
        else if (!wrapperOf.has(token)) wrapperOf.set(token, addWrapper(draft, token, skip, written));
      }
    }
  }
  return { disregarded: element.token, run, skip, wrappedRules, wrapperOf, unskipped };
}

function combineDisregarded(draft: Draft, entries: readonly DraftElement[]): DraftElement {
  const distinct = [...new Map(entries.map((entry) => [entry.token, entry])).values()];
  if (distinct.length === 1) return distinct[0];
  const { span } = entries[0];
  const alternatives = distinct.map((entry) => impliedRule([entry], entry.span, 'disregard'));
  const token = freshToken(draft, alternatives, spellAlternatives(alternatives, false), span);
  token.disregarded = true;
  return { token, span };
}

function markLexicalTokens(draft: Draft): void {
  const rulesOf = draft.tokens.map((): DraftRule[] => []);
  for (const rule of draft.rules) for (const left of rule.lefts) rulesOf[left.id].push(rule);
  const lexical = new Set(draft.tokens.filter((token) => token.lexical || token.disregarded));
  for (const token of lexical) {
    token.lexical = true;
    for (const rule of rulesOf[token.id]) {
      for (const left of rule.lefts) lexical.add(left);
      for (const element of rule.elements) lexical.add(element.token);
    }
  }
}

function addWrapper(draft: Draft, token: DraftToken, skip: DraftToken, { span }: DraftElement): DraftToken {
  const { name, messageName, precedence, sticky, hidden } = token;
  const wrapper = draft.addToken('wrapper', token.display, token.type, token.span);
  Object.assign(wrapper, { wrapped: token, name, messageName, precedence, sticky, hidden });
  draft.addRule(wrapper, [token, skip], 'disregard', span);
  draft.rules[draft.rules.length - 1].precedence = precedence;
  return wrapper;
}
