import { spellCharacter } from '../../grammar/spell.js';
import { parseQuoted } from '../../syntax/parse-literal.js';
import { attempt } from '../../syntax/recover.js';
import { Scanner } from '../../syntax/scanner.js';
import type { WrittenCharacter } from '../../syntax/syntax-file.js';
import { windows1252Byte } from '../../syntax/windows-1252.js';
import type { Problems } from '../problems.js';
import type { YaccFile, YaccSymbol } from '../yacc-file.js';
import type { YaccToken } from './yacc-scanner.js';

/** Finds the symbol that a name, a character or a string stands for, and gives it its properties. */
export class Symbols {
  constructor(
    private readonly file: YaccFile,
    private readonly problems: Problems,
  ) {}

  of(token: YaccToken): YaccSymbol {
    const code = token.kind === 'character' ? this.codeOf(token) : undefined;
    const name = code === undefined ? token.text : spellCharacter(code, false);
    const symbol: YaccSymbol = this.file.symbols.get(name) ?? {
      name,
      kind: token.kind === 'name' && name !== 'error' ? 'unknown' : 'token',
      span: token.span,
      isDeclared: false,
      code,
      alias: token.kind === 'string' ? this.textOf(token) : undefined,
      comments: [],
    };
    this.file.symbols.set(name, symbol);
    return symbol;
  }

  /** A string's characters. */
  textOf(token: YaccToken): string {
    return this.charactersOf(token)
      .map(({ code }) => String.fromCodePoint(code))
      .join('');
  }

  setKind(symbol: YaccSymbol, kind: 'token' | 'nonterminal', { span }: YaccToken): void {
    if (symbol.kind === 'unknown') symbol.kind = kind;
    else if (symbol.kind !== kind)
      this.problems.fault(span, `\`${symbol.name}\` is a ${symbol.kind}, and cannot be a ${kind} too`);
  }

  setTag(symbol: YaccSymbol, tag: string | undefined, { span }: YaccToken): void {
    if (tag !== undefined && (symbol.tag ?? tag) !== tag)
      this.problems.fault(span, `\`${symbol.name}\` has two types, <${symbol.tag}> and <${tag}>`);
    symbol.tag ??= tag;
  }

  setCode(symbol: YaccSymbol, { text, span }: YaccToken): void {
    const code = /^0x/i.test(text) ? Number(text) : Number.parseInt(text, 10);
    if ((symbol.code ?? code) !== code)
      this.problems.fault(span, `\`${symbol.name}\` already has the number ${symbol.code}`);
    symbol.code ??= code;
  }

  /** A string that has stood alone so far becomes one symbol with the token. */
  setAlias(symbol: YaccSymbol, token: YaccToken): void {
    const { symbols, levels } = this.file;
    const earlier = symbols.get(token.text);
    if (earlier === symbol) return;
    if (symbol.alias !== undefined || (earlier && earlier.name !== token.text)) {
      this.problems.report('not-imported', token.span, 'a string names one token, and a token has one string');
      return;
    }
    symbol.alias = this.textOf(token);
    symbols.set(token.text, symbol);
    if (!earlier) return;
    if (this.file.rules.length > 0) {
      const message = `${token.text} is given its token only after rules have begun`;
      this.problems.report('cannot-import', token.span, message, 'Move this declaration above the first `%%`.');
    }
    if (earlier.span.start < symbol.span.start) symbol.span = earlier.span;
    this.setTag(symbol, earlier.tag, token);
    symbol.level ??= earlier.level;
    symbol.comments.push(...earlier.comments);
    for (const list of [...levels.map(({ tokens }) => tokens), ...this.file.destructors.map((each) => each.symbols)])
      if (list.includes(earlier)) list[list.indexOf(earlier)] = symbol;
  }

  private codeOf(token: YaccToken): number {
    const [first, second] = this.charactersOf(token);
    const isOneByte = first && (!first.unicode || token.span.source.encoding === 'windows-1252');
    if (isOneByte && !second && first.code !== 0)
      return first.unicode ? (windows1252Byte(first.code) ?? 0) : first.code;
    return this.problems.giveUp('bad-yacc', token.span, 'single quotes hold one byte, which is not zero');
  }

  private charactersOf({ span }: YaccToken): WrittenCharacter[] {
    const scanner = new Scanner(span.source, false);
    let characters: WrittenCharacter[] = [];
    scanner.at = span.source.text[span.start] === '_' ? span.source.text.indexOf('"', span.start) : span.start;
    attempt(scanner, () => {
      characters = parseQuoted(scanner);
    });
    for (const { span, message, fix } of scanner.diagnostics) this.problems.fault(span, message, fix);
    return characters;
  }
}
