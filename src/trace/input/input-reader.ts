import type { KeywordNode } from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { contains } from '../../grammar/character-set.js';
import { type Grammar, NO_TOKEN } from '../../grammar/grammar.js';
import { foldCase } from '../../grammar/letter-case.js';

const TAB = 9;
const LINE_FEED = 10;
const FORM_FEED = 12;
const CARRIAGE_RETURN = 13;

/** The code that malformed UTF-8 is read as: outside the universe, and so in no class. */
export function malformedCode({ universe }: Grammar): number {
  return universe.high + 1;
}

export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export interface ByteTables {
  readonly terminals: Int32Array;
  /** The same, but -1 for a byte that may begin a keyword or a longer character. */
  readonly plainTerminals: Int32Array;
  /** The code as keywords compare it. */
  readonly folded: Int32Array;
}

export function byteTablesOf(grammar: Grammar): ByteTables {
  const { tokens, settings } = grammar;
  const initials = new Set(tokens.map(({ codes }) => codes?.[0]));
  const isPlain = (byte: number) => !initials.has(foldCase(byte, settings)) && !(settings.utf8 && byte > 0x7f);
  const terminals = Int32Array.from({ length: 256 }, (_, byte) => terminalOfCode(grammar, byte));
  const folded = terminals.map((_, byte) => foldCase(byte, settings));
  return { terminals, folded, plainTerminals: terminals.map((terminal, byte) => (isPlain(byte) ? terminal : -1)) };
}

/** Reads a file's bytes as the generated parser would, followed by the end of input over and over. */
export class InputReader {
  /** The first byte that is not yet consumed. */
  offset = 0;
  line = 1;
  column = 1;
  /** How many bytes the character that was last looked at takes; 0 for an end that is read again in place. */
  width = 0;
  /** Where the input ends: with pointer input, at the first `eof` character. */
  private readonly end: number;
  private readonly endCode: number;
  private readonly terminalOfByte: Int32Array;
  private readonly plainTerminals: Int32Array;
  private readonly folded: Int32Array;
  /** The last match, which often serves the next state too. */
  private readonly matched = { keywords: undefined as KeywordNode | undefined, offset: 0, terminal: 0 };

  constructor(
    private readonly grammar: Grammar,
    private readonly bytes: Uint8Array,
    { terminals, plainTerminals, folded } = byteTablesOf(grammar),
  ) {
    this.terminalOfByte = terminals;
    this.plainTerminals = plainTerminals;
    this.folded = folded;
    const { pointerInput, boundedInput, utf8 } = grammar.settings;
    const isEof = (byte: number) => grammar.tokens[terminals[byte]].eof && !(utf8 && byte > 0x7f);
    const firstEof = pointerInput && !boundedInput ? bytes.findIndex(isEof) : -1;
    this.end = firstEof < 0 ? bytes.length : firstEof;
    this.endCode = firstEof < 0 ? grammar.endCode : bytes[firstEof];
  }

  get place(): Place {
    return { offset: this.offset, line: this.line, column: this.column };
  }

  set place({ offset, line, column }: Place) {
    this.offset = offset;
    this.line = line;
    this.column = column;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.end;
  }

  /** The next character is one that recovery does not drop. */
  get isAtEof(): boolean {
    const { tokens, hasEof, endCode } = this.grammar;
    const code = this.codeAt(this.offset);
    return hasEof ? tokens[this.terminalOf(code)].eof : code === endCode;
  }

  /** The lookahead, if it is the same in every state; else -1. */
  plainTerminal(): number {
    return this.isAtEnd ? -1 : this.plainTerminals[this.bytes[this.offset]];
  }

  /** The character at `offset`. Sets `width`. */
  codeAt(offset: number): number {
    if (offset >= this.end) {
      this.width = 0;
      return this.endCode;
    }
    const byte = this.bytes[offset];
    this.width = 1;
    return byte < 0x80 || !this.grammar.settings.utf8 ? byte : this.decode(offset, byte);
  }

  /** The offset of the next character, for a scanner, to which even the end of input has a length. */
  after(offset: number): number {
    this.codeAt(offset);
    return offset + (this.width || 1);
  }

  textTo(end: number): Uint8Array {
    return this.bytes.subarray(this.offset, end);
  }

  terminalOf(code: number): number {
    return code >= 0 && code < 256 ? this.terminalOfByte[code] : terminalOfCode(this.grammar, code);
  }

  /** The longest of `keywords` that matches here, or else the class of the next character. */
  match(keywords: KeywordNode): number {
    const { matched, offset } = this;
    if (matched.keywords !== keywords || matched.offset !== offset) {
      matched.terminal = this.search(keywords);
      matched.keywords = keywords;
      matched.offset = offset;
    }
    return matched.terminal;
  }

  private search(keywords: KeywordNode): number {
    const { tokens } = this.grammar;
    let code = this.codeAt(this.offset);
    let terminal = this.terminalOf(code);
    let offset = this.offset;
    let node = keywords.id === 0 ? undefined : keywords.children.get(this.fold(code));
    while (node !== undefined) {
      offset += this.width;
      code = this.codeAt(offset);
      const { guard } = tokens[node.keyword];
      if (node.keyword !== NO_TOKEN && !(guard && contains(guard, code))) terminal = node.keyword;
      node = node.children.get(this.fold(code));
    }
    return terminal;
  }

  private fold(code: number): number {
    return code >= 0 && code < 256 ? this.folded[code] : foldCase(code, this.grammar.settings);
  }

  /** Moves past one character, and returns it. */
  advance(): number {
    const code = this.codeAt(this.offset);
    this.offset += this.width;
    // A token's number is never a line end or a tab.
    if (this.grammar.readsTokenNumbers) this.column++;
    else if (code === LINE_FEED) {
      this.line++;
      this.column = 1;
    } else if (code === TAB) {
      const { tabSpacing } = this.grammar.settings;
      this.column += tabSpacing - ((this.column - 1) % tabSpacing);
    } else if (code !== CARRIAGE_RETURN && code !== FORM_FEED) this.column++;
    return code;
  }

  /** Moves past the characters before `end`, or past the end of input once. */
  advanceTo(end: number): void {
    do this.advance();
    while (this.offset < end && !this.isAtEnd);
  }

  /** A malformed sequence counts as one character of one byte. */
  private decode(offset: number, lead: number): number {
    if (lead < 0xc2 || lead > 0xf4) return malformedCode(this.grammar);
    const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let code = lead & (0x7f >> width);
    for (let next = offset + 1; next < offset + width; next++) {
      if (next >= this.end || (this.bytes[next] & 0xc0) !== 0x80) return malformedCode(this.grammar);
      code = (code << 6) | (this.bytes[next] & 0x3f);
    }
    const lowest = width === 2 ? 0x80 : width === 3 ? 0x800 : 0x10000;
    if (code < lowest || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return malformedCode(this.grammar);
    this.width = width;
    return code;
  }
}
