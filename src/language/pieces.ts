import type { Source, Span } from '../diagnostics/source.js';
import { endOfLiteral } from '../syntax/c-token-ends.js';
import { endOfLine, endOfWord } from '../syntax/characters.js';
import { MAX_MESSAGES } from '../syntax/limits.js';
import { attributeKindOf } from '../syntax/parse-attribute.js';
import { attempt, backToHead } from '../syntax/recover.js';
import { Scanner } from '../syntax/scanner.js';
import { skipCCode } from '../syntax/skip-c-code.js';

export type Role =
  /** A name that starts a statement, or shares the left of one. */
  | 'head'
  /** A name in a rule, a definition or an attribute statement. */
  | 'use'
  /** A name in the parentheses of a head. */
  | 'parameter'
  | 'binding'
  | 'setting'
  | 'statement'
  /** The bare value of the setting before it. */
  | 'value'
  /** `%prec` or `%not`. */
  | 'mark'
  | 'literal'
  | 'code'
  | 'section';

export interface Piece {
  readonly role: Role;
  /** A name's words are joined by single blanks. Code and sections have none. */
  readonly text: string;
  readonly span: Span;
  readonly unclosed?: boolean;
}

/** After one of these a statement goes on in the next line. */
const UNFINISHED = ',|=+-&~';
/** What follows these statements' words is C, not tokens. */
const ABOUT_C = ['destructor', 'extend header', 'extend parser', 'extend pcb', 'rename macro', 'wrapper'];
const CAST = /\((?:[^()\n]|\([^()\n]*\))*\)?/y;
const BARE_VALUE = /(?:[^\n\]/]|\/(?![/*]))*/y;

/**
 * Tells what each word is from the text before it, and never gives up. The parser drops a statement that holds a
 * mistake, as one does while it is being typed, so this serves where the syntax tree has nothing.
 */
export function readPieces(source: Source, nestComments: boolean): Piece[] {
  return new PieceReader(source, nestComments).read();
}

class PieceReader {
  private readonly scanner: Scanner;
  private readonly pieces: Piece[] = [];
  private part: 'head' | 'rule' | 'definition' | 'setting' | 'list' | 'C' = 'head';
  private depth = 0;
  /** The last character taken, a letter for any word, or '' at the start of a statement. */
  private last = '';
  private firstOfLine = 0;
  private unclosedCount = 0;
  private sectionStart: number | undefined;

  constructor(source: Source, nestComments: boolean) {
    this.scanner = new Scanner(source, nestComments);
  }

  read(): Piece[] {
    const { scanner } = this;
    for (let next = scanner.peek(false); next !== ''; next = scanner.peek(false)) {
      if (next === '\n') this.endLine();
      else if (scanner.sees('->')) this.readArrow();
      else this.last = scanner.atWord() ? this.readName() : this.readOther(next);
    }
    return this.pieces;
  }

  private add(role: Role, end: number, text = '', start = this.scanner.at): void {
    this.pieces.push({ role, text, span: this.scanner.spanFrom(start, end) });
    this.scanner.advanceTo(end);
  }

  private endLine(): void {
    this.scanner.at++;
    this.firstOfLine = this.pieces.length;
    const awaitsBrace = this.last === '!';
    if (this.depth > 0 || awaitsBrace || UNFINISHED.includes(this.last || 'none')) return;
    this.part = this.sectionStart === undefined ? 'head' : 'setting';
    this.last = '';
  }

  /** Nothing that is open can hold an arrow, so a name that starts its line is a head after all. */
  private readArrow(): void {
    const first = this.pieces.at(this.firstOfLine);
    if (first?.role === 'use' || first?.role === 'setting') this.pieces[this.firstOfLine] = { ...first, role: 'head' };
    this.firstOfLine = this.pieces.length;
    this.scanner.at += 2;
    this.part = 'rule';
    this.depth = 0;
    this.sectionStart = undefined;
    this.last = '>';
  }

  private readName(): string {
    const { scanner, part } = this;
    const { at: start, text } = scanner;
    if (part !== 'C' && (this.last === ':' || this.last === '@')) {
      this.add('binding', endOfWord(text, start), text.slice(start, endOfWord(text, start)));
      return 'x';
    }
    let last = 'x';
    attempt(scanner, () => {
      const name = scanner.name('a name');
      const kind = part === 'setting' && this.last !== '~' ? attributeKindOf(scanner, name) : undefined;
      if (kind) {
        scanner.at = start;
        for (const word of kind.split(' ')) scanner.word(word);
        this.add('statement', scanner.end, kind, start);
        this.part = ABOUT_C.includes(kind) ? 'C' : 'list';
        last = '!';
      } else if (part !== 'C') {
        const role = part === 'head' ? (this.depth > 0 ? 'parameter' : 'head') : part === 'setting' ? part : 'use';
        this.add(role, name.span.end, name.name, start);
        if (role === 'setting' && name.name.toLowerCase() === 'nest comments') scanner.nestComments = this.last !== '~';
      }
    });
    return last;
  }

  private readOther(next: string): string {
    const { scanner, part } = this;
    const { text, at } = scanner;
    const startsStatement = part === 'head' && this.last === '';
    const match = (pattern: RegExp) => {
      pattern.lastIndex = scanner.at;
      return pattern.exec(text)?.[0] ?? '';
    };
    const awaitsCode =
      this.pieces.at(-1)?.role === 'statement'
        ? this.pieces.at(-1)?.text.startsWith('extend ')
        : part === 'list' && this.last === '=';
    if (next === '{' && (startsStatement || awaitsCode)) return this.readCode();
    if (next === '(' && startsStatement) {
      scanner.at += match(CAST).length;
      return ')';
    }
    if (next === '"' || next === "'") {
      const end = endOfLiteral(text, at);
      const written = text.slice(at, end < 0 ? endOfLine(text, at) : end);
      this.add('literal', at + written.length, written);
      if (part === 'head') this.part = 'rule';
      return 'x';
    }
    if (/[%^\d]/.test(next)) {
      const written = text.slice(at, endOfWord(text, at + 1));
      this.add(next === '%' ? 'mark' : 'literal', at + written.length, written);
      return 'x';
    }

    scanner.at++;
    if (next === '!' || (next === '=' && (part === 'rule' || (part === 'definition' && this.depth > 0)))) {
      return this.readCode();
    }
    if (next === '=' && part === 'setting') {
      const value = scanner.peek(false) === '"' ? '' : match(BARE_VALUE).trimEnd();
      if (value) this.add('value', scanner.at + value.length, value.replace(/\s+/g, ' '));
      if (/^off$/i.test(value) && /^nest comments$/i.test(this.pieces.at(-2)?.text ?? '')) scanner.nestComments = false;
      return 'x';
    }
    if (next === '=' && part === 'head') this.part = 'definition';
    else if (next === '|' && startsStatement) this.part = 'rule';
    else if (next === '[' && startsStatement) this.enterSection(at);
    else if (next === ']' && this.sectionStart !== undefined && !this.isInOption()) this.enterSection(undefined);
    else if ('([{'.includes(next)) this.depth++;
    else if (')]}'.includes(next)) this.depth = Math.max(0, this.depth - 1);
    return next;
  }

  /** Whether a `]` closes a virtual production in an attribute statement, and not the section. */
  private isInOption(): boolean {
    const { text, at } = this.scanner;
    return this.depth > 0 && text.slice(text.lastIndexOf('\n', at - 1) + 1, at - 1).trim() !== '';
  }

  private enterSection(start: number | undefined): void {
    if (this.sectionStart !== undefined) this.add('section', this.scanner.at, '', this.sectionStart);
    this.sectionStart = start;
    this.part = start === undefined ? 'definition' : 'setting';
    this.depth = 0;
  }

  private readCode(): string {
    const { scanner } = this;
    const isBlock = scanner.peek(true) === '{';
    const start = scanner.at + (isBlock ? 1 : 0);
    const found = skipCCode(scanner.text, start, isBlock ? '}' : ';', scanner.nestComments);
    const end = 'end' in found ? found.end : backToHead(scanner.text, found.resume, start);
    this.pieces.push({ role: 'code', text: '', span: scanner.spanFrom(start, end), unclosed: !('end' in found) });
    scanner.advanceTo('end' in found ? end + 1 : end);
    if ('end' in found) return ';';
    // Each search for an end that is missing may read the rest of the file.
    if (++this.unclosedCount > MAX_MESSAGES) scanner.at = scanner.text.length;
    this.part = 'head';
    this.depth = 0;
    return '';
  }
}
