import type { App } from '../page/app.js';
import { html } from '../page/dom.js';
import { FILE_TRACE } from '../page/workspace.js';
import type { FileTraceState } from '../protocol.js';
import { helpButton, traceButton } from './trace-panels.js';

export interface TraceActions {
  move(kind: 'live' | 'restart' | 'back' | 'forward' | 'run'): unknown;
  toCursor(): unknown;
  load(): unknown;
  sample(): unknown;
}

/** The File Trace's buttons and keys. The buttons for stepping show only once it has begun. */
export class TraceControls {
  readonly element: HTMLElement;
  readonly keys: Record<string, () => unknown>;
  isLive = true;
  private readonly toggle: HTMLElement;
  private readonly stepping: HTMLElement;
  private readonly backward: HTMLElement[];
  private readonly onward: HTMLElement[];

  constructor(app: App, { move, toCursor, load, sample }: TraceActions) {
    const [back, forward, run] = (['back', 'forward', 'run'] as const).map((kind) => () => move(kind));
    this.keys = { F9: forward, 'Shift+F9': back, 'Ctrl+F9': run, F4: toCursor };
    this.toggle = traceButton('run', 'Step Through', () => move(this.isLive ? 'restart' : 'live'));
    this.toggle.ariaPressed = 'false';
    this.backward = [
      traceButton('restart', 'Restart', () => move('restart')),
      traceButton('back', 'Step Back', back, 'Shift+F9'),
    ];
    this.onward = [traceButton('forward', 'Step Forward', forward, 'F9'), traceButton('run', 'Run', run, 'Ctrl+F9')];
    this.stepping = html(
      'div',
      { class: 'bar controls', hidden: true },
      ...this.backward,
      ...this.onward,
      traceButton('down', 'Go to Cursor', toCursor, 'F4'),
    );
    const always = html(
      'div',
      { class: 'bar controls' },
      traceButton('open', 'Load Input…', load),
      traceButton('sample', 'Sample', sample),
      traceButton('plus', 'Add to Cases…', (button) => app.offerCase(button)),
      this.toggle,
      helpButton(app, FILE_TRACE, 'File Trace'),
    );
    this.element = html('div', {}, always, this.stepping);
  }

  show({ isLive = false, canGoBack, canGoOn }: FileTraceState): void {
    if (isLive && this.stepping.contains(document.activeElement)) this.toggle.focus();
    this.isLive = isLive;
    this.toggle.ariaPressed = String(!isLive);
    this.stepping.hidden = isLive;
    for (const button of this.backward) button.ariaDisabled = String(!canGoBack);
    for (const button of this.onward) button.ariaDisabled = String(!canGoOn);
  }

  focus(): void {
    this.onward[0].focus();
  }
}
