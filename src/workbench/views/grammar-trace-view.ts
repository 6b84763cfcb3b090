import type { App } from '../page/app.js';
import { handleKeys, html } from '../page/dom.js';
import { baseNameOf } from '../page/files.js';
import { packFile, unpackFile } from '../page/host.js';
import { textButton } from '../page/icons.js';
import type { KeptWork } from '../page/kept-work.js';
import type { Direction, View } from '../page/view.js';
import type { GrammarMove, Line, NamedBytes } from '../protocol.js';
import { helpButton, TracePanels, traceButton } from './trace-panels.js';

export const ERROR_TRACE = 'error-trace';

export class GrammarTraceView implements View {
  readonly icon = 'grammarTrace';
  readonly isTall = true;
  readonly isKept = true;
  readonly topic: string;
  readonly element: HTMLElement;
  private readonly panels: TracePanels;
  private readonly kept: KeptWork | undefined;
  private readonly back: HTMLElement;
  private readonly typed = html('input', {
    type: 'text',
    'aria-label': 'Text to parse',
    placeholder: 'Type text',
    spellcheck: 'false',
  });

  constructor(
    private readonly app: App,
    private readonly route: string,
    public title: string,
  ) {
    this.topic = route === ERROR_TRACE ? 'Error Trace' : 'Grammar Trace';
    const onChoose = ({ keys }: Line) => keys?.token !== undefined && this.move({ kind: 'token', token: keys.token });
    this.panels = new TracePanels(
      app,
      route,
      [
        { part: 'allowed', label: 'Allowed Tokens', isPicker: true, onChoose },
        { part: 'rules', label: 'Rules Under Way' },
        { part: 'tree', label: 'Parse Tree' },
        { part: 'stack', label: 'Stack', topic: 'parser stack' },
      ],
      34,
    );
    const stepBack = () => this.move({ kind: 'back' });
    const feed = () => this.move({ kind: 'text', text: this.typed.value });
    this.typed.addEventListener('keydown', (event) => handleKeys(event, { Enter: feed }));
    this.panels.element.addEventListener('keydown', (event) => handleKeys(event, { Backspace: stepBack }));
    this.back = traceButton('back', 'Step Back', stepBack, 'Shift+F9');
    const controls = html(
      'div',
      { class: 'bar controls' },
      route === ERROR_TRACE && traceButton('open', 'Load…', () => app.openErrorTrace()),
      traceButton('restart', 'Restart', () => this.move({ kind: 'restart' })),
      this.back,
      this.typed,
      textButton('Feed', feed),
      helpButton(app, route, this.topic),
    );
    const keydown = (event: KeyboardEvent) => handleKeys(event, { 'Shift+F9': stepBack });
    this.element = html('div', { keydown }, controls, this.panels.status, this.panels.element);
    this.kept = app.project.document?.kept;
    this.typed.addEventListener('input', () => this.keep({ typed: this.typed.value }));
    this.resume();
  }

  private get grid() {
    return this.panels.current ?? this.panels.grids[0];
  }

  load(file: NamedBytes): Promise<void> {
    this.title = `Error Trace: ${baseNameOf(file.name)}`;
    this.keep(packFile(file));
    this.app.render();
    return this.move({ kind: 'error trace', file });
  }

  refresh = () => this.move({ kind: 'stay' });
  focus = () => this.grid.focus();
  find = (text: string, direction: Direction) => this.grid.find(text, direction);
  text = () => this.grid.text();
  auxiliary = () => this.grid.auxiliary();
  dispose = () => this.panels.dispose();

  private keep(changed: object): void {
    this.kept?.set(this.route, { ...this.kept.get(this.route), ...changed });
  }

  /** Goes back to where an earlier page had got. */
  private resume(): void {
    const { typed, fed, name, base64 } = this.kept?.get(this.route) ?? {};
    const send = (move: GrammarMove) => void this.app.analyst.ask('moveGrammarTrace', this.route, move);
    this.typed.value = typeof typed === 'string' ? typed : '';
    if (typeof name === 'string' && typeof base64 === 'string') {
      this.title = `Error Trace: ${baseNameOf(name)}`;
      send({ kind: 'error trace', file: unpackFile({ name, base64 }) });
    }
    if (Array.isArray(fed)) send({ kind: 'resume', fed });
  }

  private async move(move: GrammarMove): Promise<void> {
    const state = await this.app.analyst.ask('moveGrammarTrace', this.route, move);
    if (move.kind === 'text' && this.typed.value.startsWith(move.text)) {
      this.typed.value = (state.rest ?? move.text) + this.typed.value.slice(move.text.length);
    }
    if (move.kind !== 'stay' && state.fed) this.keep({ fed: state.fed, typed: this.typed.value });
    this.back.ariaDisabled = String(!state.canGoBack);
    await this.panels.show(state);
  }
}
