import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { type Span, textOf } from '../diagnostics/source.js';
import { MAX_NESTING } from '../syntax/limits.js';
import type {
  Attribute,
  Choice,
  Expression,
  Name,
  Procedure,
  Production,
  Suffixed,
  WrittenRule,
} from '../syntax/syntax-file.js';
import { codeOf, keywordCodes } from './character-codes.js';
import type { CharacterSet } from './character-set.js';
import type { Names } from './collect-names.js';
import type { Draft, DraftElement, DraftToken } from './draft.js';
import type { SetEvaluator } from './evaluate-sets.js';
import type { Parameter, SpanParameter } from './grammar.js';
import { withBothCases } from './letter-case.js';
import { misplacedNot } from './pattern-mistakes.js';
import type { Settings } from './settings.js';
import { spellCharacter, spellKeyword } from './spell.js';
import {
  type Alternative,
  alternationOf,
  bracketRunOf,
  choiceOf,
  optionalRunOf,
  optionOf,
  runOf,
} from './virtual-productions.js';

/** An alternation of n rules takes n² to express. */
const LONGEST_ALTERNATION = 200;
const NO_PARAMETERS: readonly Parameter[] = [];

/** The bound elements, with offsets from the slot `origin`. */
function parametersOf(elements: readonly DraftElement[], origin: number): Parameter[] {
  const parameters: Parameter[] = [];
  elements.forEach(({ parameter, token }, index) => {
    if (parameter !== undefined) parameters.push({ name: parameter, type: token.type, offset: index - origin });
  });
  return parameters;
}

function spanParametersOf(elements: readonly DraftElement[], origin: number): SpanParameter[] | undefined {
  if (elements.every(({ spanParameter }) => spanParameter === undefined)) return undefined;
  return elements.flatMap(({ spanParameter: name }, index) => (name ? { name, offset: index - origin } : []));
}

/** Turns written expressions into tokens, and adds the rules that they stand for to the draft. */
export class RuleLowering {
  private depth = 0;
  /** What each defined name stands for, past any chain of other names. */
  private readonly meanings = new Map<string, Expression>();

  constructor(
    private readonly draft: Draft,
    private readonly names: Names,
    private readonly evaluate: SetEvaluator,
    private readonly settings: Settings,
    private readonly diagnostics: Diagnostic[],
  ) {
    for (const [name, { expression }] of names.definitions) {
      this.meanings.set(name, (expression.kind === 'name' && this.meanings.get(expression.name)) || expression);
    }
  }

  addProduction({ names, rules }: Production): void {
    const lefts = names.map((name) => this.tokenOf(name));
    const firstMention = this.draft.mentions.length;
    for (const rule of rules) {
      const { elements, procedure, parameters, spanParameters, level, origin, span } = this.lowerRule(rule);
      this.draft.add({
        lefts,
        elements,
        procedure,
        parameters,
        spanParameters,
        level,
        origin,
        span,
        precedence: undefined,
      });
    }
    this.claimMentions(firstMention, lefts[0]);
  }

  /** Makes each code that `yylex` may return a token, so that it has a name and a type even if no rule uses it. */
  addEnumTokens(attributes: readonly Attribute[]): void {
    for (const attribute of attributes) {
      if (attribute.kind !== 'enum') continue;
      for (const { name, code } of attribute.entries) {
        if (name && code >= 0) this.elementOf(name);
        else if (!name)
          this.elementOf({ kind: 'character', character: { code, unicode: false }, span: attribute.span });
      }
    }
  }

  /** `before` holds the elements to its left, whose parameters an immediate action sees. */
  elementOf(
    expression: Expression,
    before: readonly DraftElement[] = [],
    parameter?: string,
    spanParameter?: string,
  ): DraftElement {
    const token = this.tokenOf(expression, before);
    const isDefined = expression.kind === 'name' && this.names.definitions.has(expression.name);
    if (token.kind === 'set' && token.name === undefined) this.nameSet(token, expression);
    return {
      token,
      expression,
      definedName: isDefined ? expression.name : undefined,
      parameter,
      spanParameter,
      span: expression.span,
    };
  }

  /** Gives a set the name by which `mention` refers to it, and says whether that is a name at all. */
  nameSet(set: DraftToken, mention: Expression): boolean {
    if (mention.kind === 'name') set.name = mention.name;
    else if (mention.kind !== 'character') return false;
    else set.name = spellCharacter(codeOf(mention.character, this.settings), this.settings.utf8);
    set.display = set.name;
    return true;
  }

  setToken(written: CharacterSet, span: Span): DraftToken {
    this.draft.budget.spend(written.length, span);
    return this.draft.internSet(withBothCases(written, this.settings), () =>
      this.draft.addToken('set', textOf(span).replace(/\s*\n\s*/g, ' '), this.settings.defaultInputType, span),
    );
  }

  private lowerRule({ elements: written, level: marked, notBefore, procedure, span }: WrittenRule): Alternative {
    if (notBefore) this.diagnostics.push(misplacedNot(notBefore));
    const elements: DraftElement[] = [];
    for (const { expression, parameter, spanParameter } of written)
      elements.push(this.mention(this.elementOf(expression, elements, parameter?.name, spanParameter?.name)));
    const parameters = procedure ? parametersOf(elements, 0) : NO_PARAMETERS;
    const spanParameters = procedure && spanParametersOf(elements, 0);
    const level = marked && this.elementOf(marked);
    return { elements: elements.slice(), procedure, parameters, spanParameters, level, origin: 'written', span };
  }

