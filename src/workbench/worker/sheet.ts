import { cellText, type Row, type Run, rowMatches, type Section } from '../../browse/table.js';
import type { QuickFix } from '../../diagnostics/edits.js';
import { printable } from '../../diagnostics/render-text.js';
import { lineOf, type Source, type Span } from '../../diagnostics/source.js';
import { splitAtCode } from '../code-spans.js';
import type { Cell, ColumnShape, Fix, Line, Piece, Place, RowFacts, SheetShape } from '../protocol.js';

/** A longer table's widths are judged from this many of its rows. */
const MEASURED_ROWS = 2000;
const WIDEST = 160;
/** A cell may list thousands of items. So many are drawn, and Search and Copy see the rest. */
const MOST_PIECES = 120;
const LONGEST_PIECE = 2000;
/** The columns that hold sentences, and not the grammar's own text. */
const SENTENCES = ['message', 'value', 'decided by'];

export interface SheetRow extends Omit<Row, 'keys' | 'cells'>, RowFacts {
  readonly cells: readonly (readonly (Run & Pick<Piece, 'style'>)[])[];
}

export interface SheetSection extends Omit<Section, 'row'> {
  row(index: number): SheetRow;
}

/** A `Table` will do. */
export interface Content extends Pick<SheetShape, 'title' | 'highlight' | 'isTree'> {
  readonly sections: readonly SheetSection[];
  readonly span?: Span;
  /** What an empty section says. */
  readonly note?: string;
  readonly hasNoHeadings?: boolean;
}

export function noteContent(title: string, note: string): Content {
  return { title, note, sections: [{ title: '', columns: [], rowCount: 0, row: () => ({ cells: [] }) }] };
}

export function placeIn(source: Source | undefined, span: Span | undefined): Place | undefined {
  return span && span.source === source ? { from: span.start, to: span.end } : undefined;
}

export function fixesOf(quickFixes: readonly QuickFix[] = []): Fix[] {
  return quickFixes.map(({ title, edits }) => ({
    title,
    changes: edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text })),
  }));
}

/** For a sentence, in which backquotes mark code. */
export function withCode(cell: SheetRow['cells'][number]): SheetRow['cells'][number] {
  return cell.flatMap((run) =>
    splitAtCode(run.text).map((text, at) => ({ ...run, text, style: at % 2 === 1 ? 'code' : run.style })),
  );
}

export function piecesOf(cell: SheetRow['cells'][number]): Cell {
  const pieces = cell.slice(0, MOST_PIECES).map(({ text, link, marked, style }) => ({
    text: printable(text.length > LONGEST_PIECE ? `${text.slice(0, LONGEST_PIECE)}…` : text),
    route: link,
    style: marked ? ('marked' as const) : style,
  }));
  return cell.length > MOST_PIECES ? [...pieces, { text: ' … (Copy gives the rest)', style: 'quiet' }] : pieces;
}

/** A table as the page's grids see it: its sections laid end to end, a line at a time. */
export class Sheet {
  readonly shape: SheetShape;
  /** By section: its first line, and the kinds of the lines that come before its rows. */
  private readonly layout: { start: number; headings: Line['kind'][] }[] = [];

  constructor(
    private readonly content: Content,
    private readonly source: Source | undefined,
  ) {
    const { title, highlight, isTree, sections, span, hasNoHeadings } = content;
    const isSingle = sections.length === 1;
    let count = 0;
    for (const section of sections) {
      const headings: Line['kind'][] = !isSingle && section.title ? ['title'] : [];
      if (section.rowCount === 0) headings.push('note');
      else if (!isSingle) headings.push('header');
      this.layout.push({ start: count, headings });
      count += headings.length + section.rowCount;
    }
    const hasHeader = isSingle && sections[0].rowCount > 0 && !hasNoHeadings;
    this.shape = {
      title: printable(title),
      count,
      highlight,
      isTree,
      place: placeIn(source, span),
      sections: sections.map((section) => measure(section, MEASURED_ROWS)),
      header: hasHeader ? sections[0].columns.map(({ name }) => name) : undefined,
      first: this.layout[0].headings.filter((kind) => kind !== 'note').length,
    };
  }

