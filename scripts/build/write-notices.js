import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, root } from './options.js';

/** Bundled packages ask that their licences travel with them. `sources` are the paths that went into the bundles. */
export function writeNotices(sources, into = dist) {
  const folders = new Set(sources.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    const licence = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, and has no licence file`);
    return `== ${name} ${version} ==\n\n${read(licence).trim()}\n`;
  });
  const heading = 'agcl bundles the following packages. None of their code reaches a generated parser.\n';
  writeFileSync(join(into, 'THIRD-PARTY-NOTICES'), [heading, ...notices].join('\n'));
}
