import { showDialog } from './dialogs.js';
import { type Child, html, setChildren } from './dom.js';
import { textButton } from './icons.js';
import { type Choices, type COLOURS, FONT_SIZES, type Preferences } from './preferences.js';

export const THEMES = { system: 'System', light: 'Light', dark: 'Dark' };
export const SWITCHES = {
  showStatistics: 'Show Statistics',
  showSyntax: 'Show Syntax',
  showTrace: 'Show File Trace',
  autobuild: 'Autobuild',
};
const MARKED_STYLES = {
  highlight: 'Highlighted',
  underline: 'Underlined',
  box: 'Boxed',
  bold: 'Bold',
  italic: 'Italic',
};
const FONTS = ['monospace', 'Cascadia Code', 'Consolas', 'Courier New', 'DejaVu Sans Mono', 'JetBrains Mono', 'Menlo'];

/** Each change takes effect at once. */
export function showOptions(preferences: Preferences): void {
  const form = html('div', { class: 'options', 'data-topic': 'Workbench Options' });
  const fill = () => setChildren(form, fields(preferences));
  const restore = () => {
    preferences.reset();
    fill();
  };
  fill();
  showDialog('Options', (finish) => ({
    body: [form],
    buttons: [textButton('Restore Defaults', restore), textButton('Close', () => finish(), true)],
  }));
}

function fields(preferences: Preferences): Child[] {
  const { current } = preferences;
  const set = (name: keyof Choices, value: unknown) => preferences.change({ [name]: value });
  const field = (label: string, control: HTMLElement, name: string) => {
    control.id = `option-${name}`;
    return html('div', { class: 'field' }, html('label', { for: control.id }, label), control);
  };
  const group = (legend: string, ...children: Child[]) => html('fieldset', {}, html('legend', {}, legend), ...children);

  const swatches = new Map<string, HTMLInputElement>();
  const showColours = () => {
    for (const [name, swatch] of swatches) swatch.value = colourInUse(name);
  };
  const choice = (label: string, name: 'theme' | 'markedStyle', values: Record<string, string>) => {
    const options = Object.entries(values).map(([value, text]) =>
      html('option', { value, selected: value === current[name] }, text),
    );
    const change = () => {
      set(name, select.value);
      showColours();
    };
    const select: HTMLSelectElement = html('select', { change }, ...options);
    return field(label, select, name);
  };
  const swatch = (label: string, variable: string, name: keyof Choices) => {
    const input = () => {
      set(name, made.value);
      showColours();
    };
    const made: HTMLInputElement = html('input', {
      type: 'color',
      title: label,
      'aria-label': label,
      value: colourInUse(variable),
      input,
    });
    swatches.set(variable, made);
    return made;
  };
  const colour = (label: string, name: (typeof COLOURS)[number]) =>
    html(
      'div',
      { class: 'field' },
      html('span', {}, label),
      swatch(`${label}: text`, `on-${name}`, `${name}TextColour`),
      swatch(`${label}: background`, name, `${name}Colour`),
    );
  const font: HTMLInputElement = html('input', {
    type: 'text',
    list: 'fonts',
    placeholder: 'Default',
    maxlength: 80,
    value: current.font,
    input: () => set('font', font.value),
  });
  const size: HTMLInputElement = html('input', {
    type: 'number',
    min: FONT_SIZES.low,
    max: FONT_SIZES.high,
    required: true,
    value: preferences.fontSize,
    input: () => size.validity.valid && set('fontSize', size.valueAsNumber),
  });
  const switches = (Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map((name) => {
    const box: HTMLInputElement = html('input', {
      type: 'checkbox',
      checked: current[name],
      change: () => set(name, box.checked),
    });
    return html('label', { class: 'switch' }, box, SWITCHES[name]);
  });
  const sample = (...children: Child[]) => html('p', { class: 'sample', 'aria-hidden': 'true' }, ...children);
  const span = (name: string, text: string) => html('span', { class: name }, text);

  return [
    group(
      'Appearance',
      choice('Colours', 'theme', THEMES),
      field('Font', font, 'font'),
      field('Font size', size, 'size'),
      html('datalist', { id: 'fonts' }, ...FONTS.map((value) => html('option', { value }))),
    ),
    group('On opening a grammar', ...switches),
    group(
      'Marked tokens',
      choice('Marked token style', 'markedStyle', MARKED_STYLES),
      colour('Marked token', 'marked'),
      sample('sum -> sum, ', span('marked', "'+'"), ', term'),
    ),
    group(
      'Trace colours: text, background',
      colour('Parsed text', 'parsed'),
      colour('Lookahead', 'lookahead'),
      colour('Unread text', 'unread'),
      colour('Highlighted node', 'node'),
      sample(span('node-text', '2'), span('parsed', ' * (3 '), span('lookahead', '+'), span('unread', ' 4) - 1')),
    ),
  ];
}

/** As `#rrggbb`, whether it is the user's or the theme's. */
function colourInUse(name: string): string {
  const probe = document.body.appendChild(html('span', { style: `color: var(--${name})` }));
  const parts = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${parts
    .slice(0, 3)
    .map((part) => Number(part).toString(16).padStart(2, '0'))
    .join('')}`;
}
