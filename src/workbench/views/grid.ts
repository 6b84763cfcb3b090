import type { App } from '../page/app.js';
import { clamp, handleKeys, html, setChildren } from '../page/dom.js';
import type { Direction, View } from '../page/view.js';
import type { Line, SheetShape } from '../protocol.js';
import { detailOf, headerOf, isClipped, rowOf } from './grid-rows.js';

/** Browsers cannot make an element much taller, so longer tables scroll faster than their scroll bar. */
const MAX_HEIGHT = 8_000_000;
const SPARE_ROWS = 12;
const EMPTY: SheetShape = { title: '', count: 0, sections: [], first: 0 };

export interface GridOptions {
  /** The name under which the worker keeps the rows. */
  readonly sheet: string;
  readonly label?: string;
  /** What Enter and a double click do, instead of following the row's first link. */
  readonly onChoose?: (line: Line) => void;
  /** The user has moved the highlight to a row. */
  readonly onHighlight?: (line: Line) => void;
  /** A click chooses too. */
  readonly isPicker?: boolean;
}

/** A table of any length. Only the rows in sight exist in the page; the worker holds, searches and copies the rest. */
export class Grid {
  readonly element: HTMLElement;
  shape = EMPTY;
  private readonly scroller: HTMLElement;
  private readonly head = html('div', { class: 'grid-head', role: 'rowgroup' });
  private readonly body = html('div', { class: 'grid-body', role: 'rowgroup' });
  private readonly detail = html('div', {
    class: 'detail',
    tabindex: 0,
    role: 'note',
    'aria-label': 'Highlighted row',
    hidden: true,
  });
  private readonly rows = new Map<number, { line: Line; element: HTMLElement }>();
  private readonly resizing = new ResizeObserver(() => this.onResize());
  private readonly id: string;
  private onFirstRows = () => {};
  /** Keys act in order, each once the rows that it needs have come, however fast they are typed. */
  private turns = new Promise<unknown>((resolve) => {
    this.onFirstRows = () => resolve(undefined);
  });
  private selected = -1;
  private drawing: Promise<void> | undefined;
  private isStale = false;
  /** The height that the rows had before the latest change of size. */
  private room = 0;

  constructor(
    private readonly app: App,
    private readonly options: GridOptions,
  ) {
    this.id = app.newId();
    this.scroller = html(
      'div',
      {
        class: options.isPicker ? 'grid picker' : 'grid',
        role: 'grid',
        tabindex: 0,
        scroll: () => this.draw(),
        keydown: (event: KeyboardEvent) => this.onKey(event),
        click: (event: MouseEvent) => this.onPointer(event),
        dblclick: (event: MouseEvent) => this.onPointer(event),
        contextmenu: (event: MouseEvent) => this.onPointer(event),
      },
      this.head,
      this.body,
    );
    this.element = html('div', { class: 'grid-frame' }, this.scroller, this.detail);
    this.resizing.observe(this.scroller);
  }

  get line(): Line | undefined {
    return this.rows.get(this.selected)?.line;
  }

  /** Loads the sheet again. The highlight stays where it was, unless the sheet asks for a place of its own. */
  async refresh(): Promise<void> {
    const shape = await this.app.analyst.ask('shape', this.options.sheet);
    this.shape = shape;
    this.isStale = true;
    this.selected = Math.min(shape.highlight ?? Math.max(this.selected, shape.first), shape.count - 1);
    this.scroller.role = shape.isTree ? 'treegrid' : 'grid';
    this.scroller.ariaLabel = this.options.label ?? shape.title;
    this.scroller.ariaRowCount = String(shape.count + (shape.header ? 1 : 0));
    setChildren(this.head, [shape.header && headerOf(shape.header, shape.sections[0])]);
    this.head.hidden = !shape.header;
    // A node is shown with the first of its children.
    if (shape.isTree) this.scrollTo(Math.min(this.selected + 3, shape.count - 1));
    if (shape.highlight !== undefined) this.scrollTo(this.selected);
    await this.draw();
    this.showDetail();
    this.onFirstRows();
  }

  focus(): void {
    this.scroller.focus({ preventScroll: true });
  }

