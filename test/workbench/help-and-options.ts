import { expect, test } from 'vitest';
import { allTopics } from '../../src/help/index.js';
import { eventually, type Launcher } from './driver.js';
import { AMBIGUOUS } from './grammars.js';

export function helpAndOptionTests({ saved }: Launcher) {
  test('all topics are listed, searchable and linked, stay open together, and can be copied', async () => {
    const ui = await saved(AMBIGUOUS);
    await ui.menu('Help', 'Help Topics');
    await eventually(() => ui.pane('Help Topics').locator('li').count()).toBe(allTopics().length);
    await ui.page.keyboard.type('getting STARTED\n');
    await ui
      .pane('Help: Getting Started')
      .getByRole('list', { name: 'Links' })
      .getByRole('link', { name: 'Using Help' })
      .click();
    await ui.pane('Help: Using Help').getByRole('button', { name: 'Links' }).click();
    expect(await ui.menuItems()).toEqual(expect.arrayContaining(['Getting Started', 'Keyboard']));
    await ui.page.getByRole('menuitem', { name: 'Getting Started' }).click();
    expect((await ui.listed()).slice(2)).toEqual(['Help Topics', 'Help: Getting Started', 'Help: Using Help']);
    await ui.press('Control+f');
    await ui.page.keyboard.type('f10 OPENS\n');
    await eventually(() => ui.page.locator('.found').innerText()).toMatch(/^F10 opens the menu/);
    await ui.pane('Help: Getting Started').getByRole('button', { name: 'Copy' }).click();
    await eventually(ui.clipboard).toMatch(/^Getting Started\n\nThe workbench .*Links: Using Help/s);
    await ui.menu('Help', "What's New");
    expect(await ui.pane("Help: What's New").innerText()).toContain('What agcl adds to AnaGram');
  });

  test('F1 explains the highlighted warning, parameter or view, and the help cursor what is clicked', async () => {
    const ui = await saved(AMBIGUOUS);
    const explains = async (topic: string) => {
      await eventually(ui.active).toBe(`Help: ${topic}`);
      await ui.press('Escape');
    };
    for (const topic of ['File Trace', 'Parse Tree']) {
      await ui.button(`Help on ${topic}`).click();
      await explains(topic);
    }
    await ui.tool('Grammar Trace').click();
    await ui.button('Help on Allowed Tokens').click();
    await explains('Allowed Tokens');
    await ui.browse('Warnings');
    await ui.press('F1');
    await explains('unused-token');
    await ui.browse('Parameters');
    await ui.press('F1');
    await explains('allow macros');
    await ui.browse('States');
    await ui.press('F1');
    await explains('states');
    await ui.editor().getByText('tab spacing').click();
    await ui.press('F1');
    await explains('tab spacing');
    // Off the name, whose hover would cover the next.
    await ui.page.mouse.move(0, 0);
    await ui.editor().getByText('spare').click();
    await ui.press('F1');
    await explains('unused-token');

    for (const [target, topic] of [
      [ui.tool('Build Parser'), 'Workbench Actions'],
      [ui.page.getByRole('status', { name: 'Status' }), 'Workbench Status'],
      [ui.editor().getByText('tab spacing'), 'tab spacing'],
    ] as const) {
      await ui.tool('Help Cursor').click();
      expect(await target.evaluate((element) => getComputedStyle(element).cursor)).toBe('help');
      await target.click();
      await explains(topic);
    }
    await ui.tool('Help Cursor').click();
    await ui.menu('Actions');
    await ui.page.getByRole('menuitem', { name: 'Discard Edits…' }).click({ force: true });
    await explains('Saving');
    expect([await ui.page.getByRole('menu').count(), await ui.notices()]).toEqual([0, '']);
  });

  test('options take effect and are remembered', async () => {
    const ui = await saved(AMBIGUOUS);
    const style = (selector: string, name: string) =>
      ui.page
        .locator(selector)
        .first()
        .evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);
    const light = await style('main', 'background-color');
    await ui.page.emulateMedia({ colorScheme: 'dark' });
    const dark = await style('main', 'background-color');
    expect(dark).not.toBe(light);
    await ui.menu('Options', 'Light Colours');
    expect(await style('main', 'background-color')).toBe(light);
    await ui.page.emulateMedia({ colorScheme: 'light' });

    await ui.menu('Options', 'Fonts and Colours…');
    const field = (label: string) => ui.page.getByRole('dialog').getByLabel(label, { exact: true });
    await field('Colours').selectOption('Dark');
    await field('Marked token style').selectOption('Underlined');
    const values = {
      Font: 'Courier New',
      'Font size': '17',
      'Marked token: background': '#ff0000',
      'Parsed text: background': '#000001',
      'Lookahead: background': '#000002',
      'Unread text: background': '#000003',
      'Parsed text: text': '#000004',
      'Lookahead: text': '#000005',
      'Unread text: text': '#000006',
    };
    for (const [label, value] of Object.entries(values)) await field(label).fill(value);
    await field('Show File Trace').uncheck();
    await field('Show Syntax').uncheck();
    await field('Autobuild').check();

    await ui.page.reload();
    await eventually(ui.notices).toContain('ready to download');
    expect(await ui.listed()).toEqual([]);
    expect(await style('main', 'background-color')).toBe(dark);
    await ui.browse('States');
    expect(await style('.row', 'font')).toMatch(/^17px .*"Courier New"/);
    expect(await style('.marked', 'border-bottom')).toBe('3px solid rgb(255, 0, 0)');
    await ui.tool('File Trace').click();
    await ui.typeInput('x+x');
    await ui.press('F9');
    const colours = ['background-color', 'color'].flatMap((name) =>
      ['.parsed', '.lookahead', '.unread'].map((part) => style(part, name)),
    );
    expect(await Promise.all(colours)).toEqual([1, 2, 3, 4, 5, 6].map((blue) => `rgb(0, 0, ${blue})`));
  });
}
