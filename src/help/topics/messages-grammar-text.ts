import type { Topic } from '../topic.js';
import { wrongAndMended } from './wrong-and-mended.js';

/** Mistakes in the text of a grammar and in its settings. */
export const TEXT_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'syntax',
    kind: 'message',
    summary: 'The text at this place does not fit the notation.',
    body:
      'The message says what was expected and what was found. The usual causes are a missing comma between two ' +
      'elements, and a line that was meant to go on but does not end in `,`, `|`, `=` or a set operator.\n\n' +
      'The faulty rule or statement is skipped and reading resumes at the next, so one run shows every such ' +
      'mistake.',
    examples: wrongAndMended("pair $ -> 'a' 'b'", "pair $ -> 'a', 'b'"),
    related: ['unclosed'],
  },
  {
    name: 'unclosed',
    kind: 'message',
    summary: 'A bracket, string, comment or C expression is opened and never closed.',
    body:
      'The place given is where it opens. A short procedure counts as open until its `;`.\n\n' +
      'An unclosed comment or block of C takes in the rest of the file, so nothing after it is checked.',
    examples: wrongAndMended('answer $ -> {"yes" | "no"', 'answer $ -> {"yes" | "no"}'),
    related: ['syntax'],
  },
  {
    name: 'bad-character',
    kind: 'message',
    summary: 'A character, number or keyword is not well formed.',
    body:
      'Single quotes hold one character or one range. An octal or hex escape is at most 255. A keyword has at ' +
      'least one character, and no NUL.\n\n' +
      'Without `utf8` the input is bytes, so a character that Windows-1252 has no byte for cannot be written.',
    examples: wrongAndMended("word $ -> 'a-zA-Z'...", "word $ -> 'a-z' + 'A-Z'..."),
    related: ['non-ascii', 'utf8'],
  },
  {
    name: 'unknown-escape',
    kind: 'message',
    summary: 'A backslash is followed by a character that makes no C escape.',
    body:
      'The backslash is dropped, as a C compiler would drop it. This often shows a Windows path whose backslashes ' +
      'should be doubled.',
    examples: wrongAndMended("sum $ -> 'a', '\\+', 'a'", "sum $ -> 'a', '+', 'a'"),
    related: ['bad-character'],
  },
  {
    name: 'non-ascii',
    kind: 'message',
    summary: 'A non-ASCII character is read as one byte, because `utf8` is off.',
    body:
      'Without `utf8` such a character means its Windows-1252 byte, however the grammar is saved. That byte will ' +
      'not match UTF-8 input, where the character takes two bytes or more. A grammar that is itself saved as ' +
      'Windows-1252 draws no warning.',
    examples: wrongAndMended('drink $ -> "café"', '[ utf8 ]\ndrink $ -> "café"'),
    related: ['utf8', 'bad-character'],
  },
  {
    name: 'empty-file',
    kind: 'message',
    summary: 'The syntax file holds nothing but white space.',
    body: 'A grammar needs at least one production, and a start symbol. Check that the file was saved.',
    examples: wrongAndMended('', 'greeting $ -> "hello"'),
    related: ['no-start-symbol'],
  },
  {
    name: 'binary-file',
    kind: 'message',
    summary: 'The file is not text.',
    body:
      'It does not read as a grammar, and holds a NUL byte or many control characters. UTF-16 is recognised only by its ' +
      'byte order mark, and looks binary without one, as in the example, where `␀` stands for NUL.',
    examples: wrongAndMended('s␀ ␀$␀ ␀-␀>␀ ␀0␀', 's $ -> 0'),
    related: ['empty-file'],
  },
  {
    name: 'yacc-or-lex',
    kind: 'message',
    summary: 'The file is written for yacc, bison, lex or flex.',
    body:
      'agcl builds only its own notation, into which `agcl --import` turns a file for yacc or bison. Its scanner can ' +
      'stay as it is. Otherwise tokens are rules over characters in the same file, so there is no scanner to write.',
    examples: wrongAndMended(
      "%token NUMBER\n%%\nsum: NUMBER | sum '+' NUMBER ;",
      "sum $ -> number | sum, '+', number\nnumber -> '0-9'...",
    ),
    related: ['syntax'],
  },
  {
    name: 'limit',
    kind: 'message',
    summary: 'The grammar is past one of the limits on size.',
    body:
      'The limits are far above what real grammars need, and keep a faulty or generated file from taking all the ' +
      'time and memory there is. The message names the limit that was passed.\n\n' +
      'A small grammar can reach the limit on states if the parser has to remember exponentially many things at ' +
      'once, such as which of the last twenty characters were `a`.',
    examples: wrongAndMended('code $ -> 0x100000000', 'code $ -> 0x10000'),
    related: ['state', 'universe'],
  },
  {
    name: 'unknown-parameter',
    kind: 'message',
    summary: 'A setting names no parameter.',
    body:
      'The line has no effect. If a real name is close, the message gives it. Letter case does not matter in a ' +
      "parameter's name, but the blanks between its words do.",
    examples: wrongAndMended("[ pointer imput ]\nletter $ -> 'a'", "[ pointer input ]\nletter $ -> 'a'"),
    related: ['bad-value'],
  },
  {
    name: 'bad-value',
    kind: 'message',
    summary: 'A parameter is given a value that it cannot take.',
    body:
      'A switch is set by its name alone, by `~` before the name, or by `= on` or `= off`. File names and other ' +
      'strings go in double quotes. Numbers, types, tokens and C names are bare.',
    examples: wrongAndMended(
      "[ parser stack size = large ]\nletter $ -> 'a'",
      "[ parser stack size = 1024 ]\nletter $ -> 'a'",
    ),
    related: ['unknown-parameter'],
  },
  {
    name: 'contradictory-settings',
    kind: 'message',
    summary: 'Two settings cannot hold together.',
    body:
      '`event driven` excludes `pointer input`, and `bounded input` needs it. With `growable stack`, the limit may ' +
      'not be below the size that you set. A type may have a `wrapper` or one `destructor`, and no more.\n\n' +
      'One of the two may come from a configuration file or the command line: the message shows both places.',
    examples: wrongAndMended(
      "[\n  event driven\n  pointer input\n]\nletter $ -> 'a'",
      "[\n  event driven\n]\nletter $ -> 'a'",
    ),
    related: ['event driven', 'pointer input'],
  },
  {
    name: 'bad-attribute',
    kind: 'message',
    summary: 'An attribute statement is out of place, or lists the wrong kind of token.',
    body:
      'Attribute statements belong in a syntax file: a configuration file and `--set` take only parameters. ' +
      '`reserve keywords` lists keywords and nothing else.',
    examples: wrongAndMended(
      "[ reserve keywords {'a'} ]\nword $ -> \"if\" | 'a'",
      '[ reserve keywords {"if"} ]\nword $ -> "if" | \'a\'',
    ),
    related: ['reserve keywords'],
  },
  {
    name: 'unknown-macro',
    kind: 'message',
    summary: '`rename macro` names a macro that the generated code does not have.',
    body: 'The statement has no effect. The standard name comes first and the new one second, and letter case matters.',
    examples: wrongAndMended(
      "[ rename macro SYNTAX_EROR ON_ERROR ]\nletter $ -> 'a'",
      "[ rename macro SYNTAX_ERROR ON_ERROR ]\nletter $ -> 'a'",
    ),
    related: ['rename macro'],
  },
  {
    name: 'engine-overruled',
    kind: 'message',
    summary: 'The direct engine was asked for, and the compact one is used.',
    body:
      'The C code overwrites the PCB, or has `sn`, `ssx` or `ss` in a place that may lead to it. That can be a jump ' +
      'in the input, which the `direct` engine would not follow.',
    examples: wrongAndMended(
      "[ engine = direct ]\nletter $ -> 'a' = PCB = saved;",
      "[ engine = compact ]\nletter $ -> 'a' = PCB = saved;",
    ),
    related: ['engine', 'engine-unavailable'],
  },
  {
    name: 'engine-unavailable',
    kind: 'message',
    summary: 'The engine that was asked for cannot serve this grammar.',
    body:
      'The `direct` engine keeps its place in the program counter, so it cannot serve C code that reads or sets `sn`, ' +
      '`ssx` or `ss` in the PCB. The message gives the place. With `engine = auto`, the default, agcl takes `compact` then.',
    examples: wrongAndMended(
      "[\n  engine = direct\n]\nletter $ -> 'a' = PCB.sn = 0;",
      "[\n  engine = auto\n]\nletter $ -> 'a' = PCB.sn = 0;",
    ),
    related: ['engine'],
  },
];
