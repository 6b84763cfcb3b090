import type { Grammar, Rule } from '../grammar/grammar.js';
import { buildScanner } from '../scanner/build-scanner.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Automaton } from './automaton.js';
import { type AutomatonOptions, buildAutomaton } from './build-automaton.js';
import { computeLookaheads, type Lookaheads } from './compute-lookaheads.js';
import { splitStates } from './ielr/split-states.js';
import { Items } from './items.js';
import type { ParseTables } from './parse-tables.js';
import { type Conflict, resolveConflicts } from './resolve-conflicts.js';
import { selectKeywords } from './select-keywords.js';
import { findNullable } from './token-properties.js';

export interface Analysis {
  readonly tables: ParseTables;
  /** Both the resolved ones and those to warn of, by state. */
  readonly conflicts: readonly Conflict[];
  readonly lookaheads: Lookaheads;
  readonly nullable: Uint8Array;
}

export interface AnalysisOptions extends AutomatonOptions {
  /** What `ielr` may spend. It is left with the rest. */
  readonly allowance?: { work: number };
}

const SPARE_EOF_SHIFTS = 8;

/** Resolves each conflict and returns the tables that every engine executes. Throws `AutomatonTooLarge`. */
export function analyze(
  grammar: Grammar,
  options: AnalysisOptions = {},
  scanner = buildScanner(grammar).scanner,
): Analysis {
  const nullable = findNullable(grammar);
  const cores = buildAutomaton(grammar, options);
  const merged = computeLookaheads(grammar, cores, nullable);
  const automaton = grammar.settings.ielr ? splitStates(grammar, cores, merged, nullable, options.allowance) : cores;
  const lookaheads = automaton === cores ? merged : computeLookaheads(grammar, automaton, nullable);
  return decide(grammar, automaton, lookaheads, nullable, scanner);
}

/**
 * A quicker `analyze` for a grammar that differs from an analysed one only in what settles conflicts and matches
 * keywords. Undefined if it differs in more, or with `ielr`, where those settings decide which states are split.
 */
export function reanalyze({ tables, lookaheads, nullable }: Analysis, grammar: Grammar): Analysis | undefined {
  if (!hasSameStates(tables.grammar, grammar)) return undefined;
  const { states, sharedTransitions } = tables.automaton;
  const sticky = new Set<number>();
  for (const { symbols, targets } of [...states.map(({ own }) => own), ...sharedTransitions]) {
    for (let index = 0; index < symbols.length; index++) {
      if (grammar.tokens[symbols[index]].sticky) sticky.add(targets[index]);
    }
  }
  const restated = states.map((state) =>
    state.sticky === sticky.has(state.id) ? state : { ...state, sticky: !state.sticky },
  );
  const automaton = { items: new Items(grammar), states: restated, sharedTransitions };
  return decide(grammar, automaton, lookaheads, nullable, tables.scanner);
}

/** Whether two grammars have the same symbols in the same rules, and so the same LR(0) states. */
export function hasSameRules(a: Grammar, b: Grammar): boolean {
  const same = <T>(these: readonly T[], those: readonly T[], isSame: (x: T, y: T) => boolean = Object.is) =>
    these.length === those.length && these.every((each, index) => isSame(each, those[index]));
  const sameElements = (x: Rule, y: Rule) => same(x.elements, y.elements, (e, f) => same(e.symbols, f.symbols));
  return (
    same(a.tokens, b.tokens, (x, y) => x.kind === y.kind && x.contextual === y.contextual) &&
    same(a.rules, b.rules, (x, y) => same(x.lefts, y.lefts) && sameElements(x, y))
  );
}

function hasSameStates(a: Grammar, b: Grammar): boolean {
  if (a.settings.ielr || b.settings.ielr || !hasSameRules(a, b)) return false;
  return a.tokens.every(({ id, subgrammar }) => subgrammar === b.tokens[id].subgrammar);
}

function decide(
  grammar: Grammar,
  automaton: Automaton,
  lookaheads: Lookaheads,
  nullable: Uint8Array,
  scanner: Scanner | undefined,
): Analysis {
  const { decisions, conflicts } = resolveConflicts(grammar, automaton, lookaheads, nullable);
  const keywords = selectKeywords(grammar, automaton, decisions);
  const eofShiftLimit = SPARE_EOF_SHIFTS + countEofElements(grammar);
  const tables = { grammar, automaton, ...keywords, eofShiftLimit, scanner };
  return { tables, conflicts, lookaheads, nullable };
}

function countEofElements({ rules, tokens }: Grammar): number {
  let count = 0;
  for (const { elements } of rules) {
    for (const { symbols } of elements) if (symbols.some((symbol) => tokens[symbol].eof)) count++;
  }
  return count;
}
