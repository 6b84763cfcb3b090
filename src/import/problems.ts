import type { Code } from '../diagnostics/codes.js';
import { type Diagnostic, diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { MAX_MESSAGES } from '../syntax/limits.js';

/** Thrown, once the mistake is reported, where nothing after it can be trusted. */
export const GIVEN_UP = Symbol('given up');

/** What an import has found wrong so far. */
export class Problems {
  readonly diagnostics: Diagnostic[] = [];
  private readonly counts = new Map<Code, number>();

  get hasErrors(): boolean {
    return hasErrors(this.diagnostics);
  }

  report(code: Code, span: Span, message: string, fix?: string): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= MAX_MESSAGES + 1) this.diagnostics.push(diagnostic(code, span, message, { fix }));
  }

  /** A mistake that bison would refuse too. */
  fault(span: Span, message: string, fix?: string): void {
    this.report('bad-yacc', span, message, fix);
  }

  giveUp(code: Code, span: Span, message: string, fix?: string): never {
    this.report(code, span, message, fix);
    throw GIVEN_UP;
  }
}
