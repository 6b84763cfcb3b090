import { hrefOf, html, routeOf, stepAround } from './dom.js';
import { Layout, SLOTS } from './layout.js';
import { Pane } from './pane.js';
import type { View } from './view.js';

export const SYNTAX = 'syntax';
export const FILE_TRACE = 'file-trace';

/** An entry in the browser's history: the routes on show, by slot, and the active one. */
interface Scene {
  readonly shown: readonly (string | undefined)[];
  readonly active?: string;
}

export interface WorkspaceOptions {
  /** Undefined for a route that names nothing. */
  readonly createView: (route: string) => View | undefined;
  readonly onChange: () => void;
  readonly onCopy: (view: View) => void;
  /** Nothing is left to take the focus. */
  readonly onEmpty: () => void;
}

/** The open views: which are on show and where, which is active, and the browser's history of that. */
export class Workspace {
  readonly element = html('div', { class: 'workspace' });
  /** In the order of their opening. */
  panes: Pane[] = [];
  active: Pane | undefined;
  /** The most recently active last. */
  private recent: Pane[] = [];
  private shown: (Pane | undefined)[] = [];
  private isMaximized = false;
  private readonly layout = new Layout(this.element, 'pane', [50, 60, 45]);
  /** By route: the closed views that hold work. */
  private readonly closed = new Map<string, Pane>();

  constructor(private readonly options: WorkspaceOptions) {
    addEventListener('popstate', ({ state }) => this.restore(state));
  }

  paneAt(route: string): Pane | undefined {
    return this.panes.find((pane) => pane.route === route);
  }

  isShown(pane: Pane): boolean {
    return this.isMaximized ? pane === this.active : this.shown.includes(pane);
  }

  /** Goes to a view, as a step that Back undoes. One that is reached `from` another opens beside it. */
  open(route: string, from?: Pane): Pane | undefined {
    const pane = this.paneAt(route) ?? this.create(route);
    if (!pane) return undefined;
    if (pane !== this.active) history.pushState(null, '', hrefOf(route));
    if (!this.shown.includes(pane)) this.put(pane, this.slotFor(pane, from));
    this.focus(pane);
    return pane;
  }

  /** Opens a view without a step in the history, and leaves the focus where it is. */
  reveal(route: string, activates = false, slot?: number): Pane | undefined {
    const pane = this.paneAt(route) ?? this.create(route);
    if (pane && !this.shown.includes(pane)) this.put(pane, slot ?? pane.slot);
    const displaces = this.active !== undefined && !this.shown.includes(this.active);
    if (pane && (activates || displaces || !this.active)) this.activate(pane);
    else this.update();
    if (displaces) pane?.view.focus();
    return pane;
  }

  focus(pane: Pane): void {
    this.activate(pane);
    pane.view.focus();
  }

  focusNext(step: 1 | -1): void {
    const next = stepAround(this.shown.filter(Boolean), this.active, step);
    if (next) this.focus(next);
  }

  close(pane: Pane): void {
    const wasShown = this.shown[pane.slot] === pane;
    this.panes = this.panes.filter((each) => each !== pane);
    this.recent = this.recent.filter((each) => each !== pane);
    if (wasShown) this.uncover(pane.slot);
    pane.element.hidden = true;
    pane.element.classList.remove('active');
    if (pane.view.isKept) this.closed.set(pane.route, pane);
    else pane.dispose();
    if (pane === this.active) {
      this.isMaximized = false;
      this.active = this.recent.findLast((each) => this.shown.includes(each)) ?? this.recent.at(-1);
      if (this.active) this.put(this.active, this.active.slot);
    }
    this.update();
    if (this.active) this.active.view.focus();
    else this.options.onEmpty();
  }

  closeAll(isDoomed: (pane: Pane) => boolean = () => true): void {
    // The hidden ones first, so that none is uncovered only to be closed.
    for (const pane of this.recent.filter(isDoomed)) this.close(pane);
  }

