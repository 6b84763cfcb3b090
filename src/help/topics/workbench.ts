import type { Topic } from '../topic.js';
import { guide } from './guide.js';
import { traceViewTopics } from './workbench-traces.js';
import { writingTopics } from './workbench-writing.js';

/** The guides to the workbench and its views. */
export function workbenchTopics(): Topic[] {
  return [
    guide(
      'Getting Started',
      'The workbench is a page for writing a grammar, with its parse tree, messages, tables and help beside it.',
      [
        'Start it with `--serve` to work on the grammars under the current folder, or save it with `--html` as one page that works offline. New Grammar, in the Actions menu, starts one from an example.',
        'A grammar opens beside a File Trace, which holds an input and its tree. Type in either, and the tree follows. Mistakes are marked in the text, and Warnings and Conflicts on the toolbar count them. Add the inputs that matter to the cases, save with Ctrl+S, and choose Build Parser.',
        'F10 opens the menu, and F1 explains whatever is highlighted.',
      ],
      [
        'Using Help',
        "What's New",
        'Editing',
        'Saving',
        'File Trace',
        'Workbench Actions',
        'Views and Panes',
        'Keyboard',
      ],
      'agcl calculator.syn --serve\nagcl calculator.syn --html calculator.html',
    ),
    guide(
      'Using Help',
      'F1 explains what is highlighted, the help cursor explains what is clicked, and Help Topics lists everything.',
      [
        'F1 on a warning or a parameter opens its topic, in a table or in the syntax file. Anywhere else it explains the view, the button or the menu item that has the focus. In a trace, each part has a button with a question mark.',
        'Shift+F1, or the last button on the toolbar, brings up the help cursor: the next click explains its target and does nothing else. Menus still open under it, so that you can click one of their items, even one that is greyed. Escape puts the cursor away.',
        "Each topic opens as a view of its own, so several can stay open, and the browser's Back returns to the one before. Its links are listed at its end. The Links button, a right click or Shift+F10 offers them as a menu.",
        'Help Topics searches the whole text of every topic as you type, and Ctrl+F searches one. Copy gives a topic as plain text. The terminal shows the same topics with `--explain`.',
      ],
      ['Getting Started', 'Search and Copy', 'Views and Panes', 'Keyboard'],
    ),
    guide(
      "What's New",
      'What agcl adds to AnaGram. A grammar that asks for none of it needs no change.',
      [
        'Notation. `scan` makes tokens of patterns, so that a full-sized language needs no scanner written by hand. Rules may have parameters, `%prec` gives a rule a precedence level, and `RULE_SPAN` says where its text lies. With `utf8`, characters are Unicode code points.',
        'Parsers. The `engine` is direct code or tables, chosen by size, and `ielr` removes the conflicts that come only from merging states. `growable stack` lifts the limit on depth, `destructor` frees the values that an error drops, `bounded input` needs no end marker, and `expected tokens` lists what could have come next.',
        'Messages. A conflict comes with an example, its two readings and, where one is found, a fix that has been tried. Each message has a code and a topic, and can be had as JSON or SARIF.',
        'Testing. Traces, cases, coverage and generated inputs need no C compiler, and work from the command line as well as here.',
        'Tools. One command builds any number of grammars, with `--watch` and `--depfile` for build systems. `--lsp` serves an editor. This workbench edits a grammar, parses as you type, draws railroad diagrams, and can be saved as one page.',
      ],
      ['Getting Started', 'Editing', 'Cases View', 'Conflict Readings', 'Railroad Diagram'],
    ),
    guide(
      'Workbench Actions',
      'Analyze Grammar checks the grammar, and Build Parser also makes the parser and its header.',
      [
        'Both read the file and its settings afresh, and keep your edits. Under `--serve`, Build Parser writes the files that the command line would. While there are unsaved edits it writes nothing, and offers Save and Build, or downloads. A saved page always offers downloads. If you type or open another grammar before a build is done, it is dropped, and a notice says so.',
        "If the grammar's settings would put an output outside the served folder and `--out-dir`, a notice shows the paths, and nothing is written until you choose Write There.",
        'When the file or a configuration file changes on disk, the page follows, and offers Reanalyze and Rebuild. If you have edits it keeps showing them, and those two commands ask before going back to the file. With Autobuild on, the parser is built on opening, on saving and after each change on disk.',
        'The Actions menu ends with the six most recent grammars.',
      ],
      ['Saving', 'Workbench Status', 'Generated C', 'configuration file', 'parser file name'],
    ),
    guide(
      'Workbench Status',
      'The word at the bottom left says how far the grammar has got.',
      [
        'Ready: no grammar is open. Loaded: its text has been read, or edited. Parsed: its syntax has been read, and the analysis is under way. Analyzed: the tables and traces are there. Built: the parser and its header have been written to disk. Error: a mistake stopped the work, and Warnings or a notice says which.',
      ],
      ['Workbench Actions', 'Statistical Summary', 'warnings'],
    ),
    guide(
      'Statistical Summary',
      'The size of the grammar and its parser, the engine chosen, and the time that the analysis took.',
      [
        'Each count is a link to the table that lists what was counted. The rules include those that options and repetitions imply. With Show Statistics on, the summary opens with each grammar.',
      ],
      ['stats', 'Workbench Options', 'engine'],
    ),
    ...writingTopics(),
    guide(
      'Views and Panes',
      'Up to four views show at once. All that are open are listed in the View menu, and at the left of a wide window.',
      [
        "Pick a view from either list to bring it forward. The active pane has a coloured title and border, and is the one that Search, Copy and Escape act on. The buttons in a pane's title move it to the next corner, give it the whole window, or close it. Drag the line between two panes, or two parts of a trace, to share the room differently.",
        "A link opens its view beside the one that it is in. The browser's Back returns to what was on show before.",
      ],
      ['Auxiliary Views', 'Search and Copy', 'Keyboard'],
    ),
    guide(
      'Auxiliary Views',
      'The views of one state, token, rule, set or class, or of a state paired with a token or a rule.',
      [
        "The Browse menu has the tables. Right-click a row of any table, or press Shift+F10, for the views of the items in that row. The title of each says which item it is about. For a marked rule, the token is the marked one. The same menu starts a Grammar Trace at the row's state, and draws the row's token.",
        'Every number is a link too. From the keyboard, the left and right arrows pick a link in the highlighted row, and Enter follows it. A row that is too wide for its pane is shown in full below the table.',
      ],
      ['state', 'token', 'rule', 'set', 'partition', 'marked rule', 'Railroad Diagram'],
    ),
    ...traceViewTopics(),
    guide(
      'Railroad Diagram',
      "A token's rules as tracks: any way from left to right spells one.",
      [
        'Rounded boxes are characters, sets and keywords. Square boxes are nonterminals, and lead to their own diagrams. Options and brackets are drawn as branches, and repetitions as loops.',
      ],
      ['production', 'virtual production', 'Auxiliary Views'],
    ),
    guide(
      'Conflict Readings',
      'The two things that the parser could do at a conflict, as trees side by side.',
      [
        'Conflicts opens on the first, and its list leads to the others. The dot in each tree is where the parser must choose, and the caption says which way it goes. If the grammar is ambiguous, both trees are for one input. A node that stands for a rule is a link to that rule.',
        'Where a fix was found, a button makes that edit in the syntax file, and Undo takes it back. Table lists every state in which each conflict shows.',
      ],
      ['conflict', 'conflicts', 'ambiguity', 'Grammar Trace'],
    ),
    guide(
      'Search and Copy',
      'Search finds text in the active view, and Copy gives the view as plain text.',
      [
        'Ctrl+F opens the search field. Enter or F3 finds the next row after the highlighted one, and Shift+Enter or Shift+F3 the one before. Letter case does not matter, and the search goes round at either end.',
        'Copy takes the whole table or topic, however little of it is in sight. Ctrl+C does the same when no text is selected. In a trace, both act on the part that has the focus.',
      ],
      ['Views and Panes', 'Keyboard'],
    ),
    guide(
      'Workbench Options',
      'The look of the page, and what happens when a grammar is opened. The browser remembers them.',
      [
        "The colours are light, dark or the system's. Fonts and Colours sets the font and size of tables and text, and the look of marked tokens. It also sets the colour of text and background for each region of a File Trace: parsed, lookahead, unread, and the highlighted node's.",
        'Show Syntax, Show File Trace and Show Statistics say which views open with a grammar. Autobuild builds the parser on opening, on saving and after each change on disk. All tabs share one set of options.',
      ],
      ['Workbench Actions', 'Statistical Summary', 'Syntax File', 'marked rule'],
    ),
    guide(
      'Keyboard',
      'Everything in the workbench can be done without a mouse.',
      [
        'F10 opens the menu, and Shift+F10 the auxiliary menu of the highlighted row. F8 moves between the active view and the toolbar, and F6 to the next pane. Escape closes the active view. Alt+M moves it, and Alt+Enter gives it the whole window.',
        'In a table, the up and down arrows, Page Up, Page Down, Home and End move the highlight. The left and right arrows pick a link, or close and open a node of a tree. Enter follows the link.',
        'Alt+N makes a grammar, Ctrl+O opens one, Ctrl+S saves it, Ctrl+Enter analyzes it, and Ctrl+B builds it. The Edit menu shows the keys of the syntax file. On a Mac, Command serves for Ctrl.',
      ],
      ['Editing', 'Search and Copy', 'Using Help', 'File Trace', 'Views and Panes'],
    ),
  ];
}
