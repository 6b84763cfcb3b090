import type { ParseTables } from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { type CharacterSet, complement, contains, difference, setOf, sizeOf } from '../../grammar/character-set.js';
import { type Grammar, NO_TOKEN, type Token } from '../../grammar/grammar.js';
import { foldCase } from '../../grammar/letter-case.js';
import { isPrintableAscii } from '../../grammar/spell.js';
import type { Sample } from '../records.js';
import { TokenTexts } from './token-texts.js';

/** What one character costs. The little that an awkward one adds only decides between inputs of one length. */
export const CHARACTER_COST = 1024;
/** An input with a mistake in it is a last resort. */
export const ERROR_COST = 64 * CHARACTER_COST;

/** A terminal that no character is read as gets a code of its own, below any that a grammar can hold. */
const STAND_IN = -(2 ** 40);
const MOST_READABLE = 'abcxyzdefghijkmnpqrstuvwlo123456789ABCXYZDEFGHIJKLMNOPQRSTUVW0';
const LONGEST_COUNTED_TEXT = 8;
const CANDIDATES_PER_INTERVAL = 192;

function awkwardness(code: number): number {
  if (code > 0x20 && code < 0x7f) return code === 0x22 || code === 0x5c ? 1 : 0;
  if (code === 0x20) return 1;
  if (code === 0x0a || code === 0x09) return 2;
  return code > 0xa0 && (code < 0xd800 || code > 0xdfff) ? 3 : 4;
}

/** Whether a terminal has some text that does not begin with a member of a keyword's guard. */
export function canFollowGuard({ codes, characters = [] }: Token, guard: CharacterSet): boolean {
  return codes ? !contains(guard, codes[0]) : difference(characters, guard).length > 0;
}

/** How each terminal is typed. In a scanned grammar each is one stand-in code, and becomes text only in a sample. */
export class Alphabet {
  /** The terminal that the end of input is read as: `NO_TOKEN` if the grammar does not single it out. */
  readonly end: number;
  /** For each terminal, what its first spelling costs. */
  readonly costs: Float64Array;
  readonly texts: TokenTexts | undefined;
  private readonly grammar: Grammar;
  private readonly spellings: (readonly number[])[][];
  private readonly inKeywords = new Set<number>();
  /** The keywords of one character, with their guards. */
  private readonly wholeKeywords = new Map<number, CharacterSet | undefined>();
  private readonly guards = new Set<CharacterSet>();
  private readonly enumerated: ReadonlyMap<number, string>;

  constructor({ grammar, scanner }: ParseTables) {
    this.grammar = grammar;
    this.texts = scanner && new TokenTexts(grammar, scanner);
    const terminals = grammar.tokens.slice(0, grammar.terminalCount);
    for (const { codes = [], guard } of terminals) {
      for (const code of codes) this.inKeywords.add(code);
      if (codes.length === 1) this.wholeKeywords.set(codes[0], guard);
      if (guard) this.guards.add(guard);
    }
    const members = grammar.syntax.attributes.flatMap((each) => (each.kind === 'enum' ? each.members : []));
    this.enumerated = new Map(members.map(({ code, name }) => [code, name.name]));
    const last = terminalOfCode(grammar, grammar.endCode);
    this.end = grammar.hasEof || sizeOf(grammar.tokens[last].characters ?? []) === 1 ? last : NO_TOKEN;
    this.spellings = terminals.map((token) => this.spell(token));
    this.costs = Float64Array.from(terminals, ({ id, kind }) => {
      if (kind === 'error') return ERROR_COST;
      if (id === this.end) return this.costOf([]);
      return this.spellings[id].length === 0 ? Infinity : this.costOf(this.spellings[id][0]);
    });
  }

  /** The best first. A class has several where keywords tell its members apart. The end of input is spelled by nothing. */
  spellingsOf(terminal: number): readonly (readonly number[])[] {
    return this.spellings[terminal];
  }

  /** All the pieces of input that are worth trying for some terminals. */
  piecesFor(terminals: readonly number[]): (readonly number[])[] {
    return terminals
      .flatMap((terminal) => [...this.spellings[terminal], ...this.runOnsOf(terminal)])
      .filter((piece) => piece.length > 0 && this.canBeInput(piece[0]));
  }

  /** A character that is itself a keyword with a guard is read as its class only before a member of that guard. */
  private runOnsOf(terminal: number): number[][] {
    const [[code] = []] = this.spellings[terminal];
    const guard = this.wholeKeywords.get(foldCase(code, this.grammar.settings));
    if (guard === undefined || this.grammar.tokens[terminal].kind !== 'class') return [];
    return this.spellings
      .flat()
      .flatMap((next) => (next.length === 1 && contains(guard, next[0]) ? [[code, ...next]] : []));
  }

  codesOf(terminals: readonly number[]): number[] {
    return this.piecesOf(terminals).flat();
  }

  /** A spelling for each terminal, if possible one that does not run on from the keyword before it. */
  piecesOf(terminals: readonly number[]): (readonly number[])[] {
    return terminals.map((terminal, index) => {
      const guard = this.grammar.tokens[terminals[index - 1] ?? NO_TOKEN].guard ?? [];
      const spellings = this.spellings[terminal];
      return spellings.find(([first]) => !contains(guard, first)) ?? spellings[0] ?? [];
    });
  }

