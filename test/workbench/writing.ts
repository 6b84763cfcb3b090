import { expect, test } from 'vitest';
import { runAgcl } from '../support/run-agcl.js';
import { type Driver, eventually, type Launcher } from './driver.js';
import { AMBIGUOUS, SUMS } from './grammars.js';

const selected = (ui: Driver) => ui.page.evaluate(() => getSelection()?.toString());
const tooltip = (ui: Driver) => ui.page.locator('.cm-tooltip-hover');

export function writingTests({ saved, served }: Launcher) {
  test('a new grammar is completed, explained, searched and renamed, all while the worker is busy', async () => {
    const ui = await served({ 'taken.syn': SUMS }, [], (page) =>
      page.addInitScript(() => {
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (...args: Parameters<typeof postMessage>) {
          if (!('isBusy' in window)) postMessage.apply(this, args);
        } as typeof postMessage;
      }),
    );
    await ui.button('New Grammar…').click();
    await ui.page.keyboard.type('taken\n');
    await eventually(() => ui.page.getByRole('alert').innerText()).toContain('There is already a grammar taken.syn');
    await ui.page.getByLabel('Name').fill('sub/mine');
    await ui.page.getByLabel('Start from').selectOption({ label: 'Settings: a small scanned grammar' });
    await ui.button('Create').click();
    await eventually(ui.traceStatus).toBe('Accepted');
    expect([ui.folder.read('taken.syn'), ui.folder.read('sub/mine.syn')]).toEqual([
      SUMS,
      expect.stringContaining('scan {'),
    ]);
    await ui.menu('Edit', 'Outline');
    await ui.pane('Outline').getByRole('link', { name: 'values' }).click();
    await eventually(ui.followed).toBe('values');

    // From here on no analysis ever answers.
    await ui.page.evaluate('window.isBusy = true');
    await ui.press('Control+Home', 'ArrowDown', 'End', 'Enter');
    await ui.page.keyboard.type('tab sp');
    await ui.page.getByRole('option', { name: /^tab spacing/ }).waitFor();
    await eventually(() => ui.press('Tab').then(ui.text)).toContain('[\n  tab spacing');
    await ui.pointAt('setting');
    await eventually(() => tooltip(ui).innerText()).toMatch(/setting\n *-> name, '=', value.*shortest input/is);

    await ui.press('ArrowLeft');
    await tooltip(ui).waitFor({ state: 'detached' });
    await ui.clickAt('name, ');
    await ui.press('F12');
    expect([await selected(ui), await ui.status()]).toEqual(['name', 'Loaded']);
    await ui.press('Shift+F12');
    expect(await ui.menuItems()).toEqual([
      expect.stringContaining('scan {'),
      expect.stringContaining("name, '='"),
      expect.stringContaining('name -> letter'),
    ]);
    await ui.press('Enter', 'F2');
    await ui.page.keyboard.type('number\n');
    await eventually(() => ui.page.getByRole('alert').innerText()).toContain('number');
    await ui.page.getByLabel('New name').fill('key word');
    await ui.press('Enter');
    await eventually(ui.text).toMatch(/scan \{key word,.* -> key word, '='/s);
  });

  test('messages are whole and show code as code, and a fix takes one click', async () => {
    const ui = await saved(AMBIGUOUS);
    await ui.page.setViewportSize({ width: 1024, height: 700 });
    await ui.tool('Conflicts').click();
    await eventually(() => ui.pane('Conflicts').getByRole('figure').count()).toBe(2);
    await ui.pane('Conflicts').getByRole('group', { name: 'Fixes' }).getByRole('button').first().click();
    await eventually(() => ui.pane('Conflicts').innerText()).toContain('There are no conflicts.');
    expect(await ui.text()).toContain("left {'+'}");
    await ui.menu('Edit', 'Undo');
    await eventually(() => ui.tool('Conflicts').textContent()).toBe('Conflicts 1');

    await ui.append("value -> '(', valeu, ')'\n");
    await ui.tool('Warnings').click();
    const messages = ui.pane('Warnings').locator('.message .text');
    await eventually(() => messages.locator('code').allInnerTexts()).toContain('valeu');
    expect(await ui.pane('Warnings').innerText()).not.toContain('`');
    expect(await messages.evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length)).toBe(
      0,
    );

    const slip = ui.page.locator('.cm-lintRange', { hasText: 'valeu' });
    await slip.hover();
    await tooltip(ui).getByRole('button', { name: 'Change to value' }).click();
    await eventually(ui.text).toContain("'(', value, ')'");
    await ui.menu('Edit', 'Undo');
    await slip.click();
    await ui.press('Control+.');
    expect(await ui.menuItems()).toEqual(['Change to value']);
    await ui.press('Enter');
    await eventually(ui.text).not.toContain('valeu');
  });

  test('the input starts from the cases and is parsed as either is typed, and cases are run and added', async () => {
    const cases = '# Sums\r\naccept "1 + max(2, 3)\\n"\r\naccept "1 * 2\\n"\r\nreject "+"';
    const ui = await served({ 'g.syn': SUMS, 'g.cases': cases });
    await eventually(() => ui.input().innerText()).toContain('1 + max(2, 3)');
    await ui
      .grid('Parse Tree')
      .getByRole('row')
      .filter({ hasText: /^term"max/ })
      .getByText('term')
      .click();
    await eventually(() => ui.page.locator('.trace-input .node-text').innerText()).toBe('max(2, 3)');

    await ui.tool('Cases').click();
    await eventually(() => ui.rows('Cases')).toEqual([
      'failed|3|accept "1 * 2\\n"',
      'passed|2|accept "1 + max(2, 3)\\n"',
      'passed|4|reject "+"',
    ]);
    await ui.grid('Cases').getByText('failed').click();
    await eventually(ui.traceStatus).toMatch(/^Rejected .*column 3\s+Expected: .*'\+'.*\s+In rule \d+: /);
    await ui.append("sum -> sum, '*', term\n");
    await eventually(ui.traceStatus).toBe('Accepted');
    await eventually(() => ui.tool('Cases').textContent()).toBe('Cases 3');
    await ui.append('term -> (');
    await eventually(ui.traceStatus).toContain('the last grammar without errors');
    await ui.page.keyboard.insertText("'x')\n");

    await ui.editor().press('Control+Home');
    await eventually(ui.status).toBe('Analyzed');
    await ui.typeInput('max(1,)');
    await eventually(ui.traceStatus).toContain('column 7');
    const blamed = ui.page.locator('.blamed').first();
    const [rule, pane] = [await blamed.boundingBox(), await ui.pane('Syntax File: g.syn').boundingBox()];
    expect(await blamed.locator('xpath=ancestor::div[1]').innerText()).toContain('"max"');
    await eventually(async () => (await blamed.boundingBox())?.y).toBeLessThan(
      (pane?.y ?? 0) + (pane?.height ?? 0) - (rule?.height ?? 0),
    );

    await ui.button('Add the Input…').click();
    await ui.page.getByRole('menuitem', { name: 'It must be rejected' }).click();
    await eventually(() => ui.folder.read('g.cases')).toBe(`${cases}\r\nreject 1:7 "max(1,)"\r\n`);
    await ui.button('Save').click();
    await eventually(ui.flashed).toBe('Saved g.syn');
    expect(runAgcl(['g.syn', '--test'], { folder: ui.folder }).stdout).toContain('4 of 4 cases passed');
    ui.folder.write('g.cases', 'accept "?"\n');
    await eventually(() => ui.tool('Cases').textContent()).toBe('Cases 0/1');
  });
}
