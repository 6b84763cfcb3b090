import { readdirSync, readFileSync } from 'node:fs';
import { textOf } from '../../src/diagnostics/source.js';
import { readDocument } from '../../src/language/index.js';
import { projectPath } from '../support/folders.js';

/** Reads a grammar in which `‸` marks the cursor. */
export function at(marked: string, options = {}) {
  const document = readDocument({ name: 'calc.syn', content: marked.replace('‸', '') }, options);
  return [document, marked.indexOf('‸')] as const;
}

/** The text with each span between « and ». */
export function marking(text: string, spans) {
  return spans.reduceRight(
    (marked, span) => `${marked.slice(0, span.start)}«${textOf(span)}»${marked.slice(span.end)}`,
    text,
  );
}

export const EXAMPLES = ['examples', 'bench/workloads'].flatMap((folder) =>
  readdirSync(projectPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.syn') && !name.includes('node_modules'))
    .map((name) => ({ name, content: readFileSync(projectPath(folder, name), 'utf8') })),
);
