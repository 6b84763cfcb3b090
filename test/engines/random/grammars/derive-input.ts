import type { Dice } from '../dice.js';
import type { Draft, DraftRule } from './draft.js';
import type { Element } from './elements.js';

const LONGEST_INPUT = 3000;
const JUNK = [...Buffer.from('abci01+*(),;= \t\n\r\f"/AB$'), 0xff, 0xc3, 0xa9, 0xed, 0x80, 0, 26];
const BROKEN_SEQUENCES = [
  [0xc0, 0xaf],
  [0xe0, 0x80, 0xaf],
  [0xed, 0xa0, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
  [0xe2, 0x86],
];

/** For each name, the rule that has the lowest derivation. */
function findLowestRules({ rules }: Draft) {
  const lowest = new Map<string, { rule: DraftRule; height: number }>();
  const heightOfAll = (elements: Element[]) => Math.max(0, ...elements.map(heightOf));
  const heightOf = ({ name, text, choices, least }: Element): number => {
    if (name) return lowest.get(name)?.height ?? Infinity;
    return text === 'error' ? 50 : least > 0 ? Math.max(...choices.map(heightOfAll)) : 0;
  };
  for (let changed = true; changed; ) {
    changed = false;
    for (const [name, ofName] of rules) {
      for (const rule of ofName) {
        const height = 1 + heightOfAll(rule.elements);
        if (height >= (lowest.get(name)?.height ?? Infinity)) continue;
        lowest.set(name, { rule, height });
        changed = true;
      }
    }
  }
  return lowest;
}

function damage(bytes: number[], dice: Dice, isUtf8: boolean) {
  const place = dice.between(0, bytes.length);
  const junk = isUtf8 && dice.chance(0.3) ? dice.pick(BROKEN_SEQUENCES) : [dice.pick(JUNK)];
  const from = dice.between(0, bytes.length);
  const here = bytes.slice(place, place + dice.between(1, 4));
  const [removed, inserted] = dice.pick([
    [1, []],
    [dice.between(2, 8), []],
    [0, junk],
    [1, junk],
    [0, bytes.slice(from, from + dice.between(1, 12))],
    // A piece many times over makes a deep stack.
    [0, dice.times(2, 70, () => here).flat()],
    [bytes.length, []],
  ] as const);
  bytes.splice(place, removed, ...inserted);
}

const isWordy = (code: number) => code > 127 || /\w/.test(String.fromCharCode(code));

/** The function that makes an input: a sentence of the grammar, which may then be damaged. */
export function inputMaker(draft: Draft, mostChoices: number) {
  const { dice, setup, rules, lexical, disregarded } = draft;
  const lowest = findLowestRules(draft);
  const [isUtf8, ignoresCase] = [setup.has('utf8'), setup.has('~case')];
  let codes: number[];
  let choicesLeft: number;
  let spacing: number;
  let nests: boolean;
  const boundTexts = new Map<string, number[]>();

  const spell = (code: number) =>
    codes.push(ignoresCase && code >= 97 && code <= 122 && dice.chance(0.4) ? code - 32 : code);

  /** Rules with a phrase after their first element fill the stack. */
  function pickRule(name: string, isLexical: boolean) {
    const isDeep = ({ elements }: DraftRule) => elements.slice(1).some((each) => each.name && !lexical.has(each.name));
    const deep = nests && !isLexical && dice.chance(0.7) ? rules.get(name).filter(isDeep) : [];
    return dice.weighted(deep.length > 0 ? deep : rules.get(name));
  }

  function expand(element: Element, isLexical: boolean, depth: number) {
    const { members, word, name, choices, least, most } = element;
    const isFree = choicesLeft > 0 && depth < 200;
    const all = (elements: Element[]) => {
      for (const each of elements) derive(each, isLexical, depth + 1);
    };
    if (members) spell(dice.pick(members));
    else if (element.repeats) codes.push(...boundTexts.get(element.repeats));
    else if (word !== undefined) for (const character of word) spell(character.codePointAt(0));
    else if (name) {
      if (rules.get(name).length > 1) choicesLeft--;
      all((isFree ? pickRule(name, isLexical) : lowest.get(name)?.rule)?.elements ?? []);
    } else {
      // Long runs reach the loops that take many bytes at a step.
      const extra = choices[0][0].members && dice.chance(0.1) ? 80 : 3;
      choicesLeft--;
      dice.times(least, isFree ? Math.min(most, least + extra) : least, () => all(dice.pick(choices)));
    }
  }

  function derive(element: Element, isLexical: boolean, depth: number) {
    const isToken = !isLexical && !element.choices && (!element.name || lexical.has(element.name));
    const start = codes.length;
    expand(element, isLexical || isToken, depth);
    if (element.binds) boundTexts.set(element.binds, codes.slice(start));
    if (!isToken || !disregarded || codes.length === start) return;
    const touches = start > 0 && isWordy(codes[start - 1]) && isWordy(codes[start]);
    if (!dice.chance(touches ? 0.99 : spacing)) return;
    const token = codes.splice(start);
    dice.times(1, dice.chance(0.02) ? 40 : dice.pick([1, 1, 3]), () => expand(disregarded, true, 0));
    codes.push(...token);
  }

  return () => {
    [codes, choicesLeft, spacing] = [[], dice.between(2, mostChoices), dice.pick([0, 0.2, 0.7])];
    nests = dice.chance(0.12);
    derive(draft.start, false, 0);
    if (disregarded && dice.chance(spacing)) expand(disregarded, true, 0);
    const text = codes.slice(0, LONGEST_INPUT);
    const bytes = isUtf8 ? [...Buffer.from(String.fromCodePoint(...text))] : text;
    if (dice.chance(0.45)) dice.times(1, 3, () => damage(bytes, dice, isUtf8));
    return Uint8Array.from(bytes);
  };
}
