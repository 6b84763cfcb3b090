import { expect, test } from 'vitest';
import { eventually, type Launcher } from './driver.js';
import { AMBIGUOUS, CHOOSING } from './grammars.js';

const MARKUP = '</script><!--<script><img src=x onerror=window.ran=1>';

export function wholePageTests({ saved, served }: Launcher) {
  test('a whole tour by keyboard alone', async () => {
    const ui = await served({ 'g.syn': AMBIGUOUS }, []);
    const focused = () => ui.page.evaluate(() => document.activeElement?.textContent);
    const titleColours = () =>
      ui.page
        .locator('.pane:visible .pane-title')
        .evaluateAll((all) => all.map((each) => getComputedStyle(each).backgroundColor));
    await ui.press('F10', 'o', 'Enter');
    await ui.page.getByRole('option').waitFor();
    await ui.press('Enter');
    await eventually(ui.status).toBe('Analyzed');

    const before = await titleColours();
    await ui.press('F6');
    expect([await ui.active(), await titleColours()]).toEqual(['File Trace', before.toReversed()]);
    expect(before[0]).not.toBe(before[1]);
    await ui.press('F8', 'End', 'ArrowLeft');
    expect(await focused()).toBe('Conflicts 1');
    await ui.press('F8');
    await eventually(focused).toMatch(/^x/);
    await ui.press('F8', 'Enter');
    await ui.page.getByRole('figure').first().waitFor();
    await ui.press('Shift+F10');
    const [state] = await ui.menuItems();
    await ui.press('Enter');
    await eventually(ui.highlighted).toContain('value -> ');
    expect(await ui.shown()).toEqual(['Syntax File: g.syn', 'Conflicts', state]);
    await ui.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
    await eventually(ui.active).toMatch(/^Token \d+: value$/);
    await ui.press('F1');
    expect(await ui.active()).toBe('Help: Auxiliary Views');
    await ui.press('Alt+Enter');
    expect(await ui.shown()).toEqual(['Help: Auxiliary Views']);
    await ui.press('Alt+m');
    expect(await ui.shown()).toHaveLength(3);
    await ui.press('Escape', 'Escape', 'Escape');
    expect(await ui.listed()).toEqual(['Syntax File: g.syn', 'File Trace', 'Conflicts']);

    await ui.press('F10', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter', 'Control+a', 'x', '+', 'x', 'Control+F9');
    await eventually(ui.traceStatus).toMatch(/^Accepted/);
    await ui.press('F10', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'g', 'Enter', 'Enter');
    await eventually(ui.traceStatus).toContain("after 'x'");
    await ui.press('Control+b');
    await eventually(ui.status).toBe('Built');
    await ui.press('F6', 'Control+Home');
    await ui.page.keyboard.type("[ left {'+'} ]\n");
    await eventually(() => ui.tool('Conflicts').textContent()).toBe('Conflicts 0');
  });

  test('markup in a grammar, its name and an input stays text, and no other host is asked for anything', async () => {
    const name = '<img src=x onerror=window.ran=1>.syn';
    const ui = await saved(`// ${MARKUP}\ngrammar -> "${MARKUP}"\n`, { name });
    expect(await ui.editor().innerText()).toContain(`// ${MARKUP}`);
    expect(await ui.page.title()).toContain(name);
    await ui.browse('Keywords');
    expect(await ui.rows('Keywords')).toEqual([expect.stringContaining(MARKUP)]);
    await ui.menu('Browse', 'Railroad Diagram');
    await eventually(() => ui.page.locator('.station').textContent()).toBe(`"${MARKUP}"`);
    await ui.tool('File Trace').click();
    await ui.typeInput(MARKUP);
    await ui.press('F9');
    await eventually(ui.traceStatus).toContain(MARKUP);
    expect(await ui.page.evaluate('[window.ran, document.images.length, document.scripts.length]')).toEqual([
      undefined,
      0,
      2,
    ]);
    expect(ui.requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([
      expect.stringMatching(/^file:.*page\.html$/),
    ]);

    // An address that needs no network shows that the policy is in force.
    expect(
      await ui.page.evaluate(() =>
        fetch('data:,x').then(
          () => 'allowed',
          () => 'refused',
        ),
      ),
    ).toBe('refused');
    const online = await served({ [name]: AMBIGUOUS }, [name]);
    const { origin } = new URL(online.page.url());
    expect(online.requests.filter((url) => !url.replace(/^blob:/, '').startsWith(origin))).toEqual([]);
    // Until the first input comes, CodeMirror has an empty image beside its placeholder.
    await eventually(online.traceStatus).toBe('Accepted');
    expect(await online.page.evaluate('[window.ran, document.images.length]')).toEqual([undefined, 0]);
  });

  test.each(['light', 'dark'] as const)('axe-core finds nothing serious in %s colours', async (colorScheme) => {
    const grammar = `${CHOOSING}spare = '#'\nuse -> use, '+', use\n`;
    const ui = await saved(grammar, { prepare: (page) => page.emulateMedia({ colorScheme }) });
    await ui.tool('Build Parser').click();
    await ui.browse('Warnings');
    await ui.press('ArrowDown', 'Shift+F10');
    await ui.menuItems();
    await ui.press('Enter');
    await eventually(ui.highlighted).toContain('use -> ');
    await ui.press('Control+f', 'F10');
    expect(await ui.violations()).toEqual([]);

    await ui.press('Escape');
    await ui.tool('File Trace').click();
    await ui.typeInput('k!+v=');
    await ui.press('Control+F9');
    await ui.button('constant').waitFor();
    await ui.press('F1');
    expect(await ui.violations()).toEqual([]);

    await ui.menu('Browse', 'Railroad Diagram');
    await ui.press('Alt+m', 'Alt+m');
    await ui.browse('Conflicts');
    await ui.page.getByRole('figure').first().waitFor();
    expect(await ui.violations()).toEqual([]);
    await ui.tool('Cases').click();
    await ui.tool('Generated C').click();
    await ui.menu('Options', 'Fonts and Colours…');
    expect(await ui.violations()).toEqual([]);
  });
}
