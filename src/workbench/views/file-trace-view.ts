import { findInEditor } from '../editor/text-editor.js';
import type { App } from '../page/app.js';
import { handleKeys, html, setChildren, setText } from '../page/dom.js';
import { baseNameOf } from '../page/files.js';
import { textButton } from '../page/icons.js';
import { Splitter } from '../page/layout.js';
import { showMenuUnder } from '../page/menu.js';
import type { Direction, View } from '../page/view.js';
import { FILE_TRACE } from '../page/workspace.js';
import type { FileMove, FileTraceState, Line } from '../protocol.js';
import { TraceControls } from './trace-controls.js';
import { TraceInput } from './trace-input.js';
import { TracePanels } from './trace-panels.js';

const SLOW_MILLISECONDS = 200;
/** A longer input opens for stepping, since parsing all of it at each key would be slow. */
const LONGEST_LIVE_INPUT = 200_000;

/** An input and its tree. It is live, parsed to its end as either is typed, until the user takes a step. */
export class FileTraceView implements View {
  readonly icon = 'fileTrace';
  readonly topic = 'File Trace';
  readonly isTall = true;
  readonly isKept = true;
  readonly element: HTMLElement;
  private readonly input: TraceInput;
  private readonly panels: TracePanels;
  private readonly controls: TraceControls;
  private readonly choices = html('span', { class: 'choices', role: 'group', 'aria-label': 'Reduce to' });
  private readonly choiceBar: HTMLElement;
  private latest = 0;
  private samples = 0;
  /** Where the text that the worker has first differs from the input, if it does. */
  private unsent: number | undefined = 0;
  private moves: Promise<unknown>;

  constructor(private readonly app: App) {
    const onHighlight = ({ extent }: Line) => extent && this.input.highlight(extent);
    const panels = [
      { part: 'tree', label: 'Parse Tree', onHighlight },
      { part: 'rules', label: 'Rules Under Way' },
      { part: 'coverage', label: 'Coverage', topic: 'coverage' },
      { part: 'stack', label: 'Stack', topic: 'parser stack' },
    ];
    this.panels = new TracePanels(app, FILE_TRACE, panels, 45);
    this.input = new TraceInput(app, {
      onChange: (unchanged) => {
        this.unsent = Math.min(unchanged, this.unsent ?? unchanged);
        void this.move({ kind: 'stay' });
      },
      onClick: (offset) => this.controls.isLive || this.move({ kind: 'go', offset }),
    });
    this.input.element.addEventListener('focusin', () => {
      this.panels.current = undefined;
    });
    this.controls = new TraceControls(app, {
      move: (kind) => this.move({ kind }),
      toCursor: () => this.move({ kind: 'go', offset: this.input.editor.state.selection.main.head }),
      load: () => this.load(),
      sample: () => this.takeSample(true),
    });
    const stops: HTMLInputElement = html('input', {
      type: 'checkbox',
      checked: true,
      change: () => this.move({ kind: 'stop at choices', isOn: stops.checked }),
    });
    this.choiceBar = html(
      'div',
      { class: 'bar', hidden: true },
      this.choices,
      html('label', { class: 'switch' }, stops, 'Stop at choices'),
    );

    const body = html('div', { class: 'trace-body' }, this.input.element);
    const resize = () => body.style.setProperty('--input-share', `${divider.share}%`);
    const divider: Splitter = new Splitter(body, 'Height of the input', false, 22, resize);
    divider.element.hidden = false;
    resize();
    body.append(this.panels.status, this.choiceBar, this.panels.element);
    const keydown = (event: KeyboardEvent) => handleKeys(event, this.controls.keys);
    this.element = html('div', { keydown }, this.controls.element, body);
    this.panels.arrange(1);
    this.moves = app.analyst.ask('moveFileTrace', FILE_TRACE, { kind: 'live' });
  }

  get title(): string {
    return this.input.name ? `File Trace: ${baseNameOf(this.input.name)}` : 'File Trace';
  }

  async refresh(): Promise<void> {
    if (this.input.isUnused && this.app.project.report) await this.takeSample(false);
    await this.move({ kind: 'stay' });
  }

