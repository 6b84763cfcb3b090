import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../../pipeline.js';
import { LAUNCH_ELEMENT, type Launch, type PackedFile, type PackedInputs } from '../../workbench/server-protocol.js';
import type { Options } from '../options.js';
import type { Inputs } from '../study-grammar.js';

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Crect width='16' height='16' " +
  "rx='4' fill='%232563d9'/%3E%3Cpath d='M8 3.5v4m0 0-3.5 5M8 7.5l3.5 5' stroke='white' stroke-width='1.8' " +
  "stroke-linecap='round'/%3E%3C/svg%3E";

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

export function packFile({ name, content }: InputFile): PackedFile {
  return { name, base64: Buffer.from(content).toString('base64') };
}

export function packInputs({ file, configurations, overrides }: Inputs, { allow = [] }: Options): PackedInputs {
  const digest = digestOf(file.content);
  return { file: packFile(file), configurations: configurations.map(packFile), overrides, allowed: allow, digest };
}

/** The whole page. Its policy lets only its own script run, and lets that reach nothing but its own server. */
export function composePage(launch: Launch): string {
  const read = (name: string) => readFileSync(join(import.meta.dirname, '..', 'workbench', name), 'utf8');
  const script = read('page.js');
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'worker-src blob:',
    `connect-src ${launch.kind === 'served' ? "'self'" : "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>agcl workbench</title>
<link rel="icon" href="${ICON}">
<style>${read('page.css')}</style>
</head>
<body>
<noscript>The agcl workbench needs JavaScript.</noscript>
<script type="application/json" id="${LAUNCH_ELEMENT}">${JSON.stringify(launch).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
