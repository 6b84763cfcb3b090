import { contains } from '../grammar/character-set.js';
import type { Pattern, PatternRule } from '../grammar/lexicon.js';
import type { BeginningOf } from './find-beginnings.js';

/** A repetition and its closer, by their places among a rule's elements. */
export interface Delimiter {
  readonly at: number;
  /** The place after the closer. */
  readonly end: number;
  readonly repetition: Pattern;
  /** The repetition's alternatives, without the rule's own token. */
  readonly items: readonly PatternRule[];
  readonly nests: boolean;
  /** Whether the closer holds a bound name. Otherwise it is one keyword. */
  readonly binds: boolean;
}

export type DelimitersOf = (rule: PatternRule, owner: Pattern) => readonly Delimiter[];

/** The function that finds each repetition in a rule that is followed by a closer. */
export function findDelimiters(patterns: readonly Pattern[], beginningOf: BeginningOf): DelimitersOf {
  const known = new Map<PatternRule, Delimiter[]>();

  /** The place after the closer that follows the element at `at`, if there is one. */
  const closerEnd = ({ elements }: PatternRule, at: number): number | undefined => {
    let end = at + 1;
    while (end < elements.length && elements[end].kind !== 'pattern') end++;
    if (elements.slice(at + 1, end).some(({ kind }) => kind === 'bound')) return end;
    const next = elements.at(at + 1);
    return next?.kind === 'keyword' && contains(beginningOf([elements[at]]).first, next.codes[0]) ? at + 2 : undefined;
  };

  return (rule, owner) => {
    const found =
      known.get(rule) ??
      rule.elements.flatMap((element, at) => {
        const repetition = element.kind === 'pattern' ? patterns[element.pattern] : undefined;
        const end = repetition?.repeated ? closerEnd(rule, at) : undefined;
        if (!repetition || end === undefined) return [];
        const binds = rule.elements.slice(at, end).some(({ kind }) => kind === 'bound');
        return { at, end, repetition, binds, ...listItems(patterns, repetition, owner) };
      });
    known.set(rule, found);
    return found;
  };
}

/** An item that is only a choice among others stands for those, so that the rule's own token is seen behind a name. */
function listItems(patterns: readonly Pattern[], repetition: Pattern, owner: Pattern) {
  const items: PatternRule[] = [];
  let nests = false;
  const choices = new Set([repetition]);
  for (const { rules } of choices) {
    for (const rule of rules) {
      const [element] = rule.elements;
      const isAlone = rule.elements.length === 1 && rule.notBefore === undefined;
      const inner = isAlone && element.kind === 'pattern' ? patterns[element.pattern] : undefined;
      if (inner === owner) nests = true;
      else if (inner && !inner.repeated && !inner.optional && isChoice(inner)) choices.add(inner);
      else items.push(rule);
    }
  }
  return { items, nests };
}

function isChoice({ rules }: Pattern): boolean {
  return rules.some(({ elements }) => elements.length === 1 && elements[0].kind === 'pattern');
}
