import type { App } from '../page/app.js';
import { html } from '../page/dom.js';
import { prose } from '../page/prose.js';
import type { Fix } from '../protocol.js';

/** The advice of a message or a conflict, and a button for each way of taking it. */
export function remediesOf(app: App, { advice, fixes }: { advice?: string; fixes: readonly Fix[] }): HTMLElement[] {
  const buttons = fixes.map((fix) =>
    html(
      'button',
      { type: 'button', class: 'solid fix', click: () => app.applyFix(fix) },
      html('span', {}, ...prose(fix.title)),
    ),
  );
  return [
    ...(advice ? [html('p', { class: 'advice' }, ...prose(advice))] : []),
    ...(buttons.length > 0
      ? [html('div', { class: 'choices', role: 'group', 'aria-label': 'Fixes' }, ...buttons)]
      : []),
  ];
}
