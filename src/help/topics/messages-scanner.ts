import type { Topic } from '../topic.js';
import { wrongAndMended } from './wrong-and-mended.js';

/** A list of `word`s, with the given patterns. */
const words = (patterns: string) => `[ scan {word} ]\neof = -1\ntext $ -> word?..., eof\n${patterns}`;
const numbers = (order: string) =>
  `[ scan {${order}} ]\nline $ -> number | octal, '!'\nnumber -> '0-9'...\noctal -> '0', '0-7'...`;

/** Mistakes in the patterns of a scanned grammar. */
export const SCANNER_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'pattern-recursion',
    kind: 'message',
    summary: 'A pattern leads back to itself in a way that a scanner cannot follow.',
    body:
      'A scanner has no stack. A pattern may use its own name as the first or the last element of a rule, but not in ' +
      'the middle, and not by way of another name. A token with a procedure cannot use its name at all, since the ' +
      'procedure runs once, for the whole text; nor can a rule that ends with its own name have `%not`.\n\n' +
      'The one exception is an item of a delimited pattern, which nests: ' +
      '`comment -> "/*", {comment | ~eof}?..., "*/"`. The closer must be a keyword, in double quotes, that the ' +
      'repetition could itself begin. Any other nesting belongs in the phrases.',
    examples: wrongAndMended(words("word -> 'x' | '(', word, ')'"), words(`word -> '(', {word | ~eof}?..., ")"`)),
    related: ['scan', 'bad-delimiter'],
  },
  {
    name: 'empty-token',
    kind: 'message',
    summary: 'A scanned or disregarded token can match no characters at all.',
    body:
      'The scanner would find it for ever without moving. Let the token match at least one character, and write `?` ' +
      'after its name where it may be absent. What is disregarded may always be absent.',
    examples: wrongAndMended(words("word -> 'a-z'?..."), words("word -> 'a-z'...")),
    related: ['scan', 'disregard'],
  },
  {
    name: 'bad-binding',
    kind: 'message',
    summary: 'A name that a pattern binds is not used by a closer, or its text cannot be told from its neighbours.',
    body:
      'In a pattern, `element:name` binds text and no value. The name must come again in the closer of the next ' +
      'repetition of the same rule, where it matches that text again, and nowhere else. A procedure reads the ' +
      "token's text from `RULE_SPAN`.\n\n" +
      'The opener must show where the bound text begins and ends. In the wrong example, nothing says how many of the ' +
      'signs belong to `level`.',
    examples: wrongAndMended(
      words("word -> '=', '='?..., '='?...:level, '[', ~eof?..., ']', level"),
      words("word -> '=', '='?...:level, '[', ~eof?..., ']', level"),
    ),
    related: ['scan', 'bad-delimiter'],
  },
  {
    name: 'bad-delimiter',
    kind: 'message',
    summary: 'A delimited pattern has a form that the scanner cannot follow.',
    body:
      'A rule is delimited where a repetition is followed by a closer: a keyword that the repetition could itself ' +
      'begin, or characters and keywords around a bound name. These are its limits.\n\n' +
      '- A token that nests has one rule, and binds nothing.\n' +
      '- An opener that nests or binds cannot be empty. Any other rule whose opener can be empty is an ordinary pattern.\n' +
      "- An item may be the rule's own token. It may hold another delimited pattern if that one neither nests nor binds, " +
      'has no item with `%not`, and has none that could reach two characters past its closer.\n' +
      '- The repetition cannot be a `/...`.',
    examples: wrongAndMended(
      words(`word -> 'x' | "/*", {word | ~eof}?..., "*/"`),
      words(`word -> 'x' | comment\ncomment -> "/*", {comment | ~eof}?..., "*/"`),
    ),
    related: ['scan', 'bad-binding', 'pattern-recursion'],
  },
  {
    name: 'token-never-matches',
    kind: 'message',
    summary: 'Whatever text a token matches, another token wins.',
    body:
      'The longest match wins. A tie goes to a contextual token, then a keyword, then a character, then the token that ' +
      '`scan` lists first, and last to a disregarded one. So list the special case before the general one, and do not ' +
      'write both `"+"` and `\'+\'`. Once the opener of a delimited pattern has matched, it wins whatever the length.',
    examples: wrongAndMended(numbers('number, octal'), numbers('octal, number')),
    related: ['scan', 'contextual'],
  },
  {
    name: 'run-on-token',
    kind: 'message',
    summary: 'After a token has matched, the scanner must read to the end of the input to rule out a longer match.',
    body:
      'In the wrong example the repetition also matches `*` and `/`, so the longest match runs from the first comment ' +
      'to the end of the last. With the keyword `"*/"` straight after the repetition, the pattern is delimited and ' +
      'ends at the first one. For a closer of one character, take that character out of the repetition.\n\n' +
      'If the token is meant to take the rest of the input, allow this warning.',
    examples: wrongAndMended(words(`word -> "/*", ~eof?..., '*', '/'`), words('word -> "/*", ~eof?..., "*/"')),
    related: ['scan', 'bad-delimiter'],
  },
];
