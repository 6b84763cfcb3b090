// What the page and its worker say to each other. All of it is plain data.
import type { Keys } from '../browse/table.js';
import type { Severity } from '../diagnostics/diagnostic.js';
import type { Derivation } from '../explain/records.js';
import type { TokenFacts } from '../language/index.js';
import type { Replacement } from './replacements.js';

export interface Question {
  readonly method: string;
  readonly args: readonly unknown[];
}

export type Answer = { readonly value: unknown } | { readonly failure: string } | { readonly progress: Progress };

export interface Progress {
  readonly activity: string;
  /** The syntax file has been read without an error. */
  readonly isParsed: boolean;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface GrammarInputs {
  readonly file: NamedBytes;
  readonly configurations: readonly NamedBytes[];
  readonly overrides: readonly string[];
  /** The codes of silenced warnings. */
  readonly allowed: readonly string[];
}

/** Offsets in a text. */
export interface Place {
  readonly from: number;
  readonly to: number;
}

export interface Mark extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** Edits to the syntax file as it was analysed. */
export interface Fix {
  readonly title: string;
  readonly changes: readonly Replacement[];
}

/** A warning or an error. In its texts, backquotes mark code. */
export interface Message {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly line: number;
  /** Absent if it is about another file, which `file` names. */
  readonly place?: Place;
  readonly file?: string;
  readonly notes: readonly string[];
  /** What to change, as a sentence. */
  readonly advice?: string;
  readonly fixes: readonly Fix[];
  readonly keys?: RowKeys;
}

export interface CaseTally {
  readonly total: number;
  readonly failed: number;
}

export interface Report {
  readonly errors: number;
  readonly warnings: number;
  readonly conflicts: number;
  /** Such as `42 rules, 97 states`. Empty after an error. */
  readonly size: string;
  readonly messages: readonly Message[];
  /** For hovers. */
  readonly facts?: TokenFacts;
  /** Where it sets parameters and has attribute statements. */
  readonly settings: readonly Place[];
  readonly testFileMask: string;
}

/** A route names a view, and is what follows `#` in the page's address: `rules`, `state:12`, `help:sticky`. */
export interface Link {
  readonly label: string;
  readonly route: string;
}

export interface Piece {
  readonly text: string;
  readonly route?: string;
  readonly style?: 'marked' | 'quiet' | 'code' | 'good' | Severity;
}

export type Cell = readonly Piece[];

/** With `isConflict`, the state and the rule are those of a conflict. */
export type RowKeys = Keys & { readonly isConflict?: boolean };

/** What a row has besides its cells. */
export interface RowFacts {
  readonly keys?: RowKeys;
  readonly topic?: string;
  /** More to read when it is highlighted. */
  readonly detail?: string;
  /** In a trace's input. */
  readonly extent?: Place;
  /** In the file of cases. */
  readonly caseLine?: number;
  /** In a tree. */
  readonly depth?: number;
  /** Absent for a leaf. */
  readonly isExpanded?: boolean;
}

/** A sheet is a table's sections laid end to end as lines of one height. */
export interface Line extends RowFacts {
  readonly kind: 'title' | 'header' | 'row' | 'note';
  readonly section: number;
  readonly cells: readonly Cell[];
  /** In the syntax file. */
  readonly place?: Place;
}

export interface ColumnShape {
  /** In characters. */
  readonly width: number;
  readonly isNumeric: boolean;
  /** It is never cut short to fit. */
  readonly isWhole: boolean;
}

export interface SheetShape {
  readonly title: string;
  readonly count: number;
  readonly sections: readonly (readonly ColumnShape[])[];
  /** The headings of a table of one section, which stay in sight. */
  readonly header?: readonly string[];
  /** The first line that is not a heading. */
  readonly first: number;
  /** A line that should be highlighted. */
  readonly highlight?: number;
  readonly isTree?: boolean;
  /** Where its item is defined. */
  readonly place?: Place;
}

export type Track =
  | { readonly kind: 'station'; readonly label: string; readonly isTerminal: boolean; readonly route: string }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Track[] }
  | { readonly kind: 'loop'; readonly part: Track };

export interface Diagram {
  readonly name: string;
  readonly track: Track;
  /** The token's rules. */
  readonly text: string;
  readonly place?: Place;
}

export interface ConflictPicture {
  readonly message: string;
  readonly example: string;
  readonly verdict: string;
  readonly readings: readonly {
    readonly heading: Cell;
    readonly isTaken: boolean;
    readonly input?: string;
    readonly tree: Derivation;
  }[];
  readonly advice?: string;
  readonly fixes: readonly Fix[];
  readonly place?: Place;
}

/** One cause, as the messages count them, with the first state where it shows. */
export interface ConflictCause {
  readonly state: number;
  readonly rule: number;
  readonly label: string;
}

export type FileMove =
  /** After `live` the trace is always at its end, until a move that steps. */
  | { readonly kind: 'stay' | 'live' | 'restart' | 'back' | 'forward' | 'run' }
  | { readonly kind: 'go'; readonly offset: number }
  | { readonly kind: 'choose'; readonly token: number }
  | { readonly kind: 'stop at choices'; readonly isOn: boolean }
  /** The text before `unchanged` is as it was. With `isBytes`, each character of `text` is one byte. */
  | { readonly kind: 'input'; readonly text: string; readonly isBytes: boolean; readonly unchanged: number };

export type GrammarMove =
  | { readonly kind: 'stay' | 'restart' | 'back' }
  | { readonly kind: 'token'; readonly token: number }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'resume'; readonly fed: readonly string[] }
  | { readonly kind: 'error trace'; readonly file: NamedBytes };

export interface TraceState {
  readonly outcome?: 'Accepted' | 'Recovered' | 'Rejected' | 'Error';
  /** What has just happened. */
  readonly message: Cell;
  /** Further lines about it. */
  readonly notes?: readonly Cell[];
  readonly canGoBack?: boolean;
}

export interface FileTraceState extends TraceState {
  readonly isLive?: boolean;
  /** It comes from the last form of the grammar that had no errors. */
  readonly isStale?: boolean;
  /** The rule that was under way at the error. */
  readonly errorPlace?: Place;
  readonly canGoOn?: boolean;
  readonly lookahead?: Place;
  readonly errors?: readonly Mark[];
  /** The names that the next reduction may give, the default first. Absent if no production has several. */
  readonly choices?: readonly { readonly token: number; readonly name: string }[];
  /** The rule that was reduced. */
  readonly place?: Place;
}

export interface GrammarTraceState extends TraceState {
  /** The part of some typed text that could not be taken. */
  readonly rest?: string;
  /** The names of the tokens taken so far. */
  readonly fed?: readonly string[];
}
