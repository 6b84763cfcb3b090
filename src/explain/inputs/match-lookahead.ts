import type { KeywordNode } from '../../analysis/parse-tables.js';
import { contains } from '../../grammar/character-set.js';
import { type Grammar, NO_TOKEN } from '../../grammar/grammar.js';
import { foldCase } from '../../grammar/letter-case.js';
import type { Alphabet } from '../search/alphabet.js';

/** Matches lookaheads in an input that a search may still add to. */
export class Matcher {
  /** More input could have changed the last match. */
  sawEnd = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly alphabet: Alphabet,
  ) {}

  /** The lookahead at `start`, if the input ends after `codes`. */
  match(keywords: KeywordNode, codes: readonly number[], start: number): number {
    const { tokens, settings, endCode } = this.grammar;
    const { alphabet } = this;
    this.sawEnd = false;
    if (start >= codes.length) return alphabet.end;
    let terminal = alphabet.terminalOf(codes[start]);
    let node = keywords.children.get(foldCase(codes[start], settings));
    for (let offset = start + 1; node !== undefined; offset++) {
      const { guard } = tokens[node.keyword];
      const code = codes[offset] ?? endCode;
      if (node.keyword !== NO_TOKEN && !(guard && contains(guard, code))) terminal = node.keyword;
      if (offset === codes.length) {
        this.sawEnd = guard !== undefined || node.children.size > 0;
        break;
      }
      node = node.children.get(foldCase(code, settings));
    }
    return terminal;
  }
}
