import { TABLE_GROUPS, TITLES } from '../titles.js';
import { topicOfTable } from '../views/create-view.js';
import type { App, EditorCommand } from './app.js';
import type { MenuItem } from './menu.js';
import type { MenuDefinition } from './menu-bar.js';
import { makeNewGrammar } from './new-grammar.js';
import { SWITCHES, showOptions, THEMES } from './options-dialog.js';
import { downloadDocument } from './saving.js';
import { FILE_TRACE, SYNTAX } from './workspace.js';

const ACTIONS = 'Workbench Actions';
const SAVING = 'Saving';
const PANES = 'Views and Panes';
const SEARCH = 'Search and Copy';
const OPTIONS = 'Workbench Options';

/** Every command as it stands now. The menus, the toolbar and the keys all come from here. */
export function commandsOf(app: App) {
  const { project, workspace } = app;
  const { document, server } = project;
  const hasChangedOutside = project.hasChangedOutside || document?.isOutdated;
  const pane = workspace.active;
  const action = (label: string, run: () => unknown, isEnabled: unknown, keys?: string): MenuItem => ({
    label,
    run,
    keys,
    topic: ACTIONS,
    isDisabled: !isEnabled,
  });
  const onPane = (label: string, topic: string, run: () => unknown, keys?: string): MenuItem => ({
    ...action(label, run, pane, keys),
    topic,
  });
  const view = (label: string, route: string, topic = label): MenuItem => ({
    ...action(label, () => app.open(route), document),
    topic,
  });
  const help = (label: string, run: () => unknown, keys?: string): MenuItem => ({
    label,
    run,
    keys,
    topic: 'Using Help',
  });
  const guide = (name: string): MenuItem => ({ label: name, run: () => app.open(`help:${name}`), topic: name });
  const editing = (label: string, command: EditorCommand, keys: string): MenuItem => ({
    ...action(label, () => app.edit(command), document, keys),
    topic: 'Editing',
  });
  return {
    create: { ...action('New Grammar…', () => makeNewGrammar(project), true, 'Alt+N'), topic: SAVING },
    open: action('Open Grammar…', () => project.pickAndOpen(), true, 'Ctrl+O'),
    analyze: action('Analyze Grammar', () => project.run(false), true, 'Ctrl+Enter'),
    build: action('Build Parser', () => project.run(true), true, 'Ctrl+B'),
    reanalyze: action('Reanalyze', () => project.revert(false), hasChangedOutside),
    rebuild: action('Rebuild', () => project.revert(true), hasChangedOutside),
    save: { ...action('Save', () => project.save(), server && document, server && 'Ctrl+S'), topic: SAVING },
    downloadEdits: {
      ...action(
        'Download Edits',
        () => document && downloadDocument(document),
        document,
        server ? undefined : 'Ctrl+S',
      ),
      topic: SAVING,
    },
    discardEdits: { ...action('Discard Edits…', () => project.revert(false), document?.isEdited), topic: SAVING },

    syntax: view('Syntax File', SYNTAX),
    summary: view(TITLES.summary, 'summary'),
    diagram: view('Railroad Diagram', 'diagram'),
    fileTrace: view('File Trace', FILE_TRACE),
    cases: view('Cases', 'cases', 'Cases View'),
    generated: view('Generated C', 'generated'),
    outline: view('Outline', 'outline', 'Editing'),
    grammarTrace: view('Grammar Trace', 'grammar-trace'),
    errorTrace: { ...action('Error Trace…', () => app.openErrorTrace(), document), topic: 'Error Trace' },
    warnings: view('Warnings', 'warnings', topicOfTable('warnings')),
    conflicts: view('Conflicts', 'conflicts', 'Conflict Readings'),

    undo: editing('Undo', 'undo', 'Ctrl+Z'),
    redo: editing('Redo', 'redo', 'Ctrl+Shift+Z'),
    complete: editing('Complete', 'complete', 'Ctrl+Space'),
    fix: editing('Quick Fix…', 'fix', 'Ctrl+.'),
    nextMessage: editing('Next Message', 'nextMessage', 'Alt+F8'),
    definition: editing('Go to Definition', 'definition', 'F12'),
    references: editing('Find References', 'references', 'Shift+F12'),
    rename: editing('Rename…', 'rename', 'F2'),

    search: onPane('Search…', SEARCH, () => pane?.showSearch(), 'Ctrl+F'),
    findNext: onPane('Find Next', SEARCH, () => pane?.search(1), 'F3'),
    findPrevious: onPane('Find Previous', SEARCH, () => pane?.search(-1), 'Shift+F3'),
    copy: onPane('Copy', SEARCH, () => pane && app.copy(pane.view)),
    auxiliary: onPane('Auxiliary Views', 'Auxiliary Views', () => app.showAuxiliaryMenu(), 'Shift+F10'),
    nextPane: onPane('Next Pane', PANES, () => workspace.focusNext(1), 'F6'),
    previousPane: onPane('Previous Pane', PANES, () => workspace.focusNext(-1), 'Shift+F6'),
    move: onPane('Move to Next Pane', PANES, () => pane && workspace.move(pane), 'Alt+M'),
    maximize: onPane('Maximize or Restore', PANES, () => workspace.toggleMaximized(), 'Alt+Enter'),
    close: onPane('Close View', PANES, () => pane && workspace.close(pane), 'Escape'),
    closeAll: onPane('Close All Views', PANES, () => workspace.closeAll()),

    gettingStarted: guide('Getting Started'),
    usingHelp: guide('Using Help'),
    whatsNew: guide("What's New"),
    topics: help('Help Topics', () => app.open('help')),
    keyboard: guide('Keyboard'),
    explain: help('Explain This', () => app.help.explainHighlighted(), 'F1'),
    helpCursor: help('Help Cursor', () => app.help.toggleCursor(), 'Shift+F1'),
  };
}

