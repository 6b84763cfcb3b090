import type { App } from './app.js';
import type { Notice } from './building.js';
import { type Child, html, setChildren } from './dom.js';
import { baseNameOf, download } from './files.js';
import { type IconName, icon, iconButton, textButton } from './icons.js';
import { prose } from './prose.js';

/** The strips under the toolbar: trouble with the server or the browser, a change on disk, and what came of a build. */
export class Notices {
  private readonly strips = {
    trouble: html('div', { class: 'notice' }),
    change: html('div', { class: 'notice' }),
    outcome: html('div', { class: 'notice' }),
  };
  readonly element = html(
    'div',
    { role: 'log', 'aria-label': 'Notices', 'data-topic': 'Workbench Actions' },
    ...Object.values(this.strips),
  );
  private trouble: string | undefined;
  private shown: { trouble?: string; change?: string; notice?: Notice } = {};

  constructor(private readonly app: App) {
    const watcher = app.project.server?.watcher;
    if (watcher) {
      watcher.onTrouble = (message) => {
        this.trouble = message;
        this.render();
      };
    }
  }

  render(): void {
    const { project } = this.app;
    const { document, notice } = project;
    const risk = 'The browser will not store an edit or an input, so leaving this page would lose it.';
    const trouble = this.trouble ?? (document?.kept.isAtRisk ? risk : undefined);
    const change = this.describeChange();
    if (trouble !== this.shown.trouble) this.fill(this.strips.trouble, 'error', prose(trouble ?? ''), []);
    if (change !== this.shown.change) {
      const offers = [
        textButton('Reanalyze', () => project.revert(false)),
        textButton('Rebuild', () => project.revert(true)),
      ];
      this.fill(this.strips.change, 'warning', [change], offers);
    }
    if (notice !== this.shown.notice) this.showOutcome(notice);
    this.shown = { trouble, change, notice };
  }

  private describeChange(): string | undefined {
    const { document, hasChangedOutside } = this.app.project;
    if (!document || !(hasChangedOutside || document.isOutdated)) return undefined;
    const effect = document.isEdited
      ? 'The page still shows your edits.'
      : 'The page has followed, and the parser has not been rebuilt.';
    return `${baseNameOf(document.name)} ${document.isOutdated ? '' : 'or its settings '}changed on disk. ${effect}`;
  }

  private showOutcome(notice: Notice | undefined): void {
    const { project } = this.app;
    const dismiss = iconButton('close', 'Dismiss', () => project.notify(undefined));
    const show = (kind: IconName, text: Child[], ...offers: Child[]) =>
      this.fill(this.strips.outcome, kind, text, [...offers, dismiss]);
    if (!notice) {
      show('check', []);
    } else if ('files' in notice) {
      const offers = notice.files.map((file) => textButton(`Download ${baseNameOf(file.name)}`, () => download(file)));
      const save = textButton('Save and Build', () => project.save(true), true);
      if (project.server) show('warning', ['The grammar has unsaved edits, so nothing was written.'], save, ...offers);
      else show('check', ['The parser is ready to download.'], ...offers);
    } else if ('text' in notice) {
      show(notice.kind === 'dropped' ? 'warning' : 'error', prose(notice.text));
    } else if (notice.kind === 'written') {
      show('check', [`Wrote ${notice.paths.join(' and ')}.`]);
    } else {
      const paths = notice.paths.flatMap((path, at) => [at > 0 && ' and ', html('code', {}, path)]);
      const agree = textButton('Write There', () => project.run(true, notice.paths));
      show(
        'warning',
        ["Nothing was written. The grammar's settings would write outside the folder, to ", ...paths],
        agree,
      );
    }
  }

  private fill(strip: HTMLElement, kind: IconName, text: readonly Child[], buttons: readonly Child[]): void {
    if (strip.contains(document.activeElement)) this.app.focusView();
    strip.dataset.kind = kind;
    setChildren(strip, text.some(Boolean) ? [icon(kind), html('span', {}, ...text), ...buttons] : []);
  }
}
