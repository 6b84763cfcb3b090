// Packs the VS Code extension, with the built agcl inside it. Usage: node scripts/pack-extension.js [FOLDER]
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { zipSync } from 'fflate';
import { commonOptions, root } from './build/options.js';
import { writeNotices } from './build/write-notices.js';

/** Where each file or folder goes, and where it comes from. */
const COPIES = {
  'README.md': 'editors/vscode/README.md',
  'LICENSE.txt': 'LICENSE',
  'language-configuration.json': 'editors/vscode/language-configuration.json',
  'syn.tmLanguage.json': 'editors/syn.tmLanguage.json',
  'agcl/bin': 'bin',
  'agcl/dist/cli': 'dist/cli',
  'agcl/dist/THIRD-PARTY-NOTICES': 'dist/THIRD-PARTY-NOTICES',
};

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

function vsixManifest({ name, version, publisher, displayName, description, engines }) {
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/></Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`;
}

async function assemble(stage, manifest) {
  const extension = join(stage, 'extension');
  for (const [to, from] of Object.entries(COPIES)) cpSync(join(root, from), join(extension, to), { recursive: true });
  const { metafile } = await build({
    ...commonOptions,
    entryPoints: ['editors/vscode/extension.js'],
    platform: 'node',
    external: ['vscode'],
    minify: true,
    outdir: extension,
  });
  writeNotices(Object.keys(metafile.inputs), extension);
  writeFileSync(join(extension, 'package.json'), JSON.stringify(manifest, undefined, 2));
  writeFileSync(join(stage, 'extension.vsixmanifest'), vsixManifest(manifest));
  writeFileSync(join(stage, '[Content_Types].xml'), CONTENT_TYPES);
}

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const manifest = { ...readJson('editors/vscode/package.json'), version: readJson('package.json').version };
const folder = resolve(process.argv[2] ?? join(root, 'build'));
const target = join(folder, `agcl-${manifest.version}.vsix`);
const stage = mkdtempSync(join(tmpdir(), 'agcl-extension-'));
try {
  await assemble(stage, manifest);
  const files = glob.sync('**', { cwd: stage }).map((name) => [name, readFileSync(join(stage, name))]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(target, zipSync(Object.fromEntries(files)));
  console.log(relative('.', target));
} finally {
  rmSync(stage, { recursive: true, force: true });
}
