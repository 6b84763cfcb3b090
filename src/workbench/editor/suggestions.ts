import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionSource,
  completionStatus,
  moveCompletionSelection,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { closeHoverTooltips, EditorView, hasHoverTooltips, hoverTooltip, keymap } from '@codemirror/view';
import { type Block, completionsAt, hoverAt, type TokenFacts } from '../../language/index.js';
import { html } from '../page/dom.js';
import { prose } from '../page/prose.js';
import type { LanguageReader } from './language-reader.js';

const HOVER_MILLISECONDS = 250;
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

function blocksOf(blocks: readonly Block[]): HTMLElement {
  const parts = blocks.map(({ kind, text }) =>
    kind === 'code' ? html('pre', {}, text) : html('p', {}, ...prose(text)),
  );
  return html('div', { class: 'explanation' }, ...parts);
}

export function hovers(read: LanguageReader, facts: () => TokenFacts | undefined): Extension {
  const source = ({ state }: EditorView, offset: number) => {
    const hover = hoverAt(read(state), offset, facts());
    return hover
      ? { pos: hover.span.start, end: hover.span.end, create: () => ({ dom: blocksOf(hover.blocks) }) }
      : null;
  };
  // With the pointer at rest, a hover would go on covering the lines that the keys move to.
  const keydown = ({ key }: KeyboardEvent, editor: EditorView) => {
    if (!MODIFIERS.includes(key) && hasHoverTooltips(editor.state)) editor.dispatch({ effects: closeHoverTooltips });
  };
  return [
    hoverTooltip(source, { hideOnChange: true, hoverTime: HOVER_MILLISECONDS }),
    EditorView.domEventObservers({ keydown }),
  ];
}

export function completions(read: LanguageReader): Extension {
  const source: CompletionSource = (context) => {
    const found =
      context.explicit || context.matchBefore(/[\p{L}\p{N}_%]$/u)
        ? completionsAt(read(context.state), context.pos)
        : undefined;
    if (!found) return null;
    const options = found.items.map(
      ({ label, kind, text, cursor = text.length, detail, help }): Completion => ({
        label,
        detail: detail || kind,
        info: help && (() => blocksOf([{ kind: 'text', text: help }])),
        apply: (editor, _, from, to) => {
          const end = to + found.span.end - context.pos;
          editor.dispatch({
            changes: { from, to: end, insert: text },
            selection: { anchor: from + cursor },
            userEvent: 'input.complete',
          });
        },
      }),
    );
    return { from: found.span.start, options, validFor: /^[\p{L}\p{N}_]+$/u };
  };
  // A rule ends at its line's end, so Enter must not take a suggestion that the user has not picked. Tab takes the first.
  const takeFirst = (editor: EditorView) =>
    acceptCompletion(editor) ||
    (moveCompletionSelection(true)(editor) && acceptCompletion(editor)) ||
    completionStatus(editor.state) === 'pending';
  return [
    autocompletion({ override: [source], icons: false, selectOnOpen: false, interactionDelay: 0 }),
    Prec.high(keymap.of([{ key: 'Tab', run: takeFirst }])),
  ];
}
