import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Lexicon, Pattern, PatternRule } from '../grammar/lexicon.js';
import { checkRecursion } from './check-recursion.js';
import type { BeginningOf } from './find-beginnings.js';
import type { Delimiter, DelimitersOf } from './find-delimiters.js';

/** Reports what keeps the patterns from becoming an automaton. */
export function checkPatterns(lexicon: Lexicon, beginningOf: BeginningOf, delimitersOf: DelimitersOf): Diagnostic[] {
  const ofRules = lexicon.patterns.flatMap((pattern) =>
    pattern.rules.flatMap((rule) => {
      const delimiters = delimitersOf(rule, pattern);
      return [
        ...checkBindings(rule, delimiters),
        ...delimiters.flatMap((delimiter) => checkDelimiter(delimiter, rule, pattern, beginningOf)),
      ];
    }),
  );
  return [...checkRecursion(lexicon, delimitersOf), ...checkEmptyTokens(lexicon, beginningOf), ...ofRules];
}

function checkEmptyTokens({ tokens, patterns }: Lexicon, beginningOf: BeginningOf): Diagnostic[] {
  return tokens.flatMap(({ rules, pattern }) => {
    const { display, optional } = patterns[pattern];
    const empty = rules.find(({ elements }) => optional || beginningOf(elements).nullable);
    if (!empty) return [];
    return diagnostic('empty-token', empty.span, `the token \`${display}\` can be empty`, {
      fix: 'Make it match at least one character, as with `...` in place of `?...`. Make it optional where it is used.',
    });
  });
}

function checkBindings({ elements }: PatternRule, delimiters: readonly Delimiter[]): Diagnostic[] {
  const found: Diagnostic[] = [];
  const used = new Set(elements.flatMap((element) => (element.kind === 'bound' ? element.name : [])));
  elements.forEach((element, index) => {
    if (element.binding !== undefined && !used.has(element.binding)) {
      found.push(
        diagnostic('bad-binding', element.span, `no closer in this rule uses the binding \`${element.binding}\``, {
          fix: "Remove it. The parts of a pattern have no values: a token's procedure reads its text from `RULE_SPAN`.",
        }),
      );
    }
    if (element.kind !== 'bound') return;
    const place = elements.findIndex(({ binding }) => binding === element.name);
    const which = delimiters.findIndex(({ at, end }) => at < index && index < end);
    const openerStart = which > 0 ? delimiters[which - 1].end : 0;
    if (which >= 0 && place >= openerStart && place < delimiters[which].at) return;
    const message =
      which < 0
        ? `\`${element.name}\` is a bound name, which can stand only in the closer that follows a repetition`
        : `\`${element.name}\` must be bound in this rule, in the opener of the repetition that it closes`;
    found.push(
      diagnostic('bad-binding', element.span, message, {
        fix: "Follow the form of `'[', '='?...:level, '[', ~eof?..., ']', level, ']'`.",
      }),
    );
  });
  return found;
}

function checkDelimiter(
  { at, nests, binds, repetition }: Delimiter,
  { elements, span }: PatternRule,
  { rules, display }: Pattern,
  beginningOf: BeginningOf,
): Diagnostic[] {
  const report = (message: string, fix: string) => [diagnostic('bad-delimiter', span, message, { fix })];
  if (repetition.alternating) {
    return report('a repetition before a closer cannot alternate', 'Write `...` in place of `/...`.');
  }
  if (!nests) return [];
  if (rules.length > 1) {
    return report(`\`${display}\` nests, so it can have only one rule`, 'Give the rule that nests a name of its own.');
  }
  if (binds) return report(`\`${display}\` nests, so it can bind no name`, 'Close it with a keyword.');
  if (!beginningOf(elements.slice(0, at)).nullable) return [];
  return report(`\`${display}\` nests, so its opener cannot be empty`, 'Put what opens it before the repetition.');
}
