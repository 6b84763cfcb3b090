import { topicRoute, topicsAt } from '../views/topic-view.js';
import type { App } from './app.js';

/** F1 and the help cursor. Anything outside a view names its topic in `data-topic`. */
export class ContextHelp {
  hasCursor = false;

  constructor(private readonly app: App) {
    // While the cursor is up, a click must do nothing else, and must not move the focus either.
    for (const type of ['pointerdown', 'mousedown', 'click'] as const) {
      addEventListener(type, (event) => this.hasCursor && event.isTrusted && this.intercept(event), true);
    }
  }

  toggleCursor(): void {
    this.hasCursor = !this.hasCursor;
    document.documentElement.classList.toggle('help-cursor', this.hasCursor);
    this.app.render();
  }

  explainHighlighted(): void {
    this.explain(document.activeElement ?? document.body);
  }

  private intercept(event: MouseEvent): void {
    // A menu still opens, so that its items can be asked about.
    if ((event.target as Element).closest('[role=menubar] > *')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== 'click') return;
    this.toggleCursor();
    this.explain(event.target as Element, event);
  }

  private explain(element: Element, click?: MouseEvent): void {
    const { workspace } = this.app;
    const pane = workspace.panes.find((each) => each.element.contains(element));
    const isInView = pane?.view.element.contains(element);
    const candidates = [
      isInView ? pane?.view.topicAt?.(click) : undefined,
      element.closest<HTMLElement>('[data-topic]')?.dataset.topic,
      (pane ?? (click ? undefined : workspace.active))?.view.topic,
    ];
    const topic = candidates.find((each) => each && topicsAt(each).length > 0) ?? 'Getting Started';
    element.closest('dialog')?.close();
    workspace.open(topicRoute(topic), pane);
  }
}
