import {
  afterSplices,
  endOfComment,
  endOfLiteral,
  endOfName,
  endOfNumber,
  endOfSplicedLine,
  isNamePart,
} from './c-token-ends.js';
import { isDigit, isSpace } from './characters.js';

export type CTokenKind =
  | 'word'
  | 'number'
  /** A string or a character constant. */
  | 'literal'
  | 'punctuator'
  | 'comment'
  /** The `#` that starts a line. */
  | 'directive'
  /** The line end that finishes a directive. */
  | 'directive end'
  /** A quote with no partner on its line. Reading goes on just after it. */
  | 'lone quote'
  /** These two run to the end of the text. */
  | 'unclosed comment'
  | 'unclosed string'
  | 'end';

const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_DELIMITER = /"([^\s()\\]{0,16})\(/y;

/** Reads C or C++ a token at a time, in linear time, from text whose lines end in LF. It expands no macro. */
export class CTokenizer {
  kind: CTokenKind = 'end';
  start: number;
  end: number;
  /** Nothing but space and comments comes before the token on its line. */
  startsLine = false;
  inDirective = false;
  private atLineStart = true;
  /** Once a quote has no partner, nor has any later one of its kind on that line. */
  private readonly loneUntil = { '"': 0, "'": 0 };

  constructor(
    private readonly text: string,
    from = 0,
    private readonly nestComments = false,
  ) {
    this.start = this.end = from;
  }

  /** The token's text, with its lines spliced. */
  get spelling(): string {
    const written = this.text.slice(this.start, this.end);
    return written.length > 2 && written.includes('\\\n') ? written.replaceAll('\\\n', '') : written;
  }

  next(): CTokenKind {
    const { text } = this;
    let at = this.end;
    for (; ; at++) {
      const character = text[at];
      if (character === '\n' && !this.inDirective) this.atLineStart = true;
      else if (character === '\\' && text[at + 1] === '\n') at++;
      else if (!isSpace(text.charCodeAt(at))) break;
    }
    this.start = at;
    this.startsLine = this.atLineStart;
    this.read(at);
    if (this.kind !== 'comment') this.atLineStart = this.kind === 'directive end';
    return this.kind;
  }

  private read(at: number): void {
    const { text } = this;
    const character = text[at];
    const code = text.charCodeAt(at);
    if (at >= text.length) this.take('end', at);
    else if (isDigit(code)) this.take('number', endOfNumber(text, at));
    else if (isNamePart(code)) this.readWord(at);
    else if (character === '"' || character === "'") this.readLiteral(at, character);
    else if (character === '/') this.readSlash(at);
    else if (character === '\n' || (character === '#' && this.startsLine)) {
      this.inDirective = character === '#';
      this.take(this.inDirective ? 'directive' : 'directive end', at + 1);
    } else this.take('punctuator', at + (isOneOperator(character, text[at + 1]) ? 2 : 1));
  }

  private readWord(at: number): void {
    const { text } = this;
    this.take('word', endOfName(text, at));
    if (text[this.end] !== '"' || !RAW_PREFIX.test(this.spelling)) return;
    RAW_DELIMITER.lastIndex = this.end;
    const delimiter = RAW_DELIMITER.exec(text)?.[1];
    if (delimiter === undefined) return;
    const close = text.indexOf(`)${delimiter}"`, RAW_DELIMITER.lastIndex);
    if (close < 0) this.take('unclosed string', text.length);
    else this.take('literal', close + delimiter.length + 2);
  }

  private readLiteral(at: number, quote: '"' | "'"): void {
    const end = at < this.loneUntil[quote] ? ~this.loneUntil[quote] : endOfLiteral(this.text, at);
    if (end < 0) this.loneUntil[quote] = ~end;
    this.take(end < 0 ? 'lone quote' : 'literal', end < 0 ? at + 1 : end);
  }

  private readSlash(at: number): void {
    const { text } = this;
    const second = afterSplices(text, at + 1);
    if (text[second] === '/') this.take('comment', endOfSplicedLine(text, second));
    else if (text[second] === '*') {
      const end = endOfComment(text, second + 1, this.nestComments);
      this.take(end < 0 ? 'unclosed comment' : 'comment', end < 0 ? text.length : end);
    } else this.take('punctuator', at + (text[at + 1] === '=' ? 2 : 1));
  }

  private take(kind: CTokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
  }
}

/** The spellings of all the tokens but comments. Each literal is given as `0`, and the end of a directive not at all. */
export function cTokensOf(text: string): string[] {
  const tokens: string[] = [];
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    if (reader.kind === 'literal') tokens.push('0');
    else if (reader.kind !== 'comment' && reader.kind !== 'directive end') tokens.push(reader.spelling);
  }
  return tokens;
}

/** Whether a token, given by its spelling, is an identifier or a keyword. */
export function isCWord(token: string | undefined): boolean {
  return token !== undefined && isNamePart(token.charCodeAt(0)) && !isDigit(token.charCodeAt(0));
}

/** The text with `replace` applied to each word outside its comments and literals. */
export function replaceCWords(text: string, replace: (word: string) => string | undefined): string {
  let result = '';
  let copied = 0;
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    const replacement = reader.kind === 'word' ? replace(reader.spelling) : undefined;
    if (replacement === undefined) continue;
    result += text.slice(copied, reader.start) + replacement;
    copied = reader.end;
  }
  return result + text.slice(copied);
}

/** An operator of three characters is read as two tokens. */
function isOneOperator(first: string, second: string): boolean {
  if (second === '=') return '=!<>+-*%&|^'.includes(first);
  return second === first ? '+-&|:#<>'.includes(first) : first === '-' && second === '>';
}
