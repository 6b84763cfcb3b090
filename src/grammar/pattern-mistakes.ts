import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Expression } from '../syntax/syntax-file.js';

const ONLY_IN_PHRASES = {
  procedure: [
    "a procedure cannot stand here: in a pattern, only a scanned or disregarded token's own rules have one",
    "Move the work to the procedure of the token's own rule, which reads the text from `RULE_SPAN`.",
  ],
  action: [
    'an immediate action cannot stand in a pattern',
    "Move the work to the procedure of the token's own rule, which runs once the whole token has matched.",
  ],
  span: [
    'a span cannot be bound in a pattern',
    "Read the token's whole text from `RULE_SPAN`, or bind its span in the phrase that uses it.",
  ],
  level: ['`%prec` cannot stand in a pattern, which has no conflicts', 'Remove it. The longest match decides.'],
  error: ['the error token cannot stand in a pattern', 'Use it in a phrase, or name the mistake with a scanned token.'],
} as const;

/** `token` is the first that leads to the pattern. */
export function notInPattern(what: keyof typeof ONLY_IN_PHRASES, span: Span, token: Expression): Diagnostic {
  const [message, fix] = ONLY_IN_PHRASES[what];
  const related = [{ message: 'this is a pattern because of the token named here', span: token.span }];
  return diagnostic('not-in-pattern', span, message, { related, fix });
}

export function misplacedNot({ span }: Expression): Diagnostic {
  return diagnostic('misplaced-not', span, "`%not` can end only a scanned or disregarded token's own rule", {
    fix: 'Move it to a rule of a name that `scan` lists, outside any brackets.',
  });
}
