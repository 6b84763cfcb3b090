import { clamp } from './dom.js';
import { recall, remember } from './storage.js';

export const FONT_SIZES = { low: 9, high: 28 };

/** An empty font or colour is the theme's own. */
const DEFAULTS = {
  theme: 'system',
  font: '',
  fontSize: 13,
  markedStyle: 'highlight',
  markedColour: '',
  parsedColour: '',
  lookaheadColour: '',
  unreadColour: '',
  nodeColour: '',
  markedTextColour: '',
  parsedTextColour: '',
  lookaheadTextColour: '',
  unreadTextColour: '',
  nodeTextColour: '',
  showStatistics: false,
  showTrace: true,
  showSyntax: true,
  autobuild: false,
};

export type Choices = typeof DEFAULTS;
export const COLOURS = ['marked', 'parsed', 'lookahead', 'unread', 'node'] as const;

/** The user's options, remembered from one visit to the next and applied to the page's styles. */
export class Preferences {
  private choices: Choices = { ...DEFAULTS };
  private readonly listeners: ((changed: Partial<Choices>) => void)[] = [];

  constructor() {
    this.catchUp();
    addEventListener('focus', () => this.catchUp());
  }

  get current(): Readonly<Choices> {
    return this.choices;
  }

  get fontSize(): number {
    return clamp(Math.round(this.choices.fontSize), FONT_SIZES.low, FONT_SIZES.high);
  }

  get rowHeight(): number {
    return Math.round(this.fontSize * 1.85);
  }

  change(changed: Partial<Choices>): void {
    this.choices = { ...this.stored(), ...changed };
    remember('options', this.choices);
    this.apply();
    for (const listener of this.listeners) listener(changed);
  }

  reset(): void {
    this.change(DEFAULTS);
  }

  onChange(listener: (changed: Partial<Choices>) => void): void {
    this.listeners.push(listener);
  }

  /** Another tab may have changed some. */
  private stored(): Choices {
    const stored = Object(recall('options'));
    const entries = Object.entries(this.choices);
    return Object.fromEntries(
      entries.map(([name, value]) => [name, typeof stored[name] === typeof value ? stored[name] : value]),
    ) as Choices;
  }

  private catchUp(): void {
    const { font, fontSize } = this.choices;
    this.choices = this.stored();
    this.apply();
    if (font === this.choices.font && fontSize === this.choices.fontSize) return;
    for (const listener of this.listeners) listener({ font: this.choices.font });
  }

  private apply(): void {
    const { style, dataset } = document.documentElement;
    const { theme, font, markedStyle } = this.choices;
    dataset.theme = theme;
    dataset.marked = markedStyle;
    const family = font.trim() === 'monospace' ? 'monospace' : `"${CSS.escape(font.trim())}", var(--default-code-font)`;
    style.setProperty('--code-font', font.trim() && family);
    style.setProperty('--code-size', `${this.fontSize}px`);
    style.setProperty('--row-height', `${this.rowHeight}px`);
    for (const name of COLOURS) {
      const [colour, ink] = [this.choices[`${name}Colour`], this.choices[`${name}TextColour`]].map((chosen) =>
        /^#[0-9a-f]{6}$/i.test(chosen) ? chosen : '',
      );
      style.setProperty(`--${name}`, colour);
      style.setProperty(`--on-${name}`, ink || (colour && inkOn(colour)));
    }
  }
}

/** Black or white, whichever is easier to read on the colour. */
function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? '#000' : '#fff';
}
