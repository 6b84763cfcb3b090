import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { type CharacterSet, difference, rangeOf } from '../grammar/character-set.js';
import { type Grammar, NO_TOKEN, type Token } from '../grammar/grammar.js';
import type { Lexicon } from '../grammar/lexicon.js';
import { type DelimitedNodes, PatternExpander, type PatternFacts } from './expand-patterns.js';
import { casesOf } from './find-beginnings.js';
import { Nfa } from './nfa.js';

export interface TokenNfa {
  readonly nfa: Nfa;
  readonly start: number;
  /** The set that ends the input. */
  readonly eof: number;
  readonly delimited: readonly DelimitedNodes[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Joins every terminal's strings in one automaton. Nodes are made in the order that breaks a tie. */
export function buildNfa(
  grammar: Grammar,
  lexicon: Lexicon,
  facts: PatternFacts,
  hasKeyword: (terminal: number) => boolean,
): TokenNfa {
  const { tokens, settings } = grammar;
  const nfa = new Nfa();
  const start = nfa.addNode(tokens[NO_TOKEN], false);
  // Where the grammar names no end of input, a pattern must still stop at the code that stands for it.
  const eof = grammar.hasEof ? lexicon.eof : rangeOf(grammar.endCode, grammar.endCode);
  const setIdOf = (characters: CharacterSet) => nfa.setId(difference(characters, eof));
  const setsOfCodes = new Map<number, number>();
  const setsOfKeyword = (codes: readonly number[]) =>
    codes.map((code) => {
      const set = setsOfCodes.get(code) ?? setIdOf(casesOf(code, settings));
      setsOfCodes.set(code, set);
      return set;
    });

  const addLiteral = (token: Token, sets: readonly number[]) => {
    let node = start;
    for (const set of sets) {
      const to = nfa.addNode(token, false);
      nfa.nodes[node].edges.push({ set, to });
      node = to;
    }
    nfa.nodes[node].match = { kind: 'token', terminal: token.id, contextual: token.contextual, disregarded: false };
  };
  const expander = new PatternExpander(nfa, lexicon.patterns, facts, { setIdOf, setsOfKeyword });
  const terminals = tokens.slice(0, grammar.terminalCount);
  for (const contextual of [true, false]) {
    const alike = terminals.filter((token) => token.contextual === contextual);
    for (const token of alike) {
      if (token.codes?.length && hasKeyword(token.id)) addLiteral(token, setsOfKeyword(token.codes));
    }
    for (const token of alike) if (token.characters) addLiteral(token, [nfa.setId(token.characters)]);
    for (const entry of lexicon.tokens) {
      if (tokens[entry.terminal].contextual === contextual) expander.addToken(start, entry, tokens[entry.terminal]);
    }
  }
  return {
    nfa,
    start,
    eof: nfa.setId(eof),
    delimited: expander.delimited,
    diagnostics: [...expander.problems.values()],
  };
}
