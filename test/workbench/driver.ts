import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Files } from '../support/folders.js';
import { runAgcl } from '../support/run-agcl.js';
import { startServer } from './servers.js';

const UNWANTED_FEATURES = [
  // The address bar's own pages cost each new profile as much time as the workbench does.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'SpareRendererForSitePerProcess'],
  // This list replaces Playwright's, of which these keep the browser steady and off the network.
  ...['DestroyProfileOnBrowserClose', 'PaintHolding', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'HttpsUpgrades'],
  ...['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints'],
];
const QUIET = [
  `--disable-features=${UNWANTED_FEATURES.join()}`,
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const PATIENCE = 60_000;

export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: PATIENCE });

/** The workbench as a user sees it: by roles and names. */
export class Driver {
  readonly requests: string[] = [];

  constructor(readonly page: Page) {
    page.setDefaultTimeout(PATIENCE);
    page.on('request', (request) => this.requests.push(request.url()));
  }

  pane = (name: string | RegExp) => this.page.getByRole('region', { name, exact: true });
  tool = (name: string) => this.page.getByRole('toolbar').getByRole('button', { name });
  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  grid = (name: string | RegExp) =>
    this.page.getByRole(name === 'Parse Tree' ? 'treegrid' : 'grid', { name, exact: true });
  editor = () => this.page.getByRole('textbox', { name: 'Syntax file' });
  input = () => this.page.getByRole('textbox', { name: 'Input', exact: true });
  question = () => this.page.getByRole('alertdialog');
  answer = (name: string) => this.question().getByRole('button', { name, exact: true }).click();
  flashed = () => this.page.locator('.flash').innerText();
  notices = () => this.page.getByRole('log').innerText();
  status = () => this.page.getByRole('status', { name: 'Status' }).innerText();
  active = () => this.page.locator('.pane.active').getAttribute('aria-label');
  shown = () => this.page.locator('.pane:visible h2').allInnerTexts();
  listed = () => this.page.getByRole('list', { name: 'Open views' }).getByRole('listitem').allInnerTexts();
  followed = () => this.page.locator('.followed-line').innerText();
  traceStatus = () => this.page.locator('.trace-status:visible').first().innerText();
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
  rows = (name: string | RegExp) => cellsOf(this.grid(name).locator('.row, .node'));
  highlighted = async () => (await cellsOf(this.page.locator('.pane.active [aria-selected=true]')))[0];

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async menu(title: string, item?: string) {
    await this.page.getByRole('menubar').getByRole('menuitem', { name: title }).click();
    if (item) await this.page.getByRole('menu').getByText(item, { exact: true }).click();
  }

  async menuItems() {
    await this.page.getByRole('menu').waitFor();
    return this.page.getByRole('menu').locator('[role^=menuitem]:not([aria-disabled]) .label').allInnerTexts();
  }

  async browse(table: string) {
    await this.menu('Browse', table);
    await this.pane(table).locator('[aria-selected=true], .document > *').first().waitFor();
  }

  /** The lines in sight. */
  text = async () => (await this.editor().locator('.cm-line').allTextContents()).join('\n');

  /** Replaces the File Trace's input. */
  async typeInput(text: string) {
    await this.input().press('Control+a');
    await this.page.keyboard.insertText(text);
  }

  /** Points at the first place where the syntax file has this text. */
  async pointAt(text: string) {
    const { x, y } = await this.editor().evaluate((editor, wanted) => {
      const walker = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.nodeValue?.includes(wanted));
      const range = document.createRange();
      range.setStart(walker.currentNode, (walker.currentNode.nodeValue ?? '').indexOf(wanted) + 1);
      range.collapse(true);
      const { left, top, height } = range.getBoundingClientRect();
      return { x: left + 1, y: top + height / 2 };
    }, text);
    await this.page.mouse.move(x, y);
  }

  async clickAt(text: string) {
    await this.pointAt(text);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  /** Another tab of the same profile. */
  async newTab() {
    const tab = new Driver(await this.page.context().newPage());
    await tab.page.goto(this.page.url());
    await eventually(tab.status).toBe('Analyzed');
    return tab;
  }

  /** Adds text at the end of the syntax file. */
  async append(text: string) {
    await this.editor().focus();
    await this.press('Control+End');
    await this.page.keyboard.insertText(text);
  }

  async downloadFrom(button: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Hands a file to the browser's own picker, and returns what that was told to accept. */
  async upload(button: Locator, name: string, content: string | Buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), button.click()]);
    const accept = await chooser.element().getAttribute('accept');
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    return accept;
  }

  /** What axe-core finds to be serious or worse. */
  async violations() {
    if (!(await this.page.evaluate('"axe" in window'))) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }
}

function cellsOf(rows: Locator) {
  return rows.evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent).join('|')));
}

export type Launcher = ReturnType<typeof shareBrowser>;

/** One browser for all the tests, each of which gets a profile of its own, and fails on any error in its page. */
export function shareBrowser(executablePath: string | undefined) {
  let browser: Browser;
  const pages = new Map<string, string>();
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: QUIET });
  });
  afterAll(() => browser?.close());

  const visit = async (url: string, status: string, prepare?: (page: Page) => Promise<unknown>) => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const driver = new Driver(await context.newPage());
    const errors: string[] = [];
    driver.page.on('pageerror', ({ message }) => errors.push(message));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    await prepare?.(driver.page);
    await driver.page.goto(url);
    await eventually(driver.status).toBe(status);
    return driver;
  };
  return {
    visit,
    /** A saved page, at a `file:` address. */
    saved(
      grammar: string,
      { status = 'Analyzed', name = 'g.syn', prepare = undefined as Parameters<typeof visit>[2] } = {},
    ) {
      if (!pages.has(grammar)) {
        const { folder } = runAgcl([name, '--html', 'page.html'], { files: { [name]: grammar } });
        pages.set(grammar, pathToFileURL(folder.pathOf('page.html')).href);
      }
      return visit(pages.get(grammar) ?? '', status, prepare);
    },
    async served(files: Files, args = ['g.syn'], prepare?: Parameters<typeof visit>[2]) {
      const { url, folder, child } = await startServer(args, { files });
      return Object.assign(await visit(url.href, args.length > 0 ? 'Analyzed' : 'Ready', prepare), { folder, child });
    },
  };
}
