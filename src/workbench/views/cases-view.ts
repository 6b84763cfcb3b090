import type { App } from '../page/app.js';
import { counted, html, setText } from '../page/dom.js';
import { baseNameOf, download } from '../page/files.js';
import { SLOTS } from '../page/layout.js';
import type { Direction, View } from '../page/view.js';
import type { Line } from '../protocol.js';
import { Grid } from './grid.js';
import { traceButton } from './trace-panels.js';

/** How the grammar's cases fare. It opens under the syntax file, so that the File Trace can show the one picked. */
export class CasesView implements View {
  readonly icon = 'cases';
  readonly topic = 'Cases View';
  readonly home = SLOTS.lowerLeft;
  readonly element: HTMLElement;
  private readonly grid: Grid;
  private readonly tally = html('span', { class: 'badge', role: 'status' });

  constructor(private readonly app: App) {
    const { cases, project } = app;
    const onChoose = ({ caseLine }: Line) => caseLine && app.open(`case:${caseLine}`);
    this.grid = new Grid(app, { sheet: 'cases', isPicker: true, onChoose });
    const controls = html(
      'div',
      { class: 'bar controls' },
      traceButton('run', 'Run Cases', () => cases.load().then(() => app.flash(this.tally.textContent ?? ''))),
      traceButton('plus', 'Add the Input…', (button) => app.offerCase(button)),
      !project.server && traceButton('download', 'Download', () => cases.file && download(cases.file)),
      this.tally,
    );
    this.element = html('div', {}, controls, this.grid.element);
  }

  get title(): string {
    return `Cases: ${baseNameOf(this.app.cases.name)}`;
  }

  async refresh(): Promise<void> {
    await this.grid.refresh();
    const { total = 0, failed = 0 } = this.app.cases.tally ?? {};
    setText(this.tally, `${total - failed} of ${counted(total, 'case')} passed`);
    this.tally.dataset.status = failed > 0 ? 'Rejected' : 'Accepted';
    this.tally.hidden = total === 0;
  }

  focus = () => this.grid.focus();
  find = (text: string, direction: Direction) => this.grid.find(text, direction);
  text = () => this.grid.text();
  dispose = () => this.grid.dispose();
}
