import type { Grammar } from '../grammar/grammar.js';
import { outsideTemplates, wordsOf } from './c-text.js';
import { shield } from './rename-macros.js';

/** A type that the value stack holds. */
export interface ValueType {
  /** From 1. It names the slot's member, and marks a slot whose value the parser owns. */
  readonly number: number;
  readonly text: string;
  /** A number or a pointer, by its very spelling, so that a union can hold it in C++ too. */
  readonly isScalar: boolean;
  /** A C++ reference, whose slot holds an address. */
  readonly isReference: boolean;
  readonly isWrapper: boolean;
  /** The function that a `destructor` statement names. */
  readonly destructor?: string;
}

const ARITHMETIC = /^(?:(?:char|short|int|long|signed|unsigned|float|double|bool|_Bool|size_t|u?int\d+_t)\b ?)+$/;

export function isArithmetic(type: string): boolean {
  return ARITHMETIC.test(type);
}

export function isOwned(type: ValueType | undefined): type is ValueType {
  return type !== undefined && (type.isWrapper || type.destructor !== undefined);
}

const LIBRARY_CLASS =
  /^(?:::)?std::(?:(?:w|u\d+|basic_)?string|vector|deque|(?:forward_)?list|(?:unordered_)?(?:multi)?(?:map|set)|stack|(?:priority_)?queue|(?:unique|shared|weak)_ptr|function|any)(?:<.*>)?$/;

/** It may be a class that has a destructor, which nothing would call. */
export function mayLeak(type: ValueType): boolean {
  return !type.isScalar && !type.isReference && !isOwned(type);
}

/** Its very name says that it has a destructor. Of other types only the compiler can tell. */
export function isUnwrappedLibraryClass(type: ValueType): boolean {
  return mayLeak(type) && LIBRARY_CLASS.test(type.text);
}

/** A slot is written to, so a `const` on the value itself cannot stay. */
export function unqualified(type: string): string {
  if (type.endsWith('&')) return type;
  const outside = outsideTemplates(type);
  const pointer = /\([\w\s:]*\*[\w\s*]*(?=\))/.exec(outside);
  const end = pointer ? pointer.index + pointer[0].length : type.length;
  const start = outside.lastIndexOf('*', end) + 1;
  return type
    .replace(/ ?\b(?:const|volatile)\b/g, (word, at) => (at >= start && at < end && outside[at] !== '_' ? '' : word))
    .trim();
}

/** The types of a grammar's tokens, and the C that reads and writes a slot as each. */
export class ValueTypes {
  readonly all: ValueType[] = [];
  readonly input: ValueType;
  /** By token: its own member of a slot. Others use the member that each type has. */
  readonly members = new Map<number, string>();
  private readonly byText = new Map<string, ValueType>();

  constructor(private readonly grammar: Grammar) {
    this.input = this.add(grammar.settings.defaultInputType === 'void' ? 'int' : grammar.settings.defaultInputType);
    for (const { type } of grammar.tokens) if (type !== 'void' && !this.byText.has(type)) this.add(type);
    const taken = new Set<string>();
    for (const { id, kind, display, type } of grammar.tokens) {
      if (type === 'void' || (kind !== 'named' && kind !== 'external')) continue;
      let member = `ag_value_of_${wordsOf(display)}`;
      while (taken.has(member)) member += `_${id}`;
      taken.add(member);
      this.members.set(id, member);
    }
  }

  /** Undefined for `void`. */
  named(text: string): ValueType | undefined {
    return this.byText.get(text);
  }

  ofToken(token: number): ValueType | undefined {
    return this.byText.get(this.grammar.tokens[token].type);
  }

  /** How generated code names the type: by its typedef, unless it is spelled with keywords and stars. */
  spell({ isScalar, text, number }: ValueType): string {
    return isScalar ? shield(this.grammar.syntax, text) : `ag_${this.grammar.settings.parserName}_type_${number}`;
  }

  /** The slot's value. `token` is the one that it belongs to, if that is known. */
  read(type: ValueType, slot: string, token?: number): string {
    const member = this.memberIn(slot, type, token);
    if (type.isReference) return `(*${member})`;
    return type.isScalar ? member : `AG_VALUE(${type.number}, ${member})`;
  }

  /** Unless the type is scalar, `variable` must be an lvalue. */
  write(type: ValueType, slot: string, variable: string, token?: number): string {
    const member = this.memberIn(slot, type, token);
    if (type.isReference) return `${member} = &${variable};`;
    return type.isScalar ? `${member} = ${variable};` : `AG_STORE(${type.number}, ${member}, ${variable});`;
  }

  private memberIn(slot: string, type: ValueType, token: number | undefined): string {
    const own = token !== undefined && this.ofToken(token) === type ? this.members.get(token) : undefined;
    return `${slot}.${own ?? `ag_value_${type.number}`}`;
  }

  private add(written: string): ValueType {
    const text = unqualified(written);
    const { attributes } = this.grammar.syntax;
    const isThis = (name: { readonly text: string }) => unqualified(name.text) === text;
    const isScalar = isArithmetic(text) || /^[\w: ]+(?:\* ?(?:const ?)?)*\*$/.test(text);
    const isReference = /[^&]&$/.test(text);
    const isWrapper =
      !isScalar && !isReference && attributes.some((item) => item.kind === 'wrapper' && item.types.some(isThis));
    const [destructor] = attributes
      .flatMap((item) => (item.kind === 'destructor' && isThis(item.type) && !isWrapper ? item.destructor.name : []))
      .slice(-1);
    const type = this.byText.get(text) ?? {
      number: this.all.length + 1,
      text,
      isScalar,
      isReference,
      isWrapper,
      destructor,
    };
    if (!this.byText.has(text)) this.all.push(type);
    this.byText.set(text, type).set(written, type);
    return type;
  }
}
