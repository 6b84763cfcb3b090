import { Feeder } from '../inputs/feed-parser.js';
import { plainTerminals, searchInput } from '../inputs/search-input.js';
import type { Budget } from '../search/budget.js';
import type { SearchSpace } from '../search/search-space.js';
import type { Parses } from './search-parses.js';

/** Parses with the text of their leaves. */
export interface SpelledParses extends Parses {
  /** For each symbol on the stack at the fork, and then for each terminal shifted after it. */
  readonly pieces: readonly (readonly number[])[];
  readonly codes: readonly number[];
  /** The lookahead at the fork. */
  readonly terminal: number;
  /** It is an input with no mistake before the fork, and the parser does come there. */
  readonly confirmed: boolean;
  readonly accepted: boolean;
}

/** Finds the text with which the parser builds the stack at the fork. Failing that, any that fits the rules. */
export function spellParses(space: SearchSpace, parses: Parses, budget: Budget): SpelledParses | undefined {
  const { alphabet } = space;
  const { path } = parses;
  const terminals = parses.steps[0].flatMap((step) => ('terminal' in step ? step.terminal : []));
  const terminal = terminals[0] ?? alphabet.end;
  const after = alphabet.piecesOf(terminals);
  const tail = after.flat();
  const arrival = tail.every((code) => alphabet.canBeInput(code))
    ? searchInput(space, { place: { path }, tail, accepts: (visit) => visit.terminal === terminal }, budget)
    : undefined;
  if (arrival === undefined || arrival.visit.errors > 0) {
    const groups = plainTerminals(space, path)?.concat(terminals.map((each) => [each]));
    if (groups === undefined || alphabet.runTogether(groups.flat())) return undefined;
    const spellings = alphabet.piecesOf(groups.flat()).reverse();
    const pieces = groups.map((group) => group.flatMap(() => spellings.pop() ?? []));
    return { ...parses, pieces, codes: pieces.flat(), terminal, confirmed: false, accepted: false };
  }

  // Each symbol ends where the parser last stood with it on top.
  const { codes, visit } = arrival;
  const feeder = new Feeder(space, budget);
  const { visits, accepted } = feeder.feed(feeder.start, codes, true);
  const whole = feeder.stacks.of(path);
  const ends: number[] = [];
  for (const { stack, offset } of visits) {
    ends[stack.depth] = offset;
    if (stack === whole && offset === visit.offset) break;
  }
  const before = path.slice(1).map((_, depth) => codes.slice(ends[depth], ends[depth + 1]));
  return { ...parses, pieces: [...before, ...after], codes, terminal, confirmed: true, accepted };
}
