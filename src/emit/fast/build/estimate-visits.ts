import { START_STATE, targetOf } from '../../../analysis/automaton.js';
import type { ParseTables } from '../../../analysis/parse-tables.js';
import type { Rule } from '../../../grammar/grammar.js';
import { Random } from '../../../trace/testing/random.js';

const SAMPLE_SIZE = 60_000;
/** A derivation is given up after this many elements or at this depth, since some would never end. */
const LONGEST_DERIVATION = 3000;
const DEEPEST_DERIVATION = 120;
/** How often a left-recursive rule is taken, in a phrase and in a lexeme or white space. */
const PHRASE_REPEATS = 0.25;
const LEXICAL_REPEATS = 0.75;

/** By state: its share of all visits, as random derivations walk the automaton. The same on every machine. */
export function estimateVisits({ grammar, automaton: { states } }: ParseTables): Float64Array {
  const { rules, rulesOf, tokens, terminalCount } = grammar;
  const random = new Random(1);
  const alternatives = new Map<number, { repeating: Rule[]; others: Rule[] }>();

  function ruleFor(token: number): Rule | undefined {
    let known = alternatives.get(token);
    if (known === undefined) {
      const all = rulesOf[token].map((rule) => rules[rule]);
      const usual = all.filter(({ elements }) => elements.every((element) => element.token !== grammar.error));
      const repeats = ({ elements }: Rule) => elements.at(0)?.token === token;
      known = { repeating: usual.filter(repeats), others: usual.filter((rule) => !repeats(rule)) };
      alternatives.set(token, known);
    }
    const isRepeated =
      known.repeating.length > 0 && random.chance(tokens[token].lexical ? LEXICAL_REPEATS : PHRASE_REPEATS);
    const choices = isRepeated ? known.repeating : known.others;
    return choices.length === 0 ? undefined : random.pick(choices);
  }

  const visits = new Float64Array(states.length);
  for (let count = 0; count < SAMPLE_SIZE; ) {
    const open = [{ rule: rules[rules.length - 1], dot: 0, state: START_STATE }];
    for (const end = count + LONGEST_DERIVATION; open.length > 0 && count++ < end; ) {
      const top = open[open.length - 1];
      const symbols = top.rule.elements.at(top.dot++)?.symbols;
      if (symbols === undefined || symbols.length === 0) {
        open.pop();
        continue;
      }
      const symbol = random.pick(symbols);
      const rule = symbol >= terminalCount && open.length < DEEPEST_DERIVATION ? ruleFor(symbol) : undefined;
      if (rule) open.push({ rule, dot: 0, state: top.state });
      top.state = targetOf(states[top.state], symbol);
      visits[top.state] += 1 / SAMPLE_SIZE;
    }
  }
  return visits;
}
