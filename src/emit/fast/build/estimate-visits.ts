import { START_STATE, targetOf } from '../../../analysis/automaton.js';
import type { ParseTables } from '../../../analysis/parse-tables.js';
import { intersection, rangeOf, sizeOf } from '../../../grammar/character-set.js';
import type { Element, Grammar, Rule, Token } from '../../../grammar/grammar.js';
import { Random } from '../../../trace/testing/random.js';

const SAMPLE_SIZE = 40_000;
/** A derivation is given up after this many elements or at this depth, since some would never end. */
const LONGEST_DERIVATION = 1000;
const DEEPEST_DERIVATION = 100;
/** How often a left-recursive rule is taken: for an operator or separator, in a plain list, and over a large set. */
const REPEATS = { operator: 0.12, list: 0.6, text: 0.9 };
const LARGE_SET = 20;
const PRINTABLE = rangeOf(0x20, 0x7e);
const SMALL_LETTERS = rangeOf(0x61, 0x7a);

interface Alternatives {
  readonly repeating: readonly Rule[];
  readonly others: readonly Rule[];
  readonly repeats: number;
}

export const isLargeSet = ({ characters = [] }: Token): boolean => sizeOf(characters) >= LARGE_SET;

function alternativesOf({ rules, rulesOf, tokens, error }: Grammar, token: number): Alternatives {
  const isLarge = (each: number) => isLargeSet(tokens[each]);
  const isText = (each: number) =>
    isLarge(each) ||
    rulesOf[each].some((rule) => rules[rule].elements.length === 1 && isLarge(rules[rule].elements[0].token));
  const usual = rulesOf[token]
    .map((rule) => rules[rule])
    .filter(({ elements }) => elements.every((each) => each.token !== error));
  const isRepeating = ({ elements }: Rule) => elements.at(0)?.token === token;
  const repeating = usual.filter(isRepeating);
  const items = repeating.flatMap(({ elements }) => (elements.length === 2 ? elements[1].token : []));
  const repeats = items.some(isText) ? REPEATS.text : items.length > 0 ? REPEATS.list : REPEATS.operator;
  return { repeating, others: usual.filter((rule) => !isRepeating(rule)), repeats };
}

/** The element's symbols, each as often as it is likely: text is mostly small letters. */
function weighSymbols({ tokens }: Grammar, { symbols }: Element): number[] {
  return symbols.flatMap((symbol) => {
    const { characters = [] } = tokens[tokens[symbol].wrapped ?? symbol];
    const weight =
      1 + sizeOf(intersection(characters, PRINTABLE)) + 8 * sizeOf(intersection(characters, SMALL_LETTERS));
    return new Array<number>(weight).fill(symbol);
  });
}

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** By state: its share of all visits, as random derivations walk the automaton. The same on every machine. */
export function estimateVisits({ grammar, automaton: { states } }: ParseTables): Float64Array {
  const random = new Random(1);
  const alternatives = remembered((token: number) => alternativesOf(grammar, token));
  const likelySymbols = remembered((element: Element) => weighSymbols(grammar, element));
  function ruleFor(token: number): Rule | undefined {
    const { repeating, others, repeats } = alternatives(token);
    const choices = repeating.length > 0 && random.chance(repeats) ? repeating : others;
    return choices.length === 0 ? undefined : random.pick(choices);
  }

  const visits = new Float64Array(states.length);
  for (let count = 0; count < SAMPLE_SIZE; ) {
    const open = [{ rule: grammar.rules[grammar.rules.length - 1], dot: 0, state: START_STATE }];
    for (const end = count + LONGEST_DERIVATION; open.length > 0 && count++ < end; ) {
      const top = open[open.length - 1];
      const element = top.rule.elements.at(top.dot++);
      if (element === undefined || element.symbols.length === 0) {
        open.pop();
        continue;
      }
      const symbol = element.symbols.length === 1 ? element.symbols[0] : random.pick(likelySymbols(element));
      const rule = symbol >= grammar.terminalCount && open.length < DEEPEST_DERIVATION ? ruleFor(symbol) : undefined;
      if (rule) open.push({ rule, dot: 0, state: top.state });
      top.state = targetOf(states[top.state], symbol);
      visits[top.state] += 1 / SAMPLE_SIZE;
    }
  }
  return visits;
}
