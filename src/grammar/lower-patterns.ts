import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { type Span, textOf } from '../diagnostics/source.js';
import type { Choice, Expression, Name, Production, Suffixed, WrittenRule } from '../syntax/syntax-file.js';
import { type Budget, RULE_STEPS } from './budget.js';
import { keywordCodes } from './character-codes.js';
import { type CharacterSet, difference } from './character-set.js';
import { emptySet } from './checks/check-empty-sets.js';
import { duplicateParameter } from './checks/check-parameters.js';
import type { Names } from './collect-names.js';
import { notASet, type SetEvaluator } from './evaluate-sets.js';
import type { ScannedToken } from './find-scanned-tokens.js';
import { withBothCases } from './letter-case.js';
import type { Lexicon, LexiconToken, Pattern, PatternElement, PatternRule } from './lexicon.js';
import { misplacedNot, notInPattern } from './pattern-mistakes.js';
import type { Settings } from './settings.js';

interface Context {
  readonly names: Names;
  readonly phrases: ReadonlySet<Production> | undefined;
  readonly evaluate: SetEvaluator;
  readonly settings: Settings;
  readonly eof: CharacterSet;
  readonly budget: Budget;
  readonly diagnostics: Diagnostic[];
}

/** The names bound so far, latest first. */
interface Scope {
  readonly name: Name;
  readonly outer: Scope | undefined;
}

/** Where a rule stands. */
interface Place {
  /** The first token that leads here. */
  readonly token: Expression;
  readonly scope?: Scope;
  readonly isOwn?: boolean;
  readonly isPhraseToo?: boolean;
}

type Shape = Partial<Pattern> & Pick<Pattern, 'display' | 'span'>;

/** Resolves the tokens' rules and all that those use. The tokens must have their final numbers. */
export function lowerPatterns(scanned: readonly ScannedToken[], context: Context): Lexicon {
  return new PatternLowering(scanned, context).lower();
}

function ruleOf(expression: Expression): WrittenRule {
  return { elements: [{ expression }], span: expression.span };
}

class PatternLowering {
  private readonly patterns: Pattern[] = [];
  /** Rules are filled in from this queue, so that nothing recurses. */
  private readonly pending: (() => void)[] = [];
  private readonly named = new Map<string, number>();
  private readonly defined = new Map<Expression, number>();
  private readonly meanings = new Map<string, Expression>();
  private readonly lowered = new Map<WrittenRule, PatternRule>();
  private readonly terminals = new Map<string, number>();

  constructor(
    private readonly scanned: readonly ScannedToken[],
    private readonly context: Context,
  ) {
    for (const { token } of scanned.toReversed()) this.terminals.set(token.display, token.id);
    for (const [name, { expression }] of context.names.definitions) {
      this.meanings.set(name, (expression.kind === 'name' && this.meanings.get(expression.name)) || expression);
    }
  }

  lower(): Lexicon {
    const roots = this.scanned.map(({ token, meaning }) => {
      const place = { token: meaning };
      if (meaning.kind === 'name' && !this.meanings.has(meaning.name)) return this.namedPattern(meaning, place);
      const { display, name } = token;
      return this.add({ name, display, span: meaning.span }, () => [this.lowerRule(ruleOf(meaning), place)]);
    });
    for (const fill of this.pending) fill();
    const tokens = this.scanned
      .map((each, index) => ({ ...each, pattern: roots[index] }))
      .sort((a, b) => Number(a.token.disregarded) - Number(b.token.disregarded))
      .map(({ token, pattern }) => ({ terminal: token.id, pattern, rules: this.tokenRules(token.id, pattern) }));
    return { tokens: tokens.filter(({ rules }) => rules.length > 0), patterns: this.patterns, eof: this.context.eof };
  }

  private tokenRules(terminal: number, pattern: number): LexiconToken['rules'] {
    const { display, rules } = this.patterns[pattern];
    const productions = this.context.names.productions.get(display);
    if (!productions) return rules.map((rule) => ({ ...rule, terminals: [terminal] }));
    return productions.flatMap(({ names: [first, ...others], rules: written }) => {
      if (first.name !== display) return [];
      const terminals = [terminal, ...others.flatMap(({ name }) => this.terminals.get(name) ?? [])];
      return written.flatMap((rule) => this.lowered.get(rule) ?? []).map((rule) => ({ ...rule, terminals }));
    });
  }

  private add(shape: Shape, makeRules: () => PatternRule[]): number {
    const id = this.patterns.length;
    this.patterns.push({ id, optional: false, repeated: false, alternating: false, rules: [], ...shape });
    this.pending.push(() => {
      this.patterns[id] = { ...this.patterns[id], rules: makeRules() };
    });
    return id;
  }

