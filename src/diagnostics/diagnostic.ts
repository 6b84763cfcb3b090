import { CODES, type Code } from './codes.js';
import type { QuickFix } from './edits.js';
import type { Span } from './source.js';

export type Severity = 'error' | 'warning';

export interface RelatedPlace {
  readonly message: string;
  readonly span: Span;
}

export interface DiagnosticDetails {
  readonly related?: readonly RelatedPlace[];
  /** Further lines of explanation, shown as they are. */
  readonly notes?: readonly string[];
  /** What to change, as a sentence. */
  readonly fix?: string;
  /** The ways to make that change by editing the file, best first. */
  readonly quickFixes?: readonly QuickFix[];
  /** Extra fields of the JSON form, such as a conflict's `example`. */
  readonly data?: Readonly<Record<string, unknown>>;
}

export interface Diagnostic extends DiagnosticDetails {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
}

export function diagnostic(code: Code, span: Span, message: string, details: DiagnosticDetails = {}): Diagnostic {
  return { code, severity: CODES[code], message, span, ...details };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
