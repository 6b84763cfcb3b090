import { type CharacterSet, contains, intersection, setOf } from '../../../grammar/character-set.js';
import type { Token } from '../../../grammar/grammar.js';
import { buildScanner } from '../../../scanner/build-scanner.js';
import { DEAD_STATE, type Scanner } from '../../../scanner/scanner.js';
import type { FastPlan } from '../fast-plan.js';
import { CONTROLS, FEWEST_WORDS, isSpelledWith, singleBytes, type Words } from '../words.js';
import { withoutContextual } from './contextual.js';

/** The scanner that the fast path has as code. */
export interface Scan {
  /** The grammar's automaton, less its contextual tokens and the keywords that are looked up as words. */
  readonly automaton: Scanner;
  readonly words?: Words;
  /** The state for a name, whose text may be one of the words. */
  readonly nameState?: number;
}

/** A larger automaton is left to the steps' tables, to spare the compiler, unless they would need the stack. */
const MOST_STATES = 600;

/** The codes on which a state goes to each other state. */
export function transitionsOf({ alphabet, states }: Scanner, state: number): Map<number, CharacterSet> {
  const ranges = new Map<number, { low: number; high: number }[]>();
  for (const { low, high, inputClass } of alphabet.ranges) {
    const target = states[state].next[inputClass];
    if (target !== DEAD_STATE && !ranges.get(target)?.push({ low, high })) ranges.set(target, [{ low, high }]);
  }
  return new Map(Array.from(ranges, ([target, intervals]) => [target, setOf(intervals)]));
}

/** Undefined where the steps must scan: the input is not bytes in memory, or there would be too much code. */
export function planScan(plan: FastPlan): Scan | undefined {
  const whole = plan.tables.scanner;
  if (whole === undefined || !plan.features.inMemory) return undefined;
  const scan = withoutWords(plan) ?? { automaton: withoutContextual(whole) };
  return scan.automaton.states.length > MOST_STATES && !plan.features.contextual ? undefined : scan;
}

/** The states that surely match a token and go on only to themselves, each with its first and its later letters. */
function findNames(automaton: Scanner) {
  return [...transitionsOf(automaton, automaton.start)].flatMap(([state, first]) => {
    const [match] = automaton.states[state].matches;
    const transitions = transitionsOf(automaton, state);
    const letters = transitions.get(state);
    const isSure = match?.kind === 'token' && !match.notBefore && !match.disregarded;
    return isSure && letters && transitions.size === 1 ? [{ state, first, letters }] : [];
  });
}

function withoutWords(plan: FastPlan): Scan | undefined {
  const { grammar } = plan;
  const keywords = grammar.tokens.filter(({ kind, contextual }) => kind === 'keyword' && !contextual);
  if (keywords.length < FEWEST_WORDS) return undefined;
  const scannerWith = (isWanted: (keyword: number) => boolean) => {
    const { scanner } = buildScanner(grammar, {
      keywords: (each) => !grammar.tokens[each].contextual && isWanted(each),
    });
    return scanner && withoutContextual(scanner);
  };
  const bare = scannerWith(() => false);
  const firstCode = ({ codes = [] }: Token) => codes[0];

  const offers = (bare ? findNames(bare) : []).map(({ first, letters: all }) => {
    const letters = intersection(all, singleBytes(plan));
    // The loop over a word counts no lines.
    if (plan.features.lines && CONTROLS.some((code) => contains(first, code) || contains(letters, code)))
      return { letters, words: [] };
    const candidates = new Set(
      keywords.filter((each) => contains(first, firstCode(each)) && isSpelledWith(letters, each)),
    );
    const otherStarts = new Set(keywords.filter((each) => !candidates.has(each)).map(firstCode));
    return { letters, words: [...candidates].filter((each) => !otherStarts.has(firstCode(each))) };
  });
  const [best] = offers.sort((a, b) => b.words.length - a.words.length);
  if (best === undefined || best.words.length < FEWEST_WORDS) return undefined;

  const words = { letters: best.letters, keywords: new Set(best.words.map(({ id }) => id)) };
  const automaton = scannerWith((keyword) => !words.keywords.has(keyword));
  const name = automaton && findNames(automaton).find(({ first }) => contains(first, firstCode(best.words[0])));
  return automaton && name && { automaton, words, nameState: name.state };
}
