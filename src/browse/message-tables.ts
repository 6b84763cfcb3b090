import type { Conflict } from '../analysis/resolve-conflicts.js';
import { findAnomalies } from '../explain/checks/find-anomalies.js';
import { explainConflicts } from '../explain/conflicts/explain-conflicts.js';
import { findCauses } from '../explain/conflicts/group-causes.js';
import { type Catalog, once } from './catalog.js';
import { itemsOver, reasonCell } from './decisions.js';
import { lineCell, ruleCell, tokensCell } from './notation.js';
import { type Cell, countedSection, joined, linked, phrase, plain, type Section, sectionOf } from './table.js';

/** A row for each rule that loses conflicts, and then one for each state where it does. */
export function conflictsTable(catalog: Catalog): Section[] {
  const { grammar, analysis, diagnostics } = catalog;
  const causes = findCauses(analysis);
  // Explaining takes a search, which the messages have already made unless they were silenced.
  const explained = once(() => {
    const reported = diagnostics.filter(({ code, data }) => code === 'conflict' && data?.example !== undefined);
    const records =
      reported.length === 0
        ? explainConflicts(analysis).map((each) => ({ ...each, example: each.example.text }))
        : reported.map(({ message, span, data = {} }) => ({
            message,
            span,
            example: String(data.example),
            rule: data.rule,
            rules: (data.rules as { rule: number }[]).map(({ rule }) => rule),
          }));
    return new Map(records.flatMap((record) => record.rules.map((rule) => [rule, record] as const)));
  });
  const byCause = countedSection('', '#rule|#line|message|example', causes.length, (index) => {
    const [{ state, rule, terminals }] = causes[index];
    const record = explained().get(rule);
    const instead = record ? `it has the same cause as rule ${record.rule}` : 'not described: see `max conflicts`';
    const { message = instead, span = grammar.rules[rule].span, example } = record?.rule === rule ? record : {};
    const cells = [
      linked('rule', rule),
      lineCell(span),
      plain(message),
      plain(example === undefined ? example : JSON.stringify(example)),
    ];
    return { cells, span, keys: { state, rule, token: terminals[0] || undefined } };
  });
  return causes.length === 0 ? [byCause] : [byCause, conflictStates(catalog, causes.flat())];
}

function conflictStates(catalog: Catalog, conflicts: readonly Conflict[]): Section {
  const { grammar, tables } = catalog;
  const { items } = tables.automaton;
  const finished = (rule: number) => phrase`reduce ${ruleCell(grammar, rule, grammar.rules[rule].elements.length)}`;
  const taken = ({ state, rival, terminals }: Conflict): Cell => {
    if (rival !== undefined) return finished(rival);
    const shifting = [...new Set(terminals.flatMap((terminal) => itemsOver(catalog, state, terminal)))];
    return phrase`shift ${joined(
      shifting.map((item) => ruleCell(grammar, items.rule(item).id, items.dot(item))),
      '; ',
    )}`;
  };
  return sectionOf('In each state', '#state|#rule|on|taken|instead of', conflicts, (conflict) => {
    const { state, rule, terminals } = conflict;
    const { span } = grammar.rules[rule];
    const cells = [linked('state', state), linked('rule', rule), tokensCell(grammar, terminals)];
    return {
      cells: [...cells, taken(conflict), finished(rule)],
      span,
      keys: { state, rule, token: terminals[0] || undefined },
    };
  });
}

export function resolvedTable({ grammar, analysis }: Catalog): Section {
  // Terminals of different levels are decided for different reasons.
  const resolved = analysis.conflicts.flatMap((conflict) => {
    if (conflict.reason !== 'precedence') return conflict.reason === 'unresolved' ? [] : conflict;
    return conflict.terminals.map((terminal) => ({ ...conflict, terminals: [terminal] }));
  });
  return sectionOf('', '#state|#rule|text|on|taken|decided by', resolved, (conflict) => {
    const { state, rule, terminals, taken } = conflict;
    const { span, elements } = grammar.rules[rule];
    const cells = [linked('state', state), linked('rule', rule), ruleCell(grammar, rule, elements.length)];
    return {
      cells: [...cells, tokensCell(grammar, terminals), plain(taken), reasonCell(grammar, conflict, terminals[0])],
      span,
      keys: { state, rule, token: terminals[0] },
    };
  });
}

export function anomaliesTable(catalog: Catalog): Section {
  const anomalies = findAnomalies(catalog.analysis);
  return sectionOf(
    '',
    '#state|#rule|#line|message|example',
    anomalies,
    ({ state, rule, keyword, span, message, example }) => ({
      cells: [
        linked('state', state),
        linked('rule', rule),
        lineCell(span),
        plain(message),
        plain(JSON.stringify(example.text)),
      ],
      span,
      keys: { state, rule, token: keyword },
    }),
  );
}

export function warningsTable({ diagnostics, grammar }: Catalog): Section {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  return sectionOf('', 'file|#line|code|message', warnings, ({ code, message, span }) => {
    const elsewhere = span.source === grammar.syntax.source ? undefined : span.source.name;
    return { cells: [plain(elsewhere), lineCell(span), plain(code), plain(message)], span, keys: {} };
  });
}
