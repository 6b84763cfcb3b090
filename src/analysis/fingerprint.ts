import type { ParseTables } from './parse-tables.js';

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/**
 * Eight hex digits that change whenever the numbers of tokens, rules or states could mean something else. Comments,
 * layout and C code do not count.
 */
export function fingerprintOf({ grammar, automaton }: Pick<ParseTables, 'grammar' | 'automaton'>): string {
  let hash = FNV_OFFSET;
  const mix = (value: number) => {
    hash = Math.imul(hash ^ value, FNV_PRIME) ^ (hash >>> 15);
  };
  [grammar.tokens.length, grammar.rules.length, automaton.states.length].forEach(mix);
  for (const { name = '', characters = [], precedence } of grammar.tokens) {
    [name.length, characters.length, precedence?.level ?? 0, precedence?.associativity.length ?? 0].forEach(mix);
    for (let index = 0; index < name.length; index++) mix(name.charCodeAt(index));
    for (const { low, high } of characters) [low, high].forEach(mix);
  }
  for (const { lefts, elements } of grammar.rules) {
    lefts.forEach(mix);
    mix(elements.length);
    for (const { token, symbols, unskipped } of elements) {
      mix(token);
      mix(symbols[0] ?? 0);
      if (unskipped) mix(1);
    }
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
