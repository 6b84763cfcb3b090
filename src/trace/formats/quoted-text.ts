// Strings with C escapes, as test cases and token lists hold them.
import type { Source } from '../../diagnostics/source.js';
import type { Settings } from '../../grammar/settings.js';
import { encodeText } from '../../syntax/decode.js';
import { windows1252Byte } from '../../syntax/windows-1252.js';

/** A byte given by a numeric escape, or else a character. */
export interface QuotedPart {
  readonly code: number;
  readonly isByte: boolean;
  /** Where it is written. */
  readonly offset: number;
}

export type Quoted =
  | { readonly parts: readonly QuotedPart[]; readonly end: number }
  | { readonly problem: string; readonly start: number; readonly end: number };

const LETTERS = 'abtnvfr';
const FIRST_LETTER_CODE = 7;
const PART = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|[^\n]/suy;

/** Reads from the quote at `start` to its match on the same line. */
export function readQuoted(text: string, start: number): Quoted {
  const parts: QuotedPart[] = [];
  const pattern = new RegExp(PART);
  let offset = start + 1;
  while (text[offset] !== text[start]) {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (!match || match[5] === '\n') return { problem: 'the closing quote is missing', start, end: offset };
    const [whole, octal, hex, short, long, letter] = match;
    const end = offset + whole.length;
    const digits = octal ?? hex ?? short ?? long;
    const isByte = (octal ?? hex) !== undefined;
    let code = digits ? Number.parseInt(digits, octal ? 8 : 16) : ((letter ?? whole).codePointAt(0) ?? 0);
    if (letter && LETTERS.includes(letter)) code = FIRST_LETTER_CODE + LETTERS.indexOf(letter);
    else if (letter && !`\\"'?`.includes(letter))
      return { problem: `\`${whole}\` is not an escape`, start: offset, end };
    if (code > (isByte ? 0xff : 0x10ffff) || (digits && code >= 0xd800 && code <= 0xdfff)) {
      return { problem: `\`${whole}\` is not a ${isByte ? 'byte' : 'character'}`, start: offset, end };
    }
    parts.push({ code, isByte, offset });
    offset = end;
  }
  return { parts, end: offset + 1 };
}

/**
 * As in a grammar, a character means its Windows-1252 byte unless `utf8` is on, however the file was saved. A string
 * with a character that has no such byte can only be UTF-8.
 */
export function encodingFor(parts: readonly QuotedPart[], { utf8 }: Pick<Settings, 'utf8'>): Source['encoding'] {
  return utf8 || parts.some(({ code, isByte }) => !isByte && windows1252Byte(code) === undefined)
    ? 'utf-8'
    : 'windows-1252';
}

export function bytesOf(parts: readonly QuotedPart[], encoding: Source['encoding']): Uint8Array {
  const bytes: number[] = [];
  for (const { code, isByte } of parts) {
    if (isByte || code < 0x80) bytes.push(code);
    else bytes.push(...encodeText(String.fromCodePoint(code), encoding));
  }
  return Uint8Array.from(bytes);
}

/** A string in ASCII that `readQuoted` and C both read as these bytes. */
export function quoteBytes(bytes: Uint8Array): string {
  let text = '"';
  for (const byte of bytes) {
    const letter = byte === 0x22 || byte === 0x5c ? String.fromCharCode(byte) : LETTERS[byte - FIRST_LETTER_CODE];
    if (letter) text += `\\${letter}`;
    else text += byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : `\\${byte.toString(8).padStart(3, '0')}`;
  }
  return `${text}"`;
}
