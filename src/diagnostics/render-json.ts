import type { Diagnostic, Severity } from './diagnostic.js';
import type { Edit } from './edits.js';
import { positionOf, type Span } from './source.js';

/** Lines and columns count from 1. The end is just past the last character. */
export interface JsonPlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface JsonEdit extends JsonPlace {
  readonly text: string;
}

export interface JsonDiagnostic extends JsonPlace {
  readonly type: 'diagnostic';
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related?: readonly (JsonPlace & { readonly message: string })[];
  readonly notes?: readonly string[];
  readonly fix?: string;
  /** Those of the first quick fix. */
  readonly edits?: readonly JsonEdit[];
  readonly quickFixes?: readonly { readonly title: string; readonly edits: readonly JsonEdit[] }[];
  /** Some codes add fields, such as a conflict's `example`. */
  readonly [field: string]: unknown;
}

/** The message as plain data, ready for `JSON.stringify`. */
export function toJson(diagnostic: Diagnostic): JsonDiagnostic {
  const { code, severity, message, span, related, notes, fix, data } = diagnostic;
  const quickFixes = diagnostic.quickFixes?.map(({ title, edits }) => ({ title, edits: edits.map(toJsonEdit) }));
  return {
    type: 'diagnostic',
    code,
    severity,
    message,
    ...toPlace(span),
    ...(related?.length
      ? { related: related.map((place) => ({ message: place.message, ...toPlace(place.span) })) }
      : {}),
    ...(notes?.length ? { notes } : {}),
    ...(fix ? { fix } : {}),
    ...(quickFixes?.length ? { edits: quickFixes[0].edits, quickFixes } : {}),
    ...data,
  };
}

export function toJsonEdit({ span, text }: Edit): JsonEdit {
  return { ...toPlace(span), text };
}

export function toPlace({ source, start, end }: Span): JsonPlace {
  const last = positionOf(source, end);
  return { file: source.name, ...positionOf(source, start), endLine: last.line, endColumn: last.column };
}
