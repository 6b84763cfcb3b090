import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, cpus, type } from 'node:os';
import { drawChart } from './chart.js';
import { projectPath } from './programs.js';
import { type Figures, tableAsMarkdown } from './report.js';

const PAGE = 'docs/performance.md';
const CHART = 'images/performance.svg';

/** Each block is named for the section that fills it, but for one that says what the figures were measured on. */
const BLOCK = /(<!-- figures: (\S+) -->\n)(.*?)(<!-- end of figures -->)/gs;
const SETUP = 'setup';

export function readPage(): string {
  return readFileSync(projectPath(PAGE), 'utf8');
}

/** The sections whose figures the page shows. */
export function sectionsOn(page: string): string[] {
  return [...page.matchAll(BLOCK)].map(([, , name]) => name).filter((name) => name !== SETUP);
}

export function describeSetup(versions: ReadonlyMap<string, string>): string {
  const tools = [...versions].filter(([tool]) => tool !== 'size' && tool !== 'time').map((entry) => entry.join(' '));
  return [
    `- Machine: ${cpus()[0]?.model.trim() ?? arch()}, ${cpus().length} cores, ${type()} ${arch()}`,
    `- Tools: Node ${process.versions.node}, ${tools.join(', ')}`,
    '',
  ].join('\n');
}

/** Why these sections cannot be written to the page, if they cannot. */
export function whyNotWritable(page: string, sections: readonly string[], setup: string): string | undefined {
  const absent = sections.filter((name) => !sectionsOn(page).includes(name));
  if (absent.length > 0) return `${PAGE} has no place for the figures of ${absent.join(', ')}`;
  const kept = [...page.matchAll(BLOCK)].filter(
    ([, , name, text]) => ![SETUP, ...sections].includes(name) && text.trim(),
  );
  if (kept.length === 0 || page.includes(setup)) return undefined;
  return `The other figures in ${PAGE} are from another machine or other tools, so all must be written: leave out --only`;
}

/** The page with new figures for the sections that have results. The others keep theirs. */
export function withFigures(page: string, results: ReadonlyMap<string, Figures>, setup: string): string {
  const blocks = new Map([[SETUP, setup]]);
  for (const [name, { tables, chart }] of results) {
    const image = chart ? [`![Parsing speed of each contender on each language](${CHART})\n`] : [];
    blocks.set(name, [...image, ...tables.map(tableAsMarkdown)].join('\n'));
  }
  return page.replace(BLOCK, (whole, start, name, _text, end) =>
    blocks.has(name) ? `${start}\n${blocks.get(name)}\n${end}` : whole,
  );
}

export function writePage(results: ReadonlyMap<string, Figures>, setup: string): void {
  writeFileSync(projectPath(PAGE), withFigures(readPage(), results, setup));
  const chart = [...results.values()].flatMap((figures) => figures.chart ?? []);
  if (chart.length === 0) return;
  mkdirSync(projectPath('docs/images'), { recursive: true });
  writeFileSync(projectPath('docs', CHART), drawChart(chart));
}
