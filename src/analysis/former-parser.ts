import { GrammarTooLarge } from '../grammar/budget.js';
import { buildGrammar } from '../grammar/build-grammar.js';
import type { Grammar } from '../grammar/grammar.js';
import { buildAutomaton } from './build-automaton.js';
import { fingerprintOf } from './fingerprint.js';
import { AutomatonTooLarge } from './limits.js';

/** Its terminals have today's numbers, and so have its rules, but for those of wrappers and the goal. */
export interface FormerParser {
  readonly grammar: Grammar;
  readonly fingerprint: string;
}

/**
 * The parser that agcl 0.1.0 made, which skipped white space after every element, and whose stored files must still
 * open. Undefined if it was the same as today's, or if there was none.
 */
export function formerParserOf(today: Grammar): FormerParser | undefined {
  if (!today.rules.some(({ elements }) => elements.some(({ unskipped }) => unskipped))) return undefined;
  try {
    const { grammar } = buildGrammar(today.syntax, today, true);
    return { grammar, fingerprint: fingerprintOf({ grammar, automaton: buildAutomaton(grammar) }) };
  } catch (error) {
    if (error instanceof GrammarTooLarge || error instanceof AutomatonTooLarge) return undefined;
    throw error;
  }
}
