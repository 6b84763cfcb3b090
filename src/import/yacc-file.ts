import type { Source, Span } from '../diagnostics/source.js';
import type { CCode } from '../syntax/syntax-file.js';

export interface YaccSymbol {
  /** As written: an identifier, or a character or string with its quotes. */
  readonly name: string;
  kind: 'token' | 'nonterminal' | 'unknown';
  /** Its `%token` declaration, or else its first mention. Tokens are numbered in this order. */
  span: Span;
  isDeclared: boolean;
  code?: number;
  /** The string that also names it, without quotes and escapes. */
  alias?: string;
  tag?: string;
  level?: Level;
  readonly comments: Span[];
}

export interface Level {
  readonly kind: 'left' | 'right' | 'nonassoc' | 'precedence';
  readonly tokens: YaccSymbol[];
  readonly comments: Span[];
  readonly span: Span;
}

/** A symbol or an action. `label` is the name in square brackets. */
export type YaccElement = { readonly span: Span; label?: string } & (
  | { readonly symbol: YaccSymbol; readonly action?: undefined }
  | { readonly symbol?: undefined; readonly action: CCode; readonly tag?: string }
);

export interface YaccRule {
  readonly left: YaccSymbol;
  readonly leftLabel?: string;
  readonly elements: readonly YaccElement[];
  readonly action?: CCode;
  /** What `%prec` names. */
  readonly level?: YaccSymbol;
  /** It follows the colon, not a bar. */
  readonly isFirst: boolean;
  /** Those above its name, if it is first; those on lines of their own; and those that share its lines. */
  readonly comments: Readonly<Record<'heading' | 'above' | 'beside', Span[]>>;
  readonly span: Span;
}

export interface Destructor {
  readonly code: CCode;
  readonly symbols: YaccSymbol[];
  /** `*` stands for every tag, and the empty one for none. */
  readonly tags: readonly string[];
}

/** In the order in which they come in a parser. */
export type CodePlace = 'top' | 'prologue' | 'requires' | 'provides' | 'late prologue' | 'code' | 'epilogue';

export interface CodeBlock extends CCode {
  readonly place: CodePlace;
  readonly comments: readonly Span[];
}

export interface Option {
  readonly value: string;
  readonly span: Span;
}

/** A grammar for yacc or bison, as its reader fills it in. */
export interface YaccFile {
  readonly source: Source;
  /** By name, a string that is an alias included. */
  readonly symbols: Map<string, YaccSymbol>;
  readonly levels: Level[];
  readonly rules: YaccRule[];
  readonly code: CodeBlock[];
  readonly unions: CCode[];
  readonly destructors: Destructor[];
  readonly initialActions: CCode[];
  readonly parseParameters: CCode[];
  readonly lexParameters: CCode[];
  /** By the name that `%define` has for each, or else by the directive with its `%`. */
  readonly options: Map<string, Option>;
  /** Those before the first declaration, those of the options, and those after the last rule. */
  readonly comments: Readonly<Record<'opening' | 'options' | 'closing', Span[]>>;
  start?: { readonly symbol: YaccSymbol; readonly span: Span };
}

export const isCharacter = ({ name }: YaccSymbol): boolean => name.startsWith("'");

/** The rule's actions in the middle, and then its last. */
export const actionsOf = ({ elements, action }: YaccRule): CCode[] =>
  [...elements.map((element) => element.action), action].filter((code) => code !== undefined);
