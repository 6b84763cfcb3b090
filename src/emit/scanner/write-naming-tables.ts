import type { Grammar, Token } from '../../grammar/grammar.js';
import type { CodeWriter } from '../code-writer.js';
import type { ParserPlan } from '../parser-plan.js';
import type { ScannerPlan } from './scanner-plan.js';

/** The table of what messages call each token. The public one serves, unless it blanks a token that they may name. */
export function displayTableOf({ tokens, settings }: Grammar): string {
  const isBlanked = ({ hidden, kind }: Token) => hidden && kind !== 'named';
  return tokens.some(isBlanked) ? 'ag_token_displays' : `${settings.parserName}_token_names`;
}

/** The tables from which a scanned grammar's messages are made. */
export function writeNamingTables(writer: CodeWriter, { grammar }: ParserPlan, { automaton }: ScannerPlan): void {
  const namingOf = ({ kind, name }: Token) =>
    kind === 'keyword' || name?.startsWith("'") ? 2 : Number(name !== undefined);
  const namings = grammar.tokens.slice(0, grammar.terminalCount).map(namingOf);
  writer.writeTable('ag_naming', 'By terminal: when a message gives its name rather than its character.', namings);
  if (displayTableOf(grammar) === 'ag_token_displays') {
    const displays = grammar.tokens.map(({ display }) => display);
    writer.writeTexts('ag_token_displays', 'By token: what a message calls it.', displays);
  }
  const names = automaton.delimited.map(({ name }) => name);
  if (names.length > 0)
    writer.writeTexts('ag_delimited_names', 'By delimited pattern: what a message calls it.', names);
}
