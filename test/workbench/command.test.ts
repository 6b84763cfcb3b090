import { chmodSync, readFileSync, realpathSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { endianness } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeFolder } from '../support/folders.js';
import { runAgcl } from '../support/run-agcl.js';
import { AMBIGUOUS, BROKEN, CALCULATOR, SUMS } from './grammars.js';
import { startServer } from './servers.js';

/** Asks the server at `url`, with its token unless `query` has another. */
function ask(url: URL, route: string, query = {}, { method = 'GET', headers = {}, body = '' } = {}) {
  const address = new URL(
    `${route}?${new URLSearchParams({ ...Object.fromEntries(url.searchParams), ...query })}`,
    url,
  );
  return new Promise<{ status?: number; body: string }>((resolve, reject) => {
    request(address, { method, headers }, async (response) => {
      resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() });
    })
      .on('error', reject)
      .end(body);
  });
}

describe('--html', () => {
  test('writes one page under 1.5 MB, and no parser', () => {
    const { status, stdout, folder } = runAgcl(['calc', '--html', 'out/calc.html'], {
      files: { 'calc.syn': CALCULATOR },
    });
    expect([status, stdout, folder.list()]).toEqual([0, '', ['calc.syn', 'out/calc.html']]);
    expect(folder.readBytes('out/calc.html').length).toBeLessThan(1_500_000);
    expect(folder.read('out/calc.html')).not.toContain(folder.path);
  });

  test('fails on an error, and still writes the page that shows it', () => {
    const { status, stdout, folder } = runAgcl(['g.syn', '--html', 'g.html'], { files: { 'g.syn': BROKEN } });
    expect([status, folder.has('g.html')]).toEqual([1, true]);
    expect(stdout).toMatch(/^g\.syn:1:\d+: error/);
  });

  test.each([
    [['g.syn', '--html', 'g.syn'], 'output-clash'],
    [['absent.syn', '--html', 'g.html'], 'cannot-read'],
    [['*.syn', '--html', 'g.html'], 'usage'],
    [['absent.syn', '--serve'], 'cannot-read'],
  ])('%j is refused', (args, code) => {
    const { status, stdout, folder } = runAgcl(args, { files: { 'g.syn': SUMS, 'h.syn': SUMS } });
    expect([status, folder.list(), folder.read('g.syn')]).toEqual([1, ['g.syn', 'h.syn'], SUMS]);
    expect(stdout).toContain(`[${code}]`);
  });
});

test('a plain build loads nothing of the workbench', () => {
  const spy = `const fs = require('node:fs'), read = fs.readFileSync;
    fs.readFileSync = (path, ...rest) => {
      const content = read(path, ...rest);
      if (/Content-Security-Policy|cm-editor/.test(content)) console.error('loaded');
      return content;
    };`;
  const run = (...args: string[]) =>
    runAgcl(['g.syn', ...args], { files: { 'g.syn': SUMS, 'spy.cjs': spy }, env: { NODE_OPTIONS: '-r ./spy.cjs' } });
  expect(run()).toMatchObject({ status: 0, stderr: '' });
  expect(run('--html', 'g.html').stderr).toContain('loaded');
});

