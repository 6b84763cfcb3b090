import { findInterval, type Interval } from '../../grammar/character-set.js';
import { type Directive, readDirective } from '../../syntax/c-directives.js';
import { CTokenizer, isCWord } from '../../syntax/c-tokenizer.js';
import type { CCode } from '../../syntax/syntax-file.js';

export type PieceKind = 'embedded' | 'extension' | 'procedure';

/** The tokens from `low` to `high` that one piece of the grammar's C gives, or one `#define` in it. */
export interface Unit extends Interval {
  readonly kind: PieceKind | 'macro';
  readonly code: CCode;
  /** A macro's. Its tokens are its body alone. */
  readonly name?: string;
  readonly parameters?: ReadonlySet<string>;
}

/** A function's definition, from its name to its closing brace. */
export interface CFunction extends Interval {
  readonly name: string;
}

export const NOWHERE = -1;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** A parenthesis after one of these is no call. */
const NOT_CALLED = new Set('if while for switch catch return sizeof else do case delete throw'.split(' '));

/** All of a grammar's C as one list of tokens. A `;` stands between units, and a `#` where a directive stood. */
export class CProgram {
  readonly tokens: string[] = [';'];
  readonly units: Unit[] = [];
  readonly macros = new Set<string>();
  /** The operands of each `#include`, joined. */
  readonly includes: string[] = [];
  readonly directives = new Map<CCode, Directive[]>();
  /** Those that lie in no other. */
  readonly functions: CFunction[] = [];
  readonly functionsByName = new Map<string, CFunction[]>();
  /** By token: the bracket that pairs with it. */
  readonly partners: Int32Array;
  /** By token: the opening bracket that it lies within. */
  readonly parents: Int32Array;
  /** By token: how many commas come before it within that bracket. */
  readonly positions: Int32Array;
  /** If not, conditionals or macros hide where functions begin and end, and none is listed. */
  readonly isBalanced: boolean;

  constructor(pieces: readonly (readonly [PieceKind, CCode])[]) {
    for (const [kind, code] of pieces) this.read(kind, code);
    this.partners = new Int32Array(this.tokens.length).fill(NOWHERE);
    this.parents = this.partners.slice();
    this.positions = new Int32Array(this.tokens.length);
    this.isBalanced = this.units.filter((unit) => !this.pairBrackets(unit)).length === 0;
    if (this.isBalanced) for (const unit of this.units) if (unit.kind === 'embedded') this.findFunctions(unit);
  }

  unitAt(index: number): Unit {
    return findInterval(this.units, index) ?? this.units[0];
  }

  functionAt(index: number): CFunction | undefined {
    return findInterval(this.functions, index);
  }

  isMember(index: number): boolean {
    return this.tokens[index - 1] === '.' || this.tokens[index - 1] === '->';
  }

  /** Whether the token is a name that a call's parenthesis follows. */
  isCalled(index: number): boolean {
    return this.tokens[index + 1] === '(' && isCWord(this.tokens[index]) && !NOT_CALLED.has(this.tokens[index]);
  }

  /** Whether the preprocessor may put something else in the word's place. */
  mayBeReplaced(index: number): boolean {
    const { tokens } = this;
    if (tokens[index - 1] === '##' || tokens[index + 1] === '##' || this.macros.has(tokens[index])) return true;
    return this.unitAt(index).parameters?.has(tokens[index]) ?? false;
  }

  private read(kind: PieceKind, code: CCode): void {
    const { tokens } = this;
    const definitions: { operands: readonly string[]; takesArguments: boolean }[] = [];
    const low = tokens.length;
    const directives: Directive[] = [];
    this.directives.set(code, directives);
    for (const reader = new CTokenizer(code.text); reader.next() !== 'end'; ) {
      if (reader.kind === 'comment') continue;
      tokens.push(reader.kind === 'literal' ? '0' : reader.spelling);
      if (reader.kind !== 'directive') continue;
      const directive = readDirective(reader);
      const { name, operands, start, end } = directive;
      directives.push(directive);
      if (name === 'include') this.includes.push(operands.join(''));
      if (name !== 'define' || operands.length === 0) continue;
      definitions.push({
        operands,
        takesArguments: operands[1] === '(' && nameTouchesNext(code.text.slice(start, end)),
      });
    }
    this.units.push({ kind, code, low, high: tokens.push(';') - 1 });

    for (const { operands, takesArguments } of definitions) {
      const body = takesArguments ? operands.indexOf(')') + 1 : 1;
      const parameters = takesArguments ? new Set([...operands.slice(2, body), '__VA_ARGS__']) : undefined;
      const first = tokens.length;
      for (const token of operands.slice(body)) tokens.push(token);
      this.macros.add(operands[0]);
      this.units.push({ kind: 'macro', code, name: operands[0], parameters, low: first, high: tokens.push(';') - 1 });
    }
  }

  /** Says whether they all pair. */
  private pairBrackets({ low, high }: Unit): boolean {
    const { tokens, partners, parents, positions } = this;
    let open = NOWHERE;
    let position = 0;
    let allPair = true;
    for (let index = low; index <= high; index++) {
      const token = tokens[index];
      if (token === ')' || token === ']' || token === '}') {
        if (CLOSERS[tokens[open]] === token) {
          partners[open] = index;
          partners[index] = open;
          position = positions[open];
          open = parents[open];
        } else allPair = false;
      }
      parents[index] = open;
      positions[index] = position;
      if (token === ',') position++;
      else if (token === '(' || token === '[' || token === '{') {
        open = index;
        position = 0;
      }
    }
    return allPair && open === NOWHERE;
  }

  private findFunctions({ low, high }: Unit): void {
    const { tokens, partners } = this;
    for (let index = low; index < high; index++) {
      if (!this.isCalled(index)) continue;
      let body = partners[index + 1] + 1;
      while (tokens[body] === 'const' || tokens[body] === 'noexcept') body++;
      if (tokens[body] !== '{') continue;
      const found = { name: tokens[index], low: index, high: partners[body] };
      this.functions.push(found);
      if (!this.functionsByName.get(found.name)?.push(found)) this.functionsByName.set(found.name, [found]);
      index = partners[body];
    }
  }
}

/** For the text of a `#define`. A space before the parenthesis makes it part of the body. */
function nameTouchesNext(definition: string): boolean {
  const reader = new CTokenizer(definition);
  for (let words = 0; words < 2 && reader.next() !== 'end'; ) if (reader.kind === 'word') words++;
  return definition[reader.end] === '(';
}
