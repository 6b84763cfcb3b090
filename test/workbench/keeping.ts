import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Driver, eventually, type Launcher } from './driver.js';
import { AMBIGUOUS, SUMS } from './grammars.js';
import { startServer } from './servers.js';

const RULE = "term -> 'x'\n";

async function open(ui: Driver, name: string) {
  await ui.press('Control+o');
  await ui.page.getByRole('option', { name }).dblclick();
  await ui.pane(`Syntax File: ${name}`).waitFor();
}

export function keepingTests({ saved, served }: Launcher) {
  test('Save keeps untouched bytes, and asks about another encoding, a change on disk and a deletion', async () => {
    const head = `// caf\xe9\n${SUMS.replaceAll('\n', '\r\n')}`;
    const ui = await served({ 'g.syn': Buffer.from(`${head}\x1a`, 'latin1') });
    const onDisk = () => ui.folder.readBytes('g.syn').toString('latin1');
    await ui.append(RULE);
    await ui.press('Control+s');
    await eventually(ui.flashed).toBe('Saved g.syn');
    const withRule = `${head}term -> 'x'\r\n`;
    expect([onDisk(), ui.folder.list(), await ui.page.title()]).toEqual([
      `${withRule}\x1a`,
      ['g.syn'],
      'g.syn - agcl workbench',
    ]);

    await ui.append('// λ');
    await ui.press('Control+s');
    expect(await ui.question().innerText()).toMatch(/cannot keep the λ on line 23/);
    await ui.answer('Cancel');
    expect([onDisk(), await ui.notices()]).toEqual([`${withRule}\x1a`, '']);
    await ui.button('Save').click();
    await ui.answer('Save as UTF-8');
    await eventually(() => ui.folder.read('g.syn')).toBe(`${withRule}// λ\x1a`);

    await ui.append(' mine');
    ui.folder.write('g.syn', `// theirs\n${SUMS}`);
    await eventually(ui.notices).toContain('g.syn changed on disk. The page still shows your edits.');
    await ui.page.reload();
    await eventually(ui.notices).toContain('changed on disk');
    await ui.press('Control+s');
    await ui.answer('Cancel');
    expect(onDisk()).toContain('theirs');
    await ui.press('Control+s');
    await ui.answer('Overwrite');
    await eventually(onDisk).toContain(' mine');

    await ui.append(' again');
    rmSync(ui.folder.pathOf('g.syn'));
    await ui.page.reload();
    await eventually(ui.status).toBe('Analyzed');
    await ui.press('Control+s');
    await ui.answer('Save');
    await eventually(() => ui.folder.has('g.syn') && onDisk()).toContain(' mine again');

    await ui.append(' dropped');
    await ui.button('Discard Edits…').click();
    await ui.answer('Discard Edits');
    await eventually(ui.text).not.toContain('dropped');
    await ui.menu('Edit', 'Undo');
    await eventually(ui.text).toContain('again dropped');
  });

  test('edits and inputs outlast a closed view, another grammar, a reload and a restart on any port', async () => {
    const ui = await served({ 'g.syn': AMBIGUOUS, 'sums.syn': SUMS });
    const expectAllKept = async () => {
      await ui.pane('Syntax File: sums.syn').waitFor();
      await ui.editor().press('Control+End');
      await eventually(ui.text).toContain(RULE);
      await eventually(() => ui.rows('Parse Tree')).toContainEqual(expect.stringMatching(/^sum\|"x\+7"/));
    };
    await open(ui, 'sums.syn');
    await ui.append(RULE);
    await ui.typeInput('x+7\n');
    await ui.tool('Grammar Trace').click();
    await ui.page.getByRole('textbox', { name: 'Text to parse' }).fill('max(');
    await ui.press('Enter');
    await eventually(ui.traceStatus).toContain("after '('");

    await ui.menu('View', 'Close All Views');
    await ui.menu('Browse', 'Syntax File');
    await ui.press('Control+z');
    expect(await ui.text()).not.toContain(RULE);
    await ui.press('Control+Shift+Z');
    await ui.tool('File Trace').click();
    await expectAllKept();

    await open(ui, 'g.syn');
    await open(ui, 'sums.syn');
    await expectAllKept();
    await ui.page.reload();
    await expectAllKept();

    ui.child.kill('SIGINT');
    await once(ui.child, 'close');
    const again = await startServer(['g.syn'], { folder: ui.folder });
    await ui.page.goto(again.url.href);
    await expectAllKept();
    await ui.tool('Grammar Trace').click();
    await eventually(ui.traceStatus).toContain("after '('");

    // The folder's usual port is now taken.
    const beside = await startServer([], { folder: ui.folder });
    expect(beside.url.port).not.toBe(again.url.port);
    await ui.page.goto(beside.url.href);
    await expectAllKept();
    await ui.append('// later\n');
    await ui.page.goto(again.url.href);
    await expectAllKept();
    expect(await ui.text()).toContain('// later');
    expect([ui.folder.list(), ui.folder.read('sums.syn')]).toEqual([['g.syn', 'sums.syn'], SUMS]);
  });

  test("two tabs share edits and options, and the released workbench's options still hold", async () => {
    const released = {
      theme: 'dark',
      font: '',
      fontSize: 15,
      markedStyle: 'box',
      markedColour: '',
      parsedColour: '#112233',
      lookaheadColour: '',
      unreadColour: '',
      showStatistics: true,
      showSyntax: true,
      autobuild: false,
    };
    const cookie = {
      name: 'agcl-options',
      value: encodeURIComponent(JSON.stringify(released)),
      domain: '127.0.0.1',
      path: '/workbench/',
    };
    const ui = await served({ 'g.syn': AMBIGUOUS }, ['g.syn'], (page) => page.context().addCookies([cookie]));
    expect(await ui.shown()).toEqual(['Syntax File: g.syn', 'File Trace', 'Statistical Summary']);
    const other = await ui.newTab();
    await ui.menu('Options', 'Light Colours');
    await other.menu('Options', 'Show Statistics');
    const [{ value }] = (await ui.page.context().cookies()).filter(({ name }) => name === cookie.name);
    expect(JSON.parse(decodeURIComponent(value))).toMatchObject({ ...released, theme: 'light', showStatistics: false });

    await ui.append('// one\n');
    await eventually(other.text).toContain('// one');
    await other.append('// two\n');
    await eventually(ui.text).toContain('// one\n// two');
    await other.press('Control+s');
    await eventually(() => ui.page.title()).toBe('g.syn - agcl workbench');
    expect([ui.folder.read('g.syn'), await ui.text()]).toEqual([
      `${AMBIGUOUS}// one\n// two\n`,
      `${AMBIGUOUS}// one\n// two\n`,
    ]);
  });

  test('a saved page keeps a new grammar and its cases, and warns when the browser keeps nothing', async () => {
    const ui = await saved(AMBIGUOUS);
    await ui.press('Alt+n');
    await ui.page.keyboard.type('fresh\n');
    await ui.pane('Syntax File: fresh.syn').waitFor();
    await ui.append('// kept\n');
    await ui.button('Add to Cases…').click();
    await ui.page.getByRole('menuitem', { name: 'It must be accepted' }).click();
    await eventually(() => ui.tool('Cases').textContent()).toBe('Cases 1');
    await ui.page.reload();
    await eventually(() => ui.tool('Cases').textContent()).toBe('Cases 1');
    const { name, bytes } = await ui.downloadFrom(ui.button('Download Edits'));
    expect([name, bytes.toString()]).toEqual(['fresh.syn', expect.stringMatching(/"hello", eof\n\/\/ kept\n$/)]);

    await ui.page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new Error('The quota is used up');
      };
    });
    await ui.append('// at risk\n');
    await eventually(ui.notices).toContain('leaving this page would lose it');
    await ui.menu('Actions', '2 g.syn');
    await ui.answer('Cancel');
    const leaving = ui.page.waitForEvent('dialog');
    await ui.page.evaluate('setTimeout(() => location.reload())');
    expect((await leaving).type()).toBe('beforeunload');
    await (await leaving).dismiss();
    expect(await ui.text()).toContain('// at risk');
  });
}
