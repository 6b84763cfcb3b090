import type { Draft, DraftRule, DraftToken } from './draft.js';
import type { Aliases } from './find-aliases.js';
import type { CodeRange, Grammar, Rule, Token, TokenKind } from './grammar.js';
import { isUse } from './spell-use.js';
import type { Wrapping } from './wrap-lexemes.js';

type Numbered = Pick<
  Grammar,
  'tokens' | 'terminalCount' | 'symbolCount' | 'rules' | 'rulesOf' | 'names' | 'codeRanges' | 'readsTokenNumbers'
>;

const NO_SPANS: Rule['spanParameters'] = [];

/** Gives the tokens their final numbers, terminals first, and turns the draft into plain data. */
export function numberTokens(
  draft: Draft,
  wrapping: Wrapping | undefined,
  aliases: Aliases,
  isScanned: boolean,
): Numbered {
  const ofKind = (...kinds: TokenKind[]) => draft.tokens.filter(({ kind }) => kinds.includes(kind));
  const lowest = (token: DraftToken) => token.characters?.[0].low ?? 0;
  const classes = ofKind('class').sort((a, b) => lowest(a) - lowest(b));
  const keywords = ofKind('keyword');
  const externals = ofKind('external');
  const terminals = [
    ...ofKind('none'),
    ...classes,
    ...keywords,
    ...ofKind('scanned'),
    ...externals,
    ...ofKind('error'),
  ];
  const symbols = [...terminals, ...ofKind('named', 'virtual', 'action'), ...ofKind('wrapper', 'goal')];
  const ordered = [...symbols, ...ofKind('set')];
  ordered.forEach((token, id) => {
    token.id = id;
  });

  const rules = numberRules(draft.rules, wrapping, aliases);
  const rulesOf = ordered.map((): number[] => []);
  for (const { id, lefts } of rules) for (const left of lefts) if (rulesOf[left].at(-1) !== id) rulesOf[left].push(id);
  const readsTokenNumbers = !isScanned && ordered.length === symbols.length && classes.length + keywords.length === 0;
  const rangesOf = ({ id, characters }: DraftToken): CodeRange[] =>
    (characters ?? [{ low: id, high: id }]).map((interval) => ({ ...interval, terminal: id }));
  return {
    tokens: ordered.map(finishToken),
    terminalCount: terminals.length,
    symbolCount: symbols.length,
    rules,
    rulesOf,
    names: new Map([...draft.names].flatMap(([name, token]) => (isUse(name) ? [] : [[name, token.id]]))),
    codeRanges: (readsTokenNumbers ? externals : classes).flatMap(rangesOf).sort((a, b) => a.low - b.low),
    readsTokenNumbers,
  };
}

function finishToken(token: DraftToken): Token {
  return { ...token, classes: token.classes?.map(({ id }) => id), wrapped: token.wrapped?.id };
}

function numberRules(rules: readonly DraftRule[], wrapping: Wrapping | undefined, aliases: Aliases): Rule[] {
  const bareSymbols: number[][] = [];
  const wrappedSymbols: number[][] = [];
  const symbolsOf = (token: DraftToken, wrappers?: Wrapping['wrapperOf']) => {
    const cache = wrappers ? wrappedSymbols : bareSymbols;
    cache[token.id] ??= (token.classes ?? [token]).map((symbol) => (wrappers?.get(symbol) ?? symbol).id);
    return cache[token.id];
  };
  return rules.map((rule, id) => {
    const wrappers = wrapping?.wrappedRules.has(rule) ? wrapping.wrapperOf : undefined;
    const { procedure, parameters, spanParameters = NO_SPANS, origin, precedence, span } = rule;
    const elements = rule.elements.map((element) => {
      const { token, definedName, parameter, spanParameter, span } = element;
      const unskipped = (wrappers && wrapping?.unskipped.has(element)) || undefined;
      const symbols = symbolsOf(token, unskipped ? undefined : wrappers);
      const alias = definedName !== undefined && aliases.has(definedName) ? definedName : undefined;
      return { token: token.id, symbols, definedName, alias, unskipped, parameter, spanParameter, span };
    });
    const lefts = rule.lefts.map((left) => left.id);
    return { id, lefts, elements, procedure, parameters, spanParameters, origin, precedence, span };
  });
}
