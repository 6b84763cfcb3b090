import type { Span } from '../diagnostics/source.js';
import type { Procedure } from '../syntax/syntax-file.js';
import type { CharacterSet } from './character-set.js';

/** What the scanner of a scanned grammar looks for, besides the keywords and classes of the phrases. */
export interface Lexicon {
  /** In the order that breaks a tie between them: as `scan` lists them, and then the disregarded ones. */
  readonly tokens: readonly LexiconToken[];
  /** The tokens' patterns and all that those use. */
  readonly patterns: readonly Pattern[];
  /** The codes that end the input, which no pattern matches. */
  readonly eof: CharacterSet;
}

export interface LexiconToken {
  /** A terminal of the kind `scanned`, which says whether the token is disregarded or contextual. */
  readonly terminal: number;
  /** What its name stands for inside a pattern. */
  readonly pattern: number;
  /** The rules of its pattern that have it first on their left, in file order. There is at least one. */
  readonly rules: readonly TokenRule[];
}

export interface TokenRule extends PatternRule {
  /** The terminals among which the procedure may choose. The first is the token's own. */
  readonly terminals: readonly number[];
}

/** One of `rules`, or several in a row if it is `repeated`, or nothing if it is `optional`. */
export interface Pattern {
  readonly id: number;
  /** Absent for a virtual production. Only a pattern with a name can lead back to itself. */
  readonly name?: string;
  readonly display: string;
  /** `x?...` has the one rule `x`, and `{a | b}?...` the rules `a` and `b`. A name that is not defined has none. */
  readonly rules: readonly PatternRule[];
  readonly optional: boolean;
  readonly repeated: boolean;
  /** Repeated, but with no rule twice in a row. */
  readonly alternating: boolean;
  readonly span: Span;
}

export interface PatternRule {
  readonly elements: readonly PatternElement[];
  /** The set after `%not`. Only a token's own rules have one. It may hold codes of `eof`. */
  readonly notBefore?: CharacterSet;
  /** Only a token's own rules have one. */
  readonly procedure?: Procedure;
  readonly span: Span;
}

export type PatternElement = {
  /** The name after its colon. */
  readonly binding?: string;
  readonly span: Span;
} & (
  | {
      readonly kind: 'set';
      /** With both cases if case is ignored, and without `eof`. */
      readonly characters: CharacterSet;
    }
  | {
      readonly kind: 'keyword';
      /** In upper case if case is ignored. */
      readonly codes: readonly number[];
    }
  | { readonly kind: 'pattern'; readonly pattern: number }
  /** The text that an earlier element matched, in this rule or in one that holds this rule between brackets. */
  | { readonly kind: 'bound'; readonly name: string }
);
