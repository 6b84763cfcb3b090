import { type CharacterSet, difference, intersection, rangeOf, setOf } from '../../../grammar/character-set.js';
import type { ClassSet, Scanner } from '../../../scanner/scanner.js';
import type { FastPlan } from '../fast-plan.js';
import { CONTROLS, LAST_ASCII, singleBytes } from '../words.js';
import { contextualStarts } from './contextual.js';
import { transitionsOf } from './plan-scan.js';

export const WIDE: CharacterSet = rangeOf(LAST_ASCII + 1, 0x10ffff);

export function codesOf({ alphabet }: Scanner, classes: ClassSet): CharacterSet {
  return setOf(alphabet.ranges.filter(({ inputClass }) => classes.includes(inputClass)));
}

/** The codes that do not simply add one to the column for each byte. */
export function irregularCodes({ features }: FastPlan): CharacterSet {
  const controls = CONTROLS.map((code) => ({ low: code, high: code }));
  return features.lines ? setOf([...controls, ...(features.utf8 ? WIDE : [])]) : [];
}

/** The bytes that a contextual token can begin with. */
export function contextualBytes(plan: FastPlan): CharacterSet {
  const starts = plan.tables.scanner ? contextualStarts(plan.tables.scanner) : [];
  const leads = plan.features.utf8 && intersection(starts, WIDE).length > 0 ? rangeOf(LAST_ASCII + 1, 0xff) : [];
  return setOf([...intersection(starts, singleBytes(plan)), ...leads]);
}

export function statesFrom(automaton: Scanner, starts: Iterable<number>): Set<number> {
  const reached = new Set(starts);
  for (const state of reached) for (const target of automaton.states[state].next) if (target !== 0) reached.add(target);
  return reached;
}

/** The bytes that can be passed one by one before a token: each is disregarded, and begins nothing but more such. */
export function findBlanks(plan: FastPlan, automaton: Scanner): CharacterSet {
  const isIdle = (state: number) => {
    const [match] = automaton.states[state].matches;
    return match?.kind === 'token' && match.disregarded && !match.notBefore && !match.rule;
  };
  let starts = [...transitionsOf(automaton, automaton.start)]
    .map(([state, codes]) => ({ codes, states: [...statesFrom(automaton, [state])] }))
    .filter(({ states }) => states.every(isIdle));
  for (;;) {
    const blanks = setOf(starts.flatMap(({ codes }) => codes));
    const staysBlank = (state: number) =>
      [...transitionsOf(automaton, state).values()].every((codes) => difference(codes, blanks).length === 0);
    const kept = starts.filter(({ states }) => states.every(staysBlank));
    if (kept.length === starts.length) return intersection(blanks, singleBytes(plan));
    starts = kept;
  }
}

/** The terminals whose text may hold an irregular code, so that their shift must count the position. */
export function findIrregularTerminals(plan: FastPlan, automaton: Scanner): Set<number> {
  const irregular = irregularCodes(plan);
  if (irregular.length === 0) return new Set();
  const after = [...statesFrom(automaton, [automaton.start])].flatMap((state) =>
    [...transitionsOf(automaton, state)].flatMap(([target, codes]) =>
      intersection(codes, irregular).length > 0 ? target : [],
    ),
  );
  const states = statesFrom(automaton, [...after, ...automaton.delimited.map(({ tail }) => tail)]);
  const matches = [...states].flatMap((state) => automaton.states[state].matches);
  return new Set(matches.flatMap((match) => (match.kind === 'token' ? (match.rule?.terminals ?? match.terminal) : [])));
}
