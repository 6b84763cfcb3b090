import type { ParseTables } from '../analysis/parse-tables.js';
import { sizeOf } from '../grammar/character-set.js';
import type { Grammar } from '../grammar/grammar.js';
import { WhiteSpace } from '../trace/history/white-space.js';
import type { Outlook } from '../trace/outlook/outlook.js';
import { type Coverage, percentOf } from '../trace/testing/coverage.js';
import { elementText, RULE_COLUMNS, ruleRow, tokenCell } from './notation.js';
import { type Cell, joined, linked, plain, type Section, sectionOf, type Table } from './table.js';

/** The token over which `state` is entered, as its rules spell it. Of several sets, the smallest says most. */
export function entryCell({ grammar, automaton: { states, items } }: ParseTables, state: number): Cell {
  const entries = states[state].kernel.map((item) => {
    const rule = items.rule(item);
    const element = rule.elements[items.dot(item) - 1];
    return { rule, element, size: sizeOf(grammar.tokens[element.token].characters ?? []) };
  });
  const { rule, element } = entries.reduce((best, entry) => (entry.size < best.size ? entry : best));
  return linked('token', element.token, elementText(grammar, rule, element));
}

/** The slots worth showing: not the start state, nor skipped white space unless `traditional engine` is on. */
function shownSlots(tables: ParseTables, stack: readonly number[]): number[] {
  const skipped = tables.grammar.settings.traditionalEngine ? [] : new WhiteSpace(tables).skippedSlots(stack);
  return [...stack.keys()].filter((slot) => slot > 0 && !skipped[slot]);
}

/** A stack of states as the tokens on it. */
export function stackCell(tables: ParseTables, stack: readonly number[]): Cell {
  return joined(shownSlots(tables, stack).map((slot) => entryCell(tables, stack[slot])));
}

/** Bottom first. `tokenAt` may know better than a slot's state what it was entered over. */
export function stackSection(
  tables: ParseTables,
  stack: readonly number[],
  tokenAt?: (slot: number) => number,
): Section {
  const { grammar, automaton } = tables;
  return sectionOf('Stack', '#state|token', [0, ...shownSlots(tables, stack)], (slot) => {
    const state = stack[slot];
    const name = slot === 0 ? plain('(start)') : tokenAt ? tokenCell(grammar, tokenAt(slot)) : entryCell(tables, state);
    const { span } = automaton.items.rule(automaton.states[state].kernel[0]);
    return { cells: [linked('state', state), name], span, keys: { state } };
  });
}

export function underWaySection({ grammar }: ParseTables, { underWay }: Outlook): Section {
  return sectionOf('Rules under way', RULE_COLUMNS, underWay, ({ rule, dot, state }) =>
    ruleRow(grammar, rule, dot, state),
  );
}

/** The stack, the rules under way, and the tokens that may come `next`. */
export function positionView(
  tables: ParseTables,
  stack: readonly number[],
  outlook: Outlook,
  next = outlook.expected,
): Table {
  const { grammar } = tables;
  const state = stack[stack.length - 1];
  const allowed = sectionOf('May come next', '#token|name', next, (token) => ({
    cells: [linked('token', token), tokenCell(grammar, token)],
    span: grammar.tokens[token].span,
    keys: { state, token },
  }));
  const sections = [stackSection(tables, stack), underWaySection(tables, outlook), allowed];
  return { key: 'position', title: `In state ${state}`, sections };
}

/** Lists the rules that were never reduced. */
export function coverageView(grammar: Grammar, coverage: Coverage): Table {
  const { reduced, total, missed } = coverage;
  return {
    key: 'coverage',
    title: `Coverage: ${reduced} of ${total} rules reduced (${percentOf(coverage)}%)`,
    sections: [sectionOf('Not reduced', RULE_COLUMNS, missed, (rule) => ruleRow(grammar, rule))],
  };
}
