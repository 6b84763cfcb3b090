import { type Bitset, both, isEmpty, membersOf, without } from '../../analysis/bitset.js';
import { Stepper } from '../../trace/stepping/stepper.js';
import { GAP, type Sentence, Sentences } from '../inputs/sentences.js';
import type { Budget } from '../search/budget.js';
import { followReductions, type Reducing } from '../search/follow-reductions.js';
import type { SearchSpace } from '../search/search-space.js';
import { StackCursor, Stacks } from '../search/stacks.js';
import type { ChangedDecisions } from './changed-decisions.js';

/** One input to try on both parsers, written in several ways. */
export interface Probe {
  /** With white space between all its tokens. Only a fix like `nonassoc` may lose this one. */
  readonly spaced?: readonly number[];
  /** With less, or with white space inside words. */
  readonly others: readonly (readonly number[])[];
  /** Its start, up to and with the lookahead of a changed decision. */
  readonly start?: readonly number[];
}

/** How many of the rules that can go on after a changed decision get an input each. */
const MOST_ENDINGS = 4;
const MOST_KEYWORDS_AS_NAMES = 3;

/** Makes inputs that the parser is likely to accept before a fix. `words` are those that the fix makes lexemes of. */
export class Probes {
  private readonly sentences: Sentences;
  private readonly unwary: Sentences;
  private readonly stacks: Stacks;
  private readonly complete: ReturnType<Sentences['completer']>;

  constructor(
    private readonly space: SearchSpace,
    private readonly words: readonly number[],
    private readonly budget: Budget,
  ) {
    this.sentences = new Sentences(space, new Set(words));
    this.unwary = new Sentences(space);
    this.stacks = new Stacks(space.tables.decisions.length);
    this.complete = this.unwary.completer(this.stacks, budget);
  }

  /** One for each rule. With `everyClass`, also one for each class of each set in it. */
  *ofRules(everyClass: boolean): Generator<Probe> {
    const { sentences, unwary, space } = this;
    for (const { id, elements, origin } of space.tables.grammar.rules) {
      if (origin === 'disregard' && !everyClass) continue;
      const cheapest = space.yields.symbolsFrom(space.tables.automaton.items.first(id));
      const variants = everyClass
        ? elements.flatMap(({ symbols }, index) =>
            symbols.flatMap((symbol) => (symbol === cheapest[index] ? [] : [cheapest.with(index, symbol)])),
          )
        : [];
      for (const symbols of [cheapest, ...variants]) {
        const sentence = sentences.withRule(id, symbols);
        this.budget.steps -= 1 + (sentence?.length ?? 0) / 4;
        if (sentence === undefined) continue;
        const split = this.words.length > 0 ? unwary.withRule(id, symbols) : undefined;
        const others = symbols === cheapest && everyClass ? [sentences.write(sentence, 'nowhere')] : [];
        yield {
          spaced: sentences.write(sentence, 'everywhere'),
          others: split ? [unwary.write(split, 'everywhere'), ...others] : others,
        };
      }
    }
  }

  /** Inputs in which a keyword's text stands for a word. */
  *ofKeywordsAsNames(words: readonly number[]): Generator<Probe> {
    const { tokens, rulesOf } = this.space.tables.grammar;
    const keywords = tokens.filter(({ codes }) => codes && /^[a-z]+$/i.test(String.fromCharCode(...codes.slice(0, 9))));
    for (const word of words) {
      const texts = keywords
        .slice(0, MOST_KEYWORDS_AS_NAMES)
        .map(({ id }) => this.sentences.withRule(rulesOf[word][0], [id]));
      yield { others: texts.flatMap((sentence) => (sentence ? [this.sentences.write(sentence, 'where needed')] : [])) };
    }
  }

  /** For each changed decision, in a context where the parser went on to shift its lookahead. */
  *ofDecisions({ shifts, reductions }: ChangedDecisions): Generator<Probe> {
    for (const { state, terminals } of shifts) yield* this.through(this.space.routes.pathTo(state), terminals);
    for (const reducing of reductions) {
      let wanted = reducing.terminals;
      for (const { path, shifted } of followReductions(this.space, [reducing], this.budget)) {
        if (!isEmpty(both(shifted, wanted))) yield* this.through(path(), both(shifted, wanted));
        wanted = without(wanted, shifted);
        if (isEmpty(wanted)) break;
      }
    }
  }

  /** Where a shift has become a reduction in `after`, which has the same states: each context that then refuses it. */
  *ofDeadEnds(after: SearchSpace, shifts: readonly Reducing[]): Generator<Probe> {
    for (const { path, lost } of followReductions(after, shifts, this.budget)) {
      if (!isEmpty(lost)) yield* this.through(path(), lost);
    }
  }

  private *through(path: readonly number[], terminals: Bitset): Generator<Probe> {
    const { unwary, stacks, space } = this;
    const { grammar, automaton } = space.tables;
    const awaitsSkip = (item: number) =>
      grammar.skipping && automaton.items.next(item)?.token === grammar.skipping.skip;
    const before = unwary
      .toStack(path)
      ?.concat(automaton.states[path[path.length - 1]].kernel.some(awaitsSkip) ? GAP : []);
    if (before === undefined) return;
    const closed = before.slice(0, before.findLastIndex((each) => each !== GAP) + 1);
    for (const terminal of membersOf(terminals)) {
      const cursor = new StackCursor(stacks, stacks.of(path));
      const isShifted = new Stepper(space.tables, cursor).take(terminal);
      const endings: Sentence[] = isShifted ? this.complete(cursor.current, MOST_ENDINGS) : [[]];
      const start = unwary.write([...before, terminal], 'everywhere');
      for (const ending of endings) {
        const whole = [...before, terminal, ...ending];
        this.budget.steps -= 2 + whole.length / 4;
        const others = [whole, [...closed, terminal, ...ending]].map((each) => unwary.write(each, 'where needed'));
        yield { spaced: unwary.write(whole, 'everywhere'), others, start };
      }
    }
  }
}
