import type { Workshop } from './workshop.js';

export interface Table {
  readonly title: string;
  /** What the figures are, in a sentence. */
  readonly note: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** MB/s on one input, by contender. */
export interface Speeds {
  readonly input: string;
  readonly byName: ReadonlyMap<string, number>;
}

export interface Bench {
  readonly workshop: Workshop;
  readonly rounds: number;
  /** The user's own inputs and grammars. */
  readonly files: readonly string[];
}

export interface Figures {
  readonly tables: readonly Table[];
  readonly chart?: readonly Speeds[];
}

export type Section = (bench: Bench) => Figures;

const ABSENT = '-';

export function figure(value: number | undefined, digits = 0): string {
  return value === undefined || !Number.isFinite(value) ? ABSENT : value.toFixed(digits);
}

export function ratio(value: number | undefined, base: number | undefined): string {
  return value && base ? figure(value / base, 2) : ABSENT;
}

export function tableAsText({ title, note, header, rows }: Table): string {
  const lines = [header, ...rows];
  const widths = header.map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const align = (cell: string, column: number) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  return [title, note, ...lines.map((cells) => `  ${cells.map(align).join('  ')}`), ''].join('\n');
}

export function tableAsMarkdown({ title, note, header, rows }: Table): string {
  const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const rule = header.map((_, column) => (column ? '--:' : '---'));
  return [`### ${title}`, '', note, '', line(header), line(rule), ...rows.map(line), ''].join('\n');
}
