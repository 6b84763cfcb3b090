import type { CharacterSet } from '../grammar/character-set.js';
import { isPrintableAscii } from '../grammar/spell.js';

/** C89 need not accept a longer string literal. */
export const LONGEST_STRING = 509;

export function utf8Bytes(text: string): number[] {
  return /^[\0-\x7f]*$/.test(text)
    ? Array.from(text, (unit) => unit.charCodeAt(0))
    : [...new TextEncoder().encode(text)];
}

/** A string literal in plain ASCII that holds `text` as UTF-8, with no trigraph. */
export function cString(text: string): string {
  if (/^[\w .+*/'(){}[\],|~-]*$/.test(text)) return `"${text}"`;
  const escaped = utf8Bytes(text).map((byte, index, bytes) => {
    const character = String.fromCharCode(byte);
    if (!isPrintableAscii(byte)) return `\\${byte.toString(8).padStart(3, '0')}`;
    const needsEscape = character === '"' || character === '\\' || (character === '?' && bytes[index - 1] === byte);
    return needsEscape ? `\\${character}` : character;
  });
  return `"${escaped.join('')}"`;
}

const LONGEST_COMMENT = 160;

/** A comment that no text can end early, nest in, or continue past its line. */
export function cComment(text: string): string {
  const short = text.length > LONGEST_COMMENT ? `${text.slice(0, LONGEST_COMMENT)}...` : text;
  const safe = short
    .replace(/[^ -~]/gu, (other) => `\\u${(other.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`)
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ');
  return `/* ${safe} */`;
}

const LONGEST_WORDS = 40;

/** A token's name or spelling as part of a C name. */
export function wordsOf(text: string): string {
  return (text.slice(0, LONGEST_WORDS).match(/[A-Za-z0-9]+/g) ?? ['token']).join('_');
}

/** A character constant where that reads well, and else a number. */
export function cCode(code: number): string {
  if (code === 0x27 || code === 0x5c) return `'\\${String.fromCharCode(code)}'`;
  return isPrintableAscii(code) ? `'${String.fromCharCode(code)}'` : String(code);
}

/** A test of whether the int `variable` is in `set`. */
export function inSet(variable: string, set: CharacterSet): string {
  const tests = set.map(({ low, high }) => {
    if (low === high) return `${variable} == ${cCode(low)}`;
    const range = `${variable} >= ${cCode(low)} && ${variable} <= ${cCode(high)}`;
    return set.length > 1 ? `(${range})` : range;
  });
  return tests.join(' || ') || '0';
}

/** The type with its templates' arguments blanked by underscores, so that every other character keeps its place. */
export function outsideTemplates(type: string): string {
  let depth = 0;
  return type.replace(/./gs, (character) => {
    if (character === '<') depth++;
    const isInside = depth > 0;
    if (character === '>' && isInside) depth--;
    return isInside ? '_' : character;
  });
}

/** Declares `name` with a type such as `char *`, `int (*)(void)` or `double (*)[3]`. */
export function declare(type: string, name: string): string {
  const inner = /\([\w\s:]*\*[\s*]*(?:const\s*)?(?=\))/.exec(outsideTemplates(type));
  if (inner === null) return type.endsWith('*') ? `${type}${name}` : `${type} ${name}`;
  const end = inner.index + inner[0].length;
  return `${type.slice(0, end)}${inner[0].endsWith('*') ? '' : ' '}${name}${type.slice(end)}`;
}

/** The most that every C compiler's `int` holds. */
export const SMALL_INT_MAX = 0x7fff;

/** The narrowest type that holds every value. `short` goes first, as `unsigned short` need not widen to `int`. */
export function narrowestType(low: number, high: number): string {
  if (low >= 0 && high <= 0xff) return 'unsigned char';
  if (low >= -0x7f && high <= 0x7f) return 'signed char';
  if (low >= -SMALL_INT_MAX && high <= SMALL_INT_MAX) return 'short';
  return low >= 0 && high <= 0xffff ? 'unsigned short' : 'int';
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
