import { isIdentifier } from '../grammar/c-identifier.js';
import { ALWAYS_C, ALWAYS_CPP, SOMETIMES_C, SOMETIMES_CPP } from '../grammar/c-keywords.js';
import { MACROS } from '../grammar/macro-names.js';
import { cTokensOf } from '../syntax/c-tokenizer.js';
import { allActions, wordsIn } from './c-code.js';
import type { Tokens } from './number-tokens.js';
import { isCharacter, type YaccFile, type YaccSymbol } from './yacc-file.js';

/** Macros of the standard headers and of compilers, which a label in square brackets may well spell. */
const WELL_KNOWN_MACROS = new Set('errno stdin stdout stderr EOF NULL I complex unix linux sun i386'.split(' '));

/** The names in the grammar that is written. None of ours hides one that its C uses. */
export class Names {
  /** Our macros whose names the program has taken, with the names that they get instead. */
  readonly renames = new Map<string, string>();
  private readonly ofSymbols = new Map<YaccSymbol, string>();
  private readonly inGrammar = new Set<string>();
  private readonly inC: Set<string>;

  constructor(file: YaccFile, tokens: Tokens) {
    const { code, unions, parseParameters, lexParameters } = file;
    const pieces = [...code, ...unions, ...parseParameters, ...lexParameters, ...allActions(file)];
    this.inC = new Set(pieces.flatMap(wordsIn).map(({ text }) => text));
    const types = [
      ...Array.from(file.symbols.values(), ({ tag }) =>
        file.options.get('api.value.type')?.value === 'union' ? tag : '',
      ),
      ...['api.value.type.name', 'api.location.type'].map((name) => file.options.get(name)?.value),
    ];
    for (const type of types) for (const word of cTokensOf(type ?? '')) this.inC.add(word);
    const prefix = file.options.get('api.token.prefix')?.value ?? '';
    const prefixed = (symbol: YaccSymbol, name: string) =>
      symbol.kind === 'token' && name !== 'error' ? prefix + name : name;
    const symbols = [...new Set([...tokens.all, ...file.symbols.values()])];
    // Tokens come first, since the scanner knows them by name.
    for (const symbol of symbols.filter(({ name }) => isIdentifier(name))) {
      const name = this.fresh(prefixed(symbol, symbol.name));
      this.ofSymbols.set(symbol, name);
      if (symbol.kind === 'token') this.inC.add(name);
    }
    for (const symbol of symbols.filter((each) => !this.ofSymbols.has(each) && !isCharacter(each))) {
      const words = (symbol.name.match(/[A-Za-z0-9]+/g) ?? [symbol.code ?? '']).join('_');
      // The header has a constant for every token, which bison's lacks for these.
      const stem =
        symbol.kind === 'token'
          ? `${tokens.invalid.name.slice(0, -'UNDEF'.length)}TOKEN_${words.toUpperCase()}`
          : words;
      this.ofSymbols.set(symbol, this.fresh(isIdentifier(stem) ? stem : `_${stem}`));
    }
    for (const macro of MACROS) if (this.inC.has(macro)) this.renames.set(macro, this.unused(`YY_${macro}`, new Set()));
  }

  of(symbol: YaccSymbol): string {
    return this.ofSymbols.get(symbol) ?? symbol.name;
  }

  macro(name: string): string {
    return this.renames.get(name) ?? name;
  }

  uses(word: string): boolean {
    return this.inC.has(word);
  }

  /** A name for a token that no other has. */
  fresh(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.inGrammar.has(name); number++) name = `${wanted}_${number}`;
    this.inGrammar.add(name);
    return name;
  }

  /** A C name that neither the program nor `taken` has. It is added to `taken`. */
  unused(wanted: string, taken: Set<string>): string {
    let name = wanted;
    const lists = [taken, this.inC, WELL_KNOWN_MACROS, ALWAYS_C, ALWAYS_CPP, SOMETIMES_C, SOMETIMES_CPP];
    while (lists.some((list) => list.has(name))) name += '_';
    taken.add(name);
    return name;
  }
}