export type CommandName = keyof ReturnType<typeof commandsOf>;

export function menusOf(app: App): MenuDefinition[] {
  const { project, workspace, preferences } = app;
  const pick = (...names: CommandName[]) => names.map((name) => commandsOf(app)[name]);
  const toggle = (name: keyof typeof SWITCHES): MenuItem => ({
    label: SWITCHES[name],
    topic: OPTIONS,
    isChecked: preferences.current[name],
    run: () => preferences.change({ [name]: !preferences.current[name] }),
  });
  const recent = () =>
    project.host.recent.map((name, at) => ({
      label: `${at + 1} ${name}`,
      topic: ACTIONS,
      run: () => project.open(name),
    }));
  const tables = () =>
    TABLE_GROUPS.map((group) =>
      Object.entries(group).map(([route, label]) => ({
        label,
        topic: topicOfTable(route),
        isDisabled: !project.document,
        run: () => app.open(route),
      })),
    );
  const themes = () =>
    Object.entries(THEMES).map(([theme, name]) => ({
      label: `${name} Colours`,
      topic: OPTIONS,
      isExclusive: true,
      isChecked: preferences.current.theme === theme,
      run: () => preferences.change({ theme }),
    }));
  const views = () =>
    workspace.panes.map((pane) => ({
      label: pane.view.title,
      topic: PANES,
      isExclusive: true,
      isChecked: pane === workspace.active,
      run: () => workspace.open(pane.route),
    }));
  const allOptions = { label: 'Fonts and Colours…', topic: OPTIONS, run: () => showOptions(preferences) };
  return [
    {
      label: 'Actions',
      topic: ACTIONS,
      items: () => [
        pick('analyze', 'build'),
        pick('reanalyze', 'rebuild'),
        [toggle('autobuild')],
        project.server ? pick('save', 'downloadEdits', 'discardEdits') : pick('downloadEdits', 'discardEdits'),
        pick('create', 'open'),
        recent(),
      ],
    },
    {
      label: 'Edit',
      topic: 'Editing',
      items: () => [
        pick('undo', 'redo'),
        pick('complete', 'fix', 'nextMessage'),
        pick('definition', 'references', 'rename', 'outline'),
      ],
    },
    {
      label: 'Browse',
      topic: 'Auxiliary Views',
      items: () => [...tables(), pick('diagram', 'syntax', 'generated', 'summary')],
    },
    {
      label: 'Trace',
      topic: 'File Trace',
      items: () => [pick('fileTrace', 'grammarTrace', 'errorTrace'), pick('cases')],
    },
    {
      label: 'View',
      topic: PANES,
      items: () => [
        pick('search', 'findNext', 'findPrevious', 'copy', 'auxiliary'),
        pick('nextPane', 'move', 'maximize', 'close', 'closeAll'),
        views(),
      ],
    },
    {
      label: 'Options',
      topic: OPTIONS,
      items: () => [
        themes(),
        [toggle('showStatistics'), toggle('showSyntax'), toggle('showTrace'), toggle('autobuild')],
        [allOptions],
      ],
    },
    {
      label: 'Help',
      topic: 'Using Help',
      items: () => [
        pick('gettingStarted', 'usingHelp', 'topics', 'keyboard', 'whatsNew'),
        pick('explain', 'helpCursor'),
      ],
    },
  ];
}
