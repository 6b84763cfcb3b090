import type { Dice } from '../dice.js';
import type { Setup } from '../setup.js';
import { choice, type Element, elementsOf, type Piece } from './elements.js';

export interface DraftRule {
  elements: Element[];
  /** How often inputs use it, beside the other rules of its name. */
  weight: number;
}

/** A grammar under construction, a statement to a line, with the rules from which inputs are derived. */
export class Draft {
  readonly settings: string[] = [];
  readonly lines: string[];
  readonly rules = new Map<string, DraftRule[]>();
  /** The names inside which nothing is disregarded. */
  readonly lexical = new Set<string>();
  disregarded: Element | undefined;
  start: Element;
  private notes = 0;

  constructor(
    readonly dice: Dice,
    readonly setup: Setup,
    /** The share of rules that have a procedure. */
    private readonly busyness: number,
  ) {
    this.lines = [`eof = ${setup.eof}`];
  }

  anyType() {
    return this.dice.chance(this.setup.owner ? 0.7 : 0.1) ? 'Box' : 'unsigned';
  }

  name(name: string, type = this.anyType()): Element {
    this.rules.set(name, []);
    return { text: name, type, name };
  }

  /** Gives a name to a set. */
  define(name: string, element: Element): Element {
    this.lines.push(`${name} = ${element.text}`);
    return { ...element, text: name };
  }

  list(attribute: string, pieces: Piece[]) {
    const texts = elementsOf(pieces).map(({ text }) => text);
    if (texts.length > 0) this.settings.push(`${attribute} {${texts.join(', ')}}`);
  }

  /** A lexeme, or a token of a scanned grammar. */
  token(name: string, type?: string): Element {
    this.lexical.add(name);
    return this.name(name, type);
  }

  disregard(element: Element) {
    this.disregarded = this.disregarded ? choice([this.disregarded], [element]) : element;
    this.settings.push(`disregard ${element.text}`);
    return element;
  }

  action(): Element {
    return { text: `!NOTE(${++this.notes}, 0);`, type: 'void', word: '' };
  }

  /** `ending` follows the elements, as `%prec` and `%not` do. */
  add(left: Element, pieces: Piece[], { weight = 1, odds = this.busyness, ending = '' } = {}) {
    const elements = elementsOf(pieces);
    // Passing a value up unconverted is well defined only among numbers.
    const types = [left.type, this.typeOf(elements[0] ?? left)];
    const mustConvert = left.type !== 'void' && types[0] !== types[1] && types.includes('Box') && !this.isPattern(left);
    const hasProcedure = mustConvert || this.dice.chance(odds);
    this.write([left], { elements, weight }, ending, hasProcedure ? [] : undefined);
  }

  /** A rule whose procedure chooses between two names of one type. */
  addChoice(first: Element, second: Element, pieces: Piece[]) {
    const change = `if (takes_turn()) CHANGE_REDUCTION(${second.text});`;
    const insist = `if (whim("insist")) PCB.reduction_token = subject_${second.text}_token;`;
    this.write([first, second], { elements: elementsOf(pieces), weight: 1 }, '', [change, insist]);
  }

  private isPattern({ name }: Element) {
    return this.setup.isScanned && this.lexical.has(name);
  }

  private typeOf({ type }: Element) {
    return type === 'input' ? this.setup.inputType : type;
  }

  /** `statements` begin the rule's procedure, if it is to have one. */
  private write(lefts: Element[], rule: DraftRule, ending: string, statements?: string[]) {
    const [left] = lefts;
    for (const { name } of lefts) this.rules.get(name).push(rule);
    const names = lefts.map((each) => (each === this.start ? `${each.text} $` : each.text)).join(', ');
    const line = (texts: string[], procedure?: string) =>
      this.lines.push(`(${left.type}) ${names} -> ${texts.join(', ')}${ending}${procedure ? ` = ${procedure}` : ''}`);
    const texts = rule.elements.map(({ text }) => text);
    if (!statements) line(texts);
    else if (!this.isPattern(left)) {
      const { written, terms, spans } = this.bind(left, rule.elements);
      line(written, this.procedure(left.type, terms, [...statements, ...spans]));
    } else if (this.dice.chance(0.4)) line(texts, this.procedure(left.type, [], statements, '1'));
    else
      line(
        texts,
        this.procedure(left.type, [], [...statements, 'TEXT(RULE_SPAN); SPAN(RULE_SPAN);'], 'RULE_SPAN.length'),
      );
  }

  /** Binds some values and spans, with the terms and statements that read them. */
  private bind(left: Element, elements: Element[]) {
    const { dice, setup } = this;
    const hasSpans = setup.hasSpans && left !== this.disregarded;
    const [terms, spans] = [[], hasSpans && dice.chance(0.5) ? ['SPAN(RULE_SPAN);'] : []];
    const written = elements.map((element, index) => {
      const bindsValue = element.type !== 'void' && dice.chance(0.8);
      const bindsSpan = hasSpans && !element.text.startsWith('!') && dice.chance(0.3);
      if (bindsValue) terms.push(this.typeOf(element) === 'Box' ? `take_box(v${index})` : `(unsigned) v${index}`);
      if (bindsSpan) spans.push(`SPAN(s${index});`);
      if (setup.has('context') && dice.chance(0.3)) terms.push(`(unsigned) RULE_CONTEXT[${index}]`);
      return `${element.text}${bindsValue ? `:v${index}` : ''}${bindsSpan ? `@s${index}` : ''}`;
    });
    return { written, terms, spans };
  }

  /** Some procedures name nothing but their parameters, which an engine may take advantage of. */
  private procedure(type: string, terms: string[], statements: string[], tokenLength?: string) {
    const hash = terms.reduce((sum, term) => `(${sum} * 31u + ${term})`, `${this.lines.length}u`);
    const tag = ++this.notes;
    const note = tokenLength ? `TOKEN_NOTE(${tag}, ${hash}, ${tokenLength})` : `NOTE(${tag}, ${hash})`;
    const noted = type !== 'void' && this.dice.chance(0.25) ? hash : note;
    const value = type === 'Box' ? `make_box(${noted})` : noted;
    if (statements.length === 0) return `${value};`;
    return `{ ${[...statements, `${type === 'void' ? '' : 'return '}${value};`].join(' ')} }`;
  }
}
