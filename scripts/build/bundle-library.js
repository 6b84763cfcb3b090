import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { commonOptions, dist, root } from './options.js';

/** Writes `dist/index.js` and its types. Returns the paths of the sources that went in. */
export async function bundleLibrary() {
  const { metafile } = await build({
    ...commonOptions,
    entryPoints: ['src/index.ts'],
    platform: 'neutral',
    format: 'esm',
    outdir: dist,
  });
  writeTypes(join(root, 'src/index.ts'), join(dist, 'index.d.ts'));
  return Object.keys(metafile.inputs);
}

/** The library's types are all declared in its one file, which keeps the inner ones out of the interface. */
function writeTypes(source, target) {
  // Loading TypeScript takes as long as all the rest of the build.
  if (statSync(target, { throwIfNoEntry: false })?.mtimeMs > statSync(source).ctimeMs) return;
  const typescript = createRequire(import.meta.url)('typescript');
  const { outputText, diagnostics } = typescript.transpileDeclaration(readFileSync(source, 'utf8'), {});
  if (diagnostics.length > 0 || /^import /m.test(outputText)) {
    throw new Error('The types that src/index.ts exports must be spelled out in it');
  }
  writeFileSync(target, outputText);
}
