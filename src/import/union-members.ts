import { cTokensOf, isCWord } from '../syntax/c-tokenizer.js';
import type { CCode } from '../syntax/syntax-file.js';

/**
 * The type of each member of `%union` that a cast can spell and a variable can hold. An array, a bit field, a function's
 * address or a struct defined on the spot is left out, and so is everything if the preprocessor has a say.
 */
export function readUnionMembers(unions: readonly CCode[]): Map<string, string> {
  const tokens = unions.flatMap(({ text }) => cTokensOf(text));
  const types = new Map<string, string>();
  if (tokens.includes('#')) return types;
  for (const declaration of split(tokens, ';')) {
    const [first, ...others] = split(declaration, ',');
    const star = first.indexOf('*', Math.max(first.lastIndexOf('>'), first.lastIndexOf('>>'), 0));
    const specifiers = first.slice(0, star < 0 ? -1 : star);
    if (specifiers.length === 0 || !specifiers.every((token) => isCWord(token) || /^(?:[<>*,]|::|>>)$/.test(token)))
      continue;
    for (const declarator of [first.slice(specifiers.length), ...others]) {
      const name = declarator.at(-1) ?? '';
      const stars = declarator.slice(0, -1);
      const isQualified = stars.length === 0 && specifiers.some((token) => token === 'const' || token === 'volatile');
      if (!isCWord(name) || isQualified || stars.some((token) => token !== '*')) continue;
      types.set(name, `${specifiers.join(' ').replace(/ ?(::|<) ?| (>|,)/g, '$1$2')} ${stars.join('')}`.trim());
    }
  }
  return types;
}

/** Cuts at each separator that no bracket encloses. */
function split(tokens: readonly string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  const depths = new Map([...'{(['].map((opener) => [opener, 1])).set('}', -1).set(')', -1).set(']', -1);
  if (separator === ',') depths.set('<', 1).set('>', -1).set('>>', -2);
  let depth = 0;
  for (const token of tokens) {
    depth += depths.get(token) ?? 0;
    if (token === separator && depth === 0) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}
