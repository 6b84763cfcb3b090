import { contains, findInterval } from '../grammar/character-set.js';
import { type Grammar, NO_TOKEN } from '../grammar/grammar.js';
import type { Automaton, State } from './automaton.js';
import { addAll, type Bitset, clearBit, membersOf, setBit, wordsFor } from './bitset.js';
import { ANY_INPUT } from './compute-lookaheads.js';
import { KeywordTries } from './keyword-tries.js';
import {
  type Decisions,
  explicitAction,
  isShift,
  type KeywordNode,
  NO_ACTION,
  type ParseTables,
} from './parse-tables.js';
import { findShiftSets } from './resolve-conflicts.js';

type Tables = Pick<ParseTables, 'grammar' | 'automaton' | 'decisions'>;

/** The terminal that a character is read as when it begins no keyword. */
export function terminalOfCode({ codeRanges }: Grammar, code: number): number {
  return findInterval(codeRanges, code)?.terminal ?? NO_TOKEN;
}

/** Finds the keywords that each state looks for: those with an action there, but for the ones that must be dropped. */
export function selectKeywords(
  grammar: Grammar,
  automaton: Automaton,
  resolved: readonly Decisions[],
): Pick<ParseTables, 'decisions' | 'keywords' | 'keywordNodes'> {
  const tries = new KeywordTries(grammar.tokens);
  const isKeyword = new Int32Array(wordsFor(grammar.terminalCount));
  for (const { id, kind } of grammar.tokens) if (kind === 'keyword') setBit(isKeyword, id);
  if (grammar.lexicon || isKeyword.every((word) => word === 0)) {
    return { decisions: resolved, keywords: resolved.map(() => tries.nodes[0]), keywordNodes: tries.nodes };
  }

  const tables = { grammar, automaton, decisions: resolved };
  const decisions = automaton.states.map((state) => dropKeywords(tables, state, isKeyword));
  const shiftsOf = findShiftSets(grammar, automaton);
  const roots = new Map<string, KeywordNode>();
  const keywords = automaton.states.map((state) => {
    const { immediate, reductions, overrides } = decisions[state.id];
    if (immediate) return tries.nodes[0];
    const wanted = shiftsOf(state);
    for (const { lookahead } of reductions) addAll(wanted, lookahead);
    for (const [terminal, action] of overrides ?? []) if (action === NO_ACTION) clearBit(wanted, terminal);
    const key = wanted.map((word, index) => word & isKeyword[index]).join();
    const root = roots.get(key) ?? tries.rootOf(membersOf(wanted, isKeyword));
    roots.set(key, root);
    return root;
  });
  return { decisions, keywords, keywordNodes: tries.nodes };
}

/** Where a token is meant to run on, a keyword must not cut it short by making this reduction. */
export function dropsKeywords({ rules, skipping, settings }: Grammar, { sticky }: State, rule: number): boolean {
  const { lefts, elements } = rules[rule];
  return sticky || (settings.distinguishLexemes && lefts[0] === skipping?.skip && elements.length === 0);
}

function dropKeywords(tables: Tables, state: State, isKeyword: Bitset): Decisions {
  const { grammar } = tables;
  const { id } = state;
  const decisions = tables.decisions[id];
  const runsOn = (keyword: number) =>
    isShift(explicitAction(tables, id, terminalOfCode(grammar, grammar.tokens[keyword].codes?.[0] ?? 0)));

  const dropped = decisions.reductions
    .filter(({ rule }) => dropsKeywords(grammar, state, rule))
    .flatMap(({ lookahead }) => membersOf(lookahead, isKeyword).filter(runsOn));
  if (dropped.length === 0) return decisions;

  const overrides = new Map(decisions.overrides);
  const reductions = decisions.reductions.map(({ rule, lookahead }) => ({ rule, lookahead: lookahead.slice() }));
  for (const keyword of dropped) {
    overrides.set(keyword, NO_ACTION);
    for (const { lookahead } of reductions) clearBit(lookahead, keyword);
  }
  return { ...decisions, reductions, overrides };
}

/** By terminal: itself, then what its text is read as where it has no action, down to `ANY_INPUT`. */
export function findFallbacks(grammar: Grammar): number[][] {
  const terminals = grammar.tokens.slice(0, grammar.terminalCount);
  const byText = new Map(terminals.flatMap((token) => (token.codes ? [[token.codes.join(), token] as const] : [])));
  const lengths = [...new Set(terminals.map(({ codes = [] }) => codes.length))].sort((a, b) => b - a);
  return terminals.map(({ id, codes }) => {
    if (codes === undefined || grammar.lexicon) return [...new Set([id, ANY_INPUT])];
    const shorter = lengths.flatMap((length) => {
      const prefix = length < codes.length ? byText.get(codes.slice(0, length).join()) : undefined;
      return prefix && !contains(prefix.guard ?? [], codes[length]) ? prefix.id : [];
    });
    return [...new Set([id, ...shorter, terminalOfCode(grammar, codes[0]), ANY_INPUT])];
  });
}