  /** How many codes the terminal takes. */
  widthOf(terminal: number): number {
    return this.texts ? 1 : (this.grammar.tokens[terminal].codes?.length ?? 1);
  }

  /** Whether one of the terminals would not match, because of what comes after it. */
  runTogether(terminals: readonly number[]): boolean {
    const { texts } = this;
    if (texts) return terminals.some((next, index) => index > 0 && !texts.canAdjoin(terminals[index - 1], next));
    return this.piecesOf(terminals).some(([first], index) =>
      contains(this.grammar.tokens[terminals[index - 1] ?? NO_TOKEN].guard ?? [], first ?? this.grammar.endCode),
    );
  }

  /** Even the end of input costs something, so that no search shifts it for ever. */
  costOf(codes: readonly number[]): number {
    return codes.reduce((sum, code) => sum + CHARACTER_COST + this.awkwardnessOf(code), 0) || 1;
  }

  /** False for the stand-in of `error`. */
  canBeInput(code: number): boolean {
    return this.grammar.error === undefined || code !== STAND_IN - this.grammar.error;
  }

  standInOf(terminal: number): number {
    return STAND_IN - terminal;
  }

  terminalOf(code: number): number {
    return code <= STAND_IN ? STAND_IN - code : terminalOfCode(this.grammar, code);
  }

  /** A part of a sample is given the `literal` of the whole. */
  sampleOf(codes: readonly number[], literal = codes.every((code) => this.hasText(code))): Sample {
    if (!literal) return { text: codes.map((code) => this.nameOf(code)).join(' '), literal, codes };
    const characters = this.texts?.spell(codes.map((code) => this.terminalOf(code))) ?? codes;
    return { text: characters.map((code) => String.fromCodePoint(code)).join(''), literal, codes };
  }

  private hasText(code: number): boolean {
    const characters = this.texts ? this.texts.textOf(this.terminalOf(code)) : [code];
    return characters?.every((each) => this.isCharacter(each)) ?? false;
  }

  private awkwardnessOf(code: number): number {
    const text = this.texts?.textOf(this.terminalOf(code));
    if (text) return Math.min(LONGEST_COUNTED_TEXT, text.length);
    return this.isCharacter(code) ? awkwardness(code) : 0;
  }

  private isCharacter(code: number): boolean {
    const { readsTokenNumbers, settings } = this.grammar;
    if (readsTokenNumbers || code < 0 || code > (settings.utf8 ? 0x10ffff : 0xff)) return false;
    return isPrintableAscii(code) || !this.enumerated.has(code);
  }

  private nameOf(code: number): string {
    if (this.isCharacter(code) && isPrintableAscii(code)) return `'${String.fromCharCode(code)}'`;
    return this.enumerated.get(code) ?? this.grammar.tokens[this.terminalOf(code)].name ?? String(code);
  }

  private spell({ id, kind, codes, characters, disregarded }: Token): number[][] {
    const { readsTokenNumbers, settings, codeRanges, universe } = this.grammar;
    if (kind === 'none' && readsTokenNumbers) return [];
    if (id === this.end && id !== NO_TOKEN) return [[]];
    if (this.texts && kind !== 'error' && kind !== 'external') {
      return disregarded || this.texts.textOf(id) === undefined ? [] : [[STAND_IN - id]];
    }
    if (kind === 'none') return this.pick(complement(setOf(codeRanges), { low: 1, high: universe.high })).slice(0, 1);
    if (characters) return this.pick(characters);
    if (codes === undefined) return [[readsTokenNumbers && kind === 'external' ? id : STAND_IN - id]];
    return [codes.map((code) => (foldCase(code + 32, settings) === code ? code + 32 : code))];
  }

  /** The most readable member that is not itself a keyword, then the best of each other sort that keywords make. */
  private pick(characters: CharacterSet): number[][] {
    const { settings } = this.grammar;
    const candidates: { code: number; rank: number }[] = [];
    for (const { low, high } of characters) {
      for (let code = low; code <= Math.min(high, Math.max(low, 0) + CANDIDATES_PER_INTERVAL); code++) {
        const place = this.isCharacter(code) ? MOST_READABLE.indexOf(String.fromCodePoint(code)) : -1;
        const penalty = this.isCharacter(code) ? awkwardness(code) : 5;
        const isKeyword = this.wholeKeywords.has(foldCase(code, settings));
        candidates.push({ code, rank: penalty * 256 + (isKeyword ? 128 : 0) + (place < 0 ? 127 : place) });
        if (code < -1) code = Math.max(code, Math.min(high, 0) - 1);
      }
    }
    const bySort = new Map<string, number[]>();
    for (const { code } of candidates.sort((a, b) => a.rank - b.rank)) {
      const sort = `${this.inKeywords.has(foldCase(code, settings))} ${[...this.guards].map((set) => contains(set, code))}`;
      if (!bySort.has(sort)) bySort.set(sort, [code]);
    }
    return [...bySort.values()];
  }
}
