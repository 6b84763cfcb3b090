import { targetOf } from '../analysis/automaton.js';
import { hasBit, membersOf } from '../analysis/bitset.js';
import { actionOf, explicitAction, FORBIDDEN, isShift, NO_ACTION, NO_RULE } from '../analysis/parse-tables.js';
import { NO_TOKEN } from '../grammar/grammar.js';
import type { Catalog } from './catalog.js';
import { actionCell, itemsOf, itemsOver, reasonCell } from './decisions.js';
import { after, exactName, RULE_COLUMNS, ruleCell, tokenCell, tokensCell } from './notation.js';
import { destinationsOf } from './state-view.js';
import { type Cell, cellText, joined, linked, phrase, plain, sectionOf, type Table } from './table.js';

/** What the state does on the token, and why. A set has a row for each of its classes. */
export function stateTokenView(catalog: Catalog, state: number, token: number): Table {
  const { grammar, tables, analysis } = catalog;
  const { items, states } = tables.automaton;
  const symbols = grammar.tokens[token].classes ?? [token];
  const actions = sectionOf('Action', 'on|action|why', symbols, (symbol) => {
    const target = targetOf(states[state], symbol);
    const decision =
      symbol < grammar.terminalCount
        ? decide(catalog, state, symbol)
        : target
          ? [phrase`go to state ${linked('state', target)}`, plain('a rule here expects it')]
          : [plain('none'), plain('no rule here expects it')];
    return {
      cells: [tokenCell(grammar, symbol), ...decision],
      span: grammar.tokens[symbol].span,
      keys: { state, token: symbol },
    };
  });
  const expecting = [...new Set(symbols.flatMap((symbol) => itemsOver(catalog, state, symbol)))];
  const ending = itemsOf(catalog, state).filter((item) => {
    const lookahead = items.next(item) ? undefined : analysis.lookaheads.of(state, item);
    return lookahead && symbols.some((symbol) => symbol < grammar.terminalCount && hasBit(lookahead, symbol));
  });
  return {
    key: `state:${state},token:${token}`,
    title: `State ${state}, token ${token}: ${exactName(grammar, token)}`,
    span: grammar.tokens[token].span,
    sections: [
      actions,
      catalog.itemSection('Rules that expect it', expecting, state),
      catalog.itemSection('Rules that can end before it', ending, state),
    ],
  };
}

function decide({ grammar, tables, analysis }: Catalog, state: number, terminal: number): Cell[] {
  const { immediate, defaultRule, overrides } = tables.decisions[state];
  const explicit = explicitAction(tables, state, terminal);
  const action = actionCell(grammar, explicit === FORBIDDEN ? explicit : actionOf(tables, state, terminal));
  const contests = analysis.conflicts
    .filter((conflict) => conflict.state === state && conflict.terminals.includes(terminal))
    .map((conflict) => {
      const other = conflict.rival === undefined ? plain('a shift') : phrase`rule ${linked('rule', conflict.rival)}`;
      return phrase`conflict of ${other} with rule ${linked('rule', conflict.rule)}; ${reasonCell(grammar, conflict, terminal)}`;
    });
  const why = () => {
    if (immediate) {
      return plain(`the state's only ${tables.scanner ? 'action is this' : 'rule is complete'}, so no input is read`);
    }
    if (overrides?.get(terminal) === NO_ACTION)
      return plain('the keyword is not looked for: the token being read runs on');
    if (contests.length > 0) return joined(contests, '; ');
    if (explicit !== NO_ACTION) return plain(isShift(explicit) ? 'a rule here expects it' : 'it can follow the rule');
    if (grammar.tokens[terminal].contextual) return plain('no rule here takes it, so the scanner does not look for it');
    if (grammar.tokens[terminal].kind === 'keyword' && !tables.scanner)
      return plain('no rule here takes the keyword, so it is read as characters');
    return plain(`no rule here takes it${defaultRule === NO_RULE ? '' : ', so the default reduction is made'}`);
  };
  return [action, why()];
}

/** How the rule came to be in the state, and what can follow it there. Undefined if it is not there. */
export function stateRuleView(catalog: Catalog, state: number, rule: number): Table | undefined {
  const { grammar, tables, analysis } = catalog;
  const { items } = tables.automaton;
  const held = itemsOf(catalog, state).filter((item) => items.rule(item).id === rule);
  if (held.length === 0) return undefined;
  const stateRow = ([at, item]: Place) => after([linked('state', at)], catalog.itemRow(item, at));
  const continuations = held.flatMap((item) =>
    [...destinationsOf(catalog, state, item).keys()].flatMap((target) =>
      tables.automaton.states[target].kernel.map((next): Place => [target, next]),
    ),
  );
  return {
    key: `state:${state},rule:${rule}`,
    title: `State ${state}, rule ${rule}: ${cellText(ruleCell(grammar, rule))}`,
    span: grammar.rules[rule].span,
    sections: [
      sectionOf(
        'How it got here',
        `#state|${RULE_COLUMNS}`,
        held.flatMap((item) => pathTo(catalog, state, item)),
        stateRow,
      ),
      sectionOf('What can follow it', 'text|lookaheads', held, (item) => ({
        ...catalog.itemRow(item, state),
        cells: [
          ruleCell(grammar, rule, items.dot(item)),
          tokensCell(grammar, membersOf(analysis.lookaheads.of(state, item))),
        ],
      })),
      sectionOf('Rules that go on after it', `#state|${RULE_COLUMNS}`, continuations, stateRow),
    ],
  };
}

type Place = readonly [state: number, item: number];

/** From a kernel rule of the state where the rule began, through the closure there, and along the rule. */
function pathTo(catalog: Catalog, state: number, item: number): Place[] {
  const { items, states } = catalog.tables.automaton;
  const path: Place[] = [[state, item]];
  let at = state;
  for (let dot = items.dot(item) - 1; dot >= 0; dot--) {
    at = states[at].parent;
    path.push([at, items.first(items.rule(item).id) + dot]);
  }
  const broughtBy = new Map<number, number | undefined>(states[at].kernel.map((each) => [each, undefined]));
  for (const outer of broughtBy.keys()) {
    for (const symbol of items.next(outer)?.symbols ?? [NO_TOKEN]) {
      for (const inner of catalog.grammar.rulesOf[symbol]) {
        if (!broughtBy.has(items.first(inner))) broughtBy.set(items.first(inner), outer);
      }
    }
  }
  for (let outer = broughtBy.get(path[path.length - 1][1]); outer !== undefined; outer = broughtBy.get(outer)) {
    path.push([at, outer]);
  }
  return path.reverse();
}
