import type { Topic } from '../topic.js';
import { wrongAndMended } from './wrong-and-mended.js';

/** Mistakes in what names stand for. */
export const NAME_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'circular-definition',
    kind: 'message',
    summary: 'A definition leads back to itself.',
    body:
      'A defined name merely stands for its right side, so it cannot be part of it, directly or through other ' +
      'definitions. Recursion is written with productions.',
    examples: wrongAndMended(
      "letter = 'a-z' + word char\nword char = letter + '_'\nword $ -> word char...",
      "letter = 'a-z'\nword char = letter + '_'\nword $ -> word char...",
    ),
    related: ['rule-ring'],
  },
  {
    name: 'duplicate-definition',
    kind: 'message',
    summary: 'A name is defined twice.',
    body:
      'The rules of several productions add up, but definitions do not. A member of an `enum` statement is a ' +
      'definition too.',
    examples: wrongAndMended(
      "sign = '+'\nsign = '-'\nnumber $ -> sign, '1'",
      "sign = '+' + '-'\nnumber $ -> sign, '1'",
    ),
    related: ['defined-and-produced'],
  },
  {
    name: 'defined-and-produced',
    kind: 'message',
    summary: 'A name is both defined with `=` and given rules with `->`.',
    body:
      'A name is either short for something else or a nonterminal with rules of its own. Turn the definition into ' +
      'one more rule, or use two names.',
    examples: wrongAndMended(
      'blank = \' \'\nblank -> "\\\\\\n"\ngap $ -> blank...',
      'blank -> \' \' | "\\\\\\n"\ngap $ -> blank...',
    ),
    related: ['duplicate-definition'],
  },
  {
    name: 'not-a-set',
    kind: 'message',
    summary: 'Something other than a set of characters stands in a set expression.',
    body:
      '`+`, `-`, `&` and `~` work on characters, ranges and names defined as sets. They do not work on keywords, ' +
      'on names that have rules, or on virtual productions. For a choice among those, use `|`.',
    examples: wrongAndMended('operator $ -> \'<\' + "<="', 'operator $ -> \'<\' | "<="'),
    related: ['empty-set'],
  },
  {
    name: 'reserved-name',
    kind: 'message',
    summary: 'A value is bound to a keyword of C or C++.',
    body:
      "The name after a colon becomes a parameter of the procedure's function. The parser counts as C++ if its " +
      'file has an extension such as `.cpp`, or the grammar has a `wrapper`.',
    examples: wrongAndMended(
      "(int) digit $ -> '0-9':default = default - '0';",
      "(int) digit $ -> '0-9':code = code - '0';",
    ),
    related: ['unportable-name', 'parser file name'],
  },
  {
    name: 'unportable-name',
    kind: 'message',
    summary: 'A value is bound to a word that some compilers reserve.',
    body: 'Words such as `restrict` and `bool` in C, or `requires` in C++, are keywords from some standard on.',
    examples: wrongAndMended("(int) flag $ -> '0-1':bool = bool - '0';", "(int) flag $ -> '0-1':bit = bit - '0';"),
    related: ['reserved-name'],
  },
  {
    name: 'name-clash',
    kind: 'message',
    summary: 'Two names give the same C constant.',
    body:
      'The header has a constant for each name, with `_` for each blank. Names that differ only in that way are ' +
      'two tokens in the grammar and one name in C.',
    examples: wrongAndMended(
      "entry $ -> first name, first_name\nfirst name -> 'a'\nfirst_name -> 'b'",
      "entry $ -> first name, second name\nfirst name -> 'a'\nsecond name -> 'b'",
    ),
    related: ['enum constant name'],
  },
  {
    name: 'no-start-symbol',
    kind: 'message',
    summary: 'Nothing says which token stands for the whole input.',
    body:
      'The start symbol is the name followed by `$`, or else the one that `grammar token` gives, or else the name ' +
      '`grammar`.',
    examples: wrongAndMended("list -> 'a'...", "list $ -> 'a'..."),
    related: ['several-start-symbols', 'grammar token'],
  },
  {
    name: 'several-start-symbols',
    kind: 'message',
    summary: 'More than one name is marked with `$`.',
    body: 'A parser has one start symbol. To accept either of two things, give it a rule for each.',
    examples: wrongAndMended(
      "word $ -> 'a-z'...\nnumber $ -> '0-9'...",
      "input $ -> word | number\nword -> 'a-z'...\nnumber -> '0-9'...",
    ),
    related: ['no-start-symbol'],
  },
  {
    name: 'undefined-token',
    kind: 'message',
    summary: 'A name has no definition and no rule.',
    body:
      'It never matches, so neither does any rule that needs it. If a real name is close, the message gives it. ' +
      '`eof` is not built in: define it as the code that ends your input.\n\n' +
      'A grammar with no sets and no keywords draws no such warning. There the undefined names are the tokens of ' +
      'an outside scanner.',
    examples: wrongAndMended("digit = '0-9'\nnumber $ -> digit, digti?", "digit = '0-9'\nnumber $ -> digit, digit?"),
    related: ['unused-token'],
  },
  {
    name: 'unused-token',
    kind: 'message',
    summary: 'A token or definition plays no part in the grammar.',
    body:
      'A token is unused if neither the start symbol nor a disregarded token leads to it. A definition or type ' +
      'declaration is unused if nothing mentions its name. `eof` and the members of an `enum` are exempt.',
    examples: wrongAndMended(
      "value $ -> number\nnumber -> '0-9'...\nword -> 'a-z'...",
      "value $ -> number | word\nnumber -> '0-9'...\nword -> 'a-z'...",
    ),
    related: ['undefined-token'],
  },
];
