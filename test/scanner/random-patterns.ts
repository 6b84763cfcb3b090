import type { Random } from '../../src/trace/testing/random.js';
import { endsOf } from './naive-matcher.js';

export const LETTERS = 'abcd';

function spell(pattern): string {
  if (pattern.set) return `(${[...pattern.set].map((letter) => `'${letter}'`).join(' + ')})`;
  if (pattern.keyword) return `{"${pattern.keyword}"}`;
  if (pattern.row) return `{${pattern.row.map(spell).join(', ')}}`;
  if (pattern.choice) return `{${pattern.choice.map(spell).join(' | ')}}`;
  return `{${spell(pattern.repeat)}}${pattern.least === 0 ? '?' : ''}${pattern.most > 1 ? '...' : ''}`;
}

/** Random tokens over four letters, in the order that breaks a tie, and a grammar that scans them. */
export function randomTokens(random: Random) {
  const some = (most: number, make) => Array.from({ length: 1 + random.below(most) }, make);
  const letter = () => random.pick([...LETTERS]);
  const word = (most: number) => some(most, letter).join('');
  const set = () => ({ set: [...new Set(word(4))].join('') });
  const any = (depth: number) => {
    const kind = random.below(depth === 0 ? 2 : 6);
    if (kind < 2) return kind === 0 ? set() : { keyword: word(2) };
    if (kind < 4) return { [kind === 2 ? 'row' : 'choice']: some(3, () => any(depth - 1)) };
    return {
      repeat: any(depth - 1),
      ...random.pick([
        { least: 0, most: 1 },
        { least: 0, most: 2 },
        { least: 1, most: 2 },
      ]),
    };
  };
  const solid = (depth: number) => {
    const pattern = any(depth);
    return endsOf(pattern, '', [0]).length > 0 ? { row: [set(), pattern] } : pattern;
  };

  const delimited = (name: string, isAlone: boolean) => {
    const closer = word(2);
    const binds = random.chance(0.3);
    const nests = isAlone && !binds && random.chance(0.5);
    const level = { repeat: { set: letter() }, least: 0, most: 2 };
    const opener = binds ? { row: [set(), level, set()] } : solid(1);
    const item = { choice: [{ set: [...new Set(closer[0] + word(6))].join('') }, solid(1)] };
    const tail = nests || random.chance(0.6) ? { row: [] } : any(1);
    const least = random.below(2);
    const elements = [
      binds ? `${spell(opener.row[0])}, ${spell(level)}:level, ${spell(opener.row[2])}` : spell(opener),
      `{${nests ? `${name} | ` : ''}${spell(item)}}${least === 0 ? '?' : ''}...`,
      `"${closer}"${binds ? ', level' : ''}`,
      ...(tail.row?.length === 0 ? [] : [`{${spell(tail)}}?`]),
    ];
    return {
      opener,
      item,
      least,
      closer,
      binds,
      nests,
      tail: { repeat: tail, least: 0, most: 1 },
      text: elements.join(', '),
    };
  };
  const recursive = (name: string) => {
    const [before, middle, after] = [solid(0), solid(1), solid(0)];
    const many = (repeat) => ({ repeat, least: 0, most: 2 });
    const text = `${spell(middle)} | ${spell(before)}, ${name} | ${name}, ${spell(after)}`;
    return { pattern: { row: [many(before), middle, many(after)] }, text };
  };
  const rule = (name: string, isAlone: boolean) => {
    const pattern = solid(3);
    const made = random.chance(0.3) ? delimited(name, isAlone) : { pattern, text: spell(pattern) };
    if (random.chance(0.8)) return made;
    const notBefore = set();
    return { ...made, notBefore: notBefore.set, text: `${made.text} %not ${spell(notBefore)}` };
  };
  const rulesOf = (name: string) => {
    if (random.chance(0.1)) return [recursive(name)];
    const count = 1 + random.below(2);
    return Array.from({ length: count }, () => ({ ...rule(name, count === 1), hasProcedure: random.chance(0.5) }));
  };

  const literal = (name: string, pattern) => ({ name, rules: [{ pattern }], contextual: random.chance(0.3) });
  const keywords = [...new Set(some(3, () => letter() + word(2)))].map((keyword) =>
    literal(`"${keyword}"`, { keyword }),
  );
  const characters = [...new Set(word(2))].map((each) => literal(`'${each}'`, { set: each }));
  const scanned = some(3, (_, index) => ({
    name: `t${index}`,
    rules: rulesOf(`t${index}`),
    contextual: random.chance(0.3),
  }));
  const blank = { name: 'blank', rules: rulesOf('blank'), disregarded: true, contextual: false };
  const terminals = [...keywords, ...characters, ...scanned];
  const contextual = terminals.filter((token) => token.contextual);
  const names = (tokens, separator = ', ') => tokens.map(({ name }) => name).join(separator);
  const productions = [...scanned, blank].flatMap(({ name, rules }) =>
    rules.map(({ text, hasProcedure }, index) => `${name} -> ${text}${hasProcedure ? ` = note(${index});` : ''}`),
  );
  const text = [
    `[\n pointer input\n disregard blank\n scan {${names(scanned)}}`,
    contextual.length > 0 ? ` contextual {${names(contextual)}}\n]` : ']',
    `eof = 0\ntext $ -> {${names(terminals, ' | ')}}?..., eof`,
    ...productions,
  ].join('\n');
  return { text: `${text}\n`, tokens: [...contextual, ...terminals.filter((token) => !token.contextual), blank] };
}
