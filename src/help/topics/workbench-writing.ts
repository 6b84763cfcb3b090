import type { Topic } from '../topic.js';
import { guide } from './guide.js';

/** The guides to writing a grammar in the workbench. */
export function writingTopics(): Topic[] {
  return [
    guide(
      'Syntax File',
      "The editor of the grammar's text, with its messages marked in place.",
      [
        'The analysis follows as you type. Point at a mark to read its message, or put the cursor on it and press F1. The view also follows the highlighted row of any table, and marks the rule in which an input has an error.',
        'Closing it loses neither your edits nor their undo history.',
      ],
      ['Editing', 'Saving', 'warnings', 'production', 'configuration section'],
    ),
    guide(
      'Editing',
      'The syntax file completes, explains, finds and renames names, even while it has errors.',
      [
        'Names, parameters and statements are suggested as you type, or on Ctrl+Space. Tab takes the first, or pick one with the arrows and press Enter. Otherwise Tab indents, so leave the editor with F6 or F8. Point at a name for its type, its rules and a shortest input, at a set for its members, or at a parameter for its help.',
        'F12, or a click with Ctrl, goes to the definition of a name, and from there to its next. Shift+F12 lists its references. F2 renames it everywhere. Outline lists what the file defines.',
        "A message that has a fix shows a button for it, where you point at its mark and in Warnings. Ctrl+. offers the fixes of the cursor's line, and Alt+F8 goes to the next message. A fix or a renaming is one edit, which Undo takes back.",
      ],
      ['Syntax File', 'Saving', 'Keyboard'],
    ),
    guide(
      'Saving',
      'Ctrl+S writes the grammar. Until then the browser keeps your edits.',
      [
        'Under `--serve`, Save replaces the file in one step, and asks first if it has changed on disk since you began. What you did not edit keeps its bytes: the encoding, a byte order mark, each line end and a final Ctrl-Z. If you have typed a character that the encoding lacks, it asks before turning the file into UTF-8. A saved page offers the file as a download instead.',
        'Edits and trace inputs come back after a reload, after a restart of the server, and when you return from another grammar. Two tabs on one grammar show the same edits. Discard Edits goes back to the file.',
        'New Grammar makes a file under the served folder, nearly empty or from an example. It never replaces one.',
      ],
      ['Workbench Actions', 'Syntax File'],
    ),
    guide(
      'Generated C',
      'The parser and its header for the text in the page, beside the grammar.',
      [
        'It follows your edits, and writes nothing. The list at its top picks the file, and Ctrl+F searches it. Build Parser writes both.',
      ],
      ['Workbench Actions', 'engine', 'parser file name'],
    ),
  ];
}
