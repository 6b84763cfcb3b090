import { Feeder, type Progress } from '../inputs/feed-parser.js';
import { Sentences } from '../inputs/sentences.js';
import type { Budget } from '../search/budget.js';
import type { SearchSpace } from '../search/search-space.js';
import type { Stack } from '../search/stacks.js';

/** Where one input has brought both parsers. `after` is absent once that one has found an error. */
interface Pair {
  readonly before: Progress;
  readonly after?: Progress;
}

const TURNS_FOR_PARTED = 3;

/**
 * An input that one parser accepts and the other does not. It tries all inputs, the shortest first, and with them all
 * ways on from `starts`, for as long as the budget lasts. Inputs that leave both parsers as another did count as one.
 * Those on which the parsers have parted get most turns: from there, changed decisions are met in combination.
 */
export function searchLoss(
  before: SearchSpace,
  after: SearchSpace,
  starts: readonly (readonly number[])[],
  budget: Budget,
): readonly number[] | undefined {
  const [old, fixed] = [new Feeder(before, budget), new Feeder(after, budget)];
  const sentences = new Sentences(before);
  const complete = sentences.completer(old.stacks, budget);
  const isLost = (codes: readonly number[]) =>
    old.feed(old.start, codes, true).accepted && !fixed.feed(fixed.start, codes, true).accepted;
  const seen = new Set<string>();
  const [together, parted]: Pair[][] = [[], []];
  const hasSameStates = before.tables.automaton.sharedTransitions === after.tables.automaton.sharedTransitions;
  const haveParted = ({ before, after }: Pair) => !after || (hasSameStates && !isEqual(before.stack, after.stack));
  const offer = (from: Pair, piece: readonly number[]) => {
    const first = old.feed(from.before, piece, false).progress;
    if (first === undefined || first.errors > 0) return;
    const second = from.after && fixed.feed(from.after, piece, false).progress;
    const pair = { before: first, after: second?.errors === 0 ? second : undefined };
    const key = `${old.keyOf(first)} / ${pair.after && fixed.keyOf(pair.after)}`;
    if (!seen.has(key)) (haveParted(pair) ? parted : together).push(pair);
    seen.add(key);
  };
  for (const start of [[], ...starts]) if (budget.steps > 0) offer({ before: old.start, after: fixed.start }, start);

  const pieces = [...new Map([before, after].flatMap(piecesOf).map((piece) => [piece.join(), piece])).values()];
  for (let turn = 1; budget.steps > 0; turn++) {
    const pair =
      (turn % (TURNS_FOR_PARTED + 1) === 0 ? together : parted).shift() ?? together.shift() ?? parted.shift();
    if (pair === undefined) break;
    const { codes, stack } = pair.before;
    const endings: number[][] = complete(stack, pair.after ? 1 : 2).map((ending) =>
      sentences.write(ending, 'everywhere'),
    );
    if (!endings.some(({ length }) => length === 0)) endings.unshift([]);
    const isLostWith = (ending: readonly number[]) =>
      old.feed(pair.before, ending, true).accepted && !(pair.after && fixed.feed(pair.after, ending, true).accepted);
    // Ending each input in the shortest way reaches further than the search itself does.
    const lost = endings
      .filter(isLostWith)
      .map((ending) => codes.concat(ending))
      .find(isLost);
    if (lost?.every((code) => before.alphabet.canBeInput(code))) return lost;
    for (const piece of pieces) offer(pair, piece);
  }
  return undefined;
}

function isEqual(a: Stack | undefined, b: Stack | undefined): boolean {
  return a?.depth === b?.depth && a?.state === b?.state && (a === undefined || isEqual(a.below, b?.below));
}

function piecesOf({ tables, alphabet }: SearchSpace): (readonly number[])[] {
  return alphabet.piecesFor(Array.from({ length: tables.grammar.terminalCount }, (_, terminal) => terminal));
}
