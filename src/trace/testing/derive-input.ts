import type { Items } from '../../analysis/items.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { findLeastCosts } from '../../explain/search/agenda.js';
import { Alphabet, CHARACTER_COST } from '../../explain/search/alphabet.js';
import { ShortestYields } from '../../explain/search/shortest-yields.js';
import { intersection, rangeOf } from '../../grammar/character-set.js';
import type { Element, Grammar } from '../../grammar/grammar.js';
import { bytesOf } from '../formats/quoted-text.js';
import type { Random } from './random.js';
import { TokenWriter } from './token-writer.js';

/** How far an input may stray from the shortest. */
export interface Latitude {
  /** Characters to spend beyond the least. */
  readonly spare: number;
  /** The chance of each free choice being made at random. */
  readonly whim: number;
  /** The chance of white space wherever it may stand. */
  readonly spacing: number;
}

const MOST_FREE_EXPANSIONS = 2000;
const MOST_DETOURS = 6;
const LONGEST_INPUT = 100_000;

/** Makes inputs from the rules alone. Keywords and settled conflicts may lead the parser to read them otherwise. */
export class Deriver {
  private readonly grammar: Grammar;
  private readonly items: Items;
  private readonly alphabet: Alphabet;
  /** In a scanned grammar. */
  readonly writer: TokenWriter | undefined;
  private readonly yields: ShortestYields;
  private readonly unspelled: number | undefined;
  /** By symbol: the items that stand before it, in rules that some input can use. */
  private readonly uses: number[][];
  /** By symbol: the one of those that needs the least around it, and what that costs. */
  private readonly bestUse: Int32Array;
  private readonly surroundings: Map<number, number>;

  constructor(
    tables: ParseTables,
    private readonly random: Random,
  ) {
    const { grammar, automaton, scanner } = tables;
    const { items } = automaton;
    this.grammar = grammar;
    this.items = items;
    this.alphabet = new Alphabet(tables);
    const { texts } = this.alphabet;
    this.writer = scanner && texts && new TokenWriter(grammar, scanner, texts, random);
    const highest = grammar.settings.utf8 ? 0x10ffff : 0xff;
    const fitsInFile = (terminal: number) => {
      const [spelling] = this.alphabet.spellingsOf(terminal);
      return (spelling && texts ? texts.textOf(terminal) : spelling)?.every((code) => code >= 0 && code <= highest);
    };
    // A grammar without `eof` may still spell out the code that follows a file.
    const end = terminalOfCode(grammar, grammar.endCode);
    this.unspelled = fitsInFile(end) ? undefined : end;
    const costs = this.alphabet.costs.map((cost, terminal) => {
      if (terminal === this.unspelled) return 1;
      return fitsInFile(terminal) ? cost : Infinity;
    });
    this.yields = new ShortestYields(grammar, items, { costs });

    this.uses = grammar.tokens.map((): number[] => []);
    this.bestUse = new Int32Array(grammar.tokens.length);
    this.surroundings = findLeastCosts([grammar.goal], (left, cost, offer) => {
      for (const rule of grammar.rulesOf[left]) {
        if (this.costOf(rule) === Infinity) continue;
        grammar.rules[rule].elements.forEach(({ symbols }, index) => {
          const item = items.first(rule) + index;
          const others = this.costOf(rule) - (this.yields.rest[item] - this.yields.rest[item + 1]);
          for (const symbol of symbols) {
            this.uses[symbol].push(item);
            if (offer(symbol, cost + others + 1)) this.bestUse[symbol] = item;
          }
        });
      }
    });
  }

  /** The length, roughly, of the shortest input that uses the rule. Infinite if no file can hold one. */
  lengthWith(rule: number): number {
    const around = Math.min(...this.grammar.rules[rule].lefts.map((left) => this.surroundings.get(left) ?? Infinity));
    return (around + this.costOf(rule)) / CHARACTER_COST;
  }

  /** An input that uses `target`, and where it can afford to, other rules of `wanted`. */
  derive(target: number, latitude: Latitude, wanted: ReadonlySet<number>): Uint8Array | undefined {
    if (this.lengthWith(target) > LONGEST_INPUT) return undefined;
    const terminals = this.expand(this.surround(target, latitude), latitude, wanted);
    if (terminals === undefined) return undefined;
    const spelled = terminals.filter((terminal) => terminal !== this.unspelled);
    const codes = this.writer?.write(spelled, latitude) ?? spelled.flatMap((each) => this.spell(each, latitude));
    const isByte = !this.grammar.settings.utf8;
    const parts = codes.map((code) => ({ code, isByte, offset: 0 }));
    return bytesOf(parts, 'utf-8');
  }

