import type { Topic, TopicExample } from '../topic.js';

/** A `.y` file that draws a message, and the same one with the cause removed. */
function yaccFiles(wrong: string, mended: string): TopicExample[] {
  return [
    { caption: 'Wrong', language: 'text', text: wrong },
    { caption: 'Mended', language: 'text', text: mended },
  ];
}

export const IMPORT_MESSAGES: readonly Topic[] = [
  {
    name: 'bad-yacc',
    kind: 'message',
    summary: 'The file given to `--import` has a mistake that bison would refuse too.',
    body:
      'Nothing is written. Besides mistakes in the notation, this covers a symbol with no rules, a value with no ' +
      'type, and a count of conflicts other than `%expect` gives.',
    examples: yaccFiles("%%\nsum: NUMBER | sum '+' NUMBER;", "%token NUMBER\n%%\nsum: NUMBER | sum '+' NUMBER;"),
    related: ['cannot-import', 'yacc-or-lex'],
  },
  {
    name: 'cannot-import',
    kind: 'message',
    summary: "The `.y` file needs something that agcl's parsers do not do.",
    body:
      'Without it the grammar would mean something else, so nothing is written. Such are GLR and push parsers, ' +
      "skeletons other than that for C, `YYBACKUP`, and names from the inside of bison's parser.",
    examples: yaccFiles("%glr-parser\n%%\nword: 'a' | word 'a';", "%%\nword: 'a' | word 'a';"),
    related: ['not-imported', 'yacc interface'],
  },
  {
    name: 'not-imported',
    kind: 'message',
    summary: 'Part of the `.y` file is left out, which changes no parse.',
    body:
      "Such are bison's tracing and `%printer`, and a rule that can match no input, which bison drops too. The " +
      'grammar is written all the same.',
    examples: yaccFiles("%printer { } <>\n%%\nword: 'a' | word 'a';", "%%\nword: 'a' | word 'a';"),
    related: ['cannot-import', 'debug'],
  },
];
