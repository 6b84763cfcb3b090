import { EditorView } from '@codemirror/view';
import type { Span } from '../../diagnostics/source.js';
import { definitionsAt, prepareRename, referencesAt, rename } from '../../language/index.js';
import { showDialog } from '../page/dialogs.js';
import { counted, handleKeys, html, setChildren } from '../page/dom.js';
import { textButton } from '../page/icons.js';
import { type MenuGroups, showMenuUnder } from '../page/menu.js';
import { prose } from '../page/prose.js';
import type { LanguageReader } from './language-reader.js';

const LONGEST_LINE = 70;

export function showMenuAtCursor(editor: EditorView, label: string, groups: MenuGroups): void {
  showMenuUnder(
    editor.coordsAtPos(editor.state.selection.main.head) ?? editor.dom.getBoundingClientRect(),
    label,
    groups,
  );
}

/** The commands on the name at the cursor. `say` tells the user why one has nothing to do. */
export class NameCommands {
  constructor(
    private readonly editor: EditorView,
    private readonly read: LanguageReader,
    private readonly say: (text: string) => void,
  ) {}

  private get cursor(): number {
    return this.editor.state.selection.main.head;
  }

  /** From one definition it goes on to the next. */
  goToDefinition(offset = this.cursor): void {
    const spans = definitionsAt(this.read(this.editor.state), offset);
    const here = spans.findIndex(({ start, end }) => start <= offset && offset <= end);
    if (spans.length === 0) this.say('There is no name here that the grammar defines.');
    else this.select(spans[(here + 1) % spans.length]);
  }

  listReferences(): void {
    const { state } = this.editor;
    const items = referencesAt(this.read(state), this.cursor).map(({ span }) => {
      const { number, text } = state.doc.lineAt(span.start);
      const label = `${number}: ${text.trim().replace(/\s+/g, ' ').slice(0, LONGEST_LINE)}`;
      return { label, topic: 'Editing', run: () => this.select(span) };
    });
    if (items.length === 0) this.say('There is no name here.');
    else showMenuAtCursor(this.editor, 'References', [items]);
  }

  async rename(): Promise<void> {
    const { editor, cursor } = this;
    const { state } = editor;
    const prepared = prepareRename(this.read(state), cursor);
    if ('refusal' in prepared) return this.say(prepared.refusal);
    const typed = html('input', { type: 'text', id: 'new-name', value: prepared.name, spellcheck: 'false' });
    const note = html('p', { class: 'error', role: 'alert' });
    const dialog = showDialog('Rename', (finish) => {
      const submit = () => {
        const isCurrent = editor.state.doc === state.doc;
        const result = isCurrent
          ? rename(this.read(state), cursor, typed.value)
          : { refusal: 'The text has changed meanwhile.' };
        if ('refusal' in result) return setChildren(note, prose(result.refusal));
        const changes = result.edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text }));
        editor.dispatch({ changes, userEvent: 'rename' });
        this.say(`Renamed it in ${counted(changes.length, 'place')}`);
        finish();
      };
      typed.addEventListener('keydown', (event) => handleKeys(event, { Enter: submit }));
      return {
        body: [html('div', { class: 'field' }, html('label', { for: typed.id }, 'New name'), typed), note],
        buttons: [textButton('Cancel', () => finish()), textButton('Rename', submit, true)],
      };
    });
    typed.select();
    await dialog.answer;
    editor.focus();
  }

  private select({ start, end }: Span): void {
    this.editor.dispatch({
      selection: { anchor: start, head: end },
      effects: EditorView.scrollIntoView(start, { y: 'nearest', yMargin: 80 }),
    });
    this.editor.focus();
  }
}
