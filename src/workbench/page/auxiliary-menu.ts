import type { App } from './app.js';
import { showMenu } from './menu.js';

const LONGEST_LABEL = 70;

/** The menu of where the active view's highlight leads, beside that highlight unless there is a `point`. */
export async function showAuxiliaryMenu(app: App, parent: Element, point?: { x: number; y: number }): Promise<void> {
  const pane = app.workspace.active;
  if (!pane || document.querySelector('[role=menu]')) return;
  const found = await pane.view.auxiliary?.();
  const near = found?.near ?? pane.view.element.getBoundingClientRect();
  const items = found?.groups.map((links) =>
    links.map(({ label, route }) => ({
      label: label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label,
      topic: route.startsWith('help:') ? route.slice('help:'.length) : 'Auxiliary Views',
      run: () => app.open(route, pane),
    })),
  );
  const general = [
    { label: 'Copy', topic: 'Search and Copy', run: () => app.copy(pane.view) },
    { label: 'Explain This', topic: 'Using Help', keys: 'F1', run: () => app.help.explainHighlighted() },
  ];
  const left = Math.max(near.left, pane.element.getBoundingClientRect().left);
  const { x, y } = point ?? { x: left + 32, y: found ? near.bottom : near.top + 8 };
  showMenu([...(items ?? []), general], {
    label: pane.view.auxiliaryLabel ?? 'Auxiliary Views',
    x,
    y,
    clearance: point ? 0 : near.height,
    parent,
    opener: document.activeElement,
  });
}
