import { ALWAYS_C, SOMETIMES_C } from './c-keywords.js';
import type { Settings } from './settings.js';

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

export function isCKeyword(word: string): boolean {
  return ALWAYS_C.has(word) || SOMETIMES_C.has(word);
}

/** The nearest thing to `text` that can name the parser's function. */
export function toParserName(text: string): string {
  const name = text.replace(/\W/gu, '_').replace(/^\d/, '_$&');
  return name === '' ? 'parser' : isCKeyword(name) || name === 'main' ? `${name}_parser` : name;
}

/** The identifier for a token's name in the header's enum. */
export function tokenConstant({ enumConstantName, parserName }: Settings, name: string): string {
  return enumConstantName.replace(/[$%]/g, (mark) => (mark === '$' ? parserName : name.replaceAll(' ', '_')));
}
