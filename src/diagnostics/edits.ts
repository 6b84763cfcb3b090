import type { Span } from './source.js';

/** Puts `text` in place of `span`. An empty span inserts. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** A fix that a program can make. Its edits are in file order, do not overlap, and are applied together. */
export interface QuickFix {
  /** One short line, for a menu. */
  readonly title: string;
  readonly edits: readonly Edit[];
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits.reduceRight(
    (edited, edit) => edited.slice(0, edit.span.start) + edit.text + edited.slice(edit.span.end),
    text,
  );
}

export function oneEdit(title: string, span: Span, text: string): QuickFix[] {
  return [{ title, edits: [{ span, text }] }];
}

/** The fix for a slip of the pen, if what was meant is known. */
export function replaceWith(span: Span, text: string | undefined): QuickFix[] {
  return text === undefined ? [] : oneEdit(`Change to \`${text}\``, span, text);
}
