import type { Fix, Place } from '../protocol.js';
import type { Analyst } from './analyst.js';
import type { CaseFile } from './case-file.js';
import type { Pane } from './pane.js';
import type { Preferences } from './preferences.js';
import type { Project } from './project.js';
import type { View } from './view.js';
import type { Workspace } from './workspace.js';

export type EditorCommand =
  'undo' | 'redo' | 'complete' | 'fix' | 'nextMessage' | 'definition' | 'references' | 'rename';

/** What the parts of the page call to reach one another. `Workbench` makes the parts, so none may import it. */
export interface App {
  readonly preferences: Preferences;
  readonly analyst: Analyst;
  readonly project: Project;
  readonly cases: CaseFile;
  readonly workspace: Workspace;
  readonly help: { readonly hasCursor: boolean; toggleCursor(): void; explainHighlighted(): void };
  render(): void;
  newId(): string;
  open(route: string, from?: Pane): void;
  openErrorTrace(): Promise<void>;
  /** Makes the syntax file follow, if it is open. */
  showPlace(place: Place): void;
  /** Marks a rule there and leaves the cursor alone. It scrolls only if asked to. */
  markRule(place: Place | undefined, scrolls: boolean): void;
  /** Runs a command at the syntax file's cursor. */
  edit(command: EditorCommand): void;
  /** As an edit that Undo takes back. */
  applyFix(fix: Fix): void;
  /** Offers to add the File Trace's input to the cases, in a menu under the button. */
  offerCase(button: HTMLElement): Promise<void>;
  flash(text: string): void;
  focusView(): void;
  copy(view: View): Promise<void>;
  showAuxiliaryMenu(point?: { x: number; y: number }): Promise<void>;
}
