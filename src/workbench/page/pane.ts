import { handleKeys, html, setText } from './dom.js';
import { icon, iconButton } from './icons.js';
import type { Direction, View } from './view.js';

export interface PaneActions {
  activate(): void;
  copy(): void;
  move(): void;
  maximize(): void;
  close(): void;
}

/** A view with its title, its buttons and its search field. */
export class Pane {
  readonly element: HTMLElement;
  /** The analysis has changed since the view last caught up. */
  isStale = true;
  private readonly heading = html('h2');
  private readonly query = html('input', {
    type: 'search',
    'aria-label': 'Search',
    placeholder: 'Search',
    spellcheck: 'false',
  });
  private readonly outcome = html('span', { class: 'quiet', role: 'status' });
  private readonly searchBar: HTMLElement;
  private searches: Promise<unknown> = Promise.resolve();

  constructor(
    readonly route: string,
    readonly view: View,
    public slot: number,
    actions: PaneActions,
  ) {
    this.searchBar = this.makeSearchBar();
    const titleBar = html(
      'div',
      { class: 'pane-title', dblclick: ({ target }: Event) => target === this.heading && actions.maximize() },
      icon(view.icon),
      this.heading,
      iconButton('search', 'Search', () => this.showSearch(), 'Ctrl+F'),
      iconButton('copy', 'Copy', actions.copy),
      iconButton('move', 'Move to Next Pane', actions.move, 'Alt+M'),
      iconButton('maximize', 'Maximize or Restore', actions.maximize, 'Alt+Enter'),
      iconButton('close', 'Close', actions.close, 'Escape'),
    );
    this.heading.addEventListener('click', () => view.focus());
    view.element.classList.add('pane-body');
    this.element = html(
      'section',
      { class: 'pane', tabindex: -1, focusin: actions.activate },
      titleBar,
      this.searchBar,
      view.element,
    );
    this.retitle();
  }

  dispose(): void {
    this.view.dispose?.();
    this.element.remove();
  }

  retitle(): void {
    setText(this.heading, this.view.title);
    this.heading.title = this.view.title;
    this.element.ariaLabel = this.view.title;
  }

  showSearch(): void {
    this.searchBar.hidden = false;
    this.query.focus();
    this.query.select();
  }

  /** Each search waits for the one before, since it starts from that one's match. */
  search(direction: Direction): void {
    const text = this.query.value;
    if (text === '') {
      this.showSearch();
      return;
    }
    this.searchBar.hidden = false;
    this.searches = this.searches.then(async () => {
      setText(this.outcome, (await this.view.find(text, direction)) ? '' : 'No match');
    });
  }

  private makeSearchBar(): HTMLElement {
    const hide = () => {
      this.view.focus();
      this.searchBar.hidden = true;
    };
    const [next, previous] = [() => this.search(1), () => this.search(-1)];
    this.query.addEventListener('input', () => setText(this.outcome, ''));
    this.query.addEventListener('keydown', (event) => handleKeys(event, { Enter: next, 'Shift+Enter': previous }));
    return html(
      'div',
      {
        class: 'bar',
        hidden: true,
        'data-topic': 'Search and Copy',
        keydown: (event: KeyboardEvent) => handleKeys(event, { Escape: hide }),
      },
      this.query,
      this.outcome,
      iconButton('up', 'Find Previous', previous, 'Shift+F3'),
      iconButton('down', 'Find Next', next, 'F3'),
      iconButton('close', 'Hide Search', hide, 'Escape'),
    );
  }
}
