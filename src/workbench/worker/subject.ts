import type { Analysis } from '../../analysis/analyze.js';
import { browse, TABLES } from '../../browse/browse.js';
import { once } from '../../browse/catalog.js';
import { ruleCell } from '../../browse/notation.js';
import { summarize, summaryView } from '../../browse/summary.js';
import { cellText, plain, viewsOf } from '../../browse/table.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { lineOf, type Source } from '../../diagnostics/source.js';
import { explainConflicts, findCauses } from '../../explain/conflicts/explain-conflicts.js';
import { factsOf } from '../../language/examine.js';
import type { Study } from '../../pipeline.js';
import type { ConflictCause, Link, Message, Report, RowKeys } from '../protocol.js';
import { CONFLICT_TABLE, TITLES } from '../titles.js';
import { type Content, fixesOf, noteContent, placeIn, type SheetRow, type SheetSection } from './sheet.js';

const NO_ANALYSIS = 'The grammar has errors, so there is nothing to show. Warnings lists them.';

export function whyNothing(subject: Subject | undefined): string {
  return subject ? NO_ANALYSIS : 'Analyzing…';
}

/** The grammar as it was last analysed, and its tables. */
export class Subject {
  readonly source: Source;
  readonly analysis: Analysis | undefined;
  private readonly open: ReturnType<typeof browse> | undefined;

  constructor(
    readonly study: Study,
    private readonly milliseconds: number,
  ) {
    const { source, analysis, diagnostics } = study;
    this.source = source;
    this.analysis = analysis;
    this.open = analysis && browse({ ...study, analysis, diagnostics });
  }

  /** The conflicts, up to `max conflicts` of them, with their readings. */
  readonly described = once(() => (this.analysis ? explainConflicts(this.analysis) : []));

  private readonly causes = once(() => (this.analysis ? findCauses(this.analysis) : []));

  get conflicts(): ConflictCause[] {
    const grammar = this.analysis?.tables.grammar;
    if (!grammar) return [];
    return this.causes().map(([{ state, rule }]) => ({
      state: this.described().find((each) => each.rule === rule)?.state ?? state,
      rule,
      label: cellText(ruleCell(grammar, rule)),
    }));
  }

  get report(): Report {
    const { diagnostics, syntax, configuration } = this.study;
    const summary = this.analysis && summarize({ ...this.study, analysis: this.analysis }, this.milliseconds);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    return {
      errors,
      warnings: diagnostics.length - errors,
      conflicts: summary?.conflicts ?? 0,
      size: summary
        ? (['tokens', 'rules', 'states'] as const)
            .map((name) => `${summary[name].toLocaleString('en')} ${name}`)
            .join(', ')
        : '',
      messages: diagnostics.map((each) => this.messageOf(each)),
      facts: factsOf(this.study),
      settings: [...(syntax?.parameters ?? []), ...(syntax?.attributes ?? [])].flatMap(
        ({ span }) => placeIn(this.source, span) ?? [],
      ),
      testFileMask: configuration?.settings.testFileMask ?? '*',
    };
  }

  /** A table, an auxiliary view or the summary. */
  content(route: string): Content {
    const title = Object.hasOwn(TITLES, route) ? TITLES[route] : '';
    if (!this.analysis || !this.open) return noteContent(title, NO_ANALYSIS);
    if (route === 'summary') {
      const [section] = summaryView(summarize({ ...this.study, analysis: this.analysis }, this.milliseconds)).sections;
      return { title, sections: [adapt(section, linkCount)], hasNoHeadings: true };
    }
    const table = this.open(route === CONFLICT_TABLE ? 'conflicts' : route);
    if ('problem' in table) return noteContent(title, `${table.problem[0].toUpperCase()}${table.problem.slice(1)}.`);
    const [first] = table.sections;
    if (route === CONFLICT_TABLE)
      return { title, sections: table.sections.map(withReadings), note: 'There are no conflicts.' };
    if (route === 'anomalies') {
      const sections = [adapt(first, (row) => ({ ...row, topic: 'message/keyword-anomaly' }))];
      return { title, sections, note: 'There are no keyword anomalies.' };
    }
    if (route === 'scanner') return { ...table, title, note: 'The grammar has no `scan` statement.' };
    if (route === 'parameters') return { title, sections: [adapt(first, (row) => this.linkParameter(row))] };
    return { ...table, title: Object.hasOwn(TABLES, route) ? title || table.title : table.title };
  }

