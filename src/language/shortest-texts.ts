import { type CharacterSet, intersection, rangeOf } from '../grammar/character-set.js';
import type { Grammar } from '../grammar/grammar.js';
import type { PatternElement, PatternRule } from '../grammar/lexicon.js';

const LONGEST_TEXT = 1000;
const MOST_ROUNDS = 50;
const BY_APPEAL = [rangeOf(0x61, 0x7a), rangeOf(0x30, 0x39), rangeOf(0x20, 0x7e), rangeOf(0, 0x10ffff)];

/** For each pattern of a scanned grammar, a shortest text that it derives, if one is found. */
export function shortestTexts({ lexicon }: Grammar): (string | undefined)[] {
  const patterns = lexicon?.patterns ?? [];
  const texts = patterns.map(({ optional }): string | undefined => (optional ? '' : undefined));
  const textOfElement = (element: PatternElement, bound: ReadonlyMap<string, string>): string | undefined => {
    if (element.kind === 'set') return memberOf(element.characters);
    if (element.kind === 'keyword') return element.codes.map((code) => String.fromCodePoint(code)).join('');
    return element.kind === 'bound' ? bound.get(element.name) : texts[element.pattern];
  };
  const textOfRule = ({ elements }: PatternRule): string | undefined => {
    const bound = new Map<string, string>();
    let whole = '';
    for (const element of elements) {
      const part = textOfElement(element, bound);
      if (part === undefined || whole.length > LONGEST_TEXT) return undefined;
      if (element.binding) bound.set(element.binding, part);
      whole += part;
    }
    return whole;
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    let isSettled = true;
    for (const { id, rules } of round % 2 === 0 ? patterns.toReversed() : patterns) {
      for (const text of rules.map(textOfRule)) {
        if (text === undefined || text.length >= (texts[id]?.length ?? Infinity)) continue;
        texts[id] = text;
        isSettled = false;
      }
    }
    if (isSettled) return texts;
  }
  return [];
}

function memberOf(set: CharacterSet): string | undefined {
  const [first] = BY_APPEAL.flatMap((range) => intersection(set, range));
  return first && String.fromCodePoint(first.low);
}
