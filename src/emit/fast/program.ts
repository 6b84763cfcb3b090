import type { CharacterSet, Interval } from '../../grammar/character-set.js';
import type { Routing } from './routing.js';
import type { Scan } from './scanner/plan-scan.js';
import type { Words } from './words.js';

/**
 * The fast path: the automaton specialised for what is known about the top of the stack. It handles only input that
 * goes well. Anything else leaves it, for the plain steps to go on from the latest mark.
 */
export interface Program extends Input {
  /** Node 0 is the start. */
  readonly nodes: readonly FastNode[];
  /** The nodes at which a parse may come in, from the steps or from the table loop. */
  readonly entries: readonly number[];
  /** How many slots above `ag_top` a node may use. */
  readonly reach: number;
  /** The nodes on the way into which a growing stack is checked for room. If absent, all. */
  readonly checked?: ReadonlySet<number>;
  /** Some states have no code of their own, and are run by a loop over the tables. */
  readonly usesTables: boolean;
  /** The states for white space that the table loop runs as one. */
  readonly skipping?: Skipping;
  /** Every procedure finds `sn`, `ssx` and `ss` true. */
  readonly keepsStack: boolean;
}

/**
 * In a grammar of characters each token has a state that waits for the white space after it. They differ only in what
 * they lead to, so the table loop has one piece of code for them all.
 */
export interface Skipping {
  /** The states whose one item is `X′ -> X · skip`. */
  readonly states: ReadonlySet<number>;
  /** The state that they are in after some white space. */
  readonly afterBlanks: number;
  /** The characters that are white space by themselves, and those before which it surely ends. */
  readonly blanks: readonly Group[];
  readonly ends: readonly Group[];
}

/** What nodes look at. In a scanned grammar a token's number stands in for a character's code. */
export interface Input {
  /** The codes that groups list one by one. Any other code leaves, but for a multibyte character. */
  readonly codes: Interval;
  /** The values that one unit of input may have: `codes`, and with `utf8` the bytes of multibyte characters. */
  readonly units: Interval;
  /** The wide ones come last, and last of those the one for malformed input and characters in no set. */
  readonly groups: readonly Group[];
  /** The keywords that are looked up as whole words. */
  readonly words?: Words;
  /** In a scanned grammar, the fast path's own scanner. Without one the steps scan for it. */
  readonly scan?: Scan;
}

/** What consuming a character or token does to the position. `control` is for line ends and tabs, `wide` for several bytes. */
export type Motion = 'plain' | 'control' | 'wide';

/** Codes that no node needs to tell apart. */
export interface Group {
  readonly id: number;
  readonly terminal: number;
  readonly motion: Motion;
  /** Empty for a wide group, which holds all the multibyte characters of its terminal. */
  readonly codes: CharacterSet;
  /** The case-folded code, if some keyword begins with it, or `word` if only whole words do. */
  readonly keywordStart?: number | 'word';
}

/** A place in the fast path's code. */
export interface FastNode {
  readonly id: number;
  /** The top of the stack, current state last. They are known here, and so are not in memory. The first is at `ag_top`. */
  readonly states: readonly number[];
  readonly edges: readonly Edge[];
  /** Which edge the input leads to. A node without one reads no input, and has a single edge. */
  readonly routing?: Routing;
  /** A contextual token might take part in the scan that it asks for. */
  readonly isWary?: boolean;
  /** The edge that only passes a character and comes back, and so can be a loop of its own. */
  readonly run?: number;
  /** The node whose code serves for this one too. This one then only lends its states to a mark. */
  readonly sameAs?: number;
}

export interface Edge {
  readonly effects: readonly Effect[];
  readonly exit: Exit;
}

/** Slots count from `ag_top`, as it was at the edge's start. */
export type Effect =
  | { readonly kind: 'context'; readonly slot: number }
  /** Stores the lookahead's value. */
  | { readonly kind: 'store'; readonly slot: number; readonly terminal: number }
  | { readonly kind: 'advance'; readonly motion: Motion; readonly count: number }
  | { readonly kind: 'span'; readonly slot: number; readonly isEnd: boolean }
  /** Logs a slot's value and span, which a reduction is about to overwrite though it may have to be taken back. */
  | { readonly kind: 'log'; readonly slot: number }
  | { readonly kind: 'count'; readonly rule: number }
  | Reduce
  | Check;

export interface Reduce {
  readonly kind: 'reduce';
  readonly rule: number;
  readonly slot: number;
  /** Its procedure may look at the PCB or change it. */
  readonly callsOut: boolean;
  /** Its last element is the character just consumed, whose value was not stored. */
  readonly takesCharacter?: boolean;
  /** Present if the steps make the call, which needs these states in memory. They also see whether it stops the parse. */
  readonly beneath?: readonly Save[];
}

/** The user's code has run, and may have stopped the parse. The stack is then made true, up to `symbol` in `slot`. */
export interface Check {
  readonly kind: 'check';
  readonly slot: number;
  readonly symbol: number;
  /** The states up to that slot that are not in memory. */
  readonly beneath: readonly Save[];
}

export interface Save {
  readonly slot: number;
  readonly state: number;
}

export interface Jump {
  readonly kind: 'jump';
  readonly target: number;
  /** States that the target does not know, which must go to memory. */
  readonly saves: readonly Save[];
  /** What to add to `ag_top`. */
  readonly move: number;
  /** The node that becomes the mark, if the edge has committed the parse. */
  readonly mark?: number;
  /** The parse may yet go back to the mark, so what the saves overwrite must be kept. */
  readonly mayUndo: boolean;
}

/**
 * A reduction has uncovered a state that must be read from `slot`. The last arm serves for any that is not listed.
 * Where a procedure has chosen among several names, the arms list the states that its choice may lead to.
 */
export interface Branch {
  readonly kind: 'branch';
  readonly slot: number;
  readonly isChosen: boolean;
  readonly arms: readonly { readonly states: readonly number[]; readonly jump: Jump }[];
}

/** The same where there would be too many arms: the table loop looks up the transition. */
export interface Lookup {
  readonly kind: 'lookup';
  readonly slot: number;
  /** Absent if a procedure has chosen it. */
  readonly left?: number;
  readonly marks: boolean;
}

/** The table loop goes on in the node's one state. */
export interface ToTables {
  readonly kind: 'tables';
  readonly state: number;
}

export type Exit = Jump | Branch | Lookup | ToTables | { readonly kind: 'leave' };

export const LEAVE: Edge = { effects: [], exit: { kind: 'leave' } };
