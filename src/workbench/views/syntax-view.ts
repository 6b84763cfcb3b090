import { startCompletion } from '@codemirror/autocomplete';
import { isolateHistory, redo, undo } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { type Diagnostic, lintGutter, nextDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, Transaction } from '@codemirror/state';
import { Decoration, EditorView, tooltips } from '@codemirror/view';
import type { TokenFacts } from '../../language/index.js';
import { indentation } from '../editor/indentation.js';
import { type LanguageReader, makeLanguageReader } from '../editor/language-reader.js';
import { NameCommands, showMenuAtCursor } from '../editor/name-commands.js';
import { completions, hovers } from '../editor/suggestions.js';
import { synHighlighting } from '../editor/syn-language.js';
import { editorBasics, findInEditor, Marks, markRange } from '../editor/text-editor.js';
import { topicAtOffset } from '../editor/topic-at.js';
import type { App, EditorCommand } from '../page/app.js';
import { clamp, handleKeys, html } from '../page/dom.js';
import { baseNameOf } from '../page/files.js';
import type { GrammarDocument } from '../page/grammar-document.js';
import { SLOTS } from '../page/layout.js';
import { prose } from '../page/prose.js';
import type { Direction, View } from '../page/view.js';
import type { Fix, Message, Place } from '../protocol.js';
import { replacementsBetween } from '../replacements.js';
import { remediesOf } from './message-parts.js';

const followed = new Marks();
const blamed = new Marks();
const KEYS: Readonly<Record<string, EditorCommand>> = {
  'Ctrl+.': 'fix',
  'Alt+F8': 'nextMessage',
  F12: 'definition',
  'Shift+F12': 'references',
  F2: 'rename',
};

/** The grammar's editor. */
export class SyntaxView implements View {
  readonly icon = 'file';
  readonly topic = 'Syntax File';
  readonly home = SLOTS.left;
  readonly isKept = true;
  readonly element: HTMLElement;
  readonly dispose: () => void;
  private readonly editor: EditorView;
  private readonly names: NameCommands;
  /** Of the last text that had no errors. */
  private facts: TokenFacts | undefined;

  constructor(
    private readonly app: App,
    private readonly document: GrammarDocument,
  ) {
    const keys = Object.fromEntries(Object.entries(KEYS).map(([chord, command]) => [chord, () => this.run(command)]));
    this.element = html('div', { class: 'editor', keydown: (event: KeyboardEvent) => handleKeys(event, keys) });
    const read = makeLanguageReader(() => document.settings);
    this.editor = new EditorView({ parent: this.element, doc: document.text, extensions: this.extensions(read) });
    this.names = new NameCommands(this.editor, read, (text) => app.flash(text));
    const stopListening = app.project.listen(
      (event) => (event === 'text' || event === 'replaced') && this.takeText(event === 'replaced'),
    );
    this.dispose = () => {
      stopListening();
      this.editor.destroy();
    };
  }

  get title(): string {
    return `Syntax File: ${baseNameOf(this.document.name)}`;
  }

  /** Whether the latest analysis is of the text as it stands, so that its places hold. */
  private get isAnalyzed(): boolean {
    return this.app.project.reportedText === this.document.text;
  }

  refresh(): void {
    const { report } = this.app.project;
    this.editor.requestMeasure();
    this.facts = report?.facts ?? this.facts;
    if (!report || !this.isAnalyzed) return;
    this.editor.dispatch(
      setDiagnostics(
        this.editor.state,
        report.messages.flatMap((each) => this.markOf(each)),
      ),
    );
  }

  /** Scrolls to a table's row, and leaves the focus in the table. */
  show(place: Place): void {
    const { from, to } = this.fit(place);
    const line = Decoration.line({ class: 'followed-line' }).range(this.editor.state.doc.lineAt(from).from);
    const effects = [
      followed.set([line, ...markRange('followed', from, to)]),
      EditorView.scrollIntoView(from, { y: 'center' }),
    ];
    this.editor.dispatch({ selection: { anchor: from }, effects });
  }

  showLine(number: number): void {
    const { doc } = this.editor.state;
    this.show(doc.line(clamp(number, 1, doc.lines)));
  }

