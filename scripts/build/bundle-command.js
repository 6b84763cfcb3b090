import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { commonOptions, dist } from './options.js';

const folder = join(dist, 'cli');
const STRICT = "'use strict';";

/** Commander loads `child_process`, which is slow to start, for subcommands. We have none. */
const withoutSubcommands = {
  name: 'without-subcommands',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /node_modules[\\/]commander[\\/]/.test(importer) ? { path: 'child_process', namespace: 'empty' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** Node starts CommonJS sooner than ES modules, but esbuild splits only the latter. So each part is converted. */
const asCommonJs = {
  format: 'cjs',
  platform: 'node',
  target: commonOptions.target,
  minify: true,
  supported: { 'dynamic-import': false },
  define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
};

/**
 * Writes `dist/cli`: `main.js`, which holds all that a plain build needs, the language server's worker, and a
 * file for whatever is behind an `import()`. No module is bundled twice. Returns the paths of the sources that went in.
 */
export async function bundleCommand() {
  const { outputFiles, metafile } = await build({
    ...commonOptions,
    plugins: [...commonOptions.plugins, withoutSubcommands],
    entryPoints: { main: 'src/cli/main.ts', 'analysis-worker': 'src/cli/lsp/analysis-worker.ts' },
    platform: 'node',
    format: 'esm',
    splitting: true,
    outdir: folder,
    write: false,
  });
  const chunks = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const shared = chunksLoadedAtStart(metafile);
  const codeOf = async (name, text) => {
    if (name === 'main.js') return joinChunks(chunks, shared, metafile);
    if (shared.includes(name)) return `module.exports = require('./main.js').chunk${shared.indexOf(name)}();\n`;
    return (await transform(text, { ...asCommonJs, banner: STRICT })).code;
  };

  // The parts are named after their content, so old ones would pile up.
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  await Promise.all(
    [...chunks].map(async ([name, text]) => writeFileSync(join(folder, name), await codeOf(name, text))),
  );
  return Object.keys(metafile.inputs);
}

function chunksLoadedAtStart({ outputs }) {
  const paths = new Set(['dist/cli/main.js']);
  for (const path of paths) {
    for (const each of outputs[path].imports) {
      if (each.kind === 'import-statement' && !each.external) paths.add(each.path);
    }
  }
  return [...paths].slice(1).map((path) => basename(path));
}

/** One file loads sooner than a dozen. It exports what the other parts need of each `shared` chunk. */
async function joinChunks(chunks, shared, { outputs }) {
  const fromMemory = {
    name: 'from-memory',
    setup(build) {
      build.onResolve({ filter: /^\.\// }, ({ path, kind }) =>
        kind === 'dynamic-import' ? { external: true } : { path: basename(path), namespace: 'chunk' },
      );
      build.onLoad({ filter: /./, namespace: 'chunk' }, ({ path }) => ({ contents: chunks.get(path) }));
    },
  };
  // A function gathers a chunk's exports, so that a plain build spends nothing on them.
  const exports = shared.map((name, index) => {
    const members = outputs[`dist/cli/${name}`].exports.map((each) => `${each}: all${index}.${each}`);
    return `import * as all${index} from './${name}'; export const chunk${index} = () => ({ ${members.join()} });`;
  });
  const { outputFiles } = await build({
    ...asCommonJs,
    stdin: { contents: [...exports, "export * from './main.js';"].join('\n') },
    bundle: true,
    banner: { js: STRICT },
    plugins: [fromMemory],
    write: false,
  });
  return outputFiles[0].text;
}
