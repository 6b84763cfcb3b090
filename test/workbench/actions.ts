import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeFolder } from '../support/folders.js';
import { runAgcl } from '../support/run-agcl.js';
import { eventually, type Launcher } from './driver.js';
import { AMBIGUOUS, BROKEN, SUMS } from './grammars.js';
import { startServer } from './servers.js';

export function actionTests({ saved, served }: Launcher) {
  test('a saved page starts with the syntax file, a generated input and its tree, and a toolbar with counts', async () => {
    const ui = await saved(AMBIGUOUS);
    expect(await ui.shown()).toEqual(['Syntax File: g.syn', 'File Trace']);
    await eventually(() => ui.rows('Parse Tree')).toContainEqual(expect.stringMatching(/^program\|"x[+x]*"/));
    await ui.browse('Statistical Summary');
    await eventually(() => ui.rows('Statistical Summary')).toEqual(
      expect.arrayContaining(['conflicts|1', 'warnings|2', 'rules|4']),
    );
    expect(await ui.page.locator('footer').innerText()).toContain(' 4 rules');
    expect(await ui.tool('Warnings').textContent()).toBe('Warnings 2');
    expect(await ui.tool('Conflicts').textContent()).toBe('Conflicts 1');
    for (const name of [
      'Analyze Grammar',
      'Build Parser',
      'File Trace',
      'Grammar Trace',
      'Error Trace',
      'Warnings',
      'Conflicts',
    ]) {
      expect(await ui.tool(name).getAttribute('title')).toMatch(`${name}: `);
    }
    expect(await ui.page.locator('.syn-heading').allInnerTexts()).toEqual(['eof', 'spare', 'program', 'value']);
    await eventually(() => ui.page.locator('.cm-lintRange-warning').first().innerText()).toBe('spare');

    await ui.browse('Rules');
    expect(await ui.rows('Rules')).toHaveLength(4);
  });

  test('a saved page shows and offers the same two files as the command writes', async () => {
    const ui = await saved(SUMS);
    const { folder } = runAgcl(['g.syn'], { files: { 'g.syn': SUMS } });
    await ui.tool('Build Parser').click();
    await eventually(ui.notices).toContain('ready to download');
    expect(await ui.status()).toBe('Analyzed');
    for (const name of ['g.c', 'g.h']) {
      const file = await ui.downloadFrom(ui.button(`Download ${name}`));
      expect([file.name, file.bytes.toString()]).toEqual([name, folder.read(name)]);
    }

    await ui.tool('Generated C').click();
    expect(await ui.shown()).toEqual(['Syntax File: g.syn', 'Generated C']);
    const copied = () => ui.pane('Generated C').getByRole('button', { name: 'Copy' }).click().then(ui.clipboard);
    await eventually(copied).toBe(folder.read('g.c'));
    await ui.page.getByRole('combobox', { name: 'File' }).selectOption('g.h');
    await eventually(copied).toBe(folder.read('g.h'));
    await ui.append('[ parser name = renamed ]\n');
    await eventually(copied).toContain('renamed_pcb');
  });

  test('a grammar with an error shows it, and can be mended in the page', async () => {
    const ui = await saved(BROKEN, { status: 'Error' });
    await eventually(() => ui.pane('Warnings').locator('.message').allInnerTexts()).toEqual([
      expect.stringMatching(/^error\s+line 1/),
    ]);
    await ui.tool('Build Parser').click();
    await eventually(ui.notices).toContain('not built');
    await ui.browse('Rules');
    expect(await ui.pane('Rules').innerText()).toContain('The grammar has errors');
    await ui.append("'a')\n");
    await eventually(ui.status).toBe('Analyzed');
    await eventually(() => ui.rows('Rules')).toContainEqual(expect.stringContaining("grammar -> 'a'"));
  });

  test('the status goes from Ready to Built, with the settings read afresh', async () => {
    const ui = await served({ 'sub/g.syn': SUMS, 'notes.txt': '' }, []);
    await ui.page.getByRole('status', { name: 'Status' }).evaluate((status) => {
      const seen: unknown[] = [];
      Object.assign(window, { seen });
      new MutationObserver((changes) =>
        seen.push(...changes.map(({ addedNodes }) => addedNodes[0].textContent)),
      ).observe(status, { childList: true });
    });
    await ui.tool('Analyze Grammar').click();
    await eventually(() => ui.page.getByRole('option').allInnerTexts()).toEqual(['sub/g.syn']);
    await ui.button('Open').click();
    await eventually(ui.status).toBe('Analyzed');
    expect(ui.folder.list()).toEqual(['notes.txt', 'sub/g.syn']);

    await ui.tool('Build Parser').click();
    await eventually(ui.notices).toContain('Wrote g.c and g.h');
    expect(await ui.page.evaluate('seen')).toEqual([
      'Loaded',
      'Parsed',
      'Analyzed',
      'Loaded',
      'Parsed',
      'Analyzed',
      'Built',
    ]);
    ui.folder.write('AnaGram.cfg', 'parser file name = "#.cpp"\n');
    await ui.tool('Build Parser').click();
    await eventually(ui.folder.list).toEqual(['AnaGram.cfg', 'g.c', 'g.cpp', 'g.h', 'notes.txt', 'sub/g.syn']);
  });

  test('a save on disk appears in the page, and Reanalyze and Rebuild are offered', async () => {
    const ui = await served({ 'g.syn': SUMS });
    await ui.menu('Actions');
    expect(await ui.menuItems()).not.toContain('Reanalyze');
    await ui.press('Escape');
    ui.folder.write('g.syn', AMBIGUOUS);
    await eventually(() => ui.editor().innerText()).toContain('spare');
    await eventually(() => ui.tool('Conflicts').textContent()).toBe('Conflicts 1');
    await ui.menu('Actions');
    expect(await ui.menuItems()).toEqual(expect.arrayContaining(['Reanalyze', 'Rebuild']));
    await ui.press('Escape');
    expect(ui.folder.list()).toEqual(['g.syn']);
    await ui.button('Rebuild').click();
    await eventually(ui.status).toBe('Built');
    expect(ui.folder.list()).toEqual(['g.c', 'g.h', 'g.syn']);
    expect(await ui.notices()).not.toContain('Reanalyze');

    rmSync(ui.folder.pathOf('g.syn'));
    await eventually(ui.notices).toContain('there is no file g.syn');
    ui.child.kill();
    await eventually(ui.notices).toContain('The server does not answer');
  });

  test('Autobuild builds on opening and on each change, and outlasts the server', async () => {
    const ui = await served({ 'g.syn': SUMS });
    await ui.menu('Actions', 'Autobuild');
    await eventually(ui.status).toBe('Built');
    const { url, folder } = await startServer(['other.syn'], { files: { 'other.syn': SUMS } });
    await ui.page.goto(url.href);
    await eventually(folder.list).toEqual(['other.c', 'other.h', 'other.syn']);
    folder.write('other.syn', `${SUMS}[ parser name = renamed ]\n`);
    await eventually(() => folder.read('other.h')).toContain('renamed');
  });

  test('the six most recent grammars are remembered', async () => {
    const names = [...'abcdefg'].map((letter) => `${letter}.syn`);
    const ui = await served(Object.fromEntries(names.map((name) => [name, `grammar -> "${name}"\n`])), []);
    for (const name of names) {
      await ui.press('Control+o');
      await ui.page.getByRole('option', { name }).dblclick();
      await ui.pane(`Syntax File: ${name}`).waitFor();
    }
    await ui.page.reload();
    await ui.pane('Syntax File: g.syn').waitFor();
    await ui.menu('Actions');
    expect((await ui.menuItems()).filter((item) => /^\d/.test(item))).toEqual([
      '1 g.syn',
      '2 f.syn',
      '3 e.syn',
      '4 d.syn',
      '5 c.syn',
      '6 b.syn',
    ]);
    await ui.page.getByRole('menuitem', { name: '3 e.syn' }).click();
    await eventually(() => ui.editor().innerText()).toContain('"e.syn"');
  });

  test('a build says when it writes nothing: with edits, when it is dropped, and outside the folder', async () => {
    const outside = makeFolder();
    const parser = outside.pathOf('far.c');
    const ui = await served({ 'g.syn': SUMS });
    await ui.append(`[ parser file name = "${parser}" ]\n`);
    await ui.tool('Build Parser').click();
    await eventually(ui.notices).toContain('unsaved edits, so nothing was written');
    await ui.button('Save and Build').click();
    await eventually(ui.notices).toContain(`outside the folder, to ${parser}`);
    expect([await ui.status(), outside.list(), ui.folder.list()]).toEqual(['Analyzed', [], ['g.syn']]);

    // The key is typed the moment that the build's analysis begins.
    await ui.editor().focus();
    await ui.page.locator('progress').evaluate((progress) => {
      const observer = new MutationObserver(() => {
        if (progress.hasAttribute('hidden')) return;
        observer.disconnect();
        document.execCommand('insertText', false, ' ');
      });
      observer.observe(progress, { attributes: true });
    });
    await ui.press('Control+b');
    await eventually(ui.notices).toContain('The build of g.syn was dropped, because its text changed');

    await ui.press('Backspace', 'Control+b');
    await ui.button('Write There').click();
    await eventually(ui.status).toBe('Built');
    expect([outside.list(), ui.folder.has('g.h')]).toEqual([['far.c'], true]);
  });
}
