import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { addSetting } from '../syntax/add-statements.js';
import { codePointName } from '../syntax/characters.js';
import type { Expression, SyntaxFile, WrittenCharacter } from '../syntax/syntax-file.js';
import { windows1252Byte } from '../syntax/windows-1252.js';
import type { Interval } from './character-set.js';
import { foldCase } from './letter-case.js';
import type { Settings } from './settings.js';
import { walkExpressions } from './walk-expressions.js';

const LAST_BYTE = 0xff;
const LAST_CODE_POINT = 0x10ffff;

/** Without `utf8`, a non-ASCII character means its Windows-1252 byte. */
export function codeOf({ code, unicode }: WrittenCharacter, { utf8 }: Settings): number {
  return unicode && !utf8 ? (windows1252Byte(code) ?? LAST_BYTE) : code;
}

/** In upper case if case is ignored. */
export function keywordCodes(characters: readonly WrittenCharacter[], settings: Settings): number[] {
  return characters.map((character) => foldCase(codeOf(character, settings), settings));
}

function charactersOf(expression: Expression): readonly WrittenCharacter[] {
  if (expression.kind === 'character') return [expression.character];
  if (expression.kind === 'range') return [expression.from, expression.to];
  return expression.kind === 'keyword' ? expression.characters : [];
}

/** The range of codes that `~` is relative to. Reports the characters that need `utf8`. */
export function findUniverse(syntax: SyntaxFile, settings: Settings, diagnostics: Diagnostic[]): Interval {
  let low = 0;
  let high = settings.utf8 ? LAST_CODE_POINT : LAST_BYTE;
  const widen = (code: number) => {
    low = Math.min(low, code);
    high = Math.max(high, code);
  };
  walkExpressions(syntax, (expression) => {
    if (expression.kind === 'name') return;
    const characters = charactersOf(expression);
    for (const character of characters) widen(codeOf(character, settings));
    for (const found of settings.utf8 ? [] : checkNonAscii(characters, expression.span)) {
      diagnostics.push({ ...found, quickFixes: [{ title: 'Add `[ utf8 ]`', edits: [addSetting(syntax, 'utf8')] }] });
    }
  });
  for (const attribute of syntax.attributes) {
    if (attribute.kind === 'enum') for (const { code } of attribute.members) widen(code);
  }
  return { low, high };
}

function checkNonAscii(characters: readonly WrittenCharacter[], span: Span): Diagnostic[] {
  const codes = characters.filter(({ unicode, code }) => unicode && code > 0x7f).map(({ code }) => code);
  const missing = codes.find((code) => windows1252Byte(code) === undefined);
  if (missing !== undefined) {
    const message = `${codePointName(missing)} has no Windows-1252 byte, so it needs the \`utf8\` switch`;
    return [diagnostic('bad-character', span, message, { fix: 'Add `[ utf8 ]` to read the input as UTF-8.' })];
  }
  if (codes.length === 0 || span.source.encoding !== 'utf-8') return [];
  const byte = windows1252Byte(codes[0])?.toString(16).toUpperCase();
  return [
    diagnostic(
      'non-ascii',
      span,
      `without the \`utf8\` switch, ${codePointName(codes[0])} means the single byte 0x${byte}`,
      {
        fix: `Add \`[ utf8 ]\` if the input is UTF-8, or write \`\\x${byte}\` if it is Windows-1252.`,
      },
    ),
  ];
}
