import type { App } from './app.js';
import { commandsOf } from './commands.js';
import { chordOf, handleKeys } from './dom.js';
import type { MenuBar } from './menu-bar.js';
import type { Toolbar } from './toolbar.js';

/** The keys that work anywhere. A menu, a dialog or a view gets the first chance at each. */
export function onKey(app: App, menuBar: MenuBar, toolbar: Toolbar, event: KeyboardEvent): void {
  const { workspace, help } = app;
  const focused = document.activeElement ?? document.body;
  if (event.isComposing || (document.querySelector('dialog[open]') && event.key !== 'F1')) return;
  const isInView = workspace.element.contains(focused) || focused === document.body;

  const keys: Record<string, (() => unknown) | undefined> = {};
  // The editor has its own keys, which mean something else outside it.
  for (const { keys: chord, run, isDisabled, topic } of Object.values(commandsOf(app)))
    if (chord && topic !== 'Editing') keys[chord] = () => isDisabled || run();
  if (help.hasCursor) keys.Escape = () => help.toggleCursor();
  else if (!isInView) keys.Escape = () => app.focusView();
  keys.F8 = () => (toolbar.element.contains(focused) ? app.focusView() : toolbar.focus());
  keys.F10 = () => menuBar.openFirst();
  keys.ContextMenu = keys['Shift+F10'];

  // With no text to copy, Ctrl+C copies the whole table or topic.
  const pane = workspace.active;
  if (
    pane &&
    isInView &&
    chordOf(event) === 'Ctrl+C' &&
    !focused.closest('input, .cm-editor') &&
    !getSelection()?.toString()
  ) {
    keys['Ctrl+C'] = () => app.copy(pane.view);
  }
  handleKeys(event, keys);
}
