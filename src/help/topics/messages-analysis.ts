import type { Topic } from '../topic.js';
import { SCANNER_MESSAGE_TOPICS } from './messages-scanner.js';
import { wrongAndMended } from './wrong-and-mended.js';

const SUMS = "line $ -> sum, '\\n'\nsum -> '0-9' | sum, '+', sum";

/** What the tables of the parser and the scanner show about a grammar. */
export const ANALYSIS_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'conflict',
    kind: 'message',
    summary: 'The parser could do either of two things with the same lookahead.',
    body:
      'It shifts rather than reduces, and reduces the earlier of two rules. The parser is still built. Each rule that ' +
      'loses is reported once, with an input that reaches the choice and both readings as derivations. The ' +
      'operators of one expression are one message, and so are all conflicts within words.\n\n' +
      'The message names one of three causes. If the grammar is ambiguous, it shows an input with two parses: say ' +
      'which you mean with `left`, `right` or `sticky`, or change the rules. If LALR merged the states of two ' +
      'contexts, add `ielr`. If the choice needs more lookahead, put it off by ' +
      'moving what the readings share into one rule.\n\n' +
      'A fix is suggested only after the grammar was built with it, the conflict was gone, and the parser still ' +
      'accepted a set of test inputs. A fix that is meant to reject something says what. Where the search ran out of ' +
      'steps, the message gives a command with `--dig` that searches far longer.',
    examples: wrongAndMended(SUMS, `[ left {'+'} ]\n${SUMS}`),
    related: ['expected conflicts', 'max conflicts', 'left', 'sticky', 'ielr', 'unreachable-rule'],
  },
  {
    name: 'conflict-count',
    kind: 'message',
    summary: 'The number of conflicts is not the one that `expected conflicts` gives.',
    body:
      'There is one conflict for each rule that loses, in however many states, even if a message joins several. When the ' +
      'count differs, all of them are described, since there is no telling which is new.',
    examples: wrongAndMended(`[ expected conflicts = 1 ]\n[ left {'+'} ]\n${SUMS}`, `[ left {'+'} ]\n${SUMS}`),
    related: ['conflict', 'expected conflicts'],
  },
  {
    name: 'unreachable-rule',
    kind: 'message',
    summary: 'A setting, or the way that conflicts are settled, leaves a rule or a keyword unable to match.',
    body:
      'The rule loses to a shift or an earlier rule on every lookahead, or a shift that it needs always loses. This ' +
      'also happens where precedence or `sticky` settles the conflict in silence, and where all that can follow a ' +
      'keyword is in its set of `distinguish keywords`. The message names the cause, and shows an input that is lost. ' +
      'Rules that are out of reach only ' +
      'because they need this one are not reported.',
    examples: wrongAndMended(
      "[ sticky {'1'} ]\nline $ -> number, 'x'\nnumber -> '1' | '1', 'x', 'y'",
      "line $ -> '1', 'x' | '1', 'x', 'y', 'x'",
    ),
    related: ['conflict', 'sticky', 'distinguish keywords'],
  },
  {
    name: 'keyword-anomaly',
    kind: 'message',
    summary: 'A keyword makes the parser reduce a rule where the keyword cannot follow, but its characters could.',
    body:
      'One state can serve several contexts, and it looks for the keywords that can follow in any of them. In the ' +
      'wrong example `"then"` can end a word after `?`, so it ends one before `=` too, and `xthen=` is rejected.\n\n' +
      'Add `ielr`, which gives each context a state of its own. Or put something between the word and the keyword, ' +
      'or let the word run on with `sticky` or ' +
      '`distinguish lexemes`.' +
      ' If the characters never stand for anything but ' +
      'the keyword, list it in `reserve keywords`, which silences the warning and leaves the parser as it is.',
    examples: wrongAndMended(
      "line $ -> word, '=' | '?', word, \"then\"\nword -> 'a-z'...",
      "line $ -> word, '=' | '?', word, ' ', \"then\"\nword -> 'a-z'...",
    ),
    related: ['ielr', 'reserve keywords', 'distinguish lexemes', 'distinguish keywords', 'sticky'],
  },
  ...SCANNER_MESSAGE_TOPICS,
];
