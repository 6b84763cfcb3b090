import { lineOf } from '../../diagnostics/source.js';
import { type OutlineItem, outlineOf } from '../../language/index.js';
import { readForEditing } from '../editor/language-reader.js';
import type { App } from '../page/app.js';
import { handleKeys, hrefOf, html, setChildren, stepAround } from '../page/dom.js';
import type { Direction, View } from '../page/view.js';
import { findInElements } from './find-in-elements.js';

function entryOf({ name, kind, detail, nameSpan, children }: OutlineItem): HTMLElement {
  const link = html('a', { href: hrefOf(`line:${lineOf(nameSpan.source, nameSpan.start)}`) }, name);
  const label = html('div', {}, link, html('span', { class: 'quiet' }, detail), html('span', { class: 'tag' }, kind));
  return html('li', {}, label, children.length > 0 && html('ul', {}, ...children.map(entryOf)));
}

/** What the syntax file defines, in its own order. It needs no analysis, so errors do not empty it. */
export class OutlineView implements View {
  readonly icon = 'table';
  readonly title = 'Outline';
  readonly topic = 'Editing';
  readonly element: HTMLElement;

  constructor(private readonly app: App) {
    const step = (by: Direction) =>
      stepAround<HTMLElement>(
        [...this.element.querySelectorAll('a')],
        document.activeElement as HTMLElement,
        by,
      )?.focus();
    const keydown = (event: KeyboardEvent) => handleKeys(event, { ArrowDown: () => step(1), ArrowUp: () => step(-1) });
    this.element = html('div', { class: 'document outline', tabindex: 0, role: 'document', keydown });
  }

  refresh(): void {
    const { document } = this.app.project;
    const items = document ? outlineOf(readForEditing(document.text, document.settings)) : [];
    setChildren(this.element, [html('ul', {}, ...items.map(entryOf))]);
  }

  focus = () => this.element.focus();
  find = (text: string, direction: Direction) => findInElements(this.element, 'li > div', text, direction);
  text = () => [...this.element.querySelectorAll('a')].map(({ textContent }) => `${textContent}\n`).join('');
}
