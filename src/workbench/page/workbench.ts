import type { Fix, Place } from '../protocol.js';
import { createView } from '../views/create-view.js';
import { FileTraceView } from '../views/file-trace-view.js';
import { ERROR_TRACE, GrammarTraceView } from '../views/grammar-trace-view.js';
import { SyntaxView } from '../views/syntax-view.js';
import { topicRoute } from '../views/topic-view.js';
import { Analyst } from './analyst.js';
import type { App, EditorCommand } from './app.js';
import { showAuxiliaryMenu } from './auxiliary-menu.js';
import { CaseFile } from './case-file.js';
import { menusOf } from './commands.js';
import { ContextHelp } from './context-help.js';
import { routeOf } from './dom.js';
import { copyText } from './files.js';
import { Frame } from './frame.js';
import type { Host } from './host.js';
import { onKey } from './keyboard.js';
import { SLOTS } from './layout.js';
import { MenuBar } from './menu-bar.js';
import type { Pane } from './pane.js';
import { type Choices, Preferences } from './preferences.js';
import { Project, type ProjectEvent } from './project.js';
import { Toolbar } from './toolbar.js';
import type { View } from './view.js';
import { FILE_TRACE, SYNTAX, Workspace } from './workspace.js';

/** The views that open with a grammar, by the option that says so. */
const FIRST_VIEWS = [
  ['showSyntax', SYNTAX],
  ['showTrace', FILE_TRACE],
  ['showStatistics', 'summary'],
] as const;

/** Makes the parts of the page, and joins them. */
export class Workbench implements App {
  readonly preferences = new Preferences();
  readonly analyst = new Analyst();
  readonly help: ContextHelp = new ContextHelp(this);
  readonly project: Project;
  readonly cases: CaseFile;
  readonly workspace: Workspace;
  private readonly toolbar: Toolbar;
  private readonly menuBar: MenuBar;
  private readonly frame: Frame;
  private lastId = 0;
  /** The view that the address named when the page was loaded. */
  private wanted = routeOf(location.hash);

  constructor(host: Host) {
    this.project = new Project(host, this.analyst, this.preferences);
    this.cases = new CaseFile(this.project, this.analyst, () => this.workspace.refresh('cases'));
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
    addEventListener('beforeunload', (event) => this.project.document?.kept.isAtRisk && event.preventDefault());
    // Whatever a command fails with is told to the user here.
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      this.project.notify({ kind: 'problem', text: event.reason?.message ?? String(event.reason) });
    });
  }

  async start(): Promise<void> {
    this.render();
    const { first } = this.project.host;
    this.toolbar.focus();
    if (first !== undefined) await this.project.open(first);
  }

  render(): void {
    this.frame.render();
  }

  newId(): string {
    return `id${++this.lastId}`;
  }

  open(route: string, from?: Pane): void {
    // Two kinds of route name a place in a view: a line of the syntax file, and a case in the File Trace.
    const [, kind, number] = /^(line|case):(\d+)$/.exec(route) ?? [];
    const whole = route.startsWith('help:') ? topicRoute(route.slice(5)) : route;
    const view = this.workspace.open(kind === 'line' ? SYNTAX : kind === 'case' ? FILE_TRACE : whole, from)?.view;
    if (!view) this.flash('There is no such view or topic.');
    else if (kind && view instanceof SyntaxView) view.showLine(Number(number));
    else if (kind && view instanceof FileTraceView) void view.showCase(Number(number));
  }

  async openErrorTrace(): Promise<void> {
    const file = await this.project.host.pickInput('Open Error Trace', '*.etr');
    const view = file && this.workspace.open(ERROR_TRACE)?.view;
    if (file && view instanceof GrammarTraceView) await view.load(file);
  }

  showPlace(place: Place): void {
    this.syntaxView?.show(place);
  }

  markRule(place: Place | undefined, scrolls: boolean): void {
    this.syntaxView?.markRule(place, scrolls);
  }

  edit(command: EditorCommand): void {
    this.workspace.open(SYNTAX);
    this.syntaxView?.run(command);
  }

  applyFix(fix: Fix): void {
    this.workspace.reveal(SYNTAX);
    this.syntaxView?.apply(fix);
  }

  async offerCase(button: HTMLElement): Promise<void> {
    const view = this.workspace.reveal(FILE_TRACE)?.view;
    if (view instanceof FileTraceView) await view.offerCase(button);
  }

  flash(text: string): void {
    this.frame.flash(text);
  }

  focusView(): void {
    (this.workspace.active?.view ?? this.toolbar).focus();
  }

  async copy(view: View): Promise<void> {
    await copyText(await view.text());
    this.frame.flash(`Copied ${view.title}`);
  }

  showAuxiliaryMenu(point?: { x: number; y: number }): Promise<void> {
    return showAuxiliaryMenu(this, this.frame.main, point);
  }

  private get syntaxView(): SyntaxView | undefined {
    const view = this.workspace.paneAt(SYNTAX)?.view;
    return view instanceof SyntaxView ? view : undefined;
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
    const target = event.target as Element;
    if (!target.closest('.grid, .messages') && !(target.closest('.topic') && getSelection()?.isCollapsed)) return;
    event.preventDefault();
    void this.showAuxiliaryMenu({ x: event.clientX, y: event.clientY });
  }

  private onProject(event: ProjectEvent): void {
    const { workspace, preferences } = this;
    if (event === 'opened') {
      // The views of one grammar's states and rules mean nothing in another.
      workspace.closeAll(({ route }) => !route.startsWith('help'));
      workspace.forgetClosed();
      for (const [option, route] of FIRST_VIEWS) if (preferences.current[option]) this.revealFirst(route);
      if (this.project.document?.isEdited) this.flash('Your unsaved edits have been brought back.');
      if (this.wanted) workspace.reveal(this.wanted, true);
      this.wanted = '';
      this.focusView();
    } else if (event === 'analysis') {
      workspace.refresh();
    } else if (event === 'saved') {
      this.flash(`Saved ${this.project.document?.name}`);
    } else if (event === 'failed') {
      workspace.reveal('warnings');
    }
    this.render();
  }

  /** The summary does not cover the File Trace. */
  private revealFirst(route: string): void {
    const isBelow = route === 'summary' && this.workspace.paneAt(FILE_TRACE);
    this.workspace.reveal(route, false, isBelow ? SLOTS.lowerLeft : undefined);
  }

  private onOptions(changed: Partial<Choices>): void {
    const { fontSize, font, autobuild } = changed;
    for (const [option, route] of FIRST_VIEWS) {
      const [pane, isOn] = [this.workspace.paneAt(route), changed[option]];
      if (isOn) this.revealFirst(route);
      else if (pane && isOn === false) this.workspace.close(pane);
    }
    if (fontSize !== undefined || font !== undefined) this.workspace.refresh();
    if (autobuild && this.project.document) void this.project.run(true);
  }
}
