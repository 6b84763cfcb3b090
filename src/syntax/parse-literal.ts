import { replaceWith } from '../diagnostics/edits.js';
import { endOfLiteral } from './c-token-ends.js';
import { codePointName, endOfLine, endOfWord, isDigit } from './characters.js';
import { MAX_CODE } from './limits.js';
import { ABANDONED, type Scanner } from './scanner.js';
import type { Expression, WrittenCharacter } from './syntax-file.js';

const ESCAPE_LETTERS = 'abfnrtv\\\'"?';
const ESCAPE_VALUES = '\x07\b\f\n\r\t\v\\\'"?';
const NUMERIC_ESCAPE = /[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const HYPHEN = 45;

/** The value of a decimal, hex or octal number as C writes it. */
export function integerValue(text: string): number | undefined {
  if (!/^[-+]?(?:0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)$/.test(text)) return undefined;
  const digits = text.replace(/^[-+]/, '');
  const size = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return text[0] === '-' ? 0 - size : size;
}

export function atCharacter(scanner: Scanner): boolean {
  const next = scanner.peek();
  return next === "'" || next === '^' || isDigit(scanner.text.charCodeAt(scanner.at + (next === '-' ? 1 : 0)));
}

/** A character in any of its spellings, or a range of them. */
export function parseCharacterOrRange(scanner: Scanner): Expression {
  const first = parseCharacter(scanner);
  if (first.kind !== 'character' || scanner.peek() !== '.' || scanner.sees('...') || !scanner.take('..')) return first;
  if (!atCharacter(scanner)) scanner.expected('the character that ends the range');
  const last = parseCharacter(scanner);
  if (last.kind !== 'character') scanner.fail('syntax', last.span, 'expected one character to end the range');
  return { kind: 'range', from: first.character, to: last.character, span: scanner.spanFrom(first.span.start) };
}

export function parseKeyword(scanner: Scanner): Expression {
  const start = scanner.at;
  const characters = parseQuoted(scanner);
  const span = scanner.spanFrom(start);
  if (characters.length === 0) {
    scanner.fail('bad-character', span, 'a keyword cannot be empty', { fix: 'For an empty rule, write no element.' });
  }
  if (characters.some(({ code }) => code === 0)) {
    scanner.fail('bad-character', span, 'a keyword cannot hold NUL', { fix: 'Write `0` as an element of its own.' });
  }
  return { kind: 'keyword', characters, span };
}

/** The characters between the quote that the scanner is at and its partner. */
export function parseQuoted(scanner: Scanner): WrittenCharacter[] {
  const { text, at: start } = scanner;
  const end = endOfLiteral(text, start);
  if (end < 0 || text.slice(start, end).includes('\n')) {
    scanner.reportUnclosed(start, 'string');
    scanner.advanceTo(end < 0 ? endOfLine(text, start) : end);
    throw ABANDONED;
  }
  const characters: WrittenCharacter[] = [];
  for (scanner.at++; scanner.at < end - 1; ) {
    scanner.countPart();
    characters.push(text[scanner.at] === '\\' ? parseEscape(scanner) : parsePlain(scanner));
  }
  scanner.advanceTo(end);
  return characters;
}

function parseCharacter(scanner: Scanner): Expression {
  const { text, at: start } = scanner;
  if (text[start] !== "'") {
    scanner.countPart();
    const code = text[start] === '^' ? parseControl(scanner) : parseNumber(scanner);
    return { kind: 'character', character: { code, unicode: false }, span: scanner.spanFrom(start) };
  }
  const characters = parseQuoted(scanner);
  const span = scanner.spanFrom(start);
  const [from, middle, to] = characters;
  if (characters.length === 1) return { kind: 'character', character: from, span };
  if (characters.length === 3 && middle.code === HYPHEN) return { kind: 'range', from, to, span };
  if (characters.length === 0 && text[scanner.at] === "'") scanner.advanceTo(scanner.at + 1);
  const fix =
    characters.length === 0
      ? "An apostrophe is written `'\\''`."
      : "Put a keyword in double quotes, and join sets with `+`, as in `'a-z' + 'A-Z'`.";
  const inner = text.slice(start + 1, span.end - 1);
  const quickFixes = replaceWith(span, inner !== '' && !/"|\w-\w/.test(inner) ? `"${inner}"` : undefined);
  return scanner.fail('bad-character', span, 'single quotes hold one character or one range', { fix, quickFixes });
}

function parseControl(scanner: Scanner): number {
  const letter = scanner.text.charAt(++scanner.at);
  if (!/[?-_a-z]/.test(letter)) scanner.expected('a letter after `^`');
  scanner.advanceTo(scanner.at + 1);
  return letter === '?' ? 127 : letter.charCodeAt(0) & 31;
}

function parseNumber(scanner: Scanner): number {
  const start = scanner.at;
  scanner.advanceTo(endOfWord(scanner.text, start + 1));
  const span = scanner.spanFrom(start);
  const code = integerValue(scanner.text.slice(start, scanner.end));
  if (code === undefined) {
    const fix = 'Write a code as `65`, `0x41` or `0101`. A name cannot start with a digit.';
    scanner.fail('bad-character', span, 'this is not a decimal, hex or octal number', { fix });
  }
  if (Math.abs(code) > MAX_CODE) scanner.fail('limit', span, `a code must lie between -${MAX_CODE} and ${MAX_CODE}`);
  return code;
}

function parsePlain(scanner: Scanner): WrittenCharacter {
  const code = scanner.text.codePointAt(scanner.at) ?? 0;
  scanner.at += code > 0xffff ? 2 : 1;
  return { code, unicode: code > 127 };
}

function parseEscape(scanner: Scanner): WrittenCharacter {
  const { text } = scanner;
  const start = scanner.at++;
  const letter = text[scanner.at];
  const simple = ESCAPE_LETTERS.indexOf(letter);
  if (simple >= 0) {
    scanner.at++;
    return { code: ESCAPE_VALUES.charCodeAt(simple), unicode: false };
  }
  NUMERIC_ESCAPE.lastIndex = scanner.at;
  const digits = NUMERIC_ESCAPE.exec(text)?.[0];
  if (digits === undefined) {
    const character = parsePlain(scanner);
    const plain = text.slice(start + 1, scanner.at);
    const message = `\`\\${plain}\` is not an escape of C, and is read as \`${plain}\``;
    const span = scanner.spanFrom(start, scanner.at);
    scanner.report('unknown-escape', span, message, {
      fix: 'Drop the backslash, or write `\\\\` if you mean one.',
      quickFixes: [plain, `\\\\${plain}`]
        .flatMap((each) => replaceWith(span, each))
        .slice(0, text[scanner.at] === "'" ? 1 : 2),
    });
    return character;
  }
  scanner.at += digits.length;
  const span = scanner.spanFrom(start, scanner.at);
  const code = isDigit(digits.charCodeAt(0)) ? Number.parseInt(digits, 8) : Number.parseInt(digits.slice(1), 16);
  if (letter === 'u' || letter === 'U') {
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return { code, unicode: code > 127 };
    scanner.report('bad-character', span, `${codePointName(code)} is not a Unicode character`);
  } else {
    if (code <= 255) return { code, unicode: false };
    scanner.report('bad-character', span, 'the code of an octal or hex escape must be at most 255', {
      fix: 'Write a larger code as a bare number, or as `\\u` and four hex digits.',
    });
  }
  return { code: 63, unicode: false };
}
