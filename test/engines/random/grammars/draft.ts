import type { Dice } from '../dice.js';
import type { Setup } from '../setup.js';
import { type Element, elementsOf, type Piece } from './elements.js';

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

  disregard(element: Element) {
    this.disregarded = element;
    this.settings.push(`disregard ${element.text}`);
  }

  action(): Element {
    return { text: `!NOTE(${++this.notes}, 0);`, type: 'void', word: '' };
  }

  add(left: Element, pieces: Piece[], { weight = 1, odds = this.busyness } = {}) {
    const elements = elementsOf(pieces);
    // Passing a value up unconverted is well defined only among numbers.
    const types = [left.type, this.typeOf(elements[0] ?? left)];
    const mustConvert = left.type !== 'void' && types[0] !== types[1] && types.includes('Box');
    const hasProcedure = mustConvert || this.dice.chance(odds);
    this.write([left], elements, weight, hasProcedure ? [] : undefined);
  }

  /** A rule whose procedure chooses between two names of one type. */
  addChoice(first: Element, second: Element, pieces: Piece[]) {
    const insist = `if (whim("insist")) PCB.reduction_token = subject_${second.text}_token;`;
    this.write([first, second], elementsOf(pieces), 1, [`if (takes_turn()) CHANGE_REDUCTION(${second.text});`, insist]);
  }

  private typeOf({ type }: Element) {
    return type === 'input' ? this.setup.inputType : type;
  }

  /** `statements` begin the rule's procedure, if it is to have one. */
  private write(lefts: Element[], elements: Element[], weight: number, statements?: string[]) {
    const { dice, setup } = this;
    for (const { name } of lefts) this.rules.get(name).push({ elements, weight });
    const isBound = elements.map(({ type }) => statements && type !== 'void' && dice.chance(0.8));
    const written = elements.map(({ text }, index) => (isBound[index] ? `${text}:v${index}` : text));
    const terms = elements.flatMap((element, index) => [
      ...(isBound[index] ? [this.typeOf(element) === 'Box' ? `take_box(v${index})` : `(unsigned) v${index}`] : []),
      ...(setup.has('context') && dice.chance(0.3) ? [`(unsigned) RULE_CONTEXT[${index}]`] : []),
    ]);
    const names = lefts.map((left) => (left === this.start ? `${left.text} $` : left.text)).join(', ');
    const procedure = statements ? ` = ${this.procedure(lefts[0].type, terms, statements)}` : '';
    this.lines.push(`(${lefts[0].type}) ${names} -> ${written.join(', ')}${procedure}`);
  }

  /** Some procedures name nothing but their parameters, which an engine may take advantage of. */
  private procedure(type: string, terms: string[], statements: string[]) {
    const hash = terms.reduce((sum, term) => `(${sum} * 31u + ${term})`, `${this.lines.length}u`);
    const noted = type !== 'void' && this.dice.chance(0.25) ? hash : `NOTE(${++this.notes}, ${hash})`;
    const value = type === 'Box' ? `make_box(${noted})` : noted;
    if (statements.length === 0) return `${value};`;
    return `{ ${[...statements, `${type === 'void' ? '' : 'return '}${value};`].join(' ')} }`;
  }
}