  async find(text: string, direction: Direction): Promise<boolean> {
    await this.turns;
    const index = await this.app.analyst.ask('find', this.options.sheet, text, this.selected, direction);
    if (index >= 0) await this.select(index);
    return index >= 0;
  }

  text(): Promise<string> {
    return this.app.analyst.ask('text', this.options.sheet);
  }

  topicAt(click?: MouseEvent): string | undefined {
    return this.rows.get(click ? this.indexAt(click) : this.selected)?.line.topic;
  }

  async auxiliary(): ReturnType<Required<View>['auxiliary']> {
    await this.inTurn(() => this.select(this.selected));
    const row = this.rows.get(this.selected);
    if (!row?.line.keys) return undefined;
    return {
      groups: await this.app.analyst.ask('auxiliary', row.line.keys),
      near: row.element.getBoundingClientRect(),
    };
  }

  dispose(): void {
    this.resizing.disconnect();
    void this.app.analyst.ask('forget', this.options.sheet);
  }

  private async inTurn(action: () => unknown): Promise<void> {
    const turn = this.turns.then(action);
    this.turns = turn.catch(() => {});
    await turn;
  }

  private async select(wanted: number): Promise<void> {
    this.selected = clamp(wanted, 0, this.shape.count - 1);
    this.scrollTo(this.selected);
    await this.draw();
    this.showDetail();
    this.scrollTo(this.selected);
    if (this.line?.place) this.app.showPlace(this.line.place);
    if (this.line) this.options.onHighlight?.(this.line);
  }

  /** A highlight that was in sight stays in sight. */
  private onResize(): void {
    const { rowHeight, room, scale } = this.measure();
    const top = this.selected * rowHeight - this.scroller.scrollTop * scale;
    if (top >= 0 && (top < this.room || this.room <= 0)) this.scrollTo(this.selected);
    this.room = room;
    void this.draw();
  }

  private showDetail(): void {
    const row = this.rows.get(this.selected);
    const isWanted =
      row !== undefined &&
      !this.options.label &&
      (!!row.line.detail || isClipped(row.element, this.scroller.clientWidth));
    this.detail.hidden = !isWanted;
    if (isWanted) setChildren(this.detail, detailOf(row.line));
  }

  /** `scale` is how many pixels of rows pass for each pixel that is scrolled. */
  private measure(): { rowHeight: number; room: number; scale: number } {
    const { rowHeight } = this.app.preferences;
    const full = this.shape.count * rowHeight;
    const height = Math.min(full, MAX_HEIGHT);
    this.body.style.height = `${height}px`;
    const room = this.scroller.clientHeight - this.head.offsetHeight;
    return { rowHeight, room, scale: full > height ? (full - room) / (height - room) : 1 };
  }

  private scrollTo(index: number): void {
    const { rowHeight, room, scale } = this.measure();
    const top = index <= this.shape.first ? 0 : index * rowHeight;
    const wanted = clamp(this.scroller.scrollTop * scale, (index + 1) * rowHeight - room, top);
    if (room > 0) this.scroller.scrollTop = wanted / scale;
  }

  /** At most one request for rows is under way. It is repeated until the rows in sight are all there. */
  private draw(): Promise<void> {
    const fill = async () => {
      for (let missing = this.arrange(); missing; missing = this.arrange()) {
        const [from, to] = missing;
        const { shape, isStale } = this;
        const lines = await this.app.analyst.ask('lines', this.options.sheet, from, to);
        if (shape !== this.shape) continue;
        // The worker has moved on to another analysis, and a refresh is on its way.
        if (lines.length < to - from || lines.some(({ section }) => !shape.sections[section])) return;
        if (isStale) this.clear();
        lines.forEach((line, offset) => {
          this.add(from + offset, line);
        });
      }
    };
    if (this.drawing) this.arrange();
    this.drawing ??= fill().finally(() => {
      this.drawing = undefined;
    });
    return this.drawing.then(() => void this.arrange());
  }

  private clear(): void {
    this.isStale = false;
    this.rows.clear();
    this.body.replaceChildren();
  }