  private mention(element: DraftElement): DraftElement {
    const { token, expression } = element;
    if (token.characters && expression) this.draft.mentions.push({ token, expression, owner: undefined });
    return element;
  }

  private claimMentions(first: number, owner: DraftToken): void {
    for (const mention of this.draft.mentions.slice(first)) mention.owner ??= owner;
  }

  private tokenOf(expression: Expression, before: readonly DraftElement[] = []): DraftToken {
    switch (expression.kind) {
      case 'name':
        return this.namedToken(expression, before);
      case 'keyword':
        return this.keywordToken(expression);
      case 'action':
        return this.actionToken(expression.procedure, before, expression.span);
      case 'suffixed':
      case 'choice':
        return this.virtualToken(expression);
      default:
        return this.setToken(this.evaluate(expression) ?? [], expression.span);
    }
  }

  private namedToken(mention: Name, before: readonly DraftElement[]): DraftToken {
    const known = this.draft.names.get(mention.name);
    if (known && known.kind !== 'action') return known;
    const token = this.names.definitions.has(mention.name)
      ? this.definedToken(mention, before)
      : this.ownToken(mention);
    this.draft.names.set(mention.name, token);
    return token;
  }

  private definedToken(mention: Name, before: readonly DraftElement[]): DraftToken {
    const set = this.evaluate(mention);
    const meaning = this.meanings.get(mention.name) ?? mention;
    const token = set ? this.setToken(set, mention.span) : this.tokenOf(meaning, before);
    token.type = this.names.types.get(mention.name)?.text ?? token.type;
    return token;
  }

  /** A nonterminal, `error`, or a terminal for an outside scanner. */
  private ownToken({ name, span }: Name): DraftToken {
    const { defaultInputType, defaultTokenType, errorToken, yaccInterface } = this.settings;
    const head = this.names.heads.get(name);
    const type = this.names.types.get(name)?.text;
    let token: DraftToken;
    if (head) token = this.draft.addToken('named', name, type ?? defaultTokenType, head.span);
    else if (name === errorToken)
      token = this.draft.addToken('error', name, type ?? (yaccInterface ? defaultInputType : 'int'), span);
    else token = this.draft.addToken('external', name, type ?? defaultInputType, span);
    token.name = name;
    return token;
  }

  private keywordToken({ characters, span }: Expression & { kind: 'keyword' }): DraftToken {
    const codes = keywordCodes(characters, this.settings);
    const name = spellKeyword(codes, this.settings.utf8);
    return this.draft.intern(name, () =>
      Object.assign(this.draft.addToken('keyword', name, this.settings.defaultInputType, span), { name, codes }),
    );
  }

  private actionToken(procedure: Procedure, before: readonly DraftElement[], span: Span): DraftToken {
    this.draft.budget.spend(before.length, span);
    const parameters = parametersOf(before, before.length);
    const spanParameters = spanParametersOf(before, before.length);
    return this.draft.intern(`action ${procedure.number} ${JSON.stringify([parameters, spanParameters])}`, () => {
      const { defaultTokenType, defaultInputType, yaccInterface } = this.settings;
      const type = defaultTokenType !== 'void' ? defaultTokenType : yaccInterface ? defaultInputType : 'int';
      const token = this.draft.addToken('action', `!action ${procedure.number}`, type, span);
      this.draft.add({ lefts: [token], elements: [], procedure, parameters, spanParameters, origin: 'implied', span });
      return token;
    });
  }

  private virtualToken(expression: Suffixed | Choice): DraftToken {
    const { span } = expression;
    // Definitions can nest them deeper than any one statement does.
    if (this.depth === MAX_NESTING) {
      return this.refuse(span, `virtual productions nest more than ${MAX_NESTING} deep`);
    }
    if (expression.kind === 'choice' && expression.alternating && expression.rules.length > LONGEST_ALTERNATION) {
      return this.refuse(span, `an alternation has more than ${LONGEST_ALTERNATION} rules`);
    }
    const firstMention = this.draft.mentions.length;
    this.depth++;
    const token = expression.kind === 'choice' ? this.choiceToken(expression) : this.suffixedToken(expression);
    this.depth--;
    this.claimMentions(firstMention, token);
    return token;
  }

  private suffixedToken({ operand, suffix, span }: Suffixed): DraftToken {
    const isBracketed = operand.kind === 'choice' && !operand.optional && span.source.text[span.start] === '[';
    const build = { '?': optionOf, '...': runOf, '?...': isBracketed ? bracketRunOf : optionalRunOf }[suffix];
    return build(this.draft, this.mention(this.elementOf(operand)), span);
  }

  private choiceToken({ rules, optional, alternating, span }: Choice): DraftToken {
    const alternatives = rules.map((rule) => this.lowerRule(rule));
    if (!alternating) return choiceOf(this.draft, alternatives, optional, span);
    const token = alternationOf(this.draft, alternatives, span);
    return optional ? optionOf(this.draft, { token, span }, span) : token;
  }

  private refuse(span: Span, message: string): DraftToken {
    return this.draft.intern('refused', () => {
      this.diagnostics.push(diagnostic('limit', span, message, { fix: 'Give some of the parts names and rules.' }));
      return this.draft.addToken('virtual', '…', 'void', span);
    });
  }
}
