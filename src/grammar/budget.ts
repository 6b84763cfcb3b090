import type { Span } from '../diagnostics/source.js';

/** A step is about one range of a set, or one parameter of a procedure. */
const MOST_STEPS = 10_000_000;
/** What a rule weighs, which allows 500,000 of them. */
export const RULE_STEPS = 20;

export class GrammarTooLarge extends Error {
  constructor(
    readonly span: Span | undefined,
    message = 'the grammar is too large once its sets and virtual productions are worked out',
  ) {
    super(message);
  }
}

/** Bounds the work of building a grammar, where a short text can stand for a great deal. */
export class Budget {
  private spent = 0;

  /** Throws `GrammarTooLarge`, at `span`, when the budget runs out. */
  spend(steps: number, span: Span | undefined): void {
    this.spent += steps;
    if (this.spent > MOST_STEPS) throw new GrammarTooLarge(span);
  }
}
