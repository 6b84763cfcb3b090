import type { Grammar } from '../../grammar/grammar.js';

export interface Operator {
  readonly token: number;
  /** As the author writes it. */
  readonly text: string;
  /** It has no operand on its left. */
  readonly isPrefix: boolean;
}

export interface Level {
  /** Higher binds tighter. */
  readonly rank: number;
  readonly associativity: string;
  readonly texts: readonly string[];
  /** False for the level of the operators that custom does not place. */
  readonly isCustomary: boolean;
  readonly compares: boolean;
}

/** Loosest first, as in C and in arithmetic. Words cover keywords, and the names that outside scanners use. */
const CUSTOMARY_LEVELS = [
  'left , comma',
  'right = := += -= *= /= %= assign',
  'right ? :',
  'left || or',
  'left && and',
  'right not',
  'left |',
  'left xor',
  'left &',
  'left == != <> ~= eq ne',
  'left < <= > >= lt le gt ge',
  'left << >> shl shr',
  'right ..',
  'left + - plus minus add sub',
  'left * / % // times star slash mul div divide mod',
  'right',
  'right ** ^ pow power',
];
/** The level with no words: that of signs before an operand, so that `-a^b` is `-(a^b)`. */
const PREFIX_RANK = CUSTOMARY_LEVELS.indexOf('right');
const LARGEST_SET = 8;

/** Loosest first. Infix operators that custom does not place share a level above the other infix ones but powers. */
export function customaryLevels(grammar: Grammar, operators: readonly Operator[]): Level[] {
  const customary = CUSTOMARY_LEVELS.map((line) => line.split(' '));
  const spellings = operators.map(({ token }) => spellingsOf(grammar, token));
  const isBitwise = spellings.flat().some((each) => each === '&' || each === '|' || each === '**');
  const comparesByEquals = spellings.flat().includes('<>');
  const isLikeLua = spellings.flat().includes('~=');
  const meaningOf = (word: string) =>
    word === '^' && isBitwise ? 'xor' : word === '=' && comparesByEquals ? '==' : word;
  const levelOf = (word: string) => customary.findIndex((words) => words.includes(meaningOf(word), 1));

  const levels = new Map<number, string[]>();
  operators.forEach(({ text, isPrefix }, index) => {
    const [first = -1, ...others] = new Set(spellings[index].map(levelOf));
    const isKnown = first >= 0 && others.length === 0;
    const isSign = isPrefix && (!isKnown || isLikeLua || customary[first][0] === 'left');
    const level = isSign ? PREFIX_RANK : isKnown ? first : PREFIX_RANK - 0.5;
    levels.set(level, [...(levels.get(level) ?? []), text]);
  });
  return [...levels]
    .sort(([a], [b]) => a - b)
    .map(([rank, texts]) => ({
      rank,
      associativity: customary[rank]?.[0] ?? 'left',
      texts,
      isCustomary: rank in customary,
      compares: ['==', '<'].some((word) => customary[rank]?.includes(word)),
    }));
}

/** The texts that a token can be, in lower case; for a code of an outside scanner, its name. */
function spellingsOf(grammar: Grammar, token: number, isInner = false): string[] {
  const { tokens, rules, rulesOf } = grammar;
  const { id, codes, characters = [], display } = tokens[tokens[token].wrapped ?? token];
  if (codes) return [String.fromCodePoint(...codes.slice(0, LARGEST_SET)).toLowerCase()];
  const isSmall = characters.every(({ low, high }) => low > 0x20 && high < 0x7f && high - low < LARGEST_SET);
  if (characters.length > 0 && isSmall) {
    return characters.flatMap(({ low, high }) =>
      Array.from({ length: high - low + 1 }, (_, offset) => String.fromCharCode(low + offset)),
    );
  }
  if (isInner || characters.length > 0 || rulesOf[id].length === 0) return [display.toLowerCase()];
  return rulesOf[id].flatMap((rule) => {
    const [first] = rules[rule].elements;
    return first ? spellingsOf(grammar, first.token, true) : [];
  });
}
