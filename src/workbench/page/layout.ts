import { clamp, handleKeys, html } from './dom.js';

/** The four places for a pane, clockwise. An empty one gives its room to its neighbour. */
export const SLOTS = { left: 0, right: 1, lowerRight: 2, lowerLeft: 3, count: 4 } as const;

const KEY_STEP = 4;

type Box = readonly [left: number, top: number, width: number, height: number];

/** Positions panes without moving them in the document, which would lose their focus and scrolling. */
export class Layout {
  private readonly middle: Splitter;
  private readonly columns: readonly Splitter[];
  private shown: readonly (HTMLElement | undefined)[] = [];

  /** `shares` are in percent: the left column's width, and the height of each column's upper place. */
  constructor(container: HTMLElement, noun: string, [width, leftHeight, rightHeight]: readonly number[]) {
    const splitter = (label: string, isUpright: boolean, share: number) =>
      new Splitter(container, label, isUpright, share, () => this.arrange(this.shown));
    this.middle = splitter(`Width of the left ${noun}s`, true, width);
    this.columns = [
      splitter(`Height of the upper left ${noun}`, false, leftHeight),
      splitter(`Height of the upper right ${noun}`, false, rightHeight),
    ];
  }

  /** `shown` is by slot. */
  arrange(shown: readonly (HTMLElement | undefined)[]): void {
    this.shown = shown;
    const left = [shown[SLOTS.left], shown[SLOTS.lowerLeft]];
    const right = [shown[SLOTS.right], shown[SLOTS.lowerRight]];
    const [hasLeft, hasRight] = [left.some(Boolean), right.some(Boolean)];
    const edge = hasLeft && hasRight ? this.middle.share : hasLeft ? 100 : 0;
    place(this.middle.element, hasLeft && hasRight ? [edge, 0, 0, 100] : undefined);
    [left, right].forEach(([upper, lower], column) => {
      const [x, width] = column === 0 ? [0, edge] : [edge, 100 - edge];
      const cut = upper && lower ? this.columns[column].share : upper ? 100 : 0;
      place(this.columns[column].element, upper && lower ? [x, cut, width, 0] : undefined);
      if (upper) place(upper, [x, 0, width, cut]);
      if (lower) place(lower, [x, cut, width, 100 - cut]);
    });
  }
}

function place(element: HTMLElement, box: Box | undefined): void {
  element.hidden = !box;
  if (!box) return;
  const [left, top, width, height] = box.map((share) => `${share}%`);
  Object.assign(element.style, { left, top, width, height });
}

export class Splitter {
  readonly element: HTMLElement;

  constructor(
    container: HTMLElement,
    label: string,
    isUpright: boolean,
    public share: number,
    onMove: () => void,
  ) {
    const moveTo = (wanted: number) => {
      this.share = clamp(wanted, 10, 90);
      this.element.ariaValueNow = String(Math.round(this.share));
      onMove();
    };
    const [less, more] = [() => moveTo(this.share - KEY_STEP), () => moveTo(this.share + KEY_STEP)];
    this.element = html('div', {
      class: 'splitter',
      role: 'separator',
      tabindex: 0,
      hidden: true,
      'aria-label': label,
      'aria-orientation': isUpright ? 'vertical' : 'horizontal',
      'aria-valuenow': share,
      keydown: (event: KeyboardEvent) =>
        handleKeys(event, { ArrowLeft: less, ArrowUp: less, ArrowRight: more, ArrowDown: more }),
      pointerdown: ({ pointerId }: PointerEvent) => this.element.setPointerCapture(pointerId),
      pointermove: ({ pointerId, clientX, clientY }: PointerEvent) => {
        if (!this.element.hasPointerCapture(pointerId)) return;
        const { left, top, width, height } = container.getBoundingClientRect();
        moveTo(100 * (isUpright ? (clientX - left) / width : (clientY - top) / height));
      },
    });
    container.append(this.element);
  }
}
