import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { makeSource, type Source, startOf } from '../../diagnostics/source.js';
import { MAX_FILE_BYTES } from '../../syntax/limits.js';

const SAMPLE_LENGTH = 1000;
const FOREIGN_DIRECTIVE = /^%(?:%|\{|(?:token|union|start|left|right|type|define|code|option|top|[xs])\b)/m;

export function checkSize({ name, content }: { name: string; content: string | Uint8Array }): Diagnostic | undefined {
  if (content.length <= MAX_FILE_BYTES) return undefined;
  const message = `this file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`;
  return diagnostic('limit', startOf(makeSource(name, '')), message);
}

export function checkEmpty(source: Source): Diagnostic | undefined {
  if (/\S/.test(source.text)) return undefined;
  return diagnostic('empty-file', startOf(source), 'this file is empty', {
    fix: 'A grammar needs at least one production, such as `grammar -> "hello"`.',
  });
}

/** For a file that did not parse: one that does may hold any byte in its comments and C code. */
export function checkBinary(source: Source): Diagnostic | undefined {
  const sample = source.text.slice(0, SAMPLE_LENGTH);
  const controls = sample.replace(/[\t-\r -\uffff]/g, '').length;
  if (!source.text.includes('\0') && (controls < 4 || controls * 20 < sample.length)) return undefined;
  // Its lines are not worth showing.
  return diagnostic('binary-file', startOf(makeSource(source.name, '')), 'this is a binary file, not text', {
    fix: 'Check the name. If the file is UTF-16, save it as UTF-8 or with a byte order mark.',
  });
}

/** For a file that did not parse: is it written for another tool? */
export function checkYaccOrLex(source: Source): Diagnostic | undefined {
  const { text } = source;
  const directive = FOREIGN_DIRECTIVE.exec(text);
  if (!directive) return undefined;
  const isYacc = /^%(?:token|union|start|left|right|type|define)\b/m.test(text);
  const isLex = /^%(?:option|top|[xs])\b|\byy(?:text|wrap|leng)\b/m.test(text) || !/^[ \t]*\w*[ \t]*:/m.test(text);
  const span = { source, start: directive.index, end: directive.index + directive[0].length };
  const [kind, fix] =
    isLex && !isYacc
      ? [
          'lex or flex',
          "Write tokens as rules in the grammar, as in `number -> '0-9'...`, and list them in `[ scan {number} ]`.",
        ]
      : ['yacc or bison', 'Run `agcl --import` on it, once, to get a .syn grammar.'];
  return diagnostic('yacc-or-lex', span, `this looks like a ${kind} file, not a .syn grammar`, { fix });
}
