import type { Topic } from '../topic.js';
import { wrongAndMended } from './wrong-and-mended.js';

const WORDS = "top $ -> word, ';'\nword -> 'a-z'...";
const SIGNS = "top $ -> e, ';'\ne -> 'x' | e, '-', e | '-', e %prec negate";
const LIST = "list(item) -> item | list(item), ',', item";

/** Mistakes in the statements of a scanned grammar, in `%prec`, and in rules with parameters. */
export const SCANNING_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'not-in-pattern',
    kind: 'message',
    summary: 'A pattern holds something that only a phrase may.',
    body:
      'The rules of a scanned or disregarded token, and of all that they use, are matched by the scanner in one go. ' +
      "So nothing can run part way through: only the token's own rules may end in a procedure, which reads the " +
      'whole text from `RULE_SPAN`. Immediate actions, `@`, `%prec` and `error` belong in phrases.',
    examples: wrongAndMended(
      "[ scan {number} ]\ntop $ -> number, ';'\nnumber -> digit...\ndigit -> '0-9' = count();",
      "[ scan {number} ]\ntop $ -> number, ';'\nnumber -> digit... = count();\ndigit -> '0-9'",
    ),
    related: ['pattern', 'procedure of a token'],
  },
  {
    name: 'misplaced-not',
    kind: 'message',
    summary: "`%not` stands somewhere other than at the end of a token's own rule.",
    body:
      'It looks at the character after a whole token, so it has no meaning in a phrase, between brackets, in a ' +
      'helper of a token, or in a grammar with no `scan`.',
    examples: wrongAndMended(
      "[ scan {real} ]\ntop $ -> real, ';'\nreal -> {'0-9'..., '.' %not '.'}",
      "[ scan {real} ]\ntop $ -> real, ';'\nreal -> '0-9'..., '.' %not '.'",
    ),
    related: ['%not', 'scan'],
  },
  {
    name: 'no-precedence',
    kind: 'message',
    summary: 'What follows `%prec` has no level.',
    body:
      'List it in `left`, `right` or `nonassoc`. A name that is there only for `%prec` needs no definition and ' +
      'no rule.',
    examples: wrongAndMended(`[ left {'-'} ]\n${SIGNS}`, `[\n  left {'-'}\n  right {negate}\n]\n${SIGNS}`),
    related: ['%prec', 'precedence'],
  },
  {
    name: 'wrong-arguments',
    kind: 'message',
    summary: 'A use does not fit any rule with parameters.',
    body:
      'A use gives one element for each parameter. One name may have productions with different numbers of ' +
      'parameters. A parenthesis straight after a name always opens its arguments, so a set in parentheses needs ' +
      'a comma before it.',
    examples: wrongAndMended(`top $ -> list('a-z', ','), ';'\n${LIST}`, `top $ -> list('a-z'), ';'\n${LIST}`),
    related: ['rule with parameters'],
  },
  {
    name: 'endless-expansion',
    kind: 'message',
    summary: 'A rule with parameters leads back to itself with a larger argument.',
    body:
      'Each distinct use makes a token, so such a rule would make tokens without end. It may use itself with its ' +
      'parameters as they are, in any order, or with arguments that hold none of them.',
    examples: wrongAndMended(
      "top $ -> nest('a')\nnest(x) -> x | '(', nest({x, x}), ')'",
      "top $ -> nest('a')\nnest(x) -> x | '(', nest(x), nest(x), ')'",
    ),
    related: ['rule with parameters', 'limit'],
  },
  {
    name: 'no-effect',
    kind: 'message',
    summary: 'A statement does nothing in a scanned grammar.',
    body:
      'With `scan`, the longest match ends each token and keywords are reserved. That leaves nothing for `lexeme`, ' +
      '`subgrammar`, `distinguish lexemes`, `distinguish keywords` or `reserve keywords` to do. Nor does ' +
      '`contextual` do anything for a keyword or character that no phrase uses.',
    examples: wrongAndMended(`[\n  scan {word}\n  lexeme {word}\n]\n${WORDS}`, `[ scan {word} ]\n${WORDS}`),
    related: ['scan', 'contextual'],
  },
  {
    name: 'disregarded-in-phrase',
    kind: 'message',
    summary: 'A phrase of a scanned grammar asks for a token that the scanner skips.',
    body:
      'The parser never sees a disregarded token, so the rule cannot match. If the token is also `contextual`, the ' +
      'parser gets it wherever it could shift it, and it is skipped everywhere else.',
    examples: wrongAndMended(
      `[\n  scan {word}\n  disregard note\n]\ntop $ -> note, word, ';'\nword -> 'a-z'...\nnote -> '#', '0-9'`,
      `[\n  scan {word}\n  disregard note\n  contextual {note}\n]\ntop $ -> note, word, ';'\nword -> 'a-z'...\nnote -> '#', '0-9'`,
    ),
    related: ['disregard', 'contextual'],
  },
];