  /** For when another grammar is opened. */
  forgetClosed(): void {
    for (const pane of this.closed.values()) pane.dispose();
    this.closed.clear();
  }

  /** Moves a pane clockwise, uncovering the one that it hid. */
  move(pane: Pane): void {
    const from = pane.slot;
    this.put(pane, (from + 1) % SLOTS.count);
    this.uncover(from);
    this.isMaximized = false;
    this.update();
  }

  toggleMaximized(): void {
    this.isMaximized = !this.isMaximized;
    this.update();
  }

  /** Views on show catch up now, and the others when they are next shown. */
  refresh(route?: string): void {
    for (const pane of this.panes) pane.isStale ||= route === undefined || route === pane.route;
    this.update();
  }

  private create(route: string): Pane | undefined {
    const pane = this.closed.get(route) ?? this.makePane(route);
    if (!pane) return undefined;
    this.closed.delete(route);
    pane.isStale = true;
    this.panes.push(pane);
    this.recent.unshift(pane);
    return pane;
  }

  private makePane(route: string): Pane | undefined {
    const view = this.options.createView(route);
    if (!view) return undefined;
    const pane: Pane = new Pane(route, view, view.home ?? SLOTS.right, {
      activate: () => pane === this.active || this.activate(pane),
      copy: () => this.options.onCopy(view),
      move: () => this.move(pane),
      maximize: () => this.toggleMaximized(),
      close: () => this.close(pane),
    });
    this.element.append(pane.element);
    return pane;
  }

  private slotFor(pane: Pane, from: Pane | undefined): number {
    if (!from || pane.route === SYNTAX || pane.view.isTall) return pane.slot;
    if (from.slot === SLOTS.lowerLeft || from.slot === SLOTS.lowerRight) return from.slot;
    const right = this.shown[SLOTS.right];
    return !right ? SLOTS.right : right.view.isTall ? SLOTS.lowerLeft : SLOTS.lowerRight;
  }

  private put(pane: Pane, slot: number): void {
    pane.slot = slot;
    this.shown[slot] = pane;
    if (pane.view.isTall && slot === SLOTS.right) this.shown[SLOTS.lowerRight] = undefined;
  }

  private uncover(slot: number): void {
    this.shown[slot] = this.recent.findLast((each) => each.slot === slot);
  }

  private activate(pane: Pane): void {
    this.active = pane;
    this.recent = [...this.recent.filter((each) => each !== pane), pane];
    this.update();
  }

  /** Without a scene, the user has typed the address. */
  private restore(scene: Scene | null): void {
    const route = scene?.active ?? routeOf(location.hash);
    if (scene) {
      this.shown = scene.shown.map((each) => (each === undefined ? each : (this.paneAt(each) ?? this.create(each))));
      this.shown.forEach((pane, slot) => {
        if (pane) pane.slot = slot;
      });
      this.active = undefined;
    }
    this.reveal(route, true);
    this.active?.view.focus();
  }

  private update(): void {
    for (const pane of this.panes) {
      pane.element.hidden = !this.isShown(pane);
      pane.element.classList.toggle('active', pane === this.active);
    }
    this.layout.arrange((this.isMaximized ? [this.active] : this.shown).map((pane) => pane?.element));
    for (const pane of this.panes) if (pane.isStale && this.isShown(pane)) void this.catchUp(pane);

    const scene: Scene = { shown: Array.from(this.shown, (pane) => pane?.route), active: this.active?.route };
    // Browsers limit how often the history may be changed.
    if (JSON.stringify(scene) !== JSON.stringify(history.state))
      history.replaceState(scene, '', hrefOf(scene.active ?? ''));
    this.options.onChange();
  }

  private async catchUp(pane: Pane): Promise<void> {
    pane.isStale = false;
    await pane.view.refresh();
    this.options.onChange();
  }
}