  private namedPattern({ name, span }: Name, { token }: Place): number {
    const { names, phrases, settings, diagnostics } = this.context;
    const head = names.heads.get(name);
    if (!head && name === settings.errorToken) {
      diagnostics.push(notInPattern('error', span, token));
      return this.add({ display: name, span }, () => [{ elements: [], span }]);
    }
    const makeRules = () =>
      (names.productions.get(name) ?? []).flatMap((production) => {
        const place = { token, isOwn: this.terminals.has(name), isPhraseToo: phrases?.has(production) };
        return production.rules.map((rule) => {
          const lowered = this.lowered.get(rule) ?? this.lowerRule(rule, place);
          this.lowered.set(rule, lowered);
          return lowered;
        });
      });
    const id = this.named.get(name) ?? this.add({ name, display: name, span: head?.span ?? span }, makeRules);
    this.named.set(name, id);
    return id;
  }

  private virtualPattern(expression: Suffixed | Choice, place: Place, definedName?: string): number {
    const { span } = expression;
    const display = definedName ?? textOf(span).replace(/\s*\n\s*/g, ' ');
    const suffix = expression.kind === 'suffixed' ? expression.suffix : '';
    const operand = expression.kind === 'suffixed' ? expression.operand : expression;
    const choice = operand.kind === 'choice' && !(suffix && operand.alternating) ? operand : undefined;
    const alternating = choice?.alternating ?? false;
    const optional = suffix.startsWith('?') || (choice?.optional ?? false);
    return this.add({ display, optional, repeated: alternating || suffix.endsWith('...'), alternating, span }, () =>
      (choice?.rules ?? [ruleOf(operand)]).map((rule) => this.lowerRule(rule, { ...place, isOwn: false })),
    );
  }

  private lowerRule({ elements: written, level, notBefore, procedure, span }: WrittenRule, place: Place): PatternRule {
    const { budget, diagnostics } = this.context;
    budget.spend(RULE_STEPS, span);
    if (procedure && !place.isOwn) diagnostics.push(notInPattern('procedure', procedure.span, place.token));
    if (level && !place.isPhraseToo) diagnostics.push(notInPattern('level', level.span, place.token));
    if (notBefore && !place.isOwn && !place.isPhraseToo) diagnostics.push(misplacedNot(notBefore));
    let { scope } = place;
    const elements = written.map(({ expression, parameter, spanParameter }) => {
      if (spanParameter) diagnostics.push(notInPattern('span', spanParameter.span, place.token));
      const element = this.lowerElement(expression, { ...place, scope });
      if (!parameter) return element;
      const earlier = this.find(parameter, scope);
      if (earlier && !place.isPhraseToo)
        diagnostics.push(duplicateParameter(parameter.name, earlier.span, parameter.span));
      scope = { name: parameter, outer: scope };
      return { ...element, binding: parameter.name };
    });
    return { elements, notBefore: notBefore && this.setAfterNot(notBefore), procedure, span };
  }

  private find({ name, span }: Name, scope: Scope | undefined): Name | undefined {
    for (let link = scope; link; link = link.outer) {
      this.context.budget.spend(1, span);
      if (link.name.name === name) return link.name;
    }
    return undefined;
  }

  private lowerElement(written: Expression, place: Place): PatternElement {
    const { evaluate, settings, diagnostics } = this.context;
    const { span } = written;
    const name = written.kind === 'name' ? written.name : undefined;
    if (written.kind === 'name' && this.find(written, place.scope)) return { kind: 'bound', name: written.name, span };
    const set = evaluate(written);
    if (set) return this.setElement(set, span);

    const meaning = this.meanings.get(name ?? '') ?? written;
    if (meaning.kind === 'keyword') return { kind: 'keyword', codes: keywordCodes(meaning.characters, settings), span };
    if (meaning.kind === 'name') return { kind: 'pattern', pattern: this.namedPattern(meaning, place), span };
    if (meaning.kind !== 'choice' && meaning.kind !== 'suffixed') {
      diagnostics.push(notInPattern('action', span, place.token));
      return { kind: 'set', characters: [], span };
    }
    if (meaning === written) return { kind: 'pattern', pattern: this.virtualPattern(meaning, place), span };
    const pattern = this.defined.get(meaning) ?? this.virtualPattern(meaning, { token: place.token }, name);
    this.defined.set(meaning, pattern);
    return { kind: 'pattern', pattern, span };
  }

  private setElement(written: CharacterSet, span: Span): PatternElement {
    const { settings, eof, budget, diagnostics } = this.context;
    budget.spend(written.length, span);
    const characters = difference(withBothCases(written, settings), eof);
    if (characters.length === 0 && written.length > 0) {
      const fix = 'Remove it. A token ends at the end of the input by itself.';
      diagnostics.push(diagnostic('empty-set', span, `a pattern never matches \`${settings.eofToken}\``, { fix }));
    } else if (characters.length === 0) diagnostics.push(emptySet(span));
    return { kind: 'set', characters, span };
  }

  private setAfterNot(expression: Expression): CharacterSet {
    const { evaluate, names, settings, diagnostics } = this.context;
    const set = evaluate(expression);
    if (!set) diagnostics.push({ ...notASet(expression, names), fix: '`%not` takes a set of single characters.' });
    return withBothCases(set ?? [], settings);
  }
}
