import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Approach, Sample } from '../records.js';
import { buildSearchSpace, type SearchSpace } from '../search/search-space.js';
import { quote } from '../wording.js';
import { type Arrival, plainTerminals, searchInput } from './search-input.js';

const STEPS_PER_INPUT = 100_000;

/** Short inputs for one parser, in readable characters. Making one surveys the automaton, so keep it for many questions. */
export class ShortestInputs {
  private readonly space: SearchSpace;

  constructor(tables: ParseTables) {
    this.space = buildSearchSpace(tables);
  }

  /** What a token derives by its rules alone. Undefined if that is nothing, or is too long to show. */
  ofToken(token: number): Sample | undefined {
    const { tables, alphabet, yields } = this.space;
    const [symbol] = (tables.grammar.tokens[token].classes ?? [token]).toSorted(
      (a, b) => yields.costs[a] - yields.costs[b],
    );
    const terminals = symbol === undefined ? undefined : yields.terminalsOf([symbol]);
    return terminals && alphabet.sampleOf(alphabet.codesOf(terminals));
  }

  /** An input with which the parser enters `state`. It ends with a lookahead if a reduction on the way needs one. */
  toState(state: number): Approach {
    const arrival = searchInput(this.space, { place: { states: [state] } }, { steps: STEPS_PER_INPUT });
    return arrival ? approachOf(this.space, arrival) : plainApproach(this.space, state, []);
  }

  /** A sample as messages show it: in double quotes with C's escapes, unless it is a list of names. */
  quote(sample: Sample): string {
    return quote(this.space.tables.grammar, sample);
  }
}

export function approachOf(space: SearchSpace, { codes, visit }: Arrival): Approach {
  return cut(space, codes, visit.offset, true);
}

/** What the rules alone suggest, for a place that no input was found to reach. It is empty if that is too long. */
export function plainApproach(space: SearchSpace, state: number, lookahead: readonly number[]): Approach {
  const terminals = plainTerminals(space, space.routes.pathTo(state));
  const codes = terminals && space.alphabet.codesOf(terminals.flat());
  return cut(space, codes ? [...codes, ...lookahead] : [], codes?.length ?? 0, false);
}

function cut({ alphabet }: SearchSpace, codes: readonly number[], shifted: number, confirmed: boolean): Approach {
  const whole = alphabet.sampleOf(codes);
  const part = (from: number, to?: number) => alphabet.sampleOf(codes.slice(from, to), whole.literal).text;
  return { ...whole, shifted, parts: [part(0, shifted), part(shifted)], confirmed };
}
