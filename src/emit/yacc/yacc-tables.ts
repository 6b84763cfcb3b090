import { explicitAction, type ParseTables, reduceBy, terminalsWithAction } from '../../analysis/parse-tables.js';
import { terminalOfCode } from '../../analysis/select-keywords.js';
import { type Grammar, NO_TOKEN } from '../../grammar/grammar.js';
import { cString } from '../c-text.js';
import type { CodeWriter } from '../code-writer.js';
import { joinLists } from '../pack-rows.js';
import type { ParserPlan } from '../parser-plan.js';

/** A message lists the tokens that a state wants only if there are no more than these. */
export const MOST_WANTED = 4;

const entriesOf = ({ syntax }: Grammar) =>
  syntax.attributes.flatMap((each) => (each.kind === 'enum' ? each.entries : []));

/** By terminal: what a message for `yyerror` calls it. */
export function aliasesOf(grammar: Grammar): string[] {
  const aliases = grammar.tokens.slice(0, grammar.terminalCount).map(({ display }) => display);
  for (const { code, alias } of entriesOf(grammar))
    if (alias !== undefined) aliases[terminalOfCode(grammar, code)] = alias;
  aliases[NO_TOKEN] = 'invalid token';
  return aliases;
}

/** The terminals on which a state does anything but its default, in the order of the `enum`. */
function findWanted(tables: ParseTables): (state: number) => number[] {
  const { grammar, decisions } = tables;
  const places = new Map(entriesOf(grammar).map(({ code }, place) => [terminalOfCode(grammar, code), place]));
  const placeOf = (terminal: number) => places.get(terminal) ?? places.size + terminal;
  return (state) => {
    const { immediate, defaultRule, overrides } = decisions[state];
    if (immediate || (defaultRule >= 0 && !overrides)) return [];
    const isByDefault = (terminal: number) =>
      defaultRule >= 0 && explicitAction(tables, state, terminal) === reduceBy(defaultRule);
    const wanted = terminalsWithAction(tables, state).filter(
      (terminal) => terminal !== grammar.error && !isByDefault(terminal),
    );
    return wanted.length > MOST_WANTED ? [] : wanted.sort((a, b) => placeOf(a) - placeOf(b));
  };
}

export function writeYaccTables(writer: CodeWriter, { tables, grammar, features }: ParserPlan): void {
  const { states } = tables.automaton;
  if (features.discards && features.yaccInterface) {
    writer.writeTable(
      'ag_state_token',
      'By state: the token that leads to it.',
      states.map(({ symbol }) => symbol),
    );
  }
  if (!features.verbose) return;
  const wantedIn = findWanted(tables);
  const { starts, joined } = joinLists(states.map(({ id }) => wantedIn(id)));
  writer.writeTable('ag_expecting_of', 'By state: where its list begins in the next table.', starts);
  writer.writeTable('ag_expecting', 'The terminals that a message says were expected.', joined);
  writer.write('/* By terminal: what a message calls it. */', 'static const char *const ag_aliases[] = {');
  writer.writeAll([...aliasesOf(grammar).map((alias) => `  ${cString(alias)},`), '};', '']);
}
