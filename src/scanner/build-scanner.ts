import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { arrangeMessages } from '../grammar/arrange-messages.js';
import { difference, setOf } from '../grammar/character-set.js';
import type { Grammar } from '../grammar/grammar.js';
import type { Lexicon } from '../grammar/lexicon.js';
import { buildAlphabet } from './build-alphabet.js';
import { addCuts, buildDelimited, checkExtents, startsOf } from './build-delimited.js';
import { buildNfa } from './build-nfa.js';
import { checkPatterns } from './check-patterns.js';
import { checkHiddenTokens, checkRunOnTokens } from './check-scanner.js';
import { Determinizer } from './determinize.js';
import { findAhead } from './find-ahead.js';
import { findBeginnings } from './find-beginnings.js';
import { findDelimiters } from './find-delimiters.js';
import { ScannerTooLarge } from './limits.js';
import { minimize } from './minimize.js';
import { listPredecessors } from './predecessors.js';
import { NO_CLASS, type Scanner } from './scanner.js';

export interface ScannerOptions {
  /** Which keywords take part. With it there are no warnings, which hold only for the whole language. */
  readonly keywords?: (terminal: number) => boolean;
}

export interface BuiltScanner {
  /** Absent after an error, and for a grammar of characters. */
  readonly scanner?: Scanner;
  readonly diagnostics: readonly Diagnostic[];
}

/** Checks a scanned grammar's patterns, and makes the automaton that finds its tokens. */
export function buildScanner(grammar: Grammar, options: ScannerOptions = {}): BuiltScanner {
  if (!grammar.lexicon) return { diagnostics: [] };
  try {
    const { scanner, diagnostics } = build(grammar, grammar.lexicon, options);
    return { scanner, diagnostics: arrangeMessages(diagnostics) };
  } catch (error) {
    if (!(error instanceof ScannerTooLarge)) throw error;
    return { diagnostics: [diagnostic('limit', error.span ?? grammar.rules[0].span, error.message)] };
  }
}

function build(grammar: Grammar, lexicon: Lexicon, { keywords }: ScannerOptions): BuiltScanner {
  const beginningOf = findBeginnings(lexicon.patterns, grammar.settings);
  const delimitersOf = findDelimiters(lexicon.patterns, beginningOf);
  const mistakes = checkPatterns(lexicon, beginningOf, delimitersOf);
  if (mistakes.length > 0) return { diagnostics: mistakes };

  const built = buildNfa(grammar, lexicon, { beginningOf, delimitersOf }, keywords ?? (() => true));
  if (built.diagnostics.length > 0) return { diagnostics: built.diagnostics };
  const cuts = addCuts(built);
  const classes = buildAlphabet(built.nfa.sets);
  const determinizer = new Determinizer(built.nfa, classes);
  const starts = [{ node: built.start, mayBeEmpty: false }, ...built.delimited.flatMap((each) => startsOf(each, cuts))];
  const plainStarts = new Map(starts.map(({ node, mayBeEmpty }) => [node, determinizer.stateAt(node, mayBeEmpty)]));
  const { states, renumbered } = minimize(determinizer.states);
  const stateAt = (node: number) => renumbered[plainStarts.get(node) ?? 0];

  const { ranges, classCount, classesOf } = classes;
  const eof = classesOf[built.eof];
  const hasStrays = difference([grammar.universe], setOf(ranges)).length > 0;
  const characters = [...Array(classCount).keys()].filter((each) =>
    each === NO_CLASS ? hasStrays : !eof.includes(each),
  );
  const delimited = built.delimited.map((each) =>
    buildDelimited(each, { states, cuts, classesOf, characters, stateAt }),
  );
  const ambiguities = checkExtents(built, delimited, states);
  if (ambiguities.length > 0) return { diagnostics: ambiguities };

  const predecessors = listPredecessors(states);
  const scanner = {
    alphabet: { ranges, classCount, eof },
    states: findAhead(states, predecessors),
    start: stateAt(built.start),
    delimited,
    contextual: listContextual(grammar, lexicon),
  };
  if (keywords) return { scanner, diagnostics: [] };
  const hidden = checkHiddenTokens(grammar, lexicon, scanner, determinizer.beatenBy);
  return { scanner, diagnostics: [...hidden, ...checkRunOnTokens(grammar, scanner, predecessors, characters)] };
}

function listContextual({ tokens, terminalCount }: Grammar, lexicon: Lexicon): Map<number, number[]> {
  const rulesOf = new Map(lexicon.tokens.map(({ terminal, rules }) => [terminal, rules]));
  const contextual = tokens.slice(0, terminalCount).filter((token) => token.contextual);
  return new Map(
    contextual.map(({ id }) => [
      id,
      [...new Set([id, ...(rulesOf.get(id) ?? []).flatMap(({ terminals }) => terminals)])],
    ]),
  );
}
