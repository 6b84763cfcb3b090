import type { Grammar } from '../../grammar/grammar.js';

export interface Operator {
  readonly token: number;
  /** As the author writes it. */
  readonly text: string;
  /** It has no operand on its left. */
  readonly isPrefix: boolean;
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
  'left == != <> eq ne',
  'left < <= > >= lt le gt ge',
  'left << >> shl shr',
  'left + - plus minus add sub',
  'left * / % // times star slash mul div divide mod',
  'right ** ^ pow power',
];
const LARGEST_SET = 8;

/** Precedence statements, loosest first. Operators that custom does not place share the last level of infix ones. */
export function precedenceStatements(grammar: Grammar, operators: readonly Operator[]): string[] {
  const customary = CUSTOMARY_LEVELS.map((line) => line.split(' '));
  const spellings = operators.map(({ token }) => spellingsOf(grammar, token));
  const isBitwise = spellings.flat().some((each) => each === '&' || each === '|' || each === '**');
  const comparesByEquals = spellings.flat().includes('<>');
  const meaningOf = (word: string) =>
    word === '^' && isBitwise ? 'xor' : word === '=' && comparesByEquals ? '==' : word;
  const levelOf = (word: string) => customary.findIndex((words) => words.includes(meaningOf(word), 1));

  const levels = new Map<number, string[]>();
  operators.forEach(({ text, isPrefix }, index) => {
    const [first = -1, ...others] = new Set(spellings[index].map(levelOf));
    const isKnown = first >= 0 && others.length === 0;
    const isTightest = isPrefix && (!isKnown || customary[first][0] === 'left');
    const level = isTightest ? customary.length + 1 : isKnown ? first : customary.length;
    levels.set(level, [...(levels.get(level) ?? []), text]);
  });
  return [...levels]
    .sort(([a], [b]) => a - b)
    .map(([level, texts]) => `${customary[level]?.[0] ?? 'left'} {${texts.join(', ')}}`);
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
