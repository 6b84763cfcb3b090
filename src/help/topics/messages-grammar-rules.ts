import type { Topic } from '../topic.js';
import { wrongAndMended } from './wrong-and-mended.js';

/** Mistakes in rules and their values. */
export const RULE_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'lone-name',
    kind: 'message',
    summary: 'A name stands alone on a line, and no rule follows.',
    body: 'The line is ignored: it adds no rule, not even an empty one. An empty rule is an arrow with nothing after it.',
    examples: wrongAndMended("top $ -> sign, '1'\nsign\nsign -> '-'", "top $ -> sign, '1'\nsign ->\nsign -> '-'"),
    related: ['syntax'],
  },
  {
    name: 'unskipped-space',
    kind: 'message',
    summary: 'No white space is skipped after an element outside any lexeme.',
    body:
      'Equal virtual productions are one token. Once a lexeme uses one, such as `digit...`, it skips nothing, inside ' +
      'or after it, wherever it stands. Give it a production of its own and list that in `lexeme`. Nothing is ' +
      "skipped after an alias either, if a lexeme writes out its definition: with `newline = '\\n'` and `'\\n'` in a " +
      'comment, spell the character the same way in both places. Where the white space is meant to count, allow the ' +
      'warning.',
    examples: wrongAndMended(
      "[ disregard ' ' ]\n[ lexeme {real} ]\ntop $ -> '0-9'..., ':', real, ';'\nreal -> '0-9'..., '.'",
      "[ disregard ' ' ]\n[ lexeme {real, label} ]\ntop $ -> label, ':', real, ';'\nreal -> '0-9'..., '.'\nlabel -> '0-9'...",
    ),
    related: ['disregard', 'lexeme'],
  },
  {
    name: 'type-clash',
    kind: 'message',
    summary: 'One token is given two types.',
    body:
      'A cast on any production or declaration of a name holds for all of them, and the others may leave it out. ' +
      'Types are compared as text, apart from spacing. Names defined as the same set or token share one type.',
    examples: wrongAndMended(
      "(int) bit $ -> '0' = 0;\n(long) bit -> '1' = 1;",
      "(int) bit $ -> '0' = 0;\nbit -> '1' = 1;",
    ),
    related: ['value-type'],
  },
  {
    name: 'void-value',
    kind: 'message',
    summary: 'A name is bound to an element that has no value.',
    body:
      'A nonterminal with no cast has the `default token type`, which is `void` unless you set it. A repetition ' +
      'never has a value. `x?`, `{ }` and `[ ]` have one only if they hold no procedure and all their rules start ' +
      'with one type.',
    examples: wrongAndMended(
      "(int) top $ -> digit:d = d;\ndigit -> '0-9':c = c - '0';",
      "(int) top $ -> digit:d = d;\n(int) digit -> '0-9':c = c - '0';",
    ),
    related: ['value-type', 'default token type'],
  },
  {
    name: 'duplicate-parameter',
    kind: 'message',
    summary: 'One name is bound twice in a rule.',
    body:
      'The names after `:` become the parameters of one C function, so each must differ from the others in its ' +
      'rule.',
    examples: wrongAndMended("(int) pair $ -> '0-9':d, '0-9':d = d + d;", "(int) pair $ -> '0-9':a, '0-9':b = a + b;"),
    related: ['void-value'],
  },
  {
    name: 'value-type',
    kind: 'message',
    summary: 'A rule with no procedure has another type than its first element.',
    body:
      "Such a rule leaves its first element's value where it is, with no conversion. If the types differ, the bits " +
      'of one are read as the other; if the element is `void`, the value is whatever was there before. A procedure ' +
      'makes C convert the value.',
    examples: wrongAndMended(
      "(double) real $ -> whole\n(int) whole -> '0-9':c = c - '0';",
      "(double) real $ -> whole:n = n;\n(int) whole -> '0-9':c = c - '0';",
    ),
    related: ['type-clash', 'void-value'],
  },
  {
    name: 'rule-ring',
    kind: 'message',
    summary: 'A token derives itself without taking any input.',
    body:
      'The parser could go round the ring for ever. A ring may pass through longer rules, if their other elements ' +
      'can be empty. Repeating or disregarding something that can be empty makes one too.',
    examples: wrongAndMended(
      "value $ -> item | 'v'\nitem -> value | 'i'",
      "value $ -> item | 'v'\nitem -> '(', value, ')' | 'i'",
    ),
    related: ['circular-definition', 'no-finite-input'],
  },
  {
    name: 'no-finite-input',
    kind: 'message',
    summary: 'Every rule of a token leads back to it, so it matches nothing.',
    body:
      'A recursive token needs a rule to start from. Tokens that fail only because they need this one are not ' +
      'reported.',
    examples: wrongAndMended("list $ -> list, ',', 'x'", "list $ -> 'x' | list, ',', 'x'"),
    related: ['rule-ring'],
  },
  {
    name: 'empty-set',
    kind: 'message',
    summary: 'A set has no members.',
    body:
      'No character matches it, so no rule that needs it can finish. Most often `&` was written for `+`, or the ' +
      'sides of `-` are the wrong way round.',
    examples: wrongAndMended(
      "letter = 'a-z' & 'A-Z'\nword $ -> letter...",
      "letter = 'a-z' + 'A-Z'\nword $ -> letter...",
    ),
    related: ['not-a-set'],
  },
  {
    name: 'repeated-eof',
    kind: 'message',
    summary: 'A repetition takes in the end of input.',
    body:
      '`~` gives every code that is not in a set, and that includes `eof`. The end of input is read again each ' +
      'time it is taken, so a loop that accepts it is not stopped by it, and the parse ends in a syntax error. The ' +
      'same holds for a recursive rule or a disregarded token that `eof` alone can satisfy.',
    examples: wrongAndMended(
      "eof = -1\ncomment $ -> '#', ~'\\n'..., '\\n'",
      "eof = -1\ncomment $ -> '#', ~('\\n' + eof)..., '\\n'",
    ),
    related: ['eof token'],
  },
  {
    name: 'recovery-without-eof',
    kind: 'message',
    summary: 'The grammar recovers from errors but has no `eof`.',
    body:
      'Recovery drops input until parsing can go on, and gives up at `eof`. Without a set of that name, or of the ' +
      'name that `eof token` gives, it does not know where the input ends.',
    examples: wrongAndMended("line $ -> 'a', ';' | error, ';'", "eof = -1\nline $ -> 'a', ';' | error, ';'"),
    related: ['two-recoveries', 'auto resynch'],
  },
  {
    name: 'two-recoveries',
    kind: 'message',
    summary: 'The grammar uses `error` and also turns `auto resynch` on.',
    body: 'A parser recovers in one way. The rules with `error` win, and `auto resynch` does nothing.',
    examples: wrongAndMended(
      "[ auto resynch ]\neof = -1\nline $ -> 'a', ';' | error, ';'",
      "eof = -1\nline $ -> 'a', ';' | error, ';'",
    ),
    related: ['recovery-without-eof', 'auto resynch'],
  },
];
