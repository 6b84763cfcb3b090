import { targetOf } from '../../analysis/automaton.js';
import { contains } from '../../grammar/character-set.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import type { Budget } from '../search/budget.js';
import { estimateStacks } from '../search/estimate-stacks.js';
import type { SearchSpace } from '../search/search-space.js';
import type { Use } from '../search/shortest-yields.js';
import { pop, type Stack, type Stacks } from '../search/stacks.js';

/** Among the terminals of a sentence: disregarded text may stand here. */
export const GAP = -1;

/** Terminals and gaps, made from the rules alone. Keywords and settled conflicts may lead the parser to read it otherwise. */
export type Sentence = readonly number[];

/** Which gaps get white space. It is needed between what would look like one word. */
export type Spacing = 'everywhere' | 'where needed' | 'nowhere';

const LONGEST_SENTENCE = 2000;
const WORD_CHARACTER = /\w/;

/** Makes short inputs for a rule or a stack, with no search. */
export class Sentences {
  private readonly known = new Map<number, Sentence | undefined>();
  /** The shortest disregarded text. */
  readonly separator: readonly number[];
  private uses?: Map<number, Use>;

  /** No gap is left inside `words`, as if they were lexemes. */
  constructor(
    private readonly space: SearchSpace,
    private readonly words: ReadonlySet<number> = new Set(),
  ) {
    const { skipping } = space.tables.grammar;
    this.separator = (skipping && space.yields.terminalsOf([skipping.run])) ?? [];
  }

  /** What some symbols derive at least. Undefined if that is nothing, or too long. */
  of(symbols: readonly number[]): Sentence | undefined {
    const sentence: number[] = [];
    for (const symbol of symbols) {
      if (!this.known.has(symbol)) this.known.set(symbol, this.space.yields.terminalsOf([symbol], this.shortcut));
      const part = this.known.get(symbol);
      if (part === undefined || sentence.length + part.length > LONGEST_SENTENCE) return undefined;
      sentence.push(...part);
    }
    return sentence;
  }

  /** What brings the parser to a stack. */
  toStack(path: readonly number[]): Sentence | undefined {
    return this.of(path.slice(1).map((state, index) => this.space.routes.symbolBetween(path[index], state)));
  }

  /** A whole input that uses a rule, with `symbols` for its elements if they are given. */
  withRule(rule: number, symbols?: readonly number[]): Sentence | undefined {
    const { tables, yields } = this.space;
    const { items } = tables.automaton;
    this.uses ??= yields.findNearestUses();
    const { uses } = this;
    let left = tables.grammar.rules[rule].lefts.find((each) => uses.has(each)) ?? tables.grammar.goal;
    let sentence = this.of(symbols ?? yields.symbolsFrom(items.first(rule)));
    for (let use = uses.get(left); use && sentence; use = uses.get(left)) {
      const dot = items.dot(use.item);
      const all = yields.symbolsFrom(use.item - dot);
      const [before, after] = [this.of(all.slice(0, dot)), this.of(all.slice(dot + 1))];
      const inner: Sentence = this.words.has(left) ? [...sentence.filter((each) => each !== GAP), GAP] : sentence;
      sentence = before && after && inner.length < LONGEST_SENTENCE ? [...before, ...inner, ...after] : undefined;
      left = use.left;
    }
    return left === tables.grammar.goal && uses.size > 0 ? sentence : undefined;
  }

  /** The function that gives what ends the input after a stack: one way for each of the first `most` items that differ. */
  completer(stacks: Stacks, budget: Budget): (stack: Stack, most: number) => Sentence[] {
    const { tables, yields } = this.space;
    const { states, items } = tables.automaton;
    const estimate = estimateStacks(this.space, stacks, { direct: () => Infinity, beyond: () => 0 }, budget);
    const waysOn = (stack: Stack) =>
      states[stack.state].kernel.flatMap((item) => {
        const uncovered = pop(stack, items.dot(item));
        const { lefts, origin } = items.rule(item);
        const target = lefts.map((left) => targetOf(states[uncovered.state], left)).find(Boolean);
        const next = origin === 'goal' || !target ? undefined : stacks.push(uncovered, target);
        return { item, next, cost: yields.rest[item] + (next ? estimate(next) : 0) };
      });
    const endings = new Map<Stack, Sentence | undefined>();
    const by = ({ item, next }: { item: number; next?: Stack }, rest = next ? cheapest(next) : []) => {
      const own = this.of(yields.symbolsFrom(item));
      return own && rest && own.concat(rest);
    };
    const cheapest = (stack: Stack): Sentence | undefined => {
      if (endings.has(stack) || budget.steps-- <= 0) return endings.get(stack);
      endings.set(stack, undefined);
      // A way that leads back to a stack on this one finds no ending there.
      for (const way of waysOn(stack).sort((a, b) => a.cost - b.cost)) {
        if (way.cost < Infinity && endings.get(stack) === undefined) endings.set(stack, by(way));
      }
      return endings.get(stack);
    };
    return function complete(stack, most): Sentence[] {
      const ways = waysOn(stack).filter(({ cost }) => cost < Infinity);
      const [{ item, next } = { item: 0, next: undefined }] = ways;
      if (
        ways.length === 1 &&
        next &&
        most > 1 &&
        items.dot(item) > 0 &&
        yields.rest[item] === 0 &&
        budget.steps-- > 0
      ) {
        return complete(next, most).flatMap((rest) => [by(ways[0], rest) ?? rest]);
      }
      return ways
        .sort((a, b) => a.cost - b.cost)
        .slice(0, most)
        .map((way) => by(way))
        .filter((each) => each !== undefined);
    };
  }

  write(sentence: Sentence, spacing: Spacing): number[] {
    const terminals: number[] = [];
    let isOpen = false;
    for (const terminal of sentence) {
      if (terminal !== GAP && isOpen && this.isSpaced(terminals.at(-1), terminal, spacing))
        terminals.push(...this.separator);
      if (terminal !== GAP) terminals.push(terminal);
      isOpen = terminal === GAP;
    }
    return this.space.alphabet.codesOf(terminals);
  }

  private isSpaced(before: number | undefined, after: number, spacing: Spacing): boolean {
    const { alphabet, tables } = this.space;
    const last = before === undefined ? undefined : alphabet.spellingsOf(before)[0]?.at(-1);
    const first = alphabet.spellingsOf(after)[0]?.at(0);
    if (spacing === 'nowhere' || last === undefined || first === undefined) return false;
    if (spacing === 'everywhere' || contains(tables.grammar.tokens[before ?? NO_TOKEN].guard ?? [], first)) return true;
    return [last, first].every((code) => code > 0 && code < 0x80 && WORD_CHARACTER.test(String.fromCharCode(code)));
  }

  private readonly shortcut = (symbol: number): number[] | undefined => {
    if (symbol === this.space.tables.grammar.skipping?.skip) return [GAP];
    return this.words.has(symbol) ? this.space.yields.terminalsOf([symbol])?.concat(GAP) : undefined;
  };
}