  lines(from: number, to: number): Line[] {
    return Array.from({ length: Math.max(0, Math.min(to, this.shape.count) - from) }, (_, offset) => {
      const { kind, section, row } = this.at(from + offset);
      const { cells, span, ...facts } = row;
      const { columns } = this.content.sections[section];
      const linked = cells.map((cell, at) => {
        if (kind === 'note' || SENTENCES.includes(columns[at]?.name)) return withCode(cell);
        return kind === 'row' && columns[at]?.numeric ? this.withLink(cell, columns[at].name, row) : cell;
      });
      return { ...facts, kind, section, cells: linked.map(piecesOf), place: placeIn(this.source, span) };
    });
  }

  /** The next line after `from` that holds the text, going round at the end; or -1. */
  find(text: string, from: number, direction: 1 | -1): number {
    const { count } = this.shape;
    for (let step = 1; step <= count; step++) {
      const index = (from + direction * step + 2 * count) % count;
      const { kind, row } = this.at(index);
      if (kind !== 'header' && rowMatches({ cells: row.cells, keys: {} }, text)) return index;
    }
    return -1;
  }

  text(): string {
    const { title, sections, note = 'None' } = this.content;
    const blocks = sections.map((section) => {
      const columns = measure(section, Number.POSITIVE_INFINITY);
      const align = (texts: readonly string[]) =>
        texts
          .map((text, at) =>
            columns[at].isNumeric ? text.padStart(columns[at].width) : text.padEnd(columns[at].width),
          )
          .join('  ')
          .trimEnd();
      const lines = sections.length > 1 && section.title ? [section.title] : [];
      lines.push(section.rowCount === 0 ? note : align(section.columns.map(({ name }) => name)));
      for (let index = 0; index < section.rowCount; index++) {
        const { cells, depth = 0 } = section.row(index);
        lines.push('  '.repeat(depth) + align(cells.map(cellText)));
      }
      return lines.join('\n');
    });
    return `${title}\n\n${blocks.join('\n\n')}\n`;
  }

  private at(index: number): { kind: Line['kind']; section: number; row: SheetRow } {
    const section = this.layout.findLastIndex(({ start }) => start <= index);
    const { start, headings } = this.layout[section];
    const { title, columns, row } = this.content.sections[section];
    const kind = headings[index - start] ?? 'row';
    if (kind === 'row') return { kind, section, row: row(index - start - headings.length) };
    const texts =
      kind === 'header' ? columns.map(({ name }) => name) : [kind === 'title' ? title : (this.content.note ?? 'None')];
    return { kind, section, row: { cells: texts.map((text) => [{ text }]) } };
  }

  /** A number with no view of its own leads to its row's line in the syntax file, or to the row's set or class. */
  private withLink(cell: SheetRow['cells'][number], column: string, { span, keys = {} }: SheetRow) {
    const line = span && span.source === this.source ? `line:${lineOf(span.source, span.start)}` : undefined;
    const subject = (['set', 'partition', 'rule'] as const).find((each) => keys[each] !== undefined);
    const link = column === 'line' || column === 'procedure' ? line : subject && `${subject}:${keys[subject]}`;
    return cell.map((run) => ({ ...run, link: run.link ?? link }));
  }
}

function measure({ columns, rowCount, row }: SheetSection, mostRows: number): ColumnShape[] {
  const widths = columns.map(({ name }) => name.length);
  // From the end, where the numbers are largest.
  for (let index = rowCount - 1; index >= 0; index -= Math.max(1, Math.floor(rowCount / mostRows))) {
    row(index).cells.forEach((cell, at) => {
      widths[at] = Math.max(widths[at], cellText(cell).length);
    });
  }
  // A rule's mark must stay in sight, so a last column of rules scrolls instead.
  return columns.map(({ numeric, name }, at) => ({
    width: Math.min(widths[at], WIDEST),
    isNumeric: numeric,
    isWhole: name === 'text' && at === columns.length - 1,
  }));
}