  focus = () => (this.panels.current ?? this.input.editor).focus();
  find = (text: string, direction: Direction) =>
    this.panels.current?.find(text, direction) ?? findInEditor(this.input.editor, text, direction);
  text = () => (this.panels.current ?? this.panels).text();
  auxiliary = async () => (this.panels.current ?? this.panels.grids[0]).auxiliary();

  dispose(): void {
    this.latest = Number.NaN;
    this.input.dispose();
    this.panels.dispose();
  }

  async showCase(line: number): Promise<void> {
    const bytes = await this.app.analyst.ask('caseInput', line);
    if (!bytes) return;
    this.input.load({ bytes });
    await this.move({ kind: 'live' });
  }

  async offerCase(button: HTMLElement): Promise<void> {
    const { analyst, cases } = this.app;
    await this.refresh();
    const { accept, reject, isAccepted } = await analyst.ask('caseLines', FILE_TRACE);
    const item = (label: string, line: string) => ({
      label,
      topic: 'Cases View',
      run: () => cases.add(line).then(() => this.app.flash(`Added a case to ${cases.name}`)),
    });
    const items = [item('It must be accepted', accept), item('It must be rejected', reject)];
    showMenuUnder(button.getBoundingClientRect(), 'Add to Cases', [isAccepted ? items : items.reverse()]);
  }

  private async takeSample(isAsked: boolean): Promise<void> {
    const { analyst, cases } = this.app;
    await cases.loading;
    const bytes = await analyst.ask('sampleInput', cases.file, isAsked ? ++this.samples : 0);
    if (bytes && (isAsked || this.input.isUnused)) this.input.load({ bytes }, isAsked);
    else if (isAsked) this.app.flash('No input was found that the parser accepts.');
  }

  private async load(): Promise<void> {
    const { host, report } = this.app.project;
    const file = await host.pickInput('Load Input', report?.testFileMask ?? '*');
    if (!file) return;
    if (file.bytes.length > LONGEST_LIVE_INPUT) await this.move({ kind: 'restart' });
    this.input.load(file);
    this.input.editor.focus();
  }

  /** Moves are made in turn. However fast the typing, the worker is sent only the latest text. */
  private move(move: FileMove): Promise<unknown> {
    const turn = ++this.latest;
    const run = async () => {
      if (Number.isNaN(this.latest) || (move.kind === 'stay' && turn !== this.latest)) return;
      const { analyst } = this.app;
      const { unsent: unchanged, input } = this;
      this.unsent = undefined;
      const slow = setTimeout(() => setText(this.panels.status, 'Parsing…'), SLOW_MILLISECONDS);
      const sent =
        unchanged !== undefined &&
        analyst.ask('moveFileTrace', FILE_TRACE, {
          kind: 'input',
          text: input.text,
          isBytes: input.isBytes,
          unchanged,
        });
      const state = await (sent && move.kind === 'stay'
        ? sent
        : analyst.ask('moveFileTrace', FILE_TRACE, move)
      ).finally(() => clearTimeout(slow));
      if (turn === this.latest) await this.show(state, move.kind !== 'stay', sent !== false);
    };
    const done = this.moves.then(run);
    this.moves = done.catch(() => {});
    return done;
  }

  private async show(state: FileTraceState, isMoved: boolean, isTyped: boolean): Promise<void> {
    const { isLive = false, isStale = false, place, errorPlace } = state;
    this.input.mark(state, isMoved && !isLive);
    this.controls.show(state);
    this.panels.arrange(isLive ? 1 : this.panels.grids.length);
    for (const part of [this.panels.status, this.panels.element]) part.classList.toggle('stale', isStale);
    this.offerChoices(state);
    // While it is the grammar that is being typed, that must not scroll away.
    this.app.markRule(errorPlace, isMoved || isTyped);
    if (isMoved && !isLive && !errorPlace && place) this.app.showPlace(place);
    await this.panels.show(state);
  }

  private offerChoices({ choices, isLive }: FileTraceState): void {
    const hadFocus = this.choices.contains(document.activeElement);
    const buttons =
      choices?.map(({ token, name }, at) => textButton(name, () => this.move({ kind: 'choose', token }), at === 0)) ??
      [];
    this.choiceBar.hidden = !choices || Boolean(isLive);
    setChildren(this.choices, buttons.length > 0 ? ['Reduce to', ...buttons] : []);
    if (hadFocus) (buttons[0] ?? this.controls).focus();
  }
}
