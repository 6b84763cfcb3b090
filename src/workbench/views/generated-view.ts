import { StreamLanguage } from '@codemirror/language';
import { cpp } from '@codemirror/legacy-modes/mode/clike';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { decodeSource } from '../../syntax/decode.js';
import { synHighlighting } from '../editor/syn-language.js';
import { editorBasics, findInEditor } from '../editor/text-editor.js';
import type { App } from '../page/app.js';
import { html, setChildren } from '../page/dom.js';
import { download } from '../page/files.js';
import { prose } from '../page/prose.js';
import type { Direction, View } from '../page/view.js';
import type { NamedBytes } from '../protocol.js';
import { replacementsBetween } from '../replacements.js';
import { traceButton } from './trace-panels.js';

/** The parser or its header, for the text in the page. Nothing is written. */
export class GeneratedView implements View {
  readonly icon = 'code';
  readonly title = 'Generated C';
  readonly topic = 'Generated C';
  readonly isTall = true;
  readonly element: HTMLElement;
  private readonly editor: EditorView;
  private readonly picker = html('select', { 'aria-label': 'File', change: () => this.pickFile() });
  private readonly problem = html('p', { class: 'empty', role: 'status' });
  private files: readonly NamedBytes[] = [];

  constructor(private readonly app: App) {
    const parent = html('div', { class: 'editor' });
    // The first language wins, so only the colours are the syntax file's.
    const extensions = [
      editorBasics('Generated C'),
      EditorState.readOnly.of(true),
      StreamLanguage.define(cpp),
      synHighlighting(),
    ];
    this.editor = new EditorView({ parent, extensions });
    const save = traceButton('download', 'Download', () => this.file && download(this.file));
    this.element = html('div', {}, html('div', { class: 'bar controls' }, this.picker, save), this.problem, parent);
  }

  private get file(): NamedBytes | undefined {
    return this.files.at(this.picker.selectedIndex);
  }

  /** While the grammar has errors, the last parser stays where the user was reading it. */
  async refresh(): Promise<void> {
    const files = await this.app.analyst.ask('generate');
    this.problem.hidden = typeof files !== 'string';
    this.editor.dom.parentElement?.classList.toggle('stale', !this.problem.hidden);
    if (typeof files === 'string') {
      const isOld = this.files.length > 0;
      return setChildren(
        this.problem,
        prose(isOld ? 'The grammar has errors, so this is from its last form that had none.' : files),
      );
    }
    const chosen = Math.max(0, this.picker.selectedIndex);
    this.files = files;
    setChildren(
      this.picker,
      files.map(({ name }, at) => html('option', { selected: at === chosen }, name)),
    );
    this.showFile();
  }

  focus = () => this.editor.focus();
  find = (text: string, direction: Direction) => findInEditor(this.editor, text, direction);
  text = () => this.editor.state.doc.toString();
  dispose = () => this.editor.destroy();

  private pickFile(): void {
    this.showFile();
    this.editor.dispatch({ selection: { anchor: 0 }, scrollIntoView: true });
  }

  private showFile(): void {
    const { text } = decodeSource('', this.file?.bytes ?? '');
    this.editor.dispatch({ changes: replacementsBetween(this.text(), text) });
  }
}
