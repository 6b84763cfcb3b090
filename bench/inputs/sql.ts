import { type GrammarSize, type Rules, sqlRules } from './big-grammar.js';
import { fill, Random } from './random.js';

const SYMBOLS: Record<string, string> = {
  ...{ EQ: '=', LT: '<', PLUS: '+', MINUS: '-', STAR: '*', SLASH: '/', BAR: '|', AMPERSAND: '&' },
  ...{ CARET: '^', PERCENT: '%', OPEN: '(', CLOSE: ')', COMMA: ',', DOT: '.', SEMI: ';' },
};
const PATTERNS = ['IDENT', 'NUMBER', 'TEXT'];
const DEEPEST = 6;

/** Distinct words that can be pronounced, and so share beginnings as real ones do. */
function inventWords(random: Random, count: number, taken: readonly string[] = []): string[] {
  const syllable = () => random.pick([...'bcdfglmnprstv']) + random.pick([...'aeiou']);
  const words = new Set(taken);
  while (words.size < taken.length + count) {
    words.add(random.some(1, 4, syllable).join('') + random.pick(['', 'n', 's', 't']));
  }
  return [...words].slice(taken.length);
}

/** The rules, and the text of each token that has only one. */
export function sqlLanguage(size: GrammarSize): Rules & { spellings: ReadonlyMap<string, string> } {
  const rules = sqlRules(size);
  const fixed = rules.tokens.filter((token) => !PATTERNS.includes(token));
  const words = inventWords(new Random(2), fixed.length);
  return { ...rules, spellings: new Map(fixed.map((token, index) => [token, SYMBOLS[token] ?? words[index]])) };
}

/** Statements of which a few kinds are common, with names that are now and then keywords. */
export function statements(random: Random, size: number, grammarSize: GrammarSize): string {
  const { rules, levels, spellings } = sqlLanguage(grammarSize);
  const choices = new Map<string, string[][]>(rules.map(([left]) => [left, []]));
  for (const [left, right] of rules) choices.get(left)?.push(right ? right.split(' ') : []);
  const names = inventWords(random, 600, [...spellings.values()]).map(
    (word) => word + random.pick(['', '', '_id', '1']),
  );
  const name = () => random.pick(names);
  const patterns: Record<string, () => string> = {
    IDENT: name,
    NUMBER: () => String(random.integer(0, 10 ** random.integer(1, 5) - 1)),
    TEXT: () => `'${random.some(1, 3, name).join(' ')}'`,
  };

  // However many levels there are, operators are as common, and a quarter of them are the two that are words.
  const operators = levels.flatMap((level, index) => level.map(() => (index === 0 ? 1 : 3 / (levels.length - 1))));
  const weights: Record<string, number[] | undefined> = {
    statement: Array.from({ length: grammarSize.statements }, (_, rank) => 1 / (rank + 1)),
    name: [9, 1],
    path: [3, 1],
    expr: [...operators, 6, 4, 3, 1, 1],
  };
  const leaves = [...operators.map(() => 0), 6, 4, 3, 0, 0];

  function derive(symbol: string, depth: number): string[] {
    const spelling = spellings.get(symbol);
    if (spelling) return [random.chance(0.7) ? spelling.toUpperCase() : spelling];
    const rights = choices.get(symbol);
    if (!rights) return [patterns[symbol]()];
    const odds = symbol === 'expr' && depth >= DEEPEST ? leaves : weights[symbol];
    return (odds ? rights[random.weighted(odds)] : random.pick(rights)).flatMap((part) => derive(part, depth + 1));
  }

  const statement = () =>
    derive('statement', 0)
      .join(' ')
      .replace(/ (?=[.,)])|(?<=[.(]) /g, '');
  return `${fill(size, statement).join(';\n')}\n`;
}