describe('--serve', () => {
  test('listens on loopback, on the port asked for, with a new token each time', async () => {
    const first = await startServer([], {});
    const { hostname, port, search } = first.url;
    expect([hostname, search]).toEqual(['127.0.0.1', expect.stringMatching(/^\?token=[0-9a-f]{48}$/)]);
    if (process.platform === 'linux' && endianness() === 'LE') {
      const hex = Number(port).toString(16).toUpperCase().padStart(4, '0');
      expect(readFileSync('/proc/net/tcp', 'utf8')).toContain(` 0100007F:${hex} 00000000:0000 0A `);
    }
    expect(runAgcl(['--serve', '--port', port])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('it is in use'),
    });
    first.child.kill('SIGINT');
    expect((await first.ended).status).toBe(0);
    const second = await startServer(['--port', port], {});
    expect(second.url.port).toBe(port);
    expect(second.url.search).not.toBe(search);
  });

  test('every route refuses a wrong token, a foreign Host and a foreign Origin', async () => {
    const { url, folder } = await startServer(['g.syn'], { files: { 'g.syn': SUMS } });
    const query = { path: 'g.syn' };
    for (const route of ['', 'files', 'grammar', 'input', 'cases', 'change', 'changes', 'save', 'build']) {
      const method = route === 'build' || route === 'save' ? 'POST' : 'GET';
      for (const token of ['', '0'.repeat(48), 'é'.repeat(48)]) {
        expect(await ask(url, route, { ...query, token }, { method })).toEqual({
          status: 403,
          body: expect.stringContaining('token'),
        });
      }
      for (const headers of [
        { Host: `example.invalid:${url.port}` },
        { Host: '127.0.0.1' },
        { Origin: 'http://example.invalid' },
        { Origin: 'null' },
      ]) {
        expect(await ask(url, route, query, { method, headers })).toEqual({
          status: 403,
          body: expect.stringContaining(Object.keys(headers)[0]),
        });
      }
      expect(folder.list()).toEqual(['g.syn']);
      expect((await ask(url, route, query, { method, headers: { Origin: url.origin } })).status).toBe(200);
    }
  });

  test('reads only the grammar named and what is under the folder, links resolved', async () => {
    const outside = makeFolder({
      'named.syn': SUMS,
      'named.cases': '# secret',
      'secret.syn': AMBIGUOUS,
      'secret.cfg': 'secret\n',
    });
    const folder = makeFolder({ 'in/g.syn': SUMS, '..dots.syn': SUMS });
    symlinkSync(outside.pathOf('secret.syn'), folder.pathOf('link.syn'));
    symlinkSync(outside.path, folder.pathOf('door'));
    symlinkSync('absent/../door/secret.syn', folder.pathOf('roundabout.syn'));
    symlinkSync('in/g.syn', folder.pathOf('inner.syn'));
    const named = outside.pathOf('named.syn');
    const { url } = await startServer([named], { folder });

    const sibling = `../${outside.path.split('/').at(-1)}/secret.syn`;
    for (const path of [
      outside.pathOf('secret.syn'),
      sibling,
      `in/../${sibling}`,
      'link.syn',
      'door/secret.syn',
      `door/${sibling}`,
      'door/absent.syn',
      'absent/../door/secret.syn',
      'in/g.syn/../../door/absent.syn',
      'roundabout.syn',
      'in/g.syn\0',
    ]) {
      for (const [method, route] of [
        ...['grammar', 'input', 'change'].map((each) => ['GET', each]),
        ...['build', 'save', 'case'].map((each) => ['POST', each]),
      ]) {
        const { status } = await ask(url, route, { path }, { method });
        expect([route, path, status]).toEqual([route, path, 403]);
      }
    }
    for (const path of [named, 'in/g.syn', 'inner.syn', '..dots.syn'])
      expect((await ask(url, 'grammar', { path })).status).toBe(200);
    expect((await ask(url, 'save', { path: named }, { method: 'POST' })).status).toBe(403);
    expect((await ask(url, 'cases', { path: named })).body).toBe('null');
    expect((await ask(url, 'input', { path: 'in' })).status).toBe(404);
    expect(JSON.parse((await ask(url, 'files', { mask: '*.SYN' })).body).files).toEqual([
      '..dots.syn',
      'inner.syn',
      'in/g.syn',
    ]);
    expect(JSON.parse((await ask(url, 'files', { mask: '../*/*' })).body).files).toEqual([]);
    symlinkSync(outside.pathOf('secret.cfg'), folder.pathOf('AnaGram.cfg'));
    expect((await ask(url, 'grammar', { path: 'in/g.syn' })).status).toBe(403);
  });

  test('saves only a grammar, and only over the bytes that the page knows', async () => {
    const folder = makeFolder({ 'g.syn': SUMS, Makefile: 'all:\n' });
    symlinkSync('Makefile', folder.pathOf('make.syn'));
    symlinkSync('g.syn', folder.pathOf('link.syn'));
    symlinkSync('Makefile', folder.pathOf('link.cases'));
    chmodSync(folder.pathOf('g.syn'), 0o640);
    const { url } = await startServer([], { folder });
    const post = (route: string, query: object, body: string) => ask(url, route, query, { method: 'POST', body });
    const save = async (path: string, digest: string) =>
      JSON.parse((await post('save', { path, digest }, AMBIGUOUS)).body);
    for (const path of ['Makefile', 'make.syn', 'new.c', ''])
      expect((await post('save', { path }, 'x')).status).toBe(403);
    expect((await post('case', { path: 'link.syn' }, 'accept "1"')).status).toBe(403);
    for (const line of ['rm x', 'accept "1"\nrm x', ''])
      expect((await post('case', { path: 'g.syn' }, line)).status).toBe(400);

    const { digest } = JSON.parse((await ask(url, 'grammar', { path: 'g.syn' })).body);
    for (const known of ['', 'stale']) expect(await save('g.syn', known)).toEqual({ isSaved: false, digest });
    expect(await save('absent/../g.syn', '')).toEqual({ isSaved: false, digest });
    expect([folder.read('g.syn'), folder.read('Makefile'), folder.has('g.cases')]).toEqual([SUMS, 'all:\n', false]);
    const before = statSync(folder.pathOf('g.syn'));
    expect((await save('link.syn', digest)).isSaved).toBe(true);
    const after = statSync(folder.pathOf('g.syn'));
    // Another inode: the file was replaced in one step, and never half written.
    expect([folder.read('g.syn'), after.mode, after.ino === before.ino]).toEqual([AMBIGUOUS, before.mode, false]);
  });

  test("adds a case to the grammar's own file, and never through a link", async () => {
    const folder = makeFolder({ 'g.syn': SUMS, 'g.cases': '# Sums\r\n', 'h.syn': SUMS, 'i.syn': SUMS });
    symlinkSync('g.cases', folder.pathOf('h.cases'));
    symlinkSync('absent.cases', folder.pathOf('i.cases'));
    const { url } = await startServer([], { folder });
    const add = async (path: string) =>
      (await ask(url, 'case', { path }, { method: 'POST', body: 'accept "1"' })).status;
    expect([await add('h.syn'), await add('i.syn'), await add('g.syn')]).toEqual([403, 403, 200]);
    expect([folder.read('g.cases'), folder.has('absent.cases')]).toEqual(['# Sums\r\naccept "1"\r\n', false]);
  });

  test('builds outside the folder and --out-dir only when those very paths are agreed', async () => {
    const [outDir, outside] = [makeFolder(), makeFolder()];
    const folder = makeFolder({
      'g.syn': SUMS,
      'up.syn': `${SUMS}[ parser file name = "../${basename(outside.path)}/up.c" ]\n`,
      'linked.syn': `${SUMS}[ header file name = "door/#.h" ]\n`,
    });
    symlinkSync(outside.path, outDir.pathOf('door'));
    const { url } = await startServer(['--out-dir', outDir.path], { folder });
    const build = async (path: string, agreed: string[] = []) =>
      JSON.parse((await ask(url, 'build', { path, agreed: JSON.stringify(agreed) }, { method: 'POST' })).body);
    expect((await build('g.syn')).written).toEqual([outDir.pathOf('g.c'), outDir.pathOf('g.h')]);
    const [up, linked] = ['up.c', 'linked.h'].map((name) => join(realpathSync(outside.path), name));
    expect(await build('up.syn')).toEqual({ written: [], problems: [expect.stringContaining(up)], outside: [up] });
    expect((await build('linked.syn', [up])).outside).toEqual([linked]);
    expect([outside.list(), outDir.has('up.h')]).toEqual([[], false]);
    await build('up.syn', [up]);
    expect(outside.list()).toEqual(['up.c']);
  });

  test('a build writes only its outputs', async () => {
    const clashing = `${SUMS}[ parser file name = "#.syn" ]\n`;
    const { url, folder } = await startServer(['--out-dir', 'gen'], {
      files: { 'g.syn': SUMS, 'bad.syn': BROKEN, 'gen/self.syn': clashing },
    });
    const build = async (path: string) => JSON.parse((await ask(url, 'build', { path }, { method: 'POST' })).body);
    for (const method of ['PUT', 'POST', 'DELETE'])
      expect((await ask(url, 'grammar', { path: 'g.syn' }, { method })).status).toBe(404);
    expect((await ask(url, 'build', { path: 'g.syn' })).status).toBe(404);
    expect((await build('bad.syn')).written).toEqual([]);
    expect((await build('gen/self.syn')).problems).toEqual([expect.stringContaining('would overwrite the grammar')]);
    symlinkSync('absent/../../g.syn', folder.pathOf('gen/g.h'));
    expect((await build('g.syn')).problems).toEqual([expect.stringContaining('would overwrite the grammar')]);
    rmSync(folder.pathOf('gen/g.h'));
    expect(await build('g.syn')).toEqual({ written: ['gen/g.c', 'gen/g.h'], problems: [] });
    expect(folder.list()).toEqual(['bad.syn', 'g.syn', 'gen/g.c', 'gen/g.h', 'gen/self.syn']);
    expect([folder.read('g.syn'), folder.read('gen/self.syn')]).toEqual([SUMS, clashing]);
  });
});
