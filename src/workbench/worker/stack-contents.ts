import type { ParseTables } from '../../analysis/parse-tables.js';
import { stackSection, underWaySection } from '../../browse/position-view.js';
import { Outlooks } from '../../trace/outlook/outlook.js';
import type { Content } from './sheet.js';

export function stackContent(tables: ParseTables, stack: readonly number[]): Content {
  const section = stackSection(tables, stack);
  return { title: 'Stack', sections: [section], highlight: section.rowCount - 1 };
}

/** Without the column of lines, which leaves more room for the rules' marks. */
export function underWayContent(tables: ParseTables, stack: readonly number[], lookahead?: number): Content {
  const { columns, rowCount, row } = underWaySection(tables, new Outlooks(tables).of(stack, lookahead));
  const isKept = (_: unknown, at: number) => columns[at].name !== 'line';
  const narrowed = (index: number) => ({ ...row(index), cells: row(index).cells.filter(isKept) });
  return {
    title: 'Rules Under Way',
    sections: [{ title: '', columns: columns.filter(isKept), rowCount, row: narrowed }],
    highlight: 0,
  };
}
