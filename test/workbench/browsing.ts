import { expect, test } from 'vitest';
import { TABLES } from '../../src/browse/browse.js';
import { TITLES } from '../../src/workbench/titles.js';
import { eventually, type Launcher } from './driver.js';
import { AMBIGUOUS, CALCULATOR, SUMS, wideGrammar } from './grammars.js';

export function browsingTests({ saved }: Launcher) {
  test('Browse has every table of --show, in which every number is a link', async () => {
    const ui = await saved(CALCULATOR);
    for (const key of Object.keys(TABLES)) {
      await ui.browse(TITLES[key]);
      const isEmpty = ['scanner', 'conflicts', 'anomalies', 'warnings'].includes(key);
      expect(await ui.pane(TITLES[key]).innerText()).not.toMatch(/`\w/);
      expect([key, (await ui.rows(TITLES[key])).length === 0]).toEqual([key, isEmpty]);
      expect(
        await ui.pane(TITLES[key]).locator('[role=gridcell].numeric:not(:empty, :has(a))').allInnerTexts(),
      ).toEqual([]);
    }
    await ui.menu('View', 'Close All Views');
    expect(await ui.listed()).toEqual([]);
    await ui.menu('Browse', 'Syntax File');
    await ui.menu('Browse', 'Statistical Summary');
    expect(await ui.shown()).toEqual(['Syntax File: g.syn', 'Statistical Summary']);
  });

  test("the syntax file follows the row, whose menu has the marked token's views", async () => {
    const ui = await saved(SUMS);
    await ui.browse('States');
    await ui.press('Control+f');
    await ui.page.keyboard.type("sum, • '+'\n");
    await eventually(ui.followed).toBe(" -> sum, '+', term");
    const [state, rule] = (await ui.highlighted()).split('|');
    await ui
      .grid('States')
      .locator('[aria-selected=true]')
      .click({ button: 'right', position: { x: 500, y: 8 } });
    const items = await ui.menuItems();
    expect(items.slice(0, 5)).toEqual([
      `State ${state}`,
      expect.stringMatching(/^Token \d+: '\+'$/),
      `Rule ${rule}: sum -> sum, '+', term`,
      expect.stringMatching(`^State ${state}, token \\d+: '\\+'$`),
      `State ${state}, rule ${rule}: sum -> sum, '+', term`,
    ]);
    await ui.page.getByRole('menuitem', { name: items[3] }).click();
    await eventually(ui.shown).toEqual(['Syntax File: g.syn', 'States', items[3]]);
    await eventually(() => ui.pane(items[3]).innerText()).toContain('shift');

    await ui.browse('Sets');
    await ui
      .grid('Sets')
      .getByRole('row')
      .filter({ hasText: 'digit' })
      .click({ button: 'right', position: { x: 4, y: 8 } });
    expect(await ui.menuItems()).toEqual(
      expect.arrayContaining([expect.stringMatching(/^Set \d+: digit/), expect.stringMatching(/^Class \d+: digit/)]),
    );
  });

  test('links open views side by side, Back and Forward retrace them, and the list switches and closes', async () => {
    const ui = await saved(SUMS);
    await ui.browse('Rules');
    await ui
      .grid('Rules')
      .getByRole('row')
      .filter({ hasText: 'sum -> term' })
      .getByRole('link', { name: 'term' })
      .click();
    await eventually(ui.active).toMatch(/^Token \d+: term$/);
    const token = (await ui.active()) ?? '';
    await ui.grid(token).locator('a[href^="#rule:"]').first().click();
    await eventually(ui.shown).toEqual([
      'Syntax File: g.syn',
      'Rules',
      expect.stringMatching(/^Rule \d+: term -> number$/),
    ]);
    await ui.page.goBack();
    await eventually(ui.shown).toEqual(['Syntax File: g.syn', 'Rules', token]);
    await ui.page.goBack();
    await eventually(ui.shown).toEqual(['Syntax File: g.syn', 'Rules']);
    await ui.page.goForward();
    await eventually(ui.active).toBe(token);

    await ui.grid('Rules').getByRole('link', { name: '18', exact: true }).last().click();
    await eventually(ui.followed).toContain('"max"');
    await ui.page.getByRole('list', { name: 'Open views' }).getByText('File Trace').click();
    expect(await ui.shown()).toEqual(['Syntax File: g.syn', 'File Trace']);
    await ui.button(`Close ${token}`).click();
    expect(await ui.listed()).toEqual(['Syntax File: g.syn', 'File Trace', 'Rules', expect.stringMatching(/^Rule/)]);
    await ui.page.goto(`${ui.page.url().split('#')[0]}#state:9999`);
    await eventually(() => ui.pane('state:9999').innerText()).toContain('There is no state');
  });

  test('Search goes forward and back from the highlighted row in any letter case, and Copy takes it all', async () => {
    const ui = await saved(CALCULATOR);
    await ui.browse('Rules');
    await ui.press('Control+f');
    await ui.page.keyboard.type('INTEGER ->\n');
    await eventually(ui.highlighted).toMatch(/integer -> digit$/);
    await ui.press('Enter');
    await eventually(ui.highlighted).toMatch(/integer -> integer, digit$/);
    await ui.press('Shift+Enter');
    await eventually(ui.highlighted).toMatch(/integer -> digit$/);
    await ui.page.keyboard.type('absent\n');
    await ui.page.getByText('No match').waitFor();

    await ui.browse('Characters');
    await ui.press('Control+c');
    await eventually(ui.clipboard).toMatch(/^Characters\n\ncode +character +class +sets\n +0 .*\n 255 [^\n]*\n$/s);
    await ui.editor().focus();
    await ui.press('Control+f');
    await ui.page.keyboard.type('ACOS(\n');
    await eventually(() =>
      ui.page
        .locator('.cm-content .found')
        .allInnerTexts()
        .then((parts) => parts.join('')),
    ).toBe('acos(');
  });

  test('a token has a railroad diagram, and a conflict two trees side by side', async () => {
    const ui = await saved(SUMS);
    const stations = (name: string) =>
      ui.page.getByRole('group', { name: `Railroad diagram of ${name}` }).getByRole('link');
    await ui.menu('Browse', 'Railroad Diagram');
    await ui.page.getByRole('combobox', { name: 'Token' }).selectOption({ label: 'term' });
    await eventually(() => stations('term').allTextContents()).toEqual([
      'number',
      '"max"',
      "'('",
      'sum',
      "','",
      'sum',
      "')'",
    ]);
    await stations('term').first().click();
    await eventually(() => stations('number').allTextContents()).toEqual(['digit']);

    const other = await saved(AMBIGUOUS);
    await other.tool('Conflicts').click();
    await other.page.getByRole('link', { name: 'Table' }).click();
    await other.page.getByRole('link', { name: 'trees' }).first().click();
    await eventually(other.active).toMatch(/^Conflict Readings/);
    const figures = other.page.getByRole('figure');
    await eventually(() => figures.count()).toBe(2);
    const [shift, reduce] = await figures.all();
    expect(await shift.locator('.tree > li > ul > li:last-child .name').allInnerTexts()).toEqual([
      'value',
      'value',
      "'+'",
      'value',
    ]);
    expect(await reduce.locator('.tree > li > ul > li:first-child .name').allInnerTexts()).toEqual([
      'value',
      'value',
      "'+'",
      'value',
    ]);
    expect((await shift.boundingBox())?.y).toBe((await reduce.boundingBox())?.y);
  });

  test('a large grammar is analysed in a worker with progress shown, and its tables are drawn a window at a time', async () => {
    const watch = () => {
      const seen = new Set<unknown>();
      Object.assign(window, { seen });
      const look = () => seen.add(document.querySelector('progress:not([hidden]) + *')?.textContent);
      new MutationObserver(look).observe(document, { childList: true, subtree: true });
    };
    const ui = await saved(wideGrammar(800), { prepare: (page) => page.addInitScript(watch) });
    expect(ui.page.workers()).toHaveLength(1);
    expect(await ui.page.evaluate('[...seen]')).toContain('Building the states…');
    await ui.browse('States');
    const count = Number(await ui.grid('States').getAttribute('aria-rowcount'));
    expect(count).toBeGreaterThan(4000);
    await ui.grid('States').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await ui.grid('States').locator(`[aria-rowindex="${count}"]`).waitFor();
    expect((await ui.rows('States')).length).toBeLessThan(70);
    await ui.press('Control+f');
    await ui.page.keyboard.type('KEY799"\n');
    await eventually(ui.followed).toContain('"key799"');
  });
}