  private add(index: number, line: Line): void {
    if (this.rows.has(index)) return;
    const element = rowOf(line, this.shape.sections[line.section]);
    element.id = `${this.id}-${index}`;
    element.ariaRowIndex = String(index + (this.shape.header ? 2 : 1));
    const later = Math.min(...[...this.rows.keys()].filter((each) => each > index));
    this.body.insertBefore(element, this.rows.get(later)?.element ?? null);
    this.rows.set(index, { line, element });
  }

  /** Positions the rows near the window, drops the others, and returns the range that is still to be fetched. */
  private arrange(): [number, number] | undefined {
    const { rowHeight, room, scale } = this.measure();
    const { scrollTop } = this.scroller;
    let from = Math.max(0, Math.floor((scrollTop * scale) / rowHeight) - SPARE_ROWS);
    let to = Math.min(this.shape.count, Math.ceil((scrollTop * scale + room) / rowHeight) + SPARE_ROWS);
    if (this.isStale && from < to) return [from, to];
    if (this.isStale) this.clear();
    for (const [index, { element }] of this.rows) {
      const isSelected = index === this.selected;
      if ((index >= from && index < to) || isSelected) {
        element.style.top = `${index * rowHeight - scrollTop * (scale - 1)}px`;
        element.ariaSelected = String(isSelected);
      } else {
        element.remove();
        this.rows.delete(index);
      }
    }
    const current = this.rows.get(this.selected)?.element;
    if (current) this.scroller.setAttribute('aria-activedescendant', current.id);
    else this.scroller.removeAttribute('aria-activedescendant');
    while (from < to && this.rows.has(from)) from++;
    while (from < to && this.rows.has(to - 1)) to--;
    return from < to ? [from, to] : undefined;
  }

  private indexAt({ target }: Event): number {
    return [...this.rows].find(([, { element }]) => element.contains(target as Node))?.[0] ?? -1;
  }

  private async onPointer(event: MouseEvent): Promise<void> {
    const index = this.indexAt(event);
    if (index < 0) return;
    const hit = (event.target as Element).closest('a, .twisty');
    this.focus();
    await this.select(index);
    if (hit?.matches('.twisty') && event.type === 'click') await this.toggle();
    else if (!hit && event.type === (this.options.isPicker ? 'click' : 'dblclick')) this.choose();
  }

  private links(): HTMLElement[] {
    return [...(this.rows.get(this.selected)?.element.querySelectorAll('a') ?? [])];
  }

  private choose(): void {
    const picked = this.links().find((link) => link.classList.contains('picked'));
    if (!picked && this.options.onChoose && this.line) this.options.onChoose(this.line);
    else (picked ?? this.links()[0])?.click();
  }

  private async toggle(): Promise<void> {
    await this.app.analyst.ask('toggle', this.options.sheet, this.selected);
    await this.refresh();
  }

  /** Opens or closes a node of a tree, or else moves among the row's links. */
  private moveSideways(step: Direction): void {
    const links = this.links();
    const at = links.findIndex((link) => link.classList.contains('picked'));
    if (at < 0 && this.line?.isExpanded === step < 0) {
      void this.toggle();
      return;
    }
    const next = links[Math.min(at + step, links.length - 1)];
    links[at]?.classList.remove('picked');
    next?.classList.add('picked');
    next?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private onKey(event: KeyboardEvent): void {
    const page = () => Math.max(1, Math.floor(this.measure().room / this.app.preferences.rowHeight) - 1);
    const move = (rows: number) => {
      for (const link of this.links()) link.classList.remove('picked');
      return this.select(this.selected + rows);
    };
    const actions = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      PageDown: () => move(page()),
      PageUp: () => move(-page()),
      Home: () => move(this.shape.first - this.selected),
      End: () => move(this.shape.count),
      ArrowRight: () => this.moveSideways(1),
      ArrowLeft: () => this.moveSideways(-1),
      Enter: () => this.draw().then(() => this.choose()),
      ' ': () => move(0),
    };
    handleKeys(
      event,
      Object.fromEntries(Object.entries(actions).map(([key, action]) => [key, () => this.inTurn(action)])),
    );
  }
}
