import type { QuickFix } from '../diagnostics/edits.js';
import type { Span } from '../diagnostics/source.js';

/** An input, without the end of input that follows it. */
export interface Sample {
  /** What to type. For an outside scanner, the names of its tokens with blanks between. */
  readonly text: string;
  /** False if `text` holds names. */
  readonly literal: boolean;
  /** One for each character; in a scanned grammar, a stand-in for each token. */
  readonly codes: readonly number[];
}

/** An input that brings the parser to some place. */
export interface Approach extends Sample {
  /** How many of `codes` have been shifted by then. The rest is the lookahead. */
  readonly shifted: number;
  /** `text`, cut at that place. */
  readonly parts: readonly [string, string];
  /** False if no such input was found: this one fits the rules, but the parser takes another way. */
  readonly confirmed: boolean;
}

/** A parse tree in the author's names, opened only as far as a conflict needs. */
export interface Derivation {
  /** The token as the rule above spells it. */
  readonly label: string;
  /** The input that it covers. */
  readonly text: string;
  /** Present, with `children`, where the tree is opened. An empty rule has no children. */
  readonly rule?: number;
  readonly children?: readonly Derivation[];
  /** In one node of a tree: how many children have been read when the parser must choose. */
  readonly dot?: number;
}

/** One of the things that the parser could do. */
export interface Reading {
  readonly action: 'shift' | 'reduce';
  /** The rule that is reduced, or one that the shift goes on with. */
  readonly rule: number;
  readonly taken: boolean;
  readonly tree: Derivation;
  /** A whole input that is read in this way. Absent if none was found; `tree` is then the rule alone. */
  readonly input?: Sample;
  /** The parser, as it was built, finds a syntax error in `input`. */
  readonly rejected: boolean;
}

/**
 * `merged-states`: no context allows both readings, but LALR gave the contexts one state. `more-lookahead`: no input
 * has both readings, but one token does not tell them apart. `undecided`: the search ran out of steps.
 */
export type Verdict = 'ambiguous' | 'merged-states' | 'more-lookahead' | 'undecided';

/** A change with which the grammar was built again: the problem was gone, and no input was lost unawares. */
export interface Fix extends QuickFix {
  /** The lines that it adds after the other settings, as written inside `[ ]`. */
  readonly settings: readonly string[];
  /** All that it changes, as an order in lower case. */
  readonly change: string;
  /** What it does, as the end of a sentence: "so that …". */
  readonly effect: string;
  /** Sentences on what it leaves undone, and on the input that it is meant to reject. */
  readonly caveats: readonly string[];
  /** Such an input, which is accepted now. */
  readonly lost?: Sample;
}

/** A rule that could have been reduced and was not, in however many states and on however many terminals. */
export interface ExplainedConflict {
  readonly rule: number;
  /** Every rule that loses for the same cause, in rising order. `rule` is the one that the rest describes. */
  readonly rules: readonly number[];
  readonly span: Span;
  /** What is in doubt and what the parser does, in one line. */
  readonly message: string;
  /** Every state and terminal where it shows, in rising order. */
  readonly states: readonly number[];
  readonly terminals: readonly number[];
  /** The state and the lookahead that `approach` comes to. */
  readonly state: number;
  readonly terminal: number;
  /** What the parser does there. It is `reduce` when an earlier rule wins. */
  readonly taken: 'shift' | 'reduce' | 'error';
  readonly approach: Approach;
  readonly verdict: Verdict;
  /** A shortest whole input with two parses if the verdict is `ambiguous`, or else `approach`. */
  readonly example: Sample;
  /** What `rule` competes with, then `rule`. */
  readonly readings: readonly [Reading, Reading];
  readonly fixes: readonly Fix[];
  /** A larger budget may find an input, a verdict or a fix that this lacks. */
  readonly isCutShort: boolean;
}

/** Keywords that make the parser reduce one rule and are then not acceptable, though their characters were. */
export interface Anomaly {
  /** The one in `example`. */
  readonly keyword: number;
  readonly keywords: readonly number[];
  readonly span: Span;
  readonly message: string;
  /** Where `example` makes the parser reduce, and by which rule. */
  readonly state: number;
  readonly rule: number;
  /** It ends with the keyword. */
  readonly example: Approach;
  readonly fixes: readonly Fix[];
  /** A larger budget may find more keywords, or a fix. */
  readonly isCutShort: boolean;
}
