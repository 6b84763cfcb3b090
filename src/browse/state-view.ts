import { forEachTransition } from '../analysis/automaton.js';
import { membersOf } from '../analysis/bitset.js';
import { keywordsIn } from '../analysis/keyword-tries.js';
import {
  type Action,
  explicitAction,
  FORBIDDEN,
  NO_ACTION,
  NO_RULE,
  reduceBy,
  stateAfter,
  terminalsWithAction,
} from '../analysis/parse-tables.js';
import { stackTo } from '../trace/grammar-trace.js';
import type { Catalog } from './catalog.js';
import { actionCell, itemsOf } from './decisions.js';
import { keywordSection } from './grammar-tables.js';
import { after, exactName, RULE_COLUMNS, ruleCell, tokensCell } from './notation.js';
import { stackCell } from './position-view.js';
import { joined, linked, phrase, plain, type Row, type Section, sectionOf, type Table } from './table.js';

export function stateView(catalog: Catalog, state: number): Table {
  const { tables } = catalog;
  const { states, items } = tables.automaton;
  const { kernel, closure, sticky } = states[state];
  return {
    key: `state:${state}`,
    title: `State ${state}${sticky ? ' (sticky)' : ''}`,
    span: items.rule(kernel[0]).span,
    sections: [
      catalog.itemSection('Kernel', kernel, state),
      catalog.itemSection('Closure', closure.items, state),
      actionSection(catalog, state),
      lookaheadSection(catalog, state),
      // A scanner looks for the same keywords in every state.
      ...(tables.scanner ? [] : [keywordSection(catalog, 'Keywords', keywordsIn(tables.keywords[state]), state)]),
      sectionOf('States before it', `#state|${RULE_COLUMNS}`, catalog.predecessors()[state], (before) =>
        after([linked('state', before)], catalog.itemRow(furthestItem(catalog, state) - 1, before)),
      ),
      destinationSection(catalog, state),
      sectionOf('Shortest input', 'input|shortest stack|note', [state], () => shortestInputRow(catalog, state)),
    ],
  };
}

/** The kernel item that has got furthest says most about where a state stands. */
function furthestItem({ tables: { automaton } }: Catalog, state: number): number {
  const { states, items } = automaton;
  return states[state].kernel.reduce((best, item) => (items.dot(item) > items.dot(best) ? item : best));
}

function shortestInputRow(catalog: Catalog, state: number): Row {
  const { tables } = catalog;
  const approach = catalog.shortestInputs().toState(state);
  const { confirmed, shifted, codes } = approach;
  const lookahead = shifted < codes.length ? 'its last token is only looked at' : undefined;
  const note = confirmed ? lookahead : 'by the rules alone: the parser takes another way';
  const cells = [
    plain(catalog.shortestInputs().quote(approach)),
    stackCell(tables, stackTo(tables, state)),
    plain(note),
  ];
  return { cells, keys: { state } };
}

function actionSection({ grammar, tables }: Catalog, state: number): Section {
  const { immediate, defaultRule, overrides } = tables.decisions[state];
  const forbidden = [...(overrides ?? [])].flatMap(([terminal, action]) => (action === FORBIDDEN ? terminal : []));
  const byAction = new Map<Action, number[]>();
  for (const terminal of [...terminalsWithAction(tables, state), ...forbidden]) {
    const action = explicitAction(tables, state, terminal);
    if (!byAction.get(action)?.push(terminal)) byAction.set(action, [terminal]);
  }
  const rows: (() => Row)[] = [...byAction].map(([action, terminals]) => () => ({
    cells: [tokensCell(grammar, terminals), actionCell(grammar, action)],
    span: grammar.tokens[terminals[0]].span,
    keys: { state, token: terminals[0] },
  }));
  const otherwise = actionCell(grammar, defaultRule === NO_RULE ? NO_ACTION : reduceBy(defaultRule));
  rows.push(() => ({
    cells: [plain(immediate ? 'no input is read' : 'anything else'), otherwise],
    span: grammar.rules[defaultRule]?.span,
    keys: { state, rule: defaultRule === NO_RULE ? undefined : defaultRule },
  }));
  forEachTransition(tables.automaton.states[state], (token, target) => {
    if (token < grammar.terminalCount) return;
    rows.push(() => ({
      cells: [linked('token', token, exactName(grammar, token)), phrase`go to state ${linked('state', target)}`],
      span: grammar.tokens[token].span,
      keys: { state, token },
    }));
  });
  return sectionOf('Actions', 'on|action', rows, (row) => row());
}

function completedItems(catalog: Catalog, state: number): number[] {
  return itemsOf(catalog, state).filter((item) => catalog.tables.automaton.items.next(item) === undefined);
}

/** As they are before conflicts are resolved. */
function lookaheadSection(catalog: Catalog, state: number): Section {
  return sectionOf('Lookaheads', `${RULE_COLUMNS}|lookaheads`, completedItems(catalog, state), (item) => {
    const row = catalog.itemRow(item, state);
    const lookaheads = membersOf(catalog.analysis.lookaheads.of(state, item));
    return { ...row, cells: [...row.cells, tokensCell(catalog.grammar, lookaheads)] };
  });
}

/** For each state that reducing `item` can lead to, the states in which its rule then began. */
export function destinationsOf(catalog: Catalog, state: number, item: number): Map<number, number[]> {
  const { items } = catalog.tables.automaton;
  const destinations = new Map<number, number[]>();
  for (const uncovered of catalog.statesBefore(state, items.dot(item))) {
    const target = stateAfter(catalog.tables, uncovered, items.rule(item).id);
    if (target !== 0 && !destinations.get(target)?.push(uncovered)) destinations.set(target, [uncovered]);
  }
  return destinations;
}

function destinationSection(catalog: Catalog, state: number): Section {
  const { items, states } = catalog.tables.automaton;
  const rows = completedItems(catalog, state).flatMap((item) =>
    Array.from(destinationsOf(catalog, state, item), ([target, from]) => ({ rule: items.rule(item).id, target, from })),
  );
  return sectionOf(
    'Where its reductions lead',
    '#rule|#to state|which holds|from states',
    rows,
    ({ rule, target, from }) => {
      const first = furthestItem(catalog, target);
      const others = states[target].kernel.length - 1;
      const held = ruleCell(catalog.grammar, items.rule(first).id, items.dot(first));
      const more = plain(others > 0 ? ` (and ${others} more)` : undefined);
      return {
        cells: [
          linked('rule', rule),
          linked('state', target),
          [...held, ...more],
          joined(from.map((each) => linked('state', each))),
        ],
        span: items.rule(first).span,
        keys: { state: target },
      };
    },
  );
}
