import { findPredecessors, START_STATE } from '../analysis/automaton.js';
import { ruleCell } from '../browse/notation.js';
import { entryCell } from '../browse/position-view.js';
import { cellText } from '../browse/table.js';
import { WhiteSpace } from '../trace/history/white-space.js';
import type { CodeWriter } from './code-writer.js';
import { joinLists } from './pack-rows.js';
import type { ParserPlan } from './parser-plan.js';

/** The words in which `debug.c` tells of each step, which are those of a trace. */
export function writeDebugTables(writer: CodeWriter, { tables, grammar, features }: ParserPlan): void {
  const { tokens, rules, skipping, settings } = grammar;
  const { states } = tables.automaton;
  const isClass = states.map(({ id, symbol }) => id !== START_STATE && tokens[symbol].kind === 'class');
  const names = states.map(({ id, symbol }) => {
    if (id === START_STATE) return '';
    return isClass[id] ? cellText(entryCell(tables, id)) : tokens[symbol].display;
  });
  writer.writeTexts('ag_state_names', 'By state: the token over which it is entered.', names);
  writer.writeTable('ag_state_has_class', 'By state: whether that is a class of characters.', isClass.map(Number));
  const isHidden = (left: number) => tokens[left].kind === 'wrapper' && !settings.traditionalEngine;
  const texts = rules.map(({ id, lefts }) => (isHidden(lefts[0]) ? '' : cellText(ruleCell(grammar, id))));
  writer.writeTexts('ag_rule_texts', 'By rule: its text, if it is shown.', texts);
  if (!features.hidesSkipping) return;

  const whiteSpace = new WhiteSpace(tables);
  const beneath = findPredecessors(tables.automaton).map((predecessors, state) =>
    predecessors.filter((below) => whiteSpace.isSkipped(state, below, false)).map((below) => below + 1),
  );
  const { starts, joined } = joinLists(beneath);
  writer.writeTable('ag_skips_from_of', 'By state: where its list begins in the next table.', starts);
  writer.writeTable('ag_skips_from', 'The states, plus 1, on top of which a state begins disregarded text.', joined);
  const endsSkipping = states.map(({ symbol }) => Number(symbol === skipping?.skip));
  writer.writeTable('ag_ends_skipping', 'By state: whether disregarded text ends there.', endsSkipping);
}
