import type { App } from '../page/app.js';
import { clamp, handleKeys, hrefOf, html, setChildren } from '../page/dom.js';
import { prose } from '../page/prose.js';
import type { Direction, View } from '../page/view.js';
import type { Message } from '../protocol.js';
import { notesOf } from './grid-rows.js';
import { remediesOf } from './message-parts.js';

function textOf({ severity, file, line, message, code, notes, advice }: Message): string {
  return [`${file ?? 'line'} ${line}: ${severity}: ${message} [${code}]`, ...notes, ...(advice ? [advice] : [])].join(
    '\n',
  );
}

/** The warnings and errors, each in full. The highlighted one also shows its notes. */
export class MessagesView implements View {
  readonly icon = 'warning';
  readonly title = 'Warnings';
  readonly topic = 'table/warnings';
  readonly element: HTMLElement;
  private messages: readonly Message[] = [];
  private selected = 0;

  constructor(private readonly app: App) {
    const keydown = (event: KeyboardEvent) =>
      event.target === this.element &&
      handleKeys(event, {
        ArrowDown: () => this.select(this.selected + 1),
        ArrowUp: () => this.select(this.selected - 1),
        Home: () => this.select(0),
        End: () => this.select(this.messages.length),
        Enter: () => this.row?.querySelector('a')?.click(),
      });
    const point = (event: MouseEvent) => this.indexAt(event) >= 0 && this.select(this.indexAt(event));
    this.element = html('div', {
      class: 'document messages',
      tabindex: 0,
      role: 'group',
      'aria-label': 'Messages',
      keydown,
      click: point,
      contextmenu: point,
    });
  }

  private get row(): Element | undefined {
    return this.element.children[this.selected];
  }

  refresh(): void {
    const { report } = this.app.project;
    const hadFocus = this.element.contains(document.activeElement);
    this.messages = report?.messages ?? [];
    const none = html('p', { class: 'quiet' }, report ? 'There are no warnings.' : 'Analyzing…');
    setChildren(this.element, this.messages.length > 0 ? this.messages.map((each) => this.draw(each)) : [none]);
    this.highlight(this.selected);
    if (hadFocus) this.focus();
  }

  focus = () => this.element.focus();
  text = () => `${this.messages.map(textOf).join('\n\n') || 'There are no warnings.'}\n`;

  find(text: string, direction: Direction): boolean {
    const { length } = this.messages;
    const inTurn = this.messages.map((_, step) => (this.selected + direction * (step + 1) + length) % length);
    const found = inTurn.find((at) =>
      this.element.children[at].textContent?.toLowerCase().includes(text.toLowerCase()),
    );
    if (found !== undefined) this.select(found);
    return found !== undefined;
  }

  topicAt(click?: MouseEvent): string | undefined {
    const message = this.messages[click ? this.indexAt(click) : this.selected];
    return message && `message/${message.code}`;
  }

  async auxiliary(): ReturnType<Required<View>['auxiliary']> {
    const keys = this.messages[this.selected]?.keys;
    const near = this.row?.firstElementChild?.getBoundingClientRect();
    return keys && near && { groups: await this.app.analyst.ask('auxiliary', keys), near };
  }

  private draw(message: Message): HTMLElement {
    const { severity, file, line, code, notes, keys } = message;
    const where = file ? `${file}:${line}` : html('a', { href: hrefOf(`line:${line}`) }, `line ${line}`);
    const trees =
      keys?.isConflict && html('a', { href: hrefOf(`conflict:${keys.state},${keys.rule}`) }, 'the two trees');
    return html(
      'div',
      { class: 'message' },
      html(
        'p',
        { class: 'origin' },
        html('span', { class: 'badge', 'data-severity': severity }, severity),
        where,
        trees,
        html('a', { href: hrefOf(`help:message/${code}`) }, code),
      ),
      html('p', { class: 'text' }, ...prose(message.message)),
      notes.length > 0 && html('div', { class: 'notes', tabindex: 0 }, ...notesOf(notes)),
      ...remediesOf(this.app, message),
    );
  }

  private indexAt({ target }: Event): number {
    return [...this.element.children].findIndex((row) => row.contains(target as Node));
  }

  private highlight(wanted: number): void {
    this.row?.removeAttribute('aria-current');
    this.selected = clamp(wanted, 0, this.messages.length - 1);
    if (this.messages.length > 0) this.row?.setAttribute('aria-current', 'true');
  }

  private select(wanted: number): void {
    this.highlight(wanted);
    this.row?.scrollIntoView({ block: 'nearest' });
    const { project } = this.app;
    const place = this.messages[this.selected]?.place;
    if (place && project.reportedText === project.document?.text) this.app.showPlace(place);
  }
}
