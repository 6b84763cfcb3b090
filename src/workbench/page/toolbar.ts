import type { App } from './app.js';
import { type CommandName, commandsOf } from './commands.js';
import { handleKeys, html, setText, stepAround } from './dom.js';
import { type IconName, icon } from './icons.js';

type Tool = readonly [command: CommandName, icon: IconName, tip: string];

const GROUPS: readonly (readonly Tool[])[] = [
  [
    ['analyze', 'analyze', 'Analyze Grammar: read the file and its settings again, and check them'],
    ['build', 'build', 'Build Parser: analyze, then make the parser and its header'],
    ['generated', 'code', 'Generated C: see the parser beside the grammar'],
  ],
  [
    ['fileTrace', 'fileTrace', 'File Trace: parse an input as you type, or step through it'],
    ['grammarTrace', 'grammarTrace', 'Grammar Trace: feed the parser one token at a time'],
    ['errorTrace', 'error', 'Error Trace: open the .etr file that a parser wrote'],
    ['cases', 'cases', 'Cases: see which of the inputs in the .cases file fail'],
  ],
  [
    ['warnings', 'warning', 'Warnings: list the warnings and errors'],
    ['conflicts', 'conflict', 'Conflicts: draw the two readings of each conflict, and offer a fix'],
  ],
  [['helpCursor', 'helpCursor', 'Help Cursor: click anything to have it explained']],
];

/** In a narrow window these show only their icons. */
const MINOR: readonly CommandName[] = ['analyze', 'errorTrace', 'helpCursor'];

/** One stop for Tab; the arrows move along it. */
export class Toolbar {
  readonly element: HTMLElement;
  private readonly buttons = new Map<CommandName, HTMLButtonElement>();
  private readonly counts = new Map(
    ['warnings', 'conflicts', 'cases'].map((name) => [name, html('span', { class: 'count' })]),
  );

  constructor(private readonly app: App) {
    const all = () => [...this.buttons.values()];
    const step = (by: 1 | -1) => stepAround(all(), document.activeElement as HTMLButtonElement, by)?.focus();
    const keys = {
      ArrowRight: () => step(1),
      ArrowLeft: () => step(-1),
      Home: () => all()[0].focus(),
      End: () => all().at(-1)?.focus(),
    };
    this.element = html(
      'div',
      {
        role: 'toolbar',
        'aria-label': 'Toolbar',
        keydown: (event: KeyboardEvent) => handleKeys(event, keys),
        focusin: ({ target }: Event) => {
          for (const button of all()) button.tabIndex = button === target ? 0 : -1;
        },
      },
      ...GROUPS.map((tools) => html('div', { class: 'tools' }, ...tools.map((tool) => this.buttonFor(tool)))),
    );
  }

  focus(): void {
    this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  render(): void {
    const commands = commandsOf(this.app);
    for (const [name, button] of this.buttons) button.ariaDisabled = String(commands[name].isDisabled ?? false);
    this.buttons.get('helpCursor')?.setAttribute('aria-pressed', String(this.app.help.hasCursor));
    const { errors = 0, warnings = 0, conflicts = 0, messages = [] } = this.app.project.report ?? {};
    const { failed = 0, total = 0 } = this.app.cases.tally ?? {};
    this.showCount('warnings', errors + warnings, errors > 0 ? 'error' : warnings > 0 ? 'warning' : '');
    this.showCount('conflicts', conflicts, messages.some(({ code }) => code === 'conflict') ? 'warning' : '');
    this.showCount(
      'cases',
      failed > 0 ? `${total - failed}/${total}` : total,
      failed > 0 ? 'error' : total > 0 ? 'none' : '',
    );
  }

  private showCount(name: CommandName, count: number | string, severity: string): void {
    const element = this.counts.get(name) as HTMLElement;
    setText(element, String(count));
    element.dataset.severity = severity;
  }

  private buttonFor([name, picture, tip]: Tool): HTMLButtonElement {
    const { label, keys, topic } = commandsOf(this.app)[name];
    const click = () => {
      const { isDisabled, run } = commandsOf(this.app)[name];
      return isDisabled || run();
    };
    const count = this.counts.get(name);
    const button = html(
      'button',
      {
        type: 'button',
        class: MINOR.includes(name) ? 'flat minor' : 'flat',
        tabindex: this.buttons.size === 0 ? 0 : -1,
        title: keys ? `${tip} (${keys})` : tip,
        'data-topic': topic,
        click,
      },
      icon(picture),
      html('span', { class: 'label' }, label.replace('…', '')),
      count && ' ',
      count,
    );
    this.buttons.set(name, button);
    return button;
  }
}
