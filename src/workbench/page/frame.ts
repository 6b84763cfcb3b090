import type { App } from './app.js';
import { hrefOf, html, setChildren, setText } from './dom.js';
import { baseNameOf } from './files.js';
import { icon, textButton } from './icons.js';
import type { MenuBar } from './menu-bar.js';
import { makeNewGrammar } from './new-grammar.js';
import { Notices } from './notices.js';
import { Sidebar } from './sidebar.js';
import { StatusBar } from './status-bar.js';
import type { Toolbar } from './toolbar.js';

/** The window around the panes. */
export class Frame {
  readonly main: HTMLElement;
  private readonly name = html('span', { class: 'file-name' });
  private readonly edits: HTMLElement;
  private readonly welcome: HTMLElement;
  private readonly hint = html('p');
  private readonly recent = html('ul', { 'aria-label': 'Recent grammars' });
  private readonly sidebar: Sidebar;
  private readonly notices: Notices;
  private readonly statusBar: StatusBar;

  constructor(
    private readonly app: App,
    menuBar: MenuBar,
    private readonly toolbar: Toolbar,
  ) {
    const { project, workspace } = app;
    this.sidebar = new Sidebar(app);
    this.notices = new Notices(app);
    this.statusBar = new StatusBar(app);
    this.edits = html(
      'span',
      { class: 'edits', 'data-topic': 'Saving' },
      html('span', { class: 'badge', 'data-status': 'Edited' }, 'Edited'),
      textButton(project.server ? 'Save' : 'Download Edits', () => project.save(), true),
      textButton('Discard Edits…', () => project.revert(false)),
    );
    this.welcome = html(
      'div',
      { class: 'welcome' },
      icon('logo'),
      this.hint,
      html(
        'div',
        { class: 'choices' },
        textButton('New Grammar…', () => makeNewGrammar(project)),
        textButton('Open Grammar…', () => project.pickAndOpen(), true),
      ),
      this.recent,
      html('a', { href: hrefOf('help:Getting Started') }, 'Getting Started'),
    );
    const reopen = (name: string) =>
      html('button', { type: 'button', click: () => project.open(name) }, icon('file'), name);
    setChildren(
      this.recent,
      project.host.recent.map((name) => html('li', {}, reopen(name))),
    );
    this.main = html('main', {}, workspace.element, this.welcome);
    const top = html(
      'div',
      { class: 'top' },
      html('h1', {}, icon('logo'), 'agcl'),
      menuBar.element,
      this.name,
      this.edits,
    );
    document.body.append(
      html('header', {}, top, toolbar.element, this.notices.element),
      this.sidebar.element,
      this.main,
      this.statusBar.element,
    );
  }

  render(): void {
    const { project, workspace } = this.app;
    const grammar = project.document;
    document.title = grammar
      ? `${grammar.isEdited ? '• ' : ''}${baseNameOf(grammar.name)} - agcl workbench`
      : 'agcl workbench';
    setText(this.name, grammar?.name ?? '');
    setText(
      this.hint,
      grammar ? 'No view is open. Pick one from Browse.' : 'Open a grammar, or start one from an example.',
    );
    this.recent.hidden = grammar !== undefined || !this.recent.hasChildNodes();
    this.edits.hidden = !grammar?.isEdited;
    this.welcome.hidden = workspace.panes.length > 0;
    for (const pane of workspace.panes) pane.retitle();
    for (const part of [this.toolbar, this.sidebar, this.notices, this.statusBar]) part.render();
  }

  flash(text: string): void {
    this.statusBar.flash(text);
  }
}
