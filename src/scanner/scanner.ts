import type { Interval } from '../grammar/character-set.js';
import type { Token } from '../grammar/grammar.js';
import type { TokenRule } from '../grammar/lexicon.js';

/** The input class of a code that nothing matches. */
export const NO_CLASS = 0;
/** The state with no transition and no match. */
export const DEAD_STATE = 0;

/** A deterministic automaton that finds the next token of a scanned grammar. `matchToken` says how it is run. */
export interface Scanner {
  readonly alphabet: Alphabet;
  /** One minimal pool, which also holds the states that `delimited` points at. */
  readonly states: readonly ScannerState[];
  /** The state in which a token begins. */
  readonly start: number;
  readonly delimited: readonly Delimited[];
  /** Each contextual terminal, with the names that its rules may pick. It takes part if any could be shifted. */
  readonly contextual: ReadonlyMap<number, readonly number[]>;
}

/** Codes that no pattern tells apart share an input class. These are not the grammar's classes. */
export interface Alphabet {
  /** Disjoint and rising. Any other code has `NO_CLASS`. */
  readonly ranges: readonly ClassRange[];
  readonly classCount: number;
  /** The classes of the codes that end the input. */
  readonly eof: ClassSet;
}

export interface ClassRange extends Interval {
  readonly inputClass: number;
}

/** Input classes in rising order. */
export type ClassSet = readonly number[];

export interface ScannerState {
  /** By input class. */
  readonly next: Int32Array;
  /** Openers come first, and each kind is in the order that breaks a tie. What could never win is left out. */
  readonly matches: readonly Match[];
  readonly ahead: Ahead;
  /** The scanned tokens under way here, of which an error names the first that takes part. Empty after a sure match. */
  readonly unfinished: readonly Token[];
}

/** What can still match after one or more further characters, as a token or as an opener. */
export interface Ahead {
  /** Something that always takes part. In a delimited pattern's body, anything at all. */
  readonly token: boolean;
  readonly disregarded: boolean;
  /** An opener that is not contextual, disregarded or not. */
  readonly opener: boolean;
  readonly contextual: readonly number[];
}

export type Match = TokenMatch | OpenerMatch | PartMatch;

interface Guarded {
  /** From `%not`: there is no match before a character of these classes. */
  readonly notBefore?: ClassSet;
}

interface OfTerminal extends Guarded {
  readonly terminal: number;
  readonly contextual: boolean;
  readonly disregarded: boolean;
}

export interface TokenMatch extends OfTerminal {
  readonly kind: 'token';
  /** The earliest rule that matches, if it has a procedure or several names on its left. */
  readonly rule?: TokenRule;
}

export interface OpenerMatch extends OfTerminal {
  readonly kind: 'opener';
  /** Its index in `Scanner.delimited`, which also breaks a tie between openers: the lowest wins. */
  readonly delimited: number;
}

/** The end of one step through a delimited pattern's body, or (as `item`) of one side of a `Cut`. */
export interface PartMatch extends Guarded {
  readonly kind: 'closer' | 'nested' | 'item';
}

/** One use of a delimited rule in one token. Each step through its body is a longest match, taken for good. */
export interface Delimited {
  /** What an error calls it: the left side of the delimited rule. */
  readonly name: string;
  /** The state for the first step after an opener. It differs from `body` where there must be an item. */
  readonly first: number;
  /** The state for every other step. */
  readonly body: number;
  /** Where the token goes on after its last closer, as from `Scanner.start`. It may match at once. */
  readonly tail: number;
  /** Whether some step matches `nested`: an opener that needs a closer of its own. */
  readonly nests: boolean;
  /** The state for the step after such a closer, if the rule goes on there. That step may be empty. */
  readonly nestedTail?: number;
  /** A closer that holds a bound name is in no state. It is compared at each step, and wins a tie. */
  readonly boundCloser?: BoundCloser;
  /** Whether a code of the universe other than `eof` can keep the token from matching once it is open. */
  readonly dropsOut: boolean;
}

export interface BoundCloser {
  /** One character of some classes, or the text of one of `bindings` again. */
  readonly parts: readonly (ClassSet | number)[];
  readonly bindings: readonly Binding[];
  /** Whether it takes part in the first step. */
  readonly mayBeFirst: boolean;
}

/** Where a bound name's text lies in the opener: in the text since the token's start, or since the closer before. */
export interface Binding {
  readonly start: Cut;
  readonly end: Cut;
}

/** The one place in a text such that `before` matches all that precedes it and `after` all that follows. */
export interface Cut {
  readonly before: number;
  readonly after: number;
}
