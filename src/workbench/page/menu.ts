import { clamp, handleKeys, html, stepAround } from './dom.js';
import { icon } from './icons.js';
import { prose } from './prose.js';

export interface MenuItem {
  readonly label: string;
  /** The label has code in backquotes. */
  readonly hasCode?: boolean;
  readonly run: () => unknown;
  readonly keys?: string;
  readonly topic?: string;
  readonly isDisabled?: boolean;
  /** Present for an item that is on or off. */
  readonly isChecked?: boolean;
  /** One of its group is on. */
  readonly isExclusive?: boolean;
}

/** Groups of items, with a line between one and the next. */
export type MenuGroups = readonly (readonly MenuItem[])[];

export interface MenuOptions {
  readonly label: string;
  readonly x: number;
  readonly y: number;
  /** How much higher it ends if it has to open upward, so as not to cover what it is about. */
  readonly clearance?: number;
  readonly parent: Element;
  /** What gets the focus back. */
  readonly opener: Element | null;
  readonly onClose?: () => void;
  /** For the left and right arrows. */
  readonly onSideways?: (step: 1 | -1) => void;
}

/** Opens a menu with the focus in it, and returns the function that closes it. */
export function showMenu(groups: MenuGroups, options: MenuOptions): () => void {
  const { label, x, y, clearance = 0, parent, opener, onClose, onSideways } = options;
  const menu = html('div', { class: 'menu', role: 'menu', 'aria-label': label, tabindex: -1 });
  let isOpen = true;
  const close = () => {
    if (!isOpen) return;
    isOpen = false;
    if (menu.contains(document.activeElement)) (opener as HTMLElement | null)?.focus({ preventScroll: true });
    menu.remove();
    onClose?.();
  };
  const entries: HTMLElement[] = [];
  for (const group of groups.filter(({ length }) => length > 0)) {
    if (entries.length > 0) menu.append(html('div', { role: 'separator' }));
    for (const item of group) entries.push(menu.appendChild(entryFor(item, close)));
  }

  const current = () => document.activeElement as HTMLElement;
  menu.addEventListener('keydown', (event) => {
    handleKeys(event, {
      ArrowDown: () => stepAround(entries, current(), 1)?.focus(),
      ArrowUp: () => stepAround(entries, current(), -1)?.focus(),
      ArrowRight: () => onSideways?.(1),
      ArrowLeft: () => onSideways?.(-1),
      Home: () => entries[0].focus(),
      End: () => entries.at(-1)?.focus(),
      Enter: () => current().click(),
      ' ': () => current().click(),
      Escape: close,
      Tab: close,
      'Shift+Tab': close,
      F10: close,
    });
    if (event.defaultPrevented || event.key.length !== 1 || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const after = entries.indexOf(current()) + 1;
    const inTurn = [...entries.slice(after), ...entries.slice(0, after)];
    inTurn.find(({ textContent }) => textContent?.[0].toLowerCase() === event.key.toLowerCase())?.focus();
  });
  menu.addEventListener('focusout', ({ relatedTarget }) => menu.contains(relatedTarget as Node) || close());
  menu.addEventListener('contextmenu', (event) => event.preventDefault());

  parent.append(menu);
  menu.style.left = `${clamp(x, 4, innerWidth - menu.offsetWidth - 4)}px`;
  const top = y + menu.offsetHeight > innerHeight && y > menu.offsetHeight ? y - menu.offsetHeight - clearance : y;
  menu.style.top = `${clamp(top, 4, innerHeight - menu.offsetHeight - 4)}px`;
  entries[0].focus();
  return close;
}

/** The same, under a place on the screen such as a button's. */
export function showMenuUnder(
  near: { left: number; top: number; bottom: number },
  label: string,
  groups: MenuGroups,
): void {
  const { left: x, top, bottom: y } = near;
  const parent = document.querySelector('main') ?? document.body;
  showMenu(groups, { label, x, y, clearance: y - top, parent, opener: document.activeElement });
}

function entryFor(
  { label, hasCode, run, keys, topic, isDisabled, isChecked, isExclusive }: MenuItem,
  close: () => void,
) {
  const choose = () => {
    if (isDisabled) return;
    close();
    run();
  };
  const entry: HTMLElement = html(
    'div',
    {
      role: isChecked === undefined ? 'menuitem' : isExclusive ? 'menuitemradio' : 'menuitemcheckbox',
      tabindex: -1,
      'aria-checked': isChecked?.toString(),
      'aria-disabled': isDisabled && 'true',
      'aria-keyshortcuts': keys?.replace('Ctrl', 'Control'),
      'data-topic': topic,
      click: choose,
      pointermove: () => entry.focus(),
    },
    html('span', { class: 'tick' }, isChecked && icon('check')),
    html('span', { class: 'label' }, ...(hasCode ? prose(label) : [label])),
    keys && html('kbd', { 'aria-hidden': 'true' }, keys),
  );
  return entry;
}
