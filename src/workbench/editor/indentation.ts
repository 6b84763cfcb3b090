import { indentWithTab } from '@codemirror/commands';
import { type IndentContext, indentOnInput, indentService } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';

const STEP = 2;
const QUOTED_OR_COMMENT = /'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|\/\/.*/g;
const ARROW = /^\s*->/;
const LOOKS_BACK = 200;

/** How many more brackets the line opens than it closes. */
function balanceOf(line: string): number {
  const bare = line.replace(QUOTED_OR_COMMENT, '');
  return bare.replace(/[^[{]/g, '').length - bare.replace(/[^\]}]/g, '').length;
}

/** Brackets indent what they hold, arrows stand one space in, and an empty line ends a production. */
export function indentationAfter(above: readonly string[], line: string): number {
  const indentOf = (text = '') => Math.max(0, text.search(/\S/));
  let depth = 0;
  const opener = above.findLast((text) => {
    depth += balanceOf(text);
    return depth > 0;
  });
  const previous = above.at(-1) ?? '';
  if (opener === undefined) {
    if (!ARROW.test(line)) return indentOf(previous);
    return ARROW.test(previous) ? indentOf(previous) : 1;
  }
  if (/^\s*[\]}]/.test(line)) return indentOf(opener);
  return Math.max(indentOf(opener) + STEP, balanceOf(previous) === 0 ? indentOf(previous) : 0);
}

export function indentation(): Extension {
  const indent = (context: IndentContext, offset: number) => {
    const { text, from } = context.lineAt(offset, 1);
    const { doc } = context.state;
    const start = doc.line(Math.max(1, doc.lineAt(from).number - LOOKS_BACK)).from;
    const before = doc.sliceString(start, context.simulatedBreak === from ? from : Math.max(start, from - 1));
    return indentationAfter(before.replace(/^\t+/gm, (tabs) => ' '.repeat(8 * tabs.length)).split('\n'), text);
  };
  const triggers = EditorState.languageData.of(() => [{ indentOnInput: /^\s*(?:[\]}]|->)$/ }]);
  return [indentService.of(indent), triggers, indentOnInput(), keymap.of([indentWithTab])];
}
