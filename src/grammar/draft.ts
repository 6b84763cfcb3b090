import type { Span } from '../diagnostics/source.js';
import type { Expression, Procedure } from '../syntax/syntax-file.js';
import { Budget, RULE_STEPS } from './budget.js';
import { type CharacterSet, keyOf } from './character-set.js';
import type { Parameter, Precedence, Rule, SpanParameter, Token, TokenKind } from './grammar.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A token under construction. Drafts refer to one another directly, since numbers are given last. */
export interface DraftToken extends Writable<Omit<Token, 'classes' | 'wrapped'>> {
  classes?: DraftToken[];
  wrapped?: DraftToken;
}

export interface DraftElement {
  readonly token: DraftToken;
  /** How the author wrote it. */
  readonly expression?: Expression;
  readonly definedName?: string;
  readonly parameter?: string;
  readonly spanParameter?: string;
  readonly span: Span;
}

/** An element as a rule writes it. Its rule may be gone, since equal virtual productions are one token. */
export interface Mention {
  readonly token: DraftToken;
  readonly expression: Expression;
  /** The token whose rule that is. */
  owner?: DraftToken;
}

export interface DraftRule {
  readonly lefts: readonly DraftToken[];
  readonly elements: readonly DraftElement[];
  readonly procedure?: Procedure;
  readonly parameters: readonly Parameter[];
  readonly spanParameters?: readonly SpanParameter[];
  readonly origin: Rule['origin'];
  readonly span: Span;
  /** What `%prec` names. */
  readonly level?: DraftElement;
  precedence?: Precedence;
}

/** The tokens and rules of a grammar while its passes add to them. */
export class Draft {
  tokens: DraftToken[] = [];
  rules: DraftRule[] = [];
  readonly names = new Map<string, DraftToken>();
  /** Those of sets, in file order. */
  readonly mentions: Mention[] = [];
  readonly budget = new Budget();
  private readonly byIdentity = new Map<string, DraftToken>();

  addToken(kind: TokenKind, display: string, type: string, span?: Span): DraftToken {
    // Every field is present from the start, which keeps all tokens of one shape for the JavaScript engine.
    const token: DraftToken = {
      id: this.tokens.length,
      kind,
      name: undefined,
      messageName: undefined,
      display,
      type,
      span,
      characters: undefined,
      classes: undefined,
      codes: undefined,
      guard: undefined,
      wrapped: undefined,
      precedence: undefined,
      sticky: false,
      subgrammar: false,
      hidden: false,
      reserved: false,
      disregarded: false,
      contextual: false,
      lexical: false,
      eof: false,
    };
    this.tokens.push(token);
    return token;
  }

  /** Adds a rule that the author did not spell out. */
  addRule(left: DraftToken, tokens: readonly (DraftToken | DraftElement)[], origin: Rule['origin'], span: Span): void {
    const elements = tokens.map((item) => ('token' in item ? item : { token: item, span }));
    this.add({ lefts: [left], elements, procedure: undefined, parameters: [], origin, span });
  }

  add(rule: DraftRule): void {
    this.budget.spend(RULE_STEPS + (rule.lefts.length - 1) * (rule.elements.length + 1), rule.span);
    this.rules.push(rule);
  }

  /** Tokens with one identity are one token, however they are spelled. */
  intern(identity: string, make: () => DraftToken): DraftToken {
    let token = this.byIdentity.get(identity);
    if (token === undefined) {
      token = make();
      this.byIdentity.set(identity, token);
    }
    return token;
  }

  internSet(characters: CharacterSet, make: () => DraftToken): DraftToken {
    return this.intern(`set ${keyOf(characters)}`, () => Object.assign(make(), { characters }));
  }
}
