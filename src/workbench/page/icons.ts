import { html, svg } from './dom.js';

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  logo: 'M8 3.5v4m0 0-3.5 5M8 7.5l3.5 5',
  open: 'M2 12.5v-9h4l1.5 1.5H13v2M2 12.5 4 7h10.5l-2 5.5z',
  analyze: 'M1.5 8h3l2-5 3 10 2-5h3',
  build: 'M8 1.8l5.5 3v6.4l-5.5 3-5.5-3V4.8zM2.5 4.8 8 7.8l5.5-3M8 7.8v6.4',
  file: 'M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5M6 8.5h4M6 11h4',
  fileTrace: 'M3.5 2h5.5l3.5 3.5V14h-9zM6.5 7v4.5L10 9.25z',
  grammarTrace: 'M6 2h4v3H6zM2 11h4v3H2zM10 11h4v3h-4zM8 5v3M4 11V8h8v3',
  error: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM6 6l4 4M10 6l-4 4',
  warning: 'M8 2.2 14.3 13.3H1.7zM8 6.5v3M8 11.3v.1',
  conflict: 'M8 14V9L3.5 3.5M8 9l4.5-5.5M3 6.5V3h3.5M13 6.5V3H9.5',
  help: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM6.3 6.5a1.7 1.7 0 1 1 2.5 1.5c-.5.3-.8.6-.8 1.2M8 11.2v.1',
  helpCursor: 'M2.5 3v10l2.7-2.5H9zM10 4.2a2 2 0 1 1 3 1.7c-.6.4-1 .7-1 1.4M12 9.5v.1',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3 14 14',
  copy: 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3',
  move: 'M2 3h12v10H2zM8 3v10M8 8h6',
  maximize: 'M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5 9.5 6.5M2.5 13.5l4-4',
  close: 'M4 4l8 8M12 4l-8 8',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  forward: 'M6 3.5 10.5 8 6 12.5',
  restart: 'M4 3.5v9M12 3.5 7.5 8l4.5 4.5',
  run: 'M5 3v10l8-5z',
  table: 'M2 3h12v10H2zM2 6.5h12M6 6.5V13',
  diagram: 'M1 6h3.5M11.5 6H15M4.5 4h7v4h-7zM2.5 6v6h11V6',
  download: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M3 13.5h10',
  cases: 'M2 4.3l1.3 1.3L5.5 3M2 10.8l1.3 1.3 2.2-2.6M8 4.5h6M8 11h6',
  code: 'M5 4.5 1.8 8 5 11.5M11 4.5 14.2 8 11 11.5M9 3 7 13',
  plus: 'M8 3v10M3 8h10',
  sample: 'M13.5 8a5.5 5.5 0 1 1-1.7-4M12.2 1.5v2.8H9.4',
  check: 'M3.5 8.5l3 3 6-7',
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  return svg(
    'svg',
    { class: `icon icon-${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    svg('path', { d: PATHS[name] }),
  );
}

export function iconButton(name: IconName, label: string, click: () => unknown, keys?: string): HTMLButtonElement {
  const title = keys ? `${label} (${keys})` : label;
  return html('button', { type: 'button', class: 'flat square', 'aria-label': label, title, click }, icon(name));
}

export function textButton(label: string, click: () => unknown, isPrimary = false): HTMLButtonElement {
  return html('button', { type: 'button', class: isPrimary ? 'solid primary' : 'solid', click }, label);
}