  private costOf(rule: number): number {
    return this.yields.rest[this.items.first(rule)];
  }

  /** The symbols of a whole input with the rule's elements in it, found by going outwards from the rule. */
  private surround(target: number, latitude: Latitude): number[] {
    const { grammar, items, random } = this;
    const symbolsOf = (elements: readonly Element[]) => elements.map((element) => this.symbolOf(element, latitude));
    let rule = grammar.rules[target];
    const before: number[] = [];
    const rest = symbolsOf(rule.elements);
    let spare = latitude.spare / 2;
    // Several names on the left could lead in a circle, so after the detours only the nearest is taken.
    for (let detours = 0; rule.origin !== 'goal'; ) {
      const distance = (left: number) => this.surroundings.get(left) ?? Infinity;
      const lefts = rule.lefts.filter((left) => distance(left) < Infinity).sort((a, b) => distance(a) - distance(b));
      let item = this.bestUse[lefts[0]];
      if (detours < MOST_DETOURS && random.chance(latitude.whim)) {
        const other = random.pick(this.uses[random.pick(lefts)]);
        const extra = this.lengthWith(items.rule(other).id) - this.lengthWith(items.rule(item).id);
        if (other !== item && extra <= spare) [item, spare, detours] = [other, spare - Math.max(0, extra), detours + 1];
      }
      rule = items.rule(item);
      for (const symbol of symbolsOf(rule.elements.slice(0, items.dot(item))).reverse()) before.push(symbol);
      for (const symbol of symbolsOf(rule.elements.slice(items.dot(item) + 1))) rest.push(symbol);
    }
    return before.reverse().concat(rest);
  }

  private expand(symbols: readonly number[], latitude: Latitude, wanted: ReadonlySet<number>): number[] | undefined {
    const { grammar, random, yields } = this;
    const terminals: number[] = [];
    const pending = symbols.toReversed();
    const used = new Set<number>();
    let spare = latitude.spare * CHARACTER_COST;
    let expansions = 0;
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      const least = yields.costs[symbol];
      if (symbol === grammar.skipping?.skip) {
        const { disregarded } = grammar.skipping;
        const space = this.symbolOf({ symbols: grammar.tokens[disregarded].classes ?? [disregarded] }, latitude);
        if (random.chance(latitude.spacing)) terminals.push(...(yields.terminalsOf([space]) ?? []));
      } else if (symbol < grammar.terminalCount || ++expansions > MOST_FREE_EXPANSIONS) {
        const shortest = yields.terminalsOf([symbol]);
        if (shortest === undefined) return undefined;
        for (const terminal of shortest) terminals.push(terminal);
      } else {
        const within = (allowance: number) =>
          grammar.rulesOf[symbol].filter((rule) => this.costOf(rule) - least <= allowance);
        const affordable = within(spare);
        const fresh = affordable.filter((rule) => wanted.has(rule) && !used.has(rule));
        const isFresh = fresh.length > 0 && random.chance(2 * latitude.whim);
        const rule = random.pick(isFresh ? fresh : random.chance(latitude.whim) ? affordable : within(0));
        used.add(rule);
        spare -= this.costOf(rule) - least;
        for (const element of grammar.rules[rule].elements.toReversed()) pending.push(this.symbolOf(element, latitude));
      }
    }
    return terminals;
  }

  /** One of a set's classes: mostly one that reads well. */
  private symbolOf({ symbols }: Pick<Element, 'symbols'>, { whim }: Latitude): number {
    if (symbols.length === 1) return symbols[0];
    const { costs } = this.yields;
    const least = symbols.reduce((cost, symbol) => Math.min(cost, costs[symbol]), Infinity);
    const isAny = this.random.chance(whim / 4);
    return (
      this.random.pick(symbols.filter((symbol) => costs[symbol] === least || (isAny && costs[symbol] < Infinity))) ?? 0
    );
  }

  private spell(terminal: number, { whim }: Latitude): readonly number[] {
    const { characters = [], eof } = this.grammar.tokens[terminal];
    const visible = eof || !this.random.chance(whim) ? [] : intersection(characters, rangeOf(0x21, 0x7e));
    if (visible.length === 0) return this.alphabet.spellingsOf(terminal)[0];
    const { low, high } = this.random.pick(visible);
    return [low + this.random.below(high - low + 1)];
  }
}
