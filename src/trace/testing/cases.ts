import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { type Position, type Source, type Span, startOf } from '../../diagnostics/source.js';
import type { Settings } from '../../grammar/settings.js';
import { MAX_MESSAGES } from '../../syntax/limits.js';
import { bytesOf, encodingFor, readQuoted } from '../formats/quoted-text.js';
import { withHidden } from '../input/hidden-characters.js';
import type { Trial } from './trials.js';

export interface Case {
  readonly verdict: 'accept' | 'reject';
  /** Where the first error must be. */
  readonly position?: Position;
  readonly input: Uint8Array;
  readonly span: Span;
  /** Where the input's byte at `offset` is written. */
  spanAt(offset: number): Span;
}

const FIX = 'Write `accept "text"`, `reject "text"` or `reject 1:3 "text"`.';
const HEAD = /^(accept|reject)\b\s*(?:(\d+)\s*:\s*(\d+)\s*)?/i;

/** Reads a `.cases` file. A line with a mistake in it is reported, and the others still count. */
export function readCases(
  source: Source,
  settings: Pick<Settings, 'utf8'>,
): { cases: Case[]; diagnostics: Diagnostic[] } {
  const cases: Case[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { 0: line, index } of source.text.matchAll(/\S[^\n]*/g)) {
    if (line.startsWith('#')) continue;
    const read = readCase({ source, start: index, end: index + line.trimEnd().length }, settings);
    if ('verdict' in read) cases.push(read);
    else if (diagnostics.length < MAX_MESSAGES) diagnostics.push(read);
  }
  if (cases.length + diagnostics.length === 0) {
    diagnostics.push(diagnostic('no-cases', startOf(source), 'this file holds no cases', { fix: FIX }));
  }
  return { cases, diagnostics };
}

/** Undefined if the case passes. */
export function failureOf({ verdict, position, input }: Case, { error, result }: Trial): string | undefined {
  if (error === undefined)
    return verdict === 'accept' ? undefined : 'this input should be rejected, but it was accepted';
  const found = `${error.line}:${error.column}: ${withHidden(error.message, input, error.offset)}`;
  if (verdict === 'accept') {
    return `this input should be accepted, but it ${result === 'accepted' ? 'recovered from an error' : 'was rejected'} at ${found}`;
  }
  if (position === undefined || (position.line === error.line && position.column === error.column)) return undefined;
  return `the first error should be at ${position.line}:${position.column}, but it is at ${found}`;
}

function readCase(span: Span, settings: Pick<Settings, 'utf8'>): Case | Diagnostic {
  const { source } = span;
  const line = source.text.slice(span.start, span.end);
  const within = (start: number, end: number) => ({ source, start: span.start + start, end: span.start + end });
  const bad = (message: string, start: number, end = line.length) =>
    diagnostic('bad-case', within(start, end), message, { fix: FIX });

  const [head, word, row, column] = HEAD.exec(line) ?? [];
  if (head === undefined) return bad('a case begins with `accept` or `reject`', 0);
  const verdict = word.toLowerCase() === 'accept' ? 'accept' : 'reject';
  const position = row === undefined ? undefined : { line: Number(row), column: Number(column) };
  if (position && verdict === 'accept') return bad('only `reject` takes a line and column', 0, head.trimEnd().length);
  if (line[head.length] !== '"') return bad('expected the input, in double quotes', head.length);
  const quoted = readQuoted(line, head.length);
  if ('problem' in quoted) return bad(quoted.problem, quoted.start, quoted.end);
  const extra = line.slice(quoted.end).search(/\S/);
  if (extra >= 0 && line[quoted.end + extra] !== '#')
    return bad('only a comment may follow the input', quoted.end + extra);

  const encoding = encodingFor(quoted.parts, settings);
  const spanAt = (offset: number) => {
    const again = readQuoted(line, head.length);
    let length = 0;
    const part = ('parts' in again ? again.parts : []).find((each) => {
      length += bytesOf([each], encoding).length;
      return length > offset;
    });
    const start = part?.offset ?? again.end - 1;
    return within(start, start + 1);
  };
  return { verdict, position, input: bytesOf(quoted.parts, encoding), span, spanAt };
}
