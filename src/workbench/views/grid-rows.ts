import { type Child, hrefOf, html } from '../page/dom.js';
import { icon } from '../page/icons.js';
import { prose } from '../page/prose.js';
import type { Cell, ColumnShape, Line, Piece } from '../protocol.js';

/** A column gives up room down to this many characters before the table scrolls sideways. */
const NARROWEST = 14;
const GAP = 2;
const DEEPEST_INDENT = 40;

function pieceOf({ text, route, style }: Piece, isInRow: boolean): Child {
  const tag = style === 'marked' ? 'mark' : style === 'code' ? 'code' : 'span';
  const content = style ? html(tag, { class: style }, text) : text;
  return route === undefined ? content : html('a', { href: hrefOf(route), tabindex: isInRow && -1 }, content);
}

export function piecesOf(cell: Cell, isInRow = false): Child[] {
  return cell.map((piece) => pieceOf(piece, isInRow));
}

/** Every row of a section is a grid of its own with the same tracks, which keeps its columns in line. */
function rowWith(columns: readonly ColumnShape[], kind: string, cells: readonly HTMLElement[]): HTMLElement {
  const row = html('div', { role: 'row', class: kind }, ...cells);
  const least = columns.map(({ width, isWhole }) => (isWhole ? width : Math.min(width, NARROWEST)) + GAP);
  row.style.gridTemplateColumns = columns.map(({ width }, at) => `minmax(${least[at]}ch, ${width + GAP}ch)`).join(' ');
  row.style.minWidth = `${least.reduce((sum, width) => sum + width, 1)}ch`;
  return row;
}

export function headerOf(titles: readonly string[], columns: readonly ColumnShape[]): HTMLElement {
  const cells = titles.map((title, at) =>
    html('div', { role: 'columnheader', class: columns[at].isNumeric && 'numeric' }, title),
  );
  const row = rowWith(columns, 'header', cells);
  row.ariaRowIndex = '1';
  return row;
}

export function rowOf({ kind, cells, depth, isExpanded }: Line, columns: readonly ColumnShape[]): HTMLElement {
  if (kind === 'header')
    return headerOf(
      cells.map(([{ text }]) => text),
      columns,
    );
  if (kind !== 'row') {
    const cell = html('div', { role: kind === 'title' ? 'rowheader' : 'gridcell' }, ...piecesOf(cells[0], true));
    return html('div', { role: 'row', class: kind }, cell);
  }
  const made = cells.map((cell, at) =>
    html('div', { role: 'gridcell', class: columns[at]?.isNumeric && 'numeric' }, ...piecesOf(cell, true)),
  );
  if (depth === undefined) return rowWith(columns, kind, made);

  const twisty = html('span', { class: 'twisty' }, isExpanded !== undefined && icon(isExpanded ? 'down' : 'forward'));
  twisty.style.marginLeft = `${Math.min(depth, DEEPEST_INDENT) * 1.5}ch`;
  made[0].prepend(twisty);
  return html(
    'div',
    { role: 'row', class: 'node', 'aria-level': depth + 1, 'aria-expanded': isExpanded?.toString() },
    ...made,
  );
}

/** Whether some of the row is cut short, or would be out of sight without scrolling sideways. */
export function isClipped(row: HTMLElement, room: number): boolean {
  const last = document.createRange();
  last.selectNodeContents(row.lastElementChild ?? row);
  const width = last.getBoundingClientRect().right - row.getBoundingClientRect().left;
  return width > room || [...row.children].some((cell) => cell.scrollWidth > cell.clientWidth);
}

/** The row in full, for when its columns are too narrow or there is more to say. */
export function detailOf({ cells, detail }: Line): Child[] {
  const whole = cells.filter(({ length }) => length > 0).map((cell) => html('span', {}, ...piecesOf(cell)));
  return [html('p', {}, ...whole), ...notesOf(detail ? [detail] : [])];
}

/** An indented line is part of a drawing, and must not wrap. */
export function notesOf(notes: readonly string[]): HTMLElement[] {
  const lines = notes.flatMap((note) => note.split('\n'));
  return lines.map((line) => (line.startsWith(' ') ? html('pre', {}, line) : html('div', {}, ...prose(line))));
}
