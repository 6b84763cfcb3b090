import type { Link } from '../protocol.js';
import type { IconName } from './icons.js';

export type Direction = 1 | -1;

/** What a pane holds. */
export interface View {
  readonly element: HTMLElement;
  readonly icon: IconName;
  /** May change with `refresh`. */
  readonly title: string;
  /** The help topic that explains it. */
  readonly topic: string;
  /** It needs the window's whole height. */
  readonly isTall?: boolean;
  /** The slot that it first opens in, if not the right one. */
  readonly home?: number;
  /** It holds the user's work, so closing it only hides it. */
  readonly isKept?: boolean;
  /** Catches up with the latest analysis. Called before it is first seen, and never while it is hidden. */
  refresh(): void | Promise<void>;
  focus(): void;
  /** Highlights the next match in any letter case, going round at the end. Says whether there is one. */
  find(text: string, direction: Direction): boolean | Promise<boolean>;
  /** For Copy. */
  text(): string | Promise<string>;
  /** A topic for what is highlighted, or for what was clicked at this point. */
  topicAt?(click?: MouseEvent): string | undefined;
  /** The auxiliary views of what is highlighted, and where their menu belongs. */
  auxiliary?(): Promise<{ groups: readonly (readonly Link[])[]; near: DOMRect } | undefined>;
  /** What that menu is called, if it holds something else. */
  readonly auxiliaryLabel?: string;
  dispose?(): void;
}
