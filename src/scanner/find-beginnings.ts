import { type CharacterSet, rangeOf, setOf, sizeOf } from '../grammar/character-set.js';
import { withBothCases } from '../grammar/letter-case.js';
import type { Pattern, PatternElement } from '../grammar/lexicon.js';
import type { Settings } from '../grammar/settings.js';

/** How the strings of a pattern, or of some elements in a row, can begin. */
export interface Beginning {
  readonly nullable: boolean;
  readonly first: CharacterSet;
}

export type BeginningOf = (elements: readonly PatternElement[]) => Beginning;

/** The characters that one code of a keyword matches. */
export function casesOf(code: number, settings: Settings): CharacterSet {
  return withBothCases(rangeOf(code, code), settings);
}

/** The function that says how a row of elements can begin. */
export function findBeginnings(patterns: readonly Pattern[], settings: Settings): BeginningOf {
  const known = patterns.map(({ optional }): Beginning => ({ nullable: optional, first: [] }));
  const ofElement = (element: PatternElement): Beginning => {
    if (element.kind === 'pattern') return known[element.pattern];
    if (element.kind === 'set') return { nullable: false, first: element.characters };
    if (element.kind === 'bound' || element.codes.length === 0)
      return { nullable: element.kind !== 'bound', first: [] };
    return { nullable: false, first: casesOf(element.codes[0], settings) };
  };
  const beginningOf: BeginningOf = (elements) => {
    const parts = elements.map(ofElement);
    const solid = parts.findIndex(({ nullable }) => !nullable);
    const leading = solid < 0 ? parts : parts.slice(0, solid + 1);
    return { nullable: solid < 0, first: setOf(leading.flatMap(({ first }) => first)) };
  };

  const users = patterns.map(() => new Set<Pattern>());
  for (const pattern of patterns) {
    for (const { elements } of pattern.rules) {
      for (const element of elements) if (element.kind === 'pattern') users[element.pattern].add(pattern);
    }
  }
  const pending = new Set(patterns.toReversed());
  for (const pattern of pending) {
    pending.delete(pattern);
    const ofRules = pattern.rules.map(({ elements }) => beginningOf(elements));
    const nullable = pattern.optional || ofRules.some((each) => each.nullable);
    const first = setOf(ofRules.flatMap((each) => each.first));
    const before = known[pattern.id];
    if (nullable === before.nullable && sizeOf(first) === sizeOf(before.first)) continue;
    known[pattern.id] = { nullable, first };
    for (const user of users[pattern.id]) pending.add(user);
  }
  return beginningOf;
}
