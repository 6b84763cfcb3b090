import type { Grammar } from '../grammar/grammar.js';
import type { Scanner } from '../scanner/scanner.js';
import { type Automaton, targetOf } from './automaton.js';
import { type Bitset, hasBit, membersOf } from './bitset.js';

/** A shift is its target state, which is positive; a reduction comes from `reduceBy`. */
export type Action = number;

export const NO_ACTION: Action = 0;
/** What `nonassoc` leaves: a syntax error that no default overrides. */
export const FORBIDDEN: Action = -1;
export const NO_RULE = -1;

export const reduceBy = (rule: number): Action => -2 - rule;
export const reducedRule = (action: Action): number => -2 - action;
export const isShift = (action: Action): boolean => action > 0;
export const isReduction = (action: Action): boolean => action < FORBIDDEN;

export interface Reduction {
  readonly rule: number;
  /** The terminals on which it is taken, once conflicts are resolved. */
  readonly lookahead: Bitset;
}

/** What a state does. Its shifts are the automaton's transitions, wherever nothing here takes their place. */
export interface Decisions {
  /**
   * It reduces by `defaultRule` without reading input, because its only item is a completed rule, or in a scanned
   * grammar because it has no other action.
   */
  readonly immediate: boolean;
  /** The reduction for a lookahead with no action, or `NO_RULE`. */
  readonly defaultRule: number;
  readonly reductions: readonly Reduction[];
  /** Terminals whose action is `FORBIDDEN`, and dropped keywords, which have `NO_ACTION`. */
  readonly overrides?: ReadonlyMap<number, Action>;
}

/** A trie of keywords. Equal subtries are one node. */
export interface KeywordNode {
  /** Its index in `keywordNodes`. */
  readonly id: number;
  /** The keyword that ends here, or `NO_TOKEN`. */
  readonly keyword: number;
  /** In rising order of code. */
  readonly children: ReadonlyMap<number, KeywordNode>;
}

/** Every decision of a parser. The interpreter and the generated engines only carry them out. */
export interface ParseTables {
  readonly grammar: Grammar;
  readonly automaton: Automaton;
  /** By state. */
  readonly decisions: readonly Decisions[];
  /** By state: the keywords that it looks for. */
  readonly keywords: readonly KeywordNode[];
  /** Node 0 holds no keyword. */
  readonly keywordNodes: readonly KeywordNode[];
  /** How often the end of input may be shifted while the stack gets no shallower. */
  readonly eofShiftLimit: number;
  /** Present in a scanned grammar, where it finds every terminal. */
  readonly scanner?: Scanner;
}

type Tables = Pick<ParseTables, 'grammar' | 'automaton' | 'decisions'>;

/** The state's own action on a terminal, without its default. */
export function explicitAction({ automaton, decisions }: Tables, state: number, terminal: number): Action {
  const { overrides, reductions } = decisions[state];
  const override = overrides?.get(terminal);
  if (override !== undefined) return override;
  for (const { rule, lookahead } of reductions) if (hasBit(lookahead, terminal)) return reduceBy(rule);
  return targetOf(automaton.states[state], terminal);
}

/** What the state does on a terminal: a shift, a reduction, or `NO_ACTION` for a syntax error. */
export function actionOf(tables: Tables, state: number, terminal: number): Action {
  const action = explicitAction(tables, state, terminal);
  if (action !== NO_ACTION) return action === FORBIDDEN ? NO_ACTION : action;
  const { defaultRule } = tables.decisions[state];
  return defaultRule === NO_RULE ? NO_ACTION : reduceBy(defaultRule);
}

export function hasExplicitAction(tables: Tables, state: number, terminal: number): boolean {
  const action = explicitAction(tables, state, terminal);
  return isShift(action) || isReduction(action);
}

/** The terminals that the state shifts or has as a reduction's lookahead, in rising order. */
export function terminalsWithAction(tables: Tables, state: number): number[] {
  const { own, shared } = tables.automaton.states[state];
  const { reductions, overrides } = tables.decisions[state];
  const shifted = [...own.symbols, ...shared.symbols].filter((symbol) => symbol < tables.grammar.terminalCount);
  const all = new Set([...shifted, ...reductions.flatMap(({ lookahead }) => membersOf(lookahead))]);
  return [...all].filter((terminal) => !overrides?.has(terminal)).sort((a, b) => a - b);
}

/** The state after reducing `rule` in `uncovered`, by the first name on its left that is valid there; else 0. */
export function stateAfter({ grammar, automaton }: Tables, uncovered: number, rule: number): number {
  for (const left of grammar.rules[rule].lefts) {
    const target = targetOf(automaton.states[uncovered], left);
    if (target !== 0) return target;
  }
  return 0;
}
