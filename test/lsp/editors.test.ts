import { chmodSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { makeFolder, projectPath } from '../support/folders.js';
import { AGCL, runProgram } from '../support/run-agcl.js';
import { findTool } from '../support/tools.js';
import { expectToServe } from './editor.js';

const nvim = findTool('nvim');

test.skipIf(!nvim)("the manual's lines make Neovim use the server", () => {
  const text = `[ utf8 ]\r\n/* größe 😀 */ whole sum $ -> "λ😀", digti\r\n/* 😀 */ digit = '0-9'\r\n`;
  const folder = makeFolder({
    'init.lua': /```lua\n(.*?)```/s.exec(readFileSync(projectPath('docs/editors.md'), 'utf8'))[1],
    'bin/agcl': '#!/bin/sh\nexec "$AGCL_NODE" "$AGCL_SCRIPT" "$@"\n',
    'größe.syn': text,
    'drive.lua': readFileSync(projectPath('test/lsp/neovim.lua')),
  });
  chmodSync(folder.pathOf('bin/agcl'), 0o755);
  const env = {
    PATH: `${folder.pathOf('bin')}:${process.env.PATH}`,
    AGCL_NODE: process.execPath,
    AGCL_SCRIPT: AGCL,
    ...Object.fromEntries(
      ['CACHE', 'CONFIG', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, folder.pathOf(kind)]),
    ),
  };
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'größe.syn', '-c', 'luafile drive.lua'];
  const { status, stderr } = runProgram(nvim, args, { folder, env });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(folder.read('result.json'))).toEqual({
    filetype: 'syn',
    marked: 'digti',
    hover: expect.stringMatching(/whole sum.*"λ😀\d"/s),
    references: 2,
    symbols: ['settings', 'whole sum', 'digit'],
    completions: expect.arrayContaining(['whole sum', 'digit']),
    definition: "digit = '0-9'",
  });
  expect(folder.read('größe.syn')).toBe(text.replace(/dig(it|ti)/g, 'one figure'));
});

test('the packed extension holds all that it names, and starts the server that it holds', async () => {
  const packed = runProgram(process.execPath, [projectPath('scripts/pack-extension.js'), '.']);
  expect(packed).toMatchObject({ status: 0, stdout: `agcl-${version}.vsix\n`, stderr: '' });
  const folder = makeFolder(unzipSync(packed.folder.readBytes(`agcl-${version}.vsix`)));
  const { main, contributes, ...manifest } = JSON.parse(folder.read('extension/package.json'));
  expect(folder.read('extension.vsixmanifest')).toContain(`Id="${manifest.name}" Version="${version}"`);
  const named = [main, contributes.grammars[0].path, contributes.languages[0].configuration];
  expect(named.filter((path) => !folder.has(`extension/${path}`))).toEqual([]);
  expect(folder.read('extension/THIRD-PARTY-NOTICES')).toContain('== vscode-languageclient ');

  const [, server] = /asAbsolutePath\("(.*?)"\)/.exec(folder.read(`extension/${main}`));
  await expectToServe([process.execPath, folder.pathOf(`extension/${server}`)]);
});