  markRule(place: Place | undefined, scrolls: boolean): void {
    const { from = 0, to = 0 } = place && this.isAnalyzed ? this.fit(place) : {};
    const scrolling = scrolls && from < to ? [EditorView.scrollIntoView(from, { y: 'nearest', yMargin: 80 })] : [];
    this.editor.dispatch({ effects: [blamed.set(markRange('blamed', from, to)), ...scrolling] });
  }

  apply({ changes }: Fix): void {
    if (!this.isAnalyzed) {
      this.app.flash('The text has changed since that fix was worked out. Try again.');
      return;
    }
    const [{ from, insert }] = changes;
    this.editor.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.show({ from: from + insert.length - insert.trimStart().length, to: from + insert.trimEnd().length });
  }

  run(command: EditorCommand): void {
    const { editor, names } = this;
    const commands: Record<EditorCommand, (editor: EditorView) => unknown> = {
      undo,
      redo,
      complete: startCompletion,
      nextMessage: nextDiagnostic,
      fix: () => this.offerFixes(),
      definition: () => names.goToDefinition(),
      references: () => names.listReferences(),
      rename: () => names.rename(),
    };
    commands[command](editor);
  }

  focus = () => this.editor.focus();
  find = (text: string, direction: Direction) => findInEditor(this.editor, text, direction);
  text = () => this.editor.state.doc.toString();

  topicAt(click?: MouseEvent): string | undefined {
    const { editor } = this;
    const at = click ? editor.posAtCoords(click, false) : editor.state.selection.main.head;
    return topicAtOffset(editor.state, at, this.app.project.report);
  }

  private extensions(read: LanguageReader): Extension {
    const mousedown = (event: MouseEvent) => {
      const offset = event.ctrlKey || event.metaKey ? this.editor.posAtCoords(event) : null;
      if (offset !== null) this.names.goToDefinition(offset);
      return offset !== null;
    };
    return [
      editorBasics('Syntax file'),
      synHighlighting(),
      bracketMatching(),
      indentation(),
      lintGutter(),
      hovers(read, () => this.facts),
      completions(read),
      // The pane would cut off whatever reached past its edge.
      tooltips({ tooltipSpace: () => this.element.getBoundingClientRect() }),
      followed.extension,
      blamed.extension,
      EditorState.tabSize.of(8),
      EditorView.domEventHandlers({ mousedown }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged && this.text() !== this.document.text) this.app.project.edit(this.text());
      }),
      EditorState.transactionExtender.of(({ docChanged }) =>
        docChanged ? { effects: [followed.set([]), blamed.set([])] } : null,
      ),
    ];
  }

  private markOf(each: Message): Diagnostic[] {
    const { place, severity, message, code: source } = each;
    const renderMessage = () =>
      html('div', { class: 'explanation' }, html('p', {}, ...prose(message)), ...remediesOf(this.app, each));
    return place ? [{ ...this.fit(place), severity, message, source, renderMessage }] : [];
  }

  /** Those of the messages on the cursor's line. */
  private offerFixes(): void {
    const { doc, selection } = this.editor.state;
    const line = doc.lineAt(selection.main.head);
    const messages = this.app.project.report?.messages.filter(
      ({ place }) => place && place.from <= line.to && place.to >= line.from,
    );
    const fixes = new Map(messages?.flatMap((message) => message.fixes).map((fix) => [fix.title, fix]));
    const items = [...fixes].map(([label, fix]) => ({
      label,
      hasCode: true,
      topic: 'Editing',
      run: () => this.apply(fix),
    }));
    if (items.length === 0) this.app.flash('No message on this line has a fix to apply.');
    else showMenuAtCursor(this.editor, 'Fixes', [items]);
  }

  private fit({ from, to }: Place): Place {
    const { length } = this.editor.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }

  /** Replaces only what differs, so that the scrolling and the cursor stay put. */
  private takeText(isUndoable: boolean): void {
    const changes = replacementsBetween(this.text(), this.document.text);
    const annotations = [Transaction.addToHistory.of(isUndoable), isolateHistory.of('full')];
    if (changes.length > 0) this.editor.dispatch({ changes, annotations });
  }
}
