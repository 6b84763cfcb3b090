import type { Grammar, Rule } from '../grammar/grammar.js';
import type { Automaton, State } from './automaton.js';
import { type Bitset, hasBit } from './bitset.js';
import { findExtensions } from './subgrammars.js';
import { findFirstSets } from './token-properties.js';

/** `unresolved` is a conflict to warn of; the others name what the grammar said to settle it. */
export type ConflictReason =
  | 'unresolved'
  | 'precedence'
  | 'explicit white space'
  | 'sticky'
  | 'white space'
  | 'distinguish lexemes'
  | 'subgrammar';

export interface Verdict {
  readonly taken: 'shift' | 'reduce' | 'error';
  readonly reason: ConflictReason;
}

const TAKEN_AT_EQUAL_LEVEL = { left: 'reduce', right: 'shift', nonassoc: 'error' } as const;

/** Settles conflicts between a shift and a reduction. */
export class Judge {
  private readonly extensionOf: (subgrammar: number) => Bitset;
  private beginsDisregarded?: Bitset;

  constructor(
    private readonly grammar: Grammar,
    private readonly automaton: Automaton,
    private readonly nullable: Uint8Array,
  ) {
    this.extensionOf = findExtensions(grammar, nullable);
  }

  /** Between shifting `terminal` and reducing `rule`, the first test that applies decides. */
  between(state: State, rule: Rule, terminal: number): Verdict {
    const { tokens, skipping, settings } = this.grammar;
    const { precedence, disregarded } = tokens[terminal];
    if (rule.precedence && precedence) {
      const { level, associativity } = precedence;
      if (rule.precedence.level !== level)
        return { taken: rule.precedence.level > level ? 'reduce' : 'shift', reason: 'precedence' };
      if (associativity !== 'precedence') return { taken: TAKEN_AT_EQUAL_LEVEL[associativity], reason: 'precedence' };
    }
    if (state.sticky) return { taken: 'shift', reason: 'sticky' };
    if (skipping && (rule.lefts[0] === skipping.skip || rule.lefts[0] === skipping.run)) {
      if (rule.elements.length === 0 && disregarded && this.awaitsImpliedSkip(state)) {
        return { taken: 'reduce', reason: 'explicit white space' };
      }
      this.beginsDisregarded ??= findFirstSets(this.grammar, this.nullable)(skipping.disregarded);
      if (hasBit(this.beginsDisregarded, terminal)) return { taken: 'shift', reason: 'white space' };
      if (settings.distinguishLexemes) return { taken: 'shift', reason: 'distinguish lexemes' };
    }
    return { taken: 'shift', reason: this.extendsSubgrammar(state, terminal) ? 'subgrammar' : 'unresolved' };
  }

  /** Whether a wrapper or the goal, and not a rule of the author's, has its dot before skip. */
  private awaitsImpliedSkip({ kernel }: State): boolean {
    const { items } = this.automaton;
    return kernel.some((item) => {
      const { kind } = this.grammar.tokens[items.rule(item).lefts[0]];
      return (kind === 'wrapper' || kind === 'goal') && items.next(item)?.token === this.grammar.skipping?.skip;
    });
  }

  /** Whether a left-recursive subgrammar that has just been read can go on with `terminal`. */
  private extendsSubgrammar({ symbol }: State, terminal: number): boolean {
    return this.grammar.tokens[symbol].subgrammar && hasBit(this.extensionOf(symbol), terminal);
  }
}
