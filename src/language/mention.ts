import type { Span } from '../diagnostics/source.js';

/** What a name stands for. Mentions of one thing share one object. */
export interface Referent {
  /** A `token` is any name of the whole file: a nonterminal, a definition, or one that nothing defines. */
  readonly kind: 'token' | 'template' | 'parameter' | 'binding';
  readonly name: string;
}

export interface Mention {
  readonly referent: Referent;
  readonly span: Span;
  /** It heads a production or a definition, or brings in a parameter or a binding. */
  readonly defines: boolean;
  /** It stands in C, where each blank of the name is `_`. */
  readonly inC?: boolean;
  /** The whole C identifier, where the name is only a part, as in `calc_sum_token`. */
  readonly within?: Span;
}

/** The cursor may stand at either end. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function asCName(name: string): string {
  return name.replaceAll(' ', '_');
}
