import type { Source, Span } from '../diagnostics/source.js';

/** A syntax file as written: nothing is resolved yet. Each list is in file order. */
export interface SyntaxFile {
  readonly source: Source;
  readonly productions: readonly Production[];
  readonly templates: readonly Template[];
  readonly definitions: readonly Definition[];
  readonly typeDeclarations: readonly TypeDeclaration[];
  readonly parameters: readonly ParameterSetting[];
  readonly attributes: readonly Attribute[];
  /** Embedded C that is the file's first statement. */
  readonly prologue?: CCode;
  /** All other embedded C. */
  readonly embeddedC: readonly CCode[];
  readonly procedureCount: number;
  readonly comments: readonly Span[];
}

/** The text between the braces, or between `=` (or `!`) and `;`. `span` covers just that text. */
export interface CCode {
  readonly text: string;
  readonly span: Span;
}

export interface Procedure extends CCode {
  /** From 1, in file order, counting those inside brackets and immediate actions. Copies made for templates follow. */
  readonly number: number;
  readonly form: 'expression' | 'block';
}

/** A C or C++ type, with comments dropped and spacing made uniform, so that equal types have equal text. */
export interface TypeName {
  readonly text: string;
  readonly span: Span;
}

export interface Name {
  readonly kind: 'name';
  /** The words, joined by single blanks. */
  readonly name: string;
  readonly span: Span;
}

export interface WrittenCharacter {
  readonly code: number;
  /** Typed as a non-ASCII character or a `\u` escape: `code` is a code point, and needs `utf8` to stay one. */
  readonly unicode: boolean;
}

export type Expression =
  | Name
  | { readonly kind: 'character'; readonly character: WrittenCharacter; readonly span: Span }
  | { readonly kind: 'range'; readonly from: WrittenCharacter; readonly to: WrittenCharacter; readonly span: Span }
  | { readonly kind: 'complement'; readonly operand: Expression; readonly span: Span }
  | Combination
  | { readonly kind: 'keyword'; readonly characters: readonly WrittenCharacter[]; readonly span: Span }
  | Suffixed
  | Choice
  | Use
  | { readonly kind: 'action'; readonly procedure: Procedure; readonly span: Span };

/** Set operators of one strength, applied left to right. A list, so that long sums do not nest. */
export interface Combination {
  readonly kind: 'combination';
  readonly first: Expression;
  readonly rest: readonly { readonly operator: '+' | '-' | '&'; readonly operand: Expression }[];
  readonly span: Span;
}

/** `[ r ]...` is a `?...` on `{ r }`, and `{ r }...` a `...` on it. */
export interface Suffixed {
  readonly kind: 'suffixed';
  readonly operand: Expression;
  readonly suffix: '?' | '...' | '?...';
  readonly span: Span;
}

export interface Choice {
  readonly kind: 'choice';
  readonly rules: readonly WrittenRule[];
  /** Square brackets. */
  readonly optional: boolean;
  /** Followed by `/...`. */
  readonly alternating: boolean;
  readonly span: Span;
}

/** `list(name, ',')`: a template's name, with its arguments. */
export interface Use {
  readonly kind: 'use';
  readonly template: Name;
  readonly operands: readonly Expression[];
  readonly span: Span;
}

export interface WrittenElement {
  readonly expression: Expression;
  /** The C name after the colon. */
  readonly parameter?: Name;
  /** The C name after `@`. */
  readonly spanParameter?: Name;
}

export interface WrittenRule {
  readonly elements: readonly WrittenElement[];
  /** What follows `%prec`. */
  readonly level?: Expression;
  /** What follows `%not`. */
  readonly notBefore?: Expression;
  readonly procedure?: Procedure;
  /** The elements without the procedure, or the arrow of an empty rule. */
  readonly span: Span;
}

export interface Production {
  readonly type?: TypeName;
  readonly names: readonly Name[];
  /** The name that `$` follows. */
  readonly start?: Name;
  readonly rules: readonly WrittenRule[];
}

/** A production with parameters, or with no rules a declaration of its type. */
export interface Template {
  readonly type?: TypeName;
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly rules: readonly WrittenRule[];
}

export interface Definition {
  readonly name: Name;
  readonly expression: Expression;
}

export interface TypeDeclaration {
  readonly type: TypeName;
  readonly names: readonly Name[];
}

export interface ParameterSetting {
  /** As written, with single blanks. */
  readonly name: Name;
  /** Written with `~`. */
  readonly negated: boolean;
  /** A string's text has its escapes resolved. */
  readonly value?: { readonly text: string; readonly quoted: boolean; readonly span: Span };
  readonly span: Span;
}

export type TokenListKind =
  | 'disregard'
  | 'scan'
  | 'contextual'
  | 'lexeme'
  | 'left'
  | 'right'
  | 'nonassoc'
  | 'precedence'
  | 'sticky'
  | 'subgrammar'
  | 'distinguish keywords'
  | 'reserve keywords'
  | 'hidden';

/** A name or a character. `alias` is what a message for `yyerror` calls it. */
export interface EnumEntry {
  readonly name?: Name;
  readonly code: number;
  readonly alias?: string;
}

export type Attribute = { readonly span: Span } & (
  | { readonly kind: TokenListKind; readonly items: readonly Expression[] }
  | {
      readonly kind: 'enum';
      /** With one, the header declares the enum. */
      readonly tag?: Name;
      readonly entries: readonly EnumEntry[];
      /** The entries that have names. */
      readonly members: readonly { readonly name: Name; readonly code: number }[];
    }
  | { readonly kind: 'discard'; readonly tokens: readonly Expression[]; readonly code: CCode }
  | { readonly kind: 'rename macro'; readonly from: Name; readonly to: Name }
  | { readonly kind: 'extend pcb' | 'extend header' | 'extend parser'; readonly code: CCode }
  | { readonly kind: 'wrapper'; readonly types: readonly TypeName[] }
  | { readonly kind: 'destructor'; readonly type: TypeName; readonly destructor: Name }
);
