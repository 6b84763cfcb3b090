import type { Edit, QuickFix } from '../diagnostics/edits.js';
import type { Source } from '../diagnostics/source.js';
import { endOfLine } from './characters.js';
import type { SyntaxFile } from './syntax-file.js';

/** What may follow on a line without the end of the line being inside anything. */
const REST_OF_LINE = /^[ \t]*(\]?)[ \t]*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/[ \t]*)?$/;

/** Adds a line to the end of the file, where any statement may stand. */
export function appendStatement(source: Source, statement: string): Edit {
  const { length } = source.text;
  return {
    span: { source, start: length, end: length },
    text: `${/[^\n]$/.test(source.text) ? '\n' : ''}${statement}\n`,
  };
}

/** Adds a setting after all the others, so that it overrides them, or else as a section near the top of the file. */
export function addSetting({ source, parameters, attributes, prologue }: SyntaxFile, setting: string): Edit {
  const { text } = source;
  const section = `[ ${setting} ]`;
  const insert = (at: number, added: string): Edit => ({ span: { source, start: at, end: at }, text: added });
  const last = [parameters.at(-1), attributes.at(-1)]
    .flatMap((each) => each?.span ?? [])
    .sort((a, b) => b.start - a.start)[0];
  const after = last?.end ?? (prologue && prologue.span.end + 1);
  if (after === undefined) return insert(/^(?:\/\/.*\n)*/.exec(text)?.[0].length ?? 0, `${section}\n`);

  const lineEnd = endOfLine(text, after);
  const rest = REST_OF_LINE.exec(text.slice(after, lineEnd));
  if (!rest) return appendStatement(source, section);
  if (!last || rest[1]) return insert(lineEnd, `\n${section}`);
  const indent = text.slice(text.lastIndexOf('\n', last.start) + 1, last.start).replace(/\S/g, ' ');
  return insert(lineEnd, `\n${indent}${setting}`);
}

export function byDefining(source: Source, definition: string): QuickFix[] {
  return [{ title: `Add \`${definition}\``, edits: [appendStatement(source, definition)] }];
}
