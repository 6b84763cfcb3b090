import { NO_TOKEN } from '../grammar/grammar.js';
import { membersOf } from './bitset.js';
import { NO_RULE, type ParseTables } from './parse-tables.js';

/** What a message calls missing: a token that has a `messageName`, or an alias. */
export type Missing = number | string;

/** For a syntax error in `state`. `NO_TOKEN` if the message is "Unexpected". */
export function missingIn(tables: ParseTables, state: number): Missing {
  if (tables.decisions[state].defaultRule !== NO_RULE) return NO_TOKEN;
  const { tokens } = tables.grammar;
  const terminal = soleTerminal(tables, state);
  if (tokens[terminal].messageName !== undefined && tokens[terminal].kind !== 'error') return terminal;
  return soleConstruct(tables, state);
}

function soleTerminal({ grammar, automaton, decisions }: ParseTables, state: number): number {
  const { own, shared } = automaton.states[state];
  const { reductions, overrides } = decisions[state];
  let sole = NO_TOKEN;
  for (const symbols of [own.symbols, shared.symbols, ...reductions.map(({ lookahead }) => membersOf(lookahead))]) {
    for (const symbol of symbols) {
      if (symbol >= grammar.terminalCount) break;
      if (symbol === sole || overrides?.has(symbol)) continue;
      if (sole !== NO_TOKEN) return NO_TOKEN;
      sole = symbol;
    }
  }
  return sole;
}

/** The one nonterminal or alias that stands after a dot, if it has a name. */
function soleConstruct({ grammar: { tokens, terminalCount }, automaton }: ParseTables, state: number): Missing {
  const { kernel, closure } = automaton.states[state];
  const found = new Map<Missing, boolean>();
  for (const items of [kernel, closure.items]) {
    for (const item of items) {
      const element = automaton.items.next(item);
      if (element === undefined) continue;
      if (element.alias !== undefined) found.set(element.alias, !tokens[element.token].hidden);
      for (const symbol of element.symbols) {
        if (symbol >= terminalCount) found.set(symbol, tokens[symbol].messageName !== undefined);
      }
      if (found.size > 1) return NO_TOKEN;
    }
  }
  const [[sole, isNamed] = [NO_TOKEN, false]] = found;
  return isNamed ? sole : NO_TOKEN;
}
