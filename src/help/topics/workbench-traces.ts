import type { Topic } from '../topic.js';
import { guide } from './guide.js';

/** The guides to the workbench's traces and their parts. */
export function traceViewTopics(): Topic[] {
  return [
    guide(
      'File Trace',
      'An input and its parse tree, which follow as you type. It can also step through the parse, forward and back.',
      [
        "It starts with one of the grammar's cases, or a generated input, and Sample gives another. Type over it, or load a file; the picker starts from `test file mask`. A file under the served folder is followed on disk until you edit it here. An error shows what was expected, and brings the rule that was under way into view.",
        'Step Through goes back to the start, and adds the stack, the rules under way and the coverage. Parsed text, the lookahead and unread text each have their own colours. Step Forward (F9) takes one shift or reduction, and Step Back (Shift+F9) undoes it. Run (Ctrl+F9) goes on to the next error or the end. Click a place in the text, or press F4 with the cursor there, to go to it. Press Step Through again to stop stepping.',
        'No C code runs, so where a production has several names on its left the trace guesses. While stepping, it stops and lets you choose.',
      ],
      [
        'Parse Tree',
        'Cases View',
        'Grammar Trace',
        'lookahead',
        'coverage',
        'semantically determined production',
        'traditional engine',
      ],
    ),
    guide(
      'Parse Tree',
      'What a trace has made of its input so far.',
      [
        'Each row has a token, its text and the rule that made it. Highlight a row to see its text in the input and its rule in the syntax file. The left and right arrows close and open a node. Until the input is accepted there is a tree for each token on the stack.',
        'While the grammar has errors, a File Trace that is not stepping shows the tree by its last form that had none.',
      ],
      ['File Trace', 'parser stack', 'Auxiliary Views'],
    ),
    guide(
      'Rules Under Way',
      'The rules that a trace is in the middle of, the innermost first.',
      ['The mark in each says how far it has got. Highlight one to see it in the syntax file.'],
      ['marked rule', 'File Trace', 'Grammar Trace'],
    ),
    guide(
      'Cases View',
      "The inputs in the grammar's `.cases` file, and which of them fail.",
      [
        'They are run as `--test` runs them, after each edit and whenever the file changes, and the toolbar has the count. Failures come first. Click a case to see it in the File Trace.',
        "Add to Cases makes a case of the File Trace's input, as one that must be accepted or one that must be rejected. Under `--serve` the line is added to the end of the file at once. A saved page keeps it, and offers the file as a download.",
      ],
      ['File Trace', 'coverage'],
    ),
    guide(
      'Grammar Trace',
      'The view that feeds the parser one token at a time, nonterminals included.',
      [
        'Pick one of the allowed tokens with a click or Enter, or type text and press Enter. For a grammar with an outside scanner, type the names of tokens with commas between. Step Back (Shift+F9 or Backspace) takes the last token off again.',
        'The auxiliary menu of any row with a state or a conflict starts a trace there, with a shortest stack that reaches it.',
      ],
      ['Error Trace', 'File Trace', 'Auxiliary Views', 'parser stack'],
    ),
    guide(
      'Allowed Tokens',
      'What may come next in a Grammar Trace, nonterminals included.',
      ['Click one, or press Enter on it, to feed it to the parser.'],
      ['Grammar Trace', 'lookahead'],
    ),
    guide(
      'Error Trace',
      'A Grammar Trace that starts where a generated parser met a syntax error.',
      [
        'A parser built with `error trace` writes its stack to an `.etr` file on each syntax error. Open that file to see the rules that were under way and the tokens that were allowed, and go on or back from there. A file from another form of the grammar is refused as stale.',
      ],
      ['Grammar Trace', 'syntax error'],
    ),
  ];
}
