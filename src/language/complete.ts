import { makeSource, type Span } from '../diagnostics/source.js';
import { type Completion, codeCompletions, namesFor, settingCompletions, valuesFor } from './completion-lists.js';
import type { GrammarDocument } from './document.js';
import { type Piece, readPieces } from './pieces.js';

export type { Completion } from './completion-lists.js';

export interface Completions {
  /** What an item replaces: all the words of the name that is being typed. */
  readonly span: Span;
  /** Whatever may stand there. The editor picks those that fit what is typed. */
  readonly items: readonly Completion[];
}

/** No name can come here without a comma. */
const AFTER_ELEMENT = /[.?)\]}'";][ \t]*$/;
const MARKS: readonly Completion[] = ['%prec', '%not'].map((label) => ({
  label,
  kind: 'statement',
  text: `${label} `,
}));

export function completionsAt(document: GrammarDocument, offset: number): Completions | undefined {
  const { source, nestComments } = document;
  // The role that one more letter would have tells what belongs here, even where nothing is typed yet.
  const pieces = readPieces(makeSource(source.name, `${source.text.slice(0, offset)}x`), nestComments);
  const piece = pieces.at(-1);
  if (!piece || piece.span.end !== offset + 1) return undefined;
  if (piece.role === 'code') return codeCompletions(document, piece.span, offset);
  const span = { source, start: piece.span.start, end: offset };
  const items = itemsFor(document, piece, pieces, span);
  return items.length > 0 ? { span, items } : undefined;
}

function itemsFor(
  document: GrammarDocument,
  { role }: Piece,
  before: readonly Piece[],
  span: Span,
): readonly Completion[] {
  if (role === 'setting') return settingCompletions(span);
  if (role === 'value') return valuesFor(document, before.at(-2)?.text ?? '', span);
  if (role === 'mark') return MARKS;
  if (role === 'head') return namesFor(document, span, []);
  if (role !== 'use' || AFTER_ELEMENT.test(span.source.text.slice(Math.max(0, span.start - 20), span.start))) return [];
  const head = before.findLastIndex((each) => each.role === 'head' || each.role === 'statement');
  const parameters = before.slice(head + 1).filter((each) => each.role === 'parameter');
  return namesFor(
    document,
    span,
    parameters.map(({ text }) => text),
  );
}
