import type { Place } from '../protocol.js';
import type { Analyst } from './analyst.js';
import type { Pane } from './pane.js';
import type { Preferences } from './preferences.js';
import type { Project } from './project.js';
import type { View } from './view.js';
import type { Workspace } from './workspace.js';

/** What the parts of the page call to reach one another. `Workbench` makes the parts, so none may import it. */
export interface App {
  readonly preferences: Preferences;
  readonly analyst: Analyst;
  readonly project: Project;
  readonly workspace: Workspace;
  readonly help: { readonly hasCursor: boolean; toggleCursor(): void; explainHighlighted(): void };
  render(): void;
  newId(): string;
  open(route: string, from?: Pane): void;
  openErrorTrace(): Promise<void>;
  /** Makes the syntax file follow, if it is open. */
  showPlace(place: Place): void;
  focusView(): void;
  copy(view: View): Promise<void>;
  showAuxiliaryMenu(): Promise<void>;
}
