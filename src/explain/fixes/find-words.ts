import { contains, sizeOf } from '../../grammar/character-set.js';
import type { Grammar, Rule } from '../../grammar/grammar.js';

/** What a scanner would read, in a grammar of characters. */
export interface Words {
  /** The lexemes that phrases use, and the names that look like words, numbers or strings. */
  readonly whole: readonly number[];
  /** Those, the disregarded tokens, and the nonterminals inside both. */
  readonly parts: ReadonlySet<number>;
}

const MOST_PARTS = 40;
/** A smaller set is more likely a choice of signs than of letters. */
const FEWEST_LETTERS = 3;
const MARKS_IN_NUMBERS = Array.from('.eE', (character) => character.charCodeAt(0));
const DIGIT = 0x31;
const LETTER = 0x7a;
const DEEPEST_CHOICE = 3;
const MOST_RULES = 100;

export function findWords(grammar: Grammar): Words {
  const { tokens, rulesOf, start, lexicon } = grammar;
  if (lexicon) return { whole: [], parts: new Set() };
  const whole: number[] = [];
  const repeating = findRepetitions(grammar);
  const phrases = new Set([start]);
  for (const token of phrases) {
    const { kind, lexical, disregarded } = tokens[token];
    if (disregarded) continue;
    if (
      token !== start &&
      kind === 'named' &&
      (lexical || (repeating.size > 0 && looksLikeWord(grammar, token, repeating)))
    )
      whole.push(token);
    else for (const inner of usedBy(grammar, token)) phrases.add(inner);
  }
  const parts = partsOf(grammar, [...whole, ...tokens.flatMap(({ id, disregarded }) => (disregarded ? id : []))]);
  return {
    whole: whole.sort((a, b) => rulesOf[a][0] - rulesOf[b][0]),
    parts: new Set(parts.filter((part) => rulesOf[part].length > 0)),
  };
}

function usedBy({ rules, rulesOf }: Grammar, token: number): number[] {
  return rulesOf[token].flatMap((rule) => rules[rule].elements.map((element) => element.token));
}

/** The tokens and all that they use, through those that `isEntered`, but no more than about `most`. */
function partsOf(
  grammar: Grammar,
  roots: readonly number[],
  most = Infinity,
  isEntered = (_: number) => true,
): number[] {
  const parts = new Set(roots);
  for (const part of parts) {
    if (parts.size > most) break;
    if (isEntered(part) || roots.includes(part)) for (const inner of usedBy(grammar, part)) parts.add(inner);
  }
  return [...parts];
}

/** It is small, has no reserved word and no nesting in it, and itself repeats a letter or joins numbers into one. */
function looksLikeWord(grammar: Grammar, word: number, repeating: ReadonlySet<number>): boolean {
  const { tokens, rules, rulesOf } = grammar;
  const isSmall = (token: number) => rulesOf[token].length <= MOST_RULES;
  const isLexeme = (token: number) => tokens[token].kind === 'named' && tokens[token].lexical;
  if (isSmall(word) && usedBy(grammar, word).some(isLexeme)) return false;
  const parts = isSmall(word) ? partsOf(grammar, [word], MOST_PARTS, isSmall) : [word];
  if (parts.length > MOST_PARTS || !parts.every(isSmall)) return false;
  const isPlain = (part: number) => {
    const { codes, eof, kind } = tokens[part];
    const isReserved = codes !== undefined && /^[a-z_]{2,}$/i.test(String.fromCharCode(...codes.slice(0, MOST_PARTS)));
    if (eof || isReserved || kind === 'error' || isLexeme(part)) return false;
    const others = usedBy(grammar, part).filter((inner) => inner !== part);
    return rulesOf[part].every((rule) => isFlat(rules[rule], part)) && !partsOf(grammar, others).includes(part);
  };
  if (!parts.every(isPlain)) return false;

  const repeats = (token: number) => repeating.has(token);
  const own = partsOf(grammar, [word], Infinity, (part) => tokens[part].kind === 'virtual');
  if (own.some((part) => (part === word || tokens[part].kind === 'virtual') && repeats(part))) return true;

  const holds = (code: number) => (part: number) => contains(tokens[part].characters ?? [], code);
  const isNumeric = parts.some(repeats) && parts.some(holds(DIGIT)) && !parts.some(holds(LETTER));
  return isNumeric && MARKS_IN_NUMBERS.some((mark) => own.some(holds(mark)));
}

/** The tokens with a rule that adds one letter to themselves: a member of a set, or of a choice of characters. */
function findRepetitions({ tokens, rules, rulesOf }: Grammar): Set<number> {
  const sizeOfSet = (token: number) => sizeOf(tokens[token].characters ?? []);
  const countLetters = (token: number, depth = DEEPEST_CHOICE): number => {
    const choices =
      depth > 0 && rulesOf[token].length <= MOST_RULES ? rulesOf[token].map((rule) => rules[rule].elements) : [];
    return choices.reduce(
      (sum, each) => sum + (each.length === 1 ? countLetters(each[0].token, depth - 1) : 0),
      sizeOfSet(token),
    );
  };
  const repeating = rules.filter(({ lefts: [left], elements }) => {
    const others = elements.length === 2 ? elements.filter(({ token }) => token !== left) : [];
    return others.length === 1 && countLetters(others[0].token) >= FEWEST_LETTERS;
  });
  return new Set(repeating.map(({ lefts }) => lefts[0]));
}

/** A rule may have its own token once, at either end. */
function isFlat({ elements }: Rule, left: number): boolean {
  const places = elements.flatMap(({ token }, index) => (token === left ? index : []));
  return places.length === 0 || (places.length === 1 && (places[0] === 0 || places[0] === elements.length - 1));
}
