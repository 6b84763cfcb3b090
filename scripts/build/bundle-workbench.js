import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { commonOptions, dist, root } from './options.js';

const forBrowsers = {
  ...commonOptions,
  platform: 'browser',
  format: 'iife',
  target: ['chrome123', 'firefox121', 'safari17.5'],
  minify: true,
  write: false,
};

/** Writes the script and the styles that every page holds inline. Returns the paths of the sources that went in. */
export async function bundleWorkbench() {
  const bundle = (entry, options) => build({ ...forBrowsers, entryPoints: [`src/workbench/${entry}`], ...options });
  const [worker, styles] = await Promise.all([bundle('worker/main.ts'), bundle('styles/page.css')]);
  // A saved page travels alone, so it carries the editor's licence.
  const licence = readFileSync(join(root, 'node_modules/@codemirror/view/LICENSE'), 'utf8');
  const page = await bundle('page/main.ts', {
    banner: { js: `/* This page holds CodeMirror and Lezer.\n\n${licence.replaceAll('\r', '')}*/` },
    define: { PACKED_WORKER: JSON.stringify(deflateSync(worker.outputFiles[0].contents).toString('base64')) },
  });

  // esbuild escapes `</script`. After `<!--`, though, a `<script` would keep the element from ending.
  const script = page.outputFiles[0].text.replaceAll('<!--', '\\x3c!--');
  const folder = join(dist, 'workbench');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'page.js'), script);
  writeFileSync(join(folder, 'page.css'), styles.outputFiles[0].text);
  return [worker, page].flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