  /** The views that a row leads to: its items and their pairs, then its pictures and traces. */
  auxiliary(keys: RowKeys): Link[][] {
    const { state, token, rule, isConflict } = keys;
    const views = viewsOf(keys).flatMap((route) => {
      const view = this.open?.(route);
      return view && 'title' in view ? [{ label: view.title, route }] : [];
    });
    const name = token === undefined ? undefined : this.analysis?.tables.grammar.tokens[token]?.display;
    const others = [
      isConflict && { label: 'Conflict Readings', route: `conflict:${state},${rule}` },
      isConflict && { label: 'Grammar Trace from Conflict', route: `grammar-trace:${state},${rule}` },
      state !== undefined && { label: `Grammar Trace from State ${state}`, route: `grammar-trace:${state}` },
      name !== undefined && { label: `Railroad Diagram of ${name}`, route: `diagram:${token}` },
    ];
    return [views, others.filter((each): each is Link => Boolean(each))];
  }

  private messageOf(diagnostic: Diagnostic): Message {
    const { severity, code, message, span, related = [], notes = [], fix, quickFixes } = diagnostic;
    const place = placeIn(this.source, span);
    const places = related.map(
      (each) => `${each.message}, at ${each.span.source.name}:${lineOf(each.span.source, each.span.start)}`,
    );
    return {
      severity,
      code,
      message,
      line: lineOf(span.source, span.start),
      place,
      file: place ? undefined : span.source.name,
      notes: [...places, ...notes],
      advice: fix,
      fixes: fixesOf(quickFixes?.filter(({ edits }) => edits.every((edit) => edit.span.source === this.source))),
      keys: this.keysOf(diagnostic),
    };
  }

  /** A message about a rule has that rule's views. */
  private keysOf(diagnostic: Diagnostic): RowKeys | undefined {
    if (!this.analysis) return undefined;
    const { span, code, data } = diagnostic;
    const conflict = code === 'conflict' && this.causes().find(([{ rule }]) => rule === data?.rule)?.[0];
    if (conflict)
      return {
        state: conflict.state,
        rule: conflict.rule,
        token: conflict.terminals[0] || undefined,
        isConflict: true,
      };
    const rule = this.analysis.tables.grammar.rules.find(
      (each) => each.span.start === span.start && each.span.source === span.source,
    );
    return rule && { rule: rule.id, token: rule.lefts[0] };
  }

  private linkParameter(row: SheetRow): SheetRow {
    const [[{ text }], value, usual, origin] = row.cells;
    const line = row.span?.source === this.source ? `line:${lineOf(this.source, row.span.start)}` : undefined;
    const cells = [
      [{ text, link: `help:parameter/${text}` }],
      value,
      usual,
      origin.map((run) => ({ ...run, link: line })),
    ];
    return { ...row, cells, topic: `parameter/${text}` };
  }
}

function adapt(section: SheetSection, change: (row: SheetRow) => SheetRow): SheetSection {
  return { ...section, row: (index) => change(section.row(index)) };
}

function linkCount({ cells: [[{ text, link }], value] }: SheetRow): SheetRow {
  return { cells: [plain(text), value.map((run) => ({ ...run, link }))] };
}

function withReadings(section: SheetSection): SheetSection {
  const adapted = adapt(section, (row) => ({
    ...row,
    cells: [[{ text: 'trees', link: `conflict:${row.keys?.state},${row.keys?.rule}` }], ...row.cells],
    keys: { ...row.keys, isConflict: true },
    topic: 'message/conflict',
  }));
  return { ...adapted, columns: [{ name: 'show', numeric: false }, ...section.columns] };
}
