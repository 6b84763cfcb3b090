import type { App } from '../page/app.js';
import { html, setChildren, setText } from '../page/dom.js';
import { type IconName, icon, iconButton } from '../page/icons.js';
import { Layout } from '../page/layout.js';
import type { TraceState } from '../protocol.js';
import { Grid, type GridOptions } from './grid.js';
import { piecesOf } from './grid-rows.js';

export interface PanelOptions extends Omit<GridOptions, 'sheet'> {
  readonly part: string;
  /** Its help topic has the same name, unless `topic` gives another. */
  readonly label: string;
  readonly topic?: string;
}

/** The tables that keep in step with a trace, and the lines that say what has just happened. */
export class TracePanels {
  readonly element = html('div', { class: 'panels' });
  readonly status = html('div', { class: 'trace-status', role: 'status', tabindex: 0 });
  readonly grids: readonly Grid[];
  /** The table that last had the focus, unless something else of the trace has had it since. */
  current: Grid | undefined;
  private readonly boxes: HTMLElement[] = [];
  private readonly layout: Layout;

  /** The four `panels` go clockwise from the upper left. */
  constructor(
    private readonly app: App,
    private readonly route: string,
    private readonly panels: readonly PanelOptions[],
    leftShare: number,
  ) {
    this.grids = panels.map((panel) => {
      const { part, label, topic = label } = panel;
      const grid = new Grid(app, { ...panel, sheet: `${route}/${part}` });
      const title = html('div', { class: 'panel-title' }, html('h3', {}, label), helpButton(app, route, label, topic));
      const focusin = () => {
        this.current = grid;
      };
      this.boxes.push(
        this.element.appendChild(html('div', { class: 'panel', 'data-topic': topic, focusin }, title, grid.element)),
      );
      return grid;
    });
    this.layout = new Layout(this.element, 'table', [leftShare, 55, 55]);
    this.arrange(panels.length);
  }

  /** Shows only the first `count` of the tables. */
  arrange(count: number): void {
    this.boxes.forEach((box, at) => {
      box.hidden = at >= count;
    });
    if (this.current && !this.shown.includes(this.current)) this.current = undefined;
    this.layout.arrange(this.boxes.slice(0, count));
  }

  async show({ outcome, message, notes = [] }: TraceState): Promise<void> {
    await Promise.all(this.shown.map((grid) => grid.refresh()));
    this.grids.forEach(({ shape }, at) => {
      setText(this.boxes[at].querySelector('h3') as Element, shape.title || this.panels[at].label);
    });
    // A long rule's mark matters more than its start.
    this.element.querySelector('.panel:not([hidden]) .marked')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const badge = outcome && html('span', { class: 'badge', 'data-status': outcome }, outcome);
    const lines = [[badge, outcome && ' ', ...piecesOf(message)], ...notes.map((note) => piecesOf(note))];
    setChildren(
      this.status,
      lines.map((line) => html('p', {}, ...line)),
    );
  }

  async text(): Promise<string> {
    return (await Promise.all(this.shown.map((grid) => grid.text()))).join('\n');
  }

  dispose(): void {
    for (const grid of this.grids) grid.dispose();
    void this.app.analyst.ask('forget', this.route);
  }

  private get shown(): Grid[] {
    return this.grids.filter((_, at) => !this.boxes[at].hidden);
  }
}

/** Opens a topic beside the view at `route`. */
export function helpButton(app: App, route: string, label: string, topic = label): HTMLButtonElement {
  const button = iconButton('help', `Help on ${label}`, () => app.open(`help:${topic}`, app.workspace.paneAt(route)));
  button.classList.add('help');
  return button;
}

/** It is never really disabled, which would drop the focus in the middle of stepping. */
export function traceButton(
  name: IconName,
  label: string,
  click: (button: HTMLElement) => unknown,
  keys?: string,
): HTMLButtonElement {
  const title = keys ? `${label} (${keys})` : label;
  const button: HTMLButtonElement = html(
    'button',
    { type: 'button', class: 'flat', title, click: () => click(button) },
    icon(name),
    html('span', { class: 'label' }, label),
  );
  return button;
}
