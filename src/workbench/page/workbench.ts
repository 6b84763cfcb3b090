import type { Place } from '../protocol.js';
import { createView } from '../views/create-view.js';
import { ERROR_TRACE, GrammarTraceView } from '../views/grammar-trace-view.js';
import { SyntaxView } from '../views/syntax-view.js';
import { topicRoute } from '../views/topic-view.js';
import { Analyst } from './analyst.js';
import type { App } from './app.js';
import { menusOf } from './commands.js';
import { ContextHelp } from './context-help.js';
import { routeOf } from './dom.js';
import { copyText } from './files.js';
import { Frame } from './frame.js';
import type { Host } from './host.js';
import { onKey } from './keyboard.js';
import { showMenu } from './menu.js';
import { MenuBar } from './menu-bar.js';
import type { Pane } from './pane.js';
import { type Choices, Preferences } from './preferences.js';
import { Project, type ProjectEvent } from './project.js';
import { Toolbar } from './toolbar.js';
import type { View } from './view.js';
import { SYNTAX, Workspace } from './workspace.js';

const LONGEST_LABEL = 70;

/** Makes the parts of the page, and joins them. */
export class Workbench implements App {
  readonly preferences = new Preferences();
  readonly analyst = new Analyst();
  readonly help: ContextHelp = new ContextHelp(this);
  readonly project: Project;
  readonly workspace: Workspace;
  private readonly toolbar: Toolbar;
  private readonly menuBar: MenuBar;
  private readonly frame: Frame;
  private lastId = 0;
  /** The view that the address named when the page was loaded. */
  private wanted = routeOf(location.hash);

  constructor(host: Host) {
    this.project = new Project(host, this.analyst, this.preferences);
    this.workspace = new Workspace({
      createView: (route) => createView(this, route),
      onChange: () => this.render(),
      onCopy: (view) => this.copy(view),
      onEmpty: () => this.toolbar.focus(),
    });
    this.toolbar = new Toolbar(this);
    this.menuBar = new MenuBar(menusOf(this));
    this.frame = new Frame(this, this.menuBar, this.toolbar);

    this.project.listen((event) => this.onProject(event));
    this.preferences.onChange((changed) => this.onOptions(changed));
    addEventListener('keydown', (event) => onKey(this, this.menuBar, this.toolbar, event));
    addEventListener('click', (event) => this.onClick(event));
    addEventListener('contextmenu', (event) => this.onContextMenu(event));
    addEventListener('beforeunload', (event) => this.project.document?.isEdited && event.preventDefault());
    // Whatever a command fails with is told to the user here.
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      this.project.notify({ kind: 'problem', text: event.reason?.message ?? String(event.reason) });
    });
  }

  async start(): Promise<void> {
    this.render();
    const { first } = this.project.host;
    if (first === undefined) this.toolbar.focus();
    else await this.project.open(first);
  }

  render(): void {
    this.frame.render();
  }

  newId(): string {
    return `id${++this.lastId}`;
  }

  open(route: string, from?: Pane): void {
    const line = /^line:(\d+)$/.exec(route)?.[1];
    const pane = this.workspace.open(
      line ? SYNTAX : route.startsWith('help:') ? topicRoute(route.slice(5)) : route,
      from,
    );
    if (!pane) this.frame.flash('There is no such view or topic.');
    else if (line && pane.view instanceof SyntaxView) pane.view.showLine(Number(line));
  }

  async openErrorTrace(): Promise<void> {
    const file = await this.project.host.pickInput('Open Error Trace', '*.etr');
    const view = file && this.workspace.open(ERROR_TRACE)?.view;
    if (file && view instanceof GrammarTraceView) await view.load(file);
  }

  showPlace(place: Place): void {
    const view = this.workspace.paneAt(SYNTAX)?.view;
    if (view instanceof SyntaxView) view.show(place);
  }

  focusView(): void {
    (this.workspace.active?.view ?? this.toolbar).focus();
  }

  async copy(view: View): Promise<void> {
    await copyText(await view.text());
    this.frame.flash(`Copied ${view.title}`);
  }

  async showAuxiliaryMenu(point?: { x: number; y: number }): Promise<void> {
    const pane = this.workspace.active;
    if (!pane || document.querySelector('[role=menu]')) return;
    const found = await pane.view.auxiliary?.();
    const near = found?.near ?? pane.view.element.getBoundingClientRect();
    const items = found?.groups.map((links) =>
      links.map(({ label, route }) => ({
        label: label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label,
        topic: 'Auxiliary Views',
        run: () => this.open(route, pane),
      })),
    );
    const general = [
      { label: 'Copy', run: () => this.copy(pane.view) },
      { label: 'Explain This', keys: 'F1', run: () => this.help.explainHighlighted() },
    ];
    const left = Math.max(near.left, pane.element.getBoundingClientRect().left);
    const { x, y } = point ?? { x: left + 32, y: found ? near.bottom : near.top + 8 };
    showMenu([...(items ?? []), general], {
      label: 'Auxiliary Views',
      x,
      y,
      clearance: point ? 0 : near.height,
      parent: this.frame.main,
      opener: document.activeElement,
    });
  }

  private paneOf({ target }: Event): Pane | undefined {
    return this.workspace.panes.find(({ element }) => element.contains(target as Node));
  }

  private onClick(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href?.startsWith('#') || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.open(routeOf(href), this.paneOf(event));
  }

  /** Text keeps the browser's own menu. */
  private onContextMenu(event: MouseEvent): void {
    if (!(event.target as Element).closest('.grid')) return;
    event.preventDefault();
    void this.showAuxiliaryMenu({ x: event.clientX, y: event.clientY });
  }

  private onProject(event: ProjectEvent): void {
    const { workspace, preferences } = this;
    if (event === 'opened') {
      // The views of one grammar's states and rules mean nothing in another.
      workspace.closeAll(({ route }) => !route.startsWith('help'));
      if (preferences.current.showSyntax) workspace.reveal(SYNTAX);
      if (preferences.current.showStatistics) workspace.reveal('summary');
      if (this.wanted) workspace.reveal(this.wanted, true);
      this.wanted = '';
      this.focusView();
    } else if (event === 'analysis') {
      workspace.refresh();
    } else if (event === 'failed') {
      workspace.reveal('warnings');
    }
    this.render();
  }

  private onOptions({ showSyntax, showStatistics, fontSize, font, autobuild }: Partial<Choices>): void {
    for (const [route, isOn] of [
      [SYNTAX, showSyntax],
      ['summary', showStatistics],
    ] as const) {
      const pane = this.workspace.paneAt(route);
      if (isOn) this.workspace.reveal(route);
      else if (pane && isOn === false) this.workspace.close(pane);
    }
    if (fontSize !== undefined || font !== undefined) this.workspace.refresh();
    if (autobuild && this.project.document) void this.project.run(true);
  }
}
