import type { App } from './app.js';
import { html, setChildren, setText } from './dom.js';
import { prose } from './prose.js';

const FLASH_MILLISECONDS = 4000;

export class StatusBar {
  private readonly status = html('span', { class: 'badge', role: 'status', 'aria-label': 'Status' });
  private readonly progress = html('progress', { 'aria-label': 'Progress' });
  private readonly activity = html('span');
  private readonly flashed = html('span', { class: 'flash', 'aria-live': 'polite' });
  private readonly hints = html(
    'span',
    { class: 'quiet' },
    'F1 Help \u2003 F8 Toolbar \u2003 F10 Menu \u2003 Shift+F10 Auxiliary views',
  );
  readonly element = html(
    'footer',
    { 'data-topic': 'Workbench Status' },
    this.status,
    this.progress,
    this.activity,
    this.flashed,
    this.hints,
  );
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly app: App) {}

  render(): void {
    const { status, activity, report } = this.app.project;
    setText(this.status, status);
    this.status.dataset.status = status;
    this.progress.hidden = activity === undefined;
    setText(this.activity, activity === undefined ? (report?.size ?? '') : `${activity}…`);
  }

  /** A word on something that has no other visible effect. */
  flash(text: string): void {
    setChildren(this.flashed, prose(text));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => setText(this.flashed, ''), FLASH_MILLISECONDS);
  }
}
