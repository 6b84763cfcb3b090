import { isEmpty, membersOf, without } from '../../analysis/bitset.js';
import { explicitAction } from '../../analysis/parse-tables.js';
import { Stepper } from '../../trace/stepping/stepper.js';
import { Feeder, type Visit } from '../inputs/feed-parser.js';
import { type Arrival, type Destination, searchInput } from '../inputs/search-input.js';
import { GAP, type Sentence, Sentences } from '../inputs/sentences.js';
import { type Budget, lend } from '../search/budget.js';
import { followReductions, type Reducing } from '../search/follow-reductions.js';
import type { SearchSpace } from '../search/search-space.js';
import { type Stack, StackCursor, type Stacks, statesOf } from '../search/stacks.js';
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
const STEPS_PER_DETOUR = 1_500;

/** Makes inputs that the parser is likely to accept before a fix. `words` are those that the fix makes lexemes of. */
export class Probes {
  private readonly sentences: Sentences;
  private readonly unwary: Sentences;
  private readonly feeder: Feeder;
  private readonly stacks: Stacks;
  private readonly complete: ReturnType<Sentences['completer']>;

  constructor(
    private readonly space: SearchSpace,
    private readonly words: readonly number[],
    private readonly budget: Budget,
  ) {
    this.sentences = new Sentences(space, new Set(words));
    this.unwary = new Sentences(space);
    this.feeder = new Feeder(space, budget);
    this.stacks = this.feeder.stacks;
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
    for (const { state, terminals } of shifts)
      yield* this.through(this.space.routes.pathTo(state), membersOf(terminals));
    for (const reducing of reductions) {
      let wanted = reducing.terminals;
      for (const { path, shifted } of followReductions(this.space, [reducing], this.budget)) {
        yield* this.through(path(), membersOf(shifted, wanted));
        wanted = without(wanted, shifted);
        if (isEmpty(wanted)) break;
      }
    }
  }

  /**
   * Where a shift has become a reduction in `after`, which has the same states: each context that then refuses the
   * lookahead, and one for each other state that it is then shifted to, where it begins or continues other rules.
   */
  *ofContexts(after: SearchSpace, shifts: readonly Reducing[]): Generator<Probe> {
    const met = new Set<string>();
    for (const { path, state, shifted, lost } of followReductions(after, shifts, this.budget)) {
      const states = path();
      const start = states[states.length - 1];
      const diverted = membersOf(shifted).filter((terminal) => {
        const target = explicitAction(after.tables, state, terminal);
        if (target === explicitAction(this.space.tables, start, terminal)) return false;
        return met.size < met.add(`${start} ${target}`).size;
      });
      yield* this.through(states, [...membersOf(lost), ...diverted]);
    }
  }

  private *through(path: readonly number[], terminals: readonly number[]): Generator<Probe> {
    if (terminals.length === 0) return;
    const { unwary, stacks, space } = this;
    const { grammar, automaton } = space.tables;
    const awaitsSkip = (item: number) =>
      grammar.skipping && automaton.items.next(item)?.token === grammar.skipping.skip;
    const before = unwary
      .toStack(path)
      ?.concat(automaton.states[path[path.length - 1]].kernel.some(awaitsSkip) ? GAP : []);
    if (before === undefined) return;
    const closed = before.slice(0, before.findLastIndex((each) => each !== GAP) + 1);
    const detour = this.detourTo(path, before, terminals[0]);
    for (const terminal of terminals) {
      const start = unwary.write([...before, terminal], 'everywhere');
      for (const ending of this.endingsAfter(stacks.of(path), terminal)) {
        const whole = [...before, terminal, ...ending];
        this.budget.steps -= 2 + whole.length / 4;
        const others = [whole, [...closed, terminal, ...ending]].map((each) => unwary.write(each, 'where needed'));
        yield { spaced: unwary.write(whole, 'everywhere'), others, start };
      }
      if (detour === undefined) continue;
      const prefix = detour.codes.slice(0, detour.visit.offset);
      const [other, ...wholes] = [[], ...this.endingsAfter(stacks.of(statesOf(detour.visit.stack)), terminal)].map(
        (ending) => prefix.concat(unwary.write([terminal, ...ending], 'everywhere')),
      );
      // A search writes no more white space than it must.
      for (const whole of wholes)
        yield grammar.skipping ? { others: [whole], start: other } : { spaced: whole, others: [], start: other };
    }
  }

  private endingsAfter(stack: Stack, terminal: number): Sentence[] {
    const cursor = new StackCursor(this.stacks, stack);
    return new Stepper(this.space.tables, cursor).take(terminal) ? this.complete(cursor.current, MOST_ENDINGS) : [[]];
  }

  /** Settled conflicts or keywords may lead `sentence` away from its path. Then another input must reach the decision. */
  private detourTo(path: readonly number[], sentence: Sentence, terminal: number): Arrival | undefined {
    const { feeder, space, budget } = this;
    const stack = this.stacks.of(path);
    const accepts = (visit: Visit) => visit.terminal === terminal;
    const { visits, undone } = feeder.feed(
      feeder.start,
      this.unwary.write([...sentence, terminal], 'everywhere'),
      true,
    );
    if ([...visits, ...undone].some((visit) => visit.stack === stack && accepts(visit))) return undefined;
    const search = (place: Destination['place']) =>
      lend(budget, STEPS_PER_DETOUR, (part) => searchInput(space, { place, accepts, lookaheads: [terminal] }, part));
    return search({ path }) ?? search({ states: [stack.state] });
  }
}
