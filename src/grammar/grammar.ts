import type { Span } from '../diagnostics/source.js';
import type { Procedure, SyntaxFile } from '../syntax/syntax-file.js';
import type { CharacterSet } from './character-set.js';
import type { Lexicon } from './lexicon.js';
import type { Configuration } from './settings.js';

/** The lookahead for a character in no class. It has no action anywhere. */
export const NO_TOKEN = 0;

export type TokenKind =
  // Terminals, numbered below `terminalCount`.
  | 'none'
  | 'class'
  | 'keyword'
  /** In a scanned grammar, a token that `scan` lists or that is disregarded. The lexicon has its pattern. */
  | 'scanned'
  | 'error'
  /** A name with no definition and no rule, which an outside scanner supplies. */
  | 'external'
  // Nonterminals, numbered below `symbolCount`.
  | 'named'
  /** Made for `x?`, `x...`, `{ … }` and the like. */
  | 'virtual'
  /** Made for an immediate action. */
  | 'action'
  /** `X′ -> X, skip`: a token and the disregarded text after it. */
  | 'wrapper'
  | 'goal'
  /** A set that is not exactly one class. The automaton never sees it, only its classes. */
  | 'set';

export interface Precedence {
  /** From 1. Higher binds tighter. */
  readonly level: number;
  /** `precedence` has none, and leaves a conflict at its own level unsettled. */
  readonly associativity: 'left' | 'right' | 'nonassoc' | 'precedence';
  readonly span: Span;
}

export interface Token {
  readonly id: number;
  readonly kind: TokenKind;
  /** Virtual productions and most sets have none. */
  readonly name?: string;
  /** What a generated parser's Missing and Unexpected messages call it. Fewer have one: no hidden token does. */
  readonly messageName?: string;
  /** Its name, or else its spelling in the grammar's notation. A wrapper shows as what it wraps. */
  readonly display: string;
  /** The C type of its value, or `void`. */
  readonly type: string;
  /** Its first production, or else its first mention. */
  readonly span?: Span;
  /** The members of a class or set. */
  readonly characters?: CharacterSet;
  /** The classes of a set; a class lists itself. */
  readonly classes?: readonly number[];
  /** A keyword's codes, in upper case if case is ignored. */
  readonly codes?: readonly number[];
  /** A keyword does not match before one of these. */
  readonly guard?: CharacterSet;
  /** The token that a wrapper wraps. */
  readonly wrapped?: number;
  readonly precedence?: Precedence;
  readonly sticky: boolean;
  readonly subgrammar: boolean;
  readonly hidden: boolean;
  /** Listed in `reserve keywords`. */
  readonly reserved: boolean;
  /** Listed in `disregard`, or a class of a set that is. In a scanned grammar, only a `scanned` token is. */
  readonly disregarded: boolean;
  /** Listed in `contextual`, or a class of a set that is. */
  readonly contextual: boolean;
  /** Disregarded, a lexeme, or part of one. */
  readonly lexical: boolean;
  /** Counts as the end of input. */
  readonly eof: boolean;
}

export interface Element {
  /** The token that the author wrote: never a wrapper, maybe a set. */
  readonly token: number;
  /** What an item advances over here: the token, or a set's classes, each replaced by its wrapper where it has one. */
  readonly symbols: readonly number[];
  /** The defined name by which the rule spells the token. */
  readonly definedName?: string;
  /** That name, if it is an alias: one for a set that some rule also writes out. */
  readonly alias?: string;
  /** Its rule is not lexical, but it has no wrapper, because a lexeme uses this virtual production or alias too. */
  readonly unskipped?: true;
  /** The C name that its value is bound to. */
  readonly parameter?: string;
  /** The C name that its span is bound to. */
  readonly spanParameter?: string;
  readonly span: Span;
}

export interface Parameter {
  readonly name: string;
  readonly type: string;
  /** The value's stack slot, counted from the rule's first. Negative for what an immediate action sees. */
  readonly offset: number;
}

/** A name bound with `@`. */
export type SpanParameter = Omit<Parameter, 'type'>;

export interface Rule {
  /** Its place in the order that decides between reductions. */
  readonly id: number;
  /** More than one in a semantically determined production. */
  readonly lefts: readonly number[];
  readonly elements: readonly Element[];
  readonly procedure?: Procedure;
  readonly parameters: readonly Parameter[];
  readonly spanParameters: readonly SpanParameter[];
  /**
   * `written`: the author spelled it out, in a production or between brackets. `implied`: a suffix, square brackets or
   * an immediate action brought it. `disregard`: only `disregard` needs it.
   */
  readonly origin: 'written' | 'implied' | 'disregard' | 'goal';
  readonly precedence?: Precedence;
  readonly span: Span;
}

/** The tokens that `disregard` works with: D, `D...` and `D?...`. */
export interface Skipping {
  readonly disregarded: number;
  readonly run: number;
  readonly skip: number;
}

/** Disjoint ranges of codes in rising order, each with the terminal that its codes are read as. */
export interface CodeRange {
  readonly low: number;
  readonly high: number;
  readonly terminal: number;
}

/** A grammar with every name resolved, and virtual productions and `disregard` turned into plain rules. */
export interface Grammar extends Configuration {
  readonly syntax: SyntaxFile;
  readonly tokens: readonly Token[];
  readonly terminalCount: number;
  /** Terminals and nonterminals. */
  readonly symbolCount: number;
  /** The goal rule is last. */
  readonly rules: readonly Rule[];
  /** For each token, the rules that have it on their left. */
  readonly rulesOf: readonly (readonly number[])[];
  /** The token of each nonterminal's name, and of each other name that a rule or attribute statement uses. */
  readonly names: ReadonlyMap<string, number>;
  /** Every set that a rule or attribute statement uses, as a `set` or `class` token. */
  readonly sets: readonly number[];
  readonly start: number;
  readonly goal: number;
  /** Present if some rule uses it. */
  readonly error?: number;
  readonly skipping?: Skipping;
  /** Present in a scanned grammar, whose tokens and rules are then only those of the phrases, with no `skipping`. */
  readonly lexicon?: Lexicon;
  /** Which procedures may read a span: none, only those of scanned tokens, or those of rules too. */
  readonly spans: 'none' | 'tokens' | 'rules';
  readonly universe: { readonly low: number; readonly high: number };
  readonly codeRanges: readonly CodeRange[];
  /** There are no sets and no keywords, so that an input code is a token's number. */
  readonly readsTokenNumbers: boolean;
  readonly hasEof: boolean;
  /** The code that follows the last byte of a traced file or of bounded input. */
  readonly endCode: number;
}
