import { MAX_CODE } from './limits.js';
import { parseBlock } from './parse-c-code.js';
import { parseExpression } from './parse-expression.js';
import { atCharacter, parseCharacterOrRange, parseQuoted } from './parse-literal.js';
import { parseCast, parseType } from './parse-type.js';
import { closeBracket } from './recover.js';
import type { Scanner } from './scanner.js';
import { missingBraces } from './slips.js';
import type { Attribute, EnumEntry, Name } from './syntax-file.js';

export const ATTRIBUTE_KINDS: readonly Attribute['kind'][] = [
  'contextual',
  'destructor',
  'discard',
  'disregard',
  'distinguish keywords',
  'enum',
  'extend header',
  'extend parser',
  'extend pcb',
  'hidden',
  'left',
  'lexeme',
  'nonassoc',
  'precedence',
  'rename macro',
  'reserve keywords',
  'right',
  'scan',
  'sticky',
  'subgrammar',
  'wrapper',
];

const OUR_KINDS = ['contextual', 'discard', 'extend header', 'extend parser', 'precedence', 'scan'];

/** The statement whose words a line of a section starts with. The scanner is just past those words. */
export function attributeKindOf(scanner: Scanner, { name }: Name): Attribute['kind'] | undefined {
  const words = `${name.toLowerCase()} `;
  // The parameter `enum constant name` starts like an `enum` statement.
  if (words.startsWith('enum constant')) return undefined;
  const kind = ATTRIBUTE_KINDS.find((kind) => words.startsWith(`${kind} `));
  // To AnaGram ours are unknown parameters, which only draw a warning.
  return kind && OUR_KINDS.includes(kind) && endsLikeParameter(scanner) ? undefined : kind;
}

function endsLikeParameter(scanner: Scanner): boolean {
  if (!scanner.atLineEnd()) return scanner.sees('=') || scanner.sees(']');
  const { at } = scanner;
  const next = scanner.peek(true);
  scanner.at = at;
  return next !== '{';
}

/** The scanner is at the statement's first word. */
export function parseAttribute(scanner: Scanner, kind: Attribute['kind']): Attribute {
  const start = scanner.at;
  for (const word of kind.split(' ')) scanner.word(word);
  switch (kind) {
    case 'disregard':
      if (scanner.peek() === '{') scanner.expected('a token', 'Write one `disregard` for each token, with no braces.');
      return { kind, items: [parseExpression(scanner)], span: scanner.spanFrom(start) };
    case 'enum': {
      scanner.peek();
      const tag = scanner.atWord() ? scanner.word("the enum's tag") : undefined;
      const entries = parseEntries(scanner);
      const members = entries.flatMap(({ name, code }) => (name ? { name, code } : []));
      return { kind, tag, entries, members, span: scanner.spanFrom(start) };
    }
    case 'discard': {
      const tokens = parseList(scanner, kind, () => parseExpression(scanner));
      if (!scanner.take('=')) scanner.expected('`=` and a block of C');
      expectBrace(scanner, `${kind} {…} =`);
      return { kind, tokens, code: parseBlock(scanner), span: scanner.spanFrom(start) };
    }
    case 'rename macro': {
      const from = scanner.word("the macro's name");
      return { kind, from, to: scanner.word("the macro's new name"), span: scanner.spanFrom(start) };
    }
    case 'extend header':
    case 'extend parser':
    case 'extend pcb':
      expectBrace(scanner, kind);
      return { kind, code: parseBlock(scanner), span: scanner.spanFrom(start) };
    case 'wrapper':
      return { kind, types: parseList(scanner, kind, () => parseType(scanner, ',')), span: scanner.spanFrom(start) };
    case 'destructor': {
      if (scanner.peek() !== '(') scanner.expected('a type in parentheses', 'Write `destructor (type) = function`.');
      const type = parseCast(scanner);
      if (!scanner.take('=')) scanner.expected("`=` and a function's name");
      scanner.peek(true);
      return { kind, type, destructor: scanner.word("a function's name"), span: scanner.spanFrom(start) };
    }
    default:
      return { kind, items: parseList(scanner, kind, () => parseExpression(scanner)), span: scanner.spanFrom(start) };
  }
}

function expectBrace(scanner: Scanner, kind: string): void {
  scanner.peek();
  const { at } = scanner;
  if (scanner.peek(true) === '{') return;
  scanner.at = at;
  const fix = `Write \`${kind} { … }\`, with braces even around one item.`;
  scanner.expected(`\`{\` after \`${kind}\``, missingBraces(scanner, fix));
}

function parseList<Item>(scanner: Scanner, kind: string, parseItem: () => Item): Item[] {
  expectBrace(scanner, kind);
  scanner.openBrackets.push(scanner.at);
  scanner.take('{');
  const items: Item[] = [];
  while (scanner.peek() !== '}') {
    items.push(parseItem());
    if (!scanner.take(',')) break;
  }
  closeBracket(scanner, '}', '`,` or `}`');
  return items;
}

function parseEntries(scanner: Scanner): EnumEntry[] {
  const codes = new Map<string, number>();
  let code = -1;
  return parseList(scanner, 'enum', () => {
    if (scanner.peek() === "'") return { code: parseMemberCode(scanner, codes), alias: parseAlias(scanner) };
    const name = scanner.name('a name');
    code = scanner.take('=') ? parseMemberCode(scanner, codes) : code + 1;
    if (code > MAX_CODE) scanner.fail('limit', name.span, `a code must be at most ${MAX_CODE}`);
    codes.set(name.name, code);
    return { name, code, alias: parseAlias(scanner) };
  });
}

function parseAlias(scanner: Scanner): string | undefined {
  if (scanner.peek() !== '"') return undefined;
  return parseQuoted(scanner)
    .map(({ code }) => String.fromCodePoint(code))
    .join('');
}

function parseMemberCode(scanner: Scanner, earlier: ReadonlyMap<string, number>): number {
  const value = atCharacter(scanner) ? parseCharacterOrRange(scanner) : scanner.name('a number');
  if (value.kind === 'character') return value.character.code;
  const code = value.kind === 'name' ? earlier.get(value.name) : undefined;
  return code ?? scanner.fail('syntax', value.span, 'expected a number, a character or an earlier name of this `enum`');
}
