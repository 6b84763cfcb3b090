import type { Reading, Verdict } from '../records.js';
import { CHARACTER_COST } from '../search/alphabet.js';
import { type Budget, lend } from '../search/budget.js';
import type { ConflictSpace } from './bounds.js';
import { SHIFT } from './choices.js';
import { bareDerivation, readingsOf } from './derivations.js';
import { type Fork, ParseSearch } from './search-parses.js';
import { type SpelledParses, spellParses } from './spell-parses.js';

/** The share of the steps left that may go to spelling one candidate. */
const SPELLING_SHARE = 1 / 4;

/**
 * Why the parser cannot choose at these forks, with a shortest input that has two parses if one is found. If the
 * parser is known to come to one of them, it must do so on that input too.
 */
export function judgeCause(
  space: ConflictSpace,
  forks: readonly Fork[],
  budget: Budget,
  isReached: boolean,
): { verdict: Verdict; parses?: SpelledParses } {
  if (forks.length === 0) return { verdict: 'undecided' };
  // Merging states can only set reductions against each other.
  if (forks.every(({ actions }) => !actions.includes(SHIFT))) {
    const isMerged = lend(budget, budget.steps / 2, (part) => {
      const contexts = new ParseSearch(space, forks, part, true);
      return contexts.next() === undefined && !contexts.cutShort;
    });
    if (isMerged) return { verdict: 'merged-states' };
  }

  const { alphabet } = space;
  const search = new ParseSearch(space, forks, budget);
  let best: SpelledParses | undefined;
  let hasCandidates = false;
  // White space can make an input longer than the search reckoned, and then a later candidate may still be shorter.
  for (let found = search.next(); found; found = search.next((best?.codes.length ?? Infinity) * CHARACTER_COST)) {
    hasCandidates = true;
    const spelled = lend(budget, Math.ceil(budget.steps * SPELLING_SHARE), (part) => spellParses(space, found, part));
    if (spelled === undefined || spelled.codes.length >= (best?.codes.length ?? Infinity)) continue;
    if (spelled.confirmed || (!isReached && spelled.codes.every((code) => alphabet.canBeInput(code)))) best = spelled;
  }
  if (best) return { verdict: 'ambiguous', parses: best };
  return { verdict: hasCandidates || search.cutShort ? 'undecided' : 'more-lookahead' };
}

export interface Dilemma {
  readonly state: number;
  readonly terminal: number;
  /** A whole stack with `state` on top. */
  readonly path: readonly number[];
  /** The winner, then the loser. */
  readonly actions: readonly [number, number];
}

/** A parse for each action, of two inputs that are the same up to the lookahead if any context allows that. */
export function findSeparateReadings(space: ConflictSpace, dilemma: Dilemma, budget: Budget): Omit<Reading, 'taken'>[] {
  const { state, terminal, path, actions } = dilemma;
  const lookaheads = space.choices.setOf([terminal]);
  const parse = (action: number, on: readonly number[]) => {
    const search = (top: readonly number[]) =>
      lend(budget, budget.steps / 2, (part) =>
        new ParseSearch(space, [{ path: top, actions: [action], lookaheads }], part).next(),
      );
    return search(on) ?? search([state]);
  };
  const loser = parse(actions[1], path);
  return [parse(actions[0], loser?.path ?? path), loser].map((parses, side) => {
    const spelled = parses && lend(budget, budget.steps / 2, (part) => spellParses(space, parses, part));
    return spelled ? readingsOf(space, spelled)[0] : bareReading(space, dilemma, actions[side]);
  });
}

function bareReading(space: ConflictSpace, { state, terminal }: Dilemma, action: number): Omit<Reading, 'taken'> {
  const { grammar, automaton } = space.tables;
  const { items } = automaton;
  if (action !== SHIFT) {
    const rule = grammar.rules[action];
    return {
      action: 'reduce',
      rule: action,
      tree: bareDerivation(grammar, rule, rule.elements.length),
      rejected: false,
    };
  }
  const { kernel, closure } = automaton.states[state];
  const takesIt = (item: number) =>
    grammar.tokens[items.rule(item).lefts[0]].kind !== 'wrapper' &&
    items.next(item)?.symbols.some((symbol) => (grammar.tokens[symbol].wrapped ?? symbol) === terminal);
  const item = [...kernel, ...closure.items].find(takesIt) ?? kernel[0];
  const rule = items.rule(item);
  return { action: 'shift', rule: rule.id, tree: bareDerivation(grammar, rule, items.dot(item)), rejected: false };
}
