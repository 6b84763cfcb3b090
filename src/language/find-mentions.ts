import type { Span } from '../diagnostics/source.js';
import { PARAMETERS } from '../grammar/parameters.js';
import type { Settings } from '../grammar/settings.js';
import type { Expression, Name, SyntaxFile, Template, WrittenRule } from '../syntax/syntax-file.js';
import { cMentionsOfTokens, variablesIn } from './c-mentions.js';
import { findPatternNames } from './find-pattern-names.js';
import type { Mention, Referent } from './mention.js';
import type { Piece } from './pieces.js';

type Locals = ReadonlyMap<string, Referent>;

/** The names that hide the file's own at some place. */
interface Scope {
  readonly parameters: Locals;
  /** Only in a pattern can an element name a binding. */
  readonly bound?: Locals;
}

const NONE: Locals = new Map();
const TOKEN_PARAMETERS = PARAMETERS.filter(({ kind }) => kind === 'token').map(({ name }) => name);

/** Every place that names something, in file order. `pieces` fill the gaps of the syntax tree. */
export function findMentions(syntax: SyntaxFile, settings: Settings, pieces: readonly Piece[]): Mention[] {
  const finder = new MentionFinder(syntax);
  finder.addStatements();
  finder.addStrays(pieces);
  const code = pieces.filter(({ role }) => role === 'code').map(({ span }) => span);
  for (const mention of cMentionsOfTokens(code, [...finder.tokens.values()], syntax, settings)) finder.add(mention);
  return [...finder.mentions.values()].sort((a, b) => a.span.start - b.span.start);
}

class MentionFinder {
  /** By where they start. */
  readonly mentions = new Map<number, Mention>();
  readonly tokens = new Map<string, Referent>();
  /** By name, and then by the number of parameters. */
  private readonly templates = new Map<string, Map<number | undefined, Referent>>();
  /** By where the template's name starts. */
  private readonly parametersAt = new Map<number, Locals>();

  constructor(private readonly syntax: SyntaxFile) {}

  add(mention: Mention): void {
    if (!this.mentions.has(mention.span.start)) this.mentions.set(mention.span.start, mention);
  }

  addStatements(): void {
    const { productions, templates, definitions, typeDeclarations, attributes, parameters } = this.syntax;
    const patterns = findPatternNames(this.syntax);
    const scopeOf = ({ name }: Name, parameters = NONE) => ({
      parameters,
      bound: patterns.has(name) ? NONE : undefined,
    });
    for (const { name, parameters, rules } of templates) {
      this.add({
        referent: this.defineTemplate(name.name, parameters.length),
        span: name.span,
        defines: rules.length > 0,
      });
    }
    for (const template of templates)
      this.addRules(template.rules, scopeOf(template.name, this.addParameters(template)));
    for (const { names, rules } of productions) {
      for (const name of names) this.addToken(name, true);
      this.addRules(rules, scopeOf(names[0]));
    }
    for (const { name, expression } of definitions) {
      this.addToken(name, true);
      this.addExpression(expression, scopeOf(name), NONE);
    }
    for (const { names } of typeDeclarations) for (const name of names) this.addToken(name, false);
    for (const attribute of attributes) {
      if ('items' in attribute)
        for (const item of attribute.items) this.addExpression(item, { parameters: NONE }, NONE);
      if (attribute.kind === 'enum') for (const { name } of attribute.members) this.addToken(name, true);
    }
    for (const { name, value } of parameters) {
      if (!value || !TOKEN_PARAMETERS.includes(name.name.toLowerCase())) continue;
      const quote = value.quoted ? 1 : 0;
      const span = { ...value.span, start: value.span.start + quote, end: value.span.end - quote };
      this.addToken({ name: value.text, span }, false);
    }
  }

