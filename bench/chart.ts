import type { Speeds } from './report.js';

const WIDTH = 720;
const MARGIN = 20;
const LABEL_WIDTH = 120;
const BAR_STEP = 19;
const LONGEST_BAR = WIDTH - 2 * MARGIN - LABEL_WIDTH - 45;

/** A panel of bars for each input. Each panel has its own scale, as only ratios on one input count. */
export function drawChart(inputs: readonly Speeds[]): string {
  const panelHeight = 40 + BAR_STEP * Math.max(...inputs.map(({ byName }) => byName.size));
  const height = 50 + panelHeight * inputs.length;
  const title = 'Parsing speed in MB/s (longer is faster; each input has its own scale)';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`,
    '  role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">',
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="${MARGIN}" y="28" font-size="16" font-weight="600">${title}</text>`,
    ...inputs.flatMap((speeds, index) => [
      `<g transform="translate(${MARGIN} ${50 + index * panelHeight})">`,
      ...drawPanel(speeds),
      '</g>',
    ]),
    '</svg>',
    '',
  ].join('\n');
}

function drawPanel({ input, byName }: Speeds): string[] {
  const fastest = Math.max(...byName.values());
  const bars = [...byName].flatMap(([name, speed], index) => {
    const top = 22 + index * BAR_STEP;
    const length = Math.max(1, Math.round((speed / fastest) * LONGEST_BAR));
    return [
      `<text x="${LABEL_WIDTH - 8}" y="${top + 12}" text-anchor="end">${name}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${top}" width="${length}" height="15" fill="${colourOf(name)}"/>`,
      `<text x="${LABEL_WIDTH + length + 6}" y="${top + 12}">${speed.toFixed(0)}</text>`,
    ];
  });
  const heading = input.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return [`<text x="${LABEL_WIDTH}" y="14" font-weight="600">${heading}</text>`, ...bars];
}

function colourOf(name: string): string {
  if (name === 'agcl') return '#0a58ca';
  return name.startsWith('agcl') ? '#7aa9ef' : '#9aa1a9';
}
