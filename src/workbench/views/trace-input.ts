import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import { Decoration, EditorView, placeholder, type ViewUpdate } from '@codemirror/view';
import { editorBasics, Marks, markRange } from '../editor/text-editor.js';
import type { App } from '../page/app.js';
import { html } from '../page/dom.js';
import type { PickedInput } from '../page/host.js';
import type { KeptWork } from '../page/kept-work.js';
import { FILE_TRACE } from '../page/workspace.js';
import type { FileTraceState, Place } from '../protocol.js';
import { replacementsBetween } from '../replacements.js';

const progress = new Marks();
const node = new Marks();
const loaded = Annotation.define<true>();

export interface InputEvents {
  /** The text before `unchanged` is as it was. */
  onChange(unchanged: number): void;
  onClick(offset: number): void;
}

/** The File Trace's input. The browser keeps it, and it follows its file on disk until the user edits it. */
export class TraceInput {
  readonly element = html('div', { class: 'editor trace-input' });
  readonly editor: EditorView;
  /** The file that it came from. */
  name: string | undefined;
  /** That file is not UTF-8, so each character is one byte. */
  isBytes = false;
  /** Nothing has been typed, loaded or offered yet. */
  isUnused = true;
  private readonly kept: KeptWork | undefined;
  private stopFollowing: (() => void) | undefined;

  constructor(
    private readonly app: App,
    private readonly events: InputEvents,
  ) {
    this.kept = app.project.document?.kept;
    const { text, name, isBytes, isServed } = this.kept?.get(FILE_TRACE) ?? {};
    const click = () => {
      const { head, empty } = this.editor.state.selection.main;
      if (empty) events.onClick(head);
    };
    const extensions = [
      editorBasics('Input'),
      // A carriage return is input like any other, so it must not be taken for a line's end.
      EditorState.lineSeparator.of('\n'),
      EditorView.lineWrapping,
      placeholder('Type an input here, or load a file'),
      progress.extension,
      node.extension,
      EditorView.domEventHandlers({ click }),
      EditorView.updateListener.of((update) => update.docChanged && this.onEdit(update)),
    ];
    const state = EditorState.create({ doc: typeof text === 'string' ? text : '', extensions });
    this.editor = new EditorView({ parent: this.element, state });
    this.name = typeof name === 'string' ? name : undefined;
    this.isBytes = isBytes === true;
    this.isUnused = typeof text !== 'string' && !isServed;
    if (isServed && this.name) this.follow(this.name);
  }

  get text(): string {
    return this.editor.state.doc.toString();
  }

  /** Undo brings back what it replaces. A sample has no name, and is kept only if the user asked for it. */
  load({ name, bytes, isServed }: Partial<PickedInput> & { bytes: Uint8Array }, isAsked = true): void {
    this.stopFollowing?.();
    this.name = name;
    this.take(bytes);
    if (isServed && name) this.follow(name);
    if (isAsked)
      this.kept?.set(FILE_TRACE, isServed ? { name, isServed } : { name, text: this.text, isBytes: this.isBytes });
    this.app.render();
  }

  /** Colours the text by how far a stepping trace has got, and marks the errors. */
  mark({ lookahead = { from: 0, to: 0 }, errors = [], isLive }: FileTraceState, scrolls: boolean): void {
    const { state } = this.editor;
    const { from, to } = lookahead;
    const marks = [
      ...markRange('parsed', 0, from),
      ...markRange('lookahead', from, to),
      ...markRange('unread', to, state.doc.length),
    ];
    // A line's end has no width to colour, so its line shows a sign in its place.
    if (state.sliceDoc(from, to) === '\n')
      marks.push(Decoration.line({ class: 'lookahead-at-end' }).range(state.doc.lineAt(from).from));
    const scrolling = scrolls ? [EditorView.scrollIntoView(from)] : [];
    this.editor.dispatch(
      { effects: [progress.set(isLive ? [] : marks), node.set([]), ...scrolling] },
      setDiagnostics(state, errors),
    );
  }

  /** The text of a node of the tree. */
  highlight({ from, to }: Place): void {
    if (to > this.editor.state.doc.length) return;
    this.editor.dispatch({ effects: [node.set(markRange('node-text', from, to)), EditorView.scrollIntoView(from)] });
  }

  dispose(): void {
    this.stopFollowing?.();
    this.editor.destroy();
  }

  private take(bytes: Uint8Array): void {
    const wasBytes = this.isBytes;
    let text: string;
    try {
      text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
      this.isBytes = false;
    } catch {
      text = new TextDecoder('utf-16').decode(new Uint16Array(bytes));
      this.isBytes = true;
    }
    this.isUnused = false;
    this.editor.dispatch({ changes: replacementsBetween(this.text, text), annotations: loaded.of(true) });
    if (wasBytes !== this.isBytes) this.events.onChange(0);
  }

  private follow(name: string): void {
    const { server } = this.app.project;
    let isFollowing = true;
    const stop = server?.watcher.watch(name, async () => {
      const bytes = await server.readInput(name);
      if (isFollowing) this.take(bytes);
    });
    this.stopFollowing = () => {
      isFollowing = false;
      stop?.();
    };
  }

  private onEdit({ changes, state, transactions }: ViewUpdate): void {
    if (!transactions.some((each) => each.annotation(loaded))) {
      // The text is the user's own from here on, and a change on disk must not replace it.
      this.stopFollowing?.();
      this.name = undefined;
      this.isUnused = false;
      this.kept?.set(FILE_TRACE, { text: this.text, isBytes: this.isBytes });
      this.app.render();
    }
    let unchanged = state.doc.length;
    changes.iterChangedRanges((from) => {
      unchanged = Math.min(unchanged, from);
    });
    this.events.onChange(unchanged);
  }
}