  /** The names that the syntax tree has left out: those of faulty statements, and the values in an `enum`. */
  addStrays(pieces: readonly Piece[]): void {
    let parameters = new Map<string, Referent>();
    for (const { role, text: name, span } of pieces) {
      if (role === 'head' || role === 'statement') parameters = new Map(this.parametersAt.get(span.start));
      if (!['head', 'use', 'parameter'].includes(role) || this.mentions.has(span.start)) continue;
      if (role === 'parameter') parameters.set(name, { kind: 'parameter', name });
      const isTemplate = /^[ \t]*\(/.test(span.source.text.slice(span.end, span.end + 20));
      const referent = isTemplate ? this.template(name) : (parameters.get(name) ?? this.token(name));
      const defines =
        role !== 'use' && !/^[ \t]*(?:\n(?!\s*->)|$)/.test(span.source.text.slice(span.end, span.end + 200));
      this.add({ referent, span, defines });
    }
  }

  private token(name: string): Referent {
    const referent = this.tokens.get(name) ?? { kind: 'token', name };
    this.tokens.set(name, referent);
    return referent;
  }

  private defineTemplate(name: string, arity: number | undefined): Referent {
    const namesakes = this.templates.get(name) ?? new Map();
    this.templates.set(name, namesakes);
    if (!namesakes.has(arity)) namesakes.set(arity, { kind: 'template', name });
    return namesakes.get(arity);
  }

  /** A use with the wrong number of arguments means the first of that name. */
  private template(name: string, arity?: number): Referent {
    const namesakes = this.templates.get(name);
    return namesakes?.get(arity) ?? namesakes?.values().next().value ?? this.defineTemplate(name, arity);
  }

  private addToken({ name, span }: Pick<Name, 'name' | 'span'>, defines: boolean): void {
    this.add({ referent: this.token(name), span, defines });
  }

  private addParameters({ name: head, parameters, type }: Template): Locals {
    const locals = new Map<string, Referent>();
    for (const { name, span } of parameters) {
      const referent = locals.get(name) ?? { kind: 'parameter', name };
      locals.set(name, referent);
      this.add({ referent, span, defines: true });
    }
    if (type) {
      const { source, start, end } = type.span;
      const names = [...locals.keys()].sort((a, b) => b.length - a.length).join('|');
      const pattern = new RegExp(
        `(?<!::\\s*|(?:struct|union|enum)\\s+)\\b(?:${names.replaceAll(' ', '\\s+')})\\b`,
        'g',
      );
      for (const { 0: written, index } of source.text.slice(start, end).matchAll(pattern)) {
        const referent = locals.get(written.replace(/\s+/g, ' ')) as Referent;
        this.add({
          referent,
          span: { source, start: start + index, end: start + index + written.length },
          defines: false,
        });
      }
    }
    this.parametersAt.set(head.span.start, locals);
    return locals;
  }

  private addRules(rules: readonly WrittenRule[], outer: Scope): void {
    for (const { elements, level, notBefore, procedure } of rules) {
      const bindings = new Map<string, Referent>();
      let scope = outer;
      for (const { expression, parameter, spanParameter } of elements) {
        this.addExpression(expression, scope, bindings);
        for (const { name, span } of [parameter, spanParameter].filter((each) => each !== undefined)) {
          const referent = bindings.get(name) ?? { kind: 'binding', name };
          bindings.set(name, referent);
          this.add({ referent, span, defines: true });
          if (outer.bound) scope = { ...outer, bound: new Map([...outer.bound, ...bindings]) };
        }
      }
      for (const marked of [level, notBefore])
        if (marked) this.addExpression(marked, { parameters: outer.parameters }, NONE);
      if (procedure) this.addCode(procedure.span, bindings);
    }
  }

  /** An immediate action sees the `bindings` to its left. */
  private addExpression(expression: Expression, scope: Scope, bindings: Locals): void {
    const addOperand = (operand: Expression) => this.addExpression(operand, scope, NONE);
    const addMember = (operand: Expression) => this.addExpression(operand, { parameters: scope.parameters }, NONE);
    if (expression.kind === 'name') {
      const { name, span } = expression;
      const local = scope.parameters.get(name) ?? scope.bound?.get(name);
      const isBareTemplate = this.templates.has(name) && !this.isPlain(name);
      this.add({ referent: local ?? (isBareTemplate ? this.template(name) : this.token(name)), span, defines: false });
    } else if (expression.kind === 'use') {
      const { template, operands } = expression;
      this.add({ referent: this.template(template.name, operands.length), span: template.span, defines: false });
      operands.forEach(addOperand);
    } else if (expression.kind === 'action') this.addCode(expression.procedure.span, bindings);
    else if (expression.kind === 'choice') this.addRules(expression.rules, scope);
    else if (expression.kind === 'suffixed') addOperand(expression.operand);
    else if (expression.kind === 'complement') addMember(expression.operand);
    else if (expression.kind === 'combination') {
      for (const operand of [expression.first, ...expression.rest.map(({ operand }) => operand)]) addMember(operand);
    }
  }

  private isPlain(wanted: string): boolean {
    const { productions, definitions } = this.syntax;
    const isWanted = ({ name }: Name) => name === wanted;
    return productions.some(({ names }) => names.some(isWanted)) || definitions.some(({ name }) => isWanted(name));
  }

  private addCode(code: Span, bindings: Locals): void {
    if (bindings.size === 0) return;
    for (const { word, span } of variablesIn(code, this.syntax)) {
      const referent = bindings.get(word);
      if (referent) this.add({ referent, span, defines: false, inC: true });
    }
  }
}
