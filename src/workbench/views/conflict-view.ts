import type { Derivation } from '../../explain/records.js';
import type { App } from '../page/app.js';
import { type Child, hrefOf, html, setChildren } from '../page/dom.js';
import { prose } from '../page/prose.js';
import type { Direction, View } from '../page/view.js';
import type { ConflictCause, ConflictPicture } from '../protocol.js';
import { CONFLICT_TABLE } from '../titles.js';
import { findInElements } from './find-in-elements.js';
import { piecesOf } from './grid-rows.js';
import { remediesOf } from './message-parts.js';

const DEEPEST = 100;
const DOT = '•';

/** Nested lists, which the styles join with branches. */
function branchOf({ label, text, rule, children, dot }: Derivation, depth = 0): HTMLElement {
  const name =
    rule === undefined
      ? html('span', { class: 'name' }, label)
      : html('a', { class: 'name', href: hrefOf(`rule:${rule}`), title: `Rule ${rule}` }, label);
  if (!children || depth === DEEPEST) {
    const isPlain = text === '' || label.slice(1, -1) === text;
    return html('li', {}, name, !isPlain && html('span', { class: 'quiet' }, text));
  }
  const below = children.map((child) => branchOf(child, depth + 1));
  if (below.length === 0) below.push(html('li', {}, html('span', { class: 'name quiet' }, 'empty')));
  if (dot !== undefined)
    below.splice(
      dot,
      0,
      html('li', { class: 'dot' }, html('mark', { class: 'marked', title: 'Where the parser must choose' }, DOT)),
    );
  return html('li', {}, name, html('ul', {}, ...below));
}

function outlineOf({ label, children = [], dot }: Derivation, depth = 0): string {
  const below = depth === DEEPEST ? [] : children.map((child) => outlineOf(child, depth + 1));
  if (dot !== undefined) below.splice(dot, 0, `${'  '.repeat(depth + 1)}${DOT}\n`);
  return `${'  '.repeat(depth)}${label}\n${below.join('')}`;
}

/** A conflict's two readings, as trees side by side. Unless it is given one, it offers all the grammar's in turn. */
export class ConflictView implements View {
  readonly icon = 'conflict';
  readonly topic = 'Conflict Readings';
  readonly isTall = true;
  readonly title: string;
  readonly element: HTMLElement;
  private readonly body = html('div', { class: 'document conflict', tabindex: 0, role: 'document' });
  private readonly picker = html('select', { 'aria-label': 'Conflict', change: () => this.show(true) });
  private readonly bar = html(
    'div',
    { class: 'bar', hidden: true },
    this.picker,
    html('a', { href: hrefOf(CONFLICT_TABLE) }, 'Table'),
  );
  private causes: readonly ConflictCause[] | undefined;
  private picture: ConflictPicture | string = '';

  constructor(
    private readonly app: App,
    private readonly only?: Omit<ConflictCause, 'label'>,
  ) {
    this.title = only ? `Conflict Readings: state ${only.state}, rule ${only.rule}` : 'Conflicts';
    this.element = html('div', {}, this.bar, this.body);
  }

  private get shown(): Omit<ConflictCause, 'label'> | undefined {
    return this.only ?? this.causes?.[this.picker.selectedIndex];
  }

  async refresh(): Promise<void> {
    const isNew = this.picture === '';
    if (!this.only) {
      // By its text, since an edit can change the numbers.
      const chosen = this.causes?.[this.picker.selectedIndex]?.label;
      this.causes = await this.app.analyst.ask('conflicts');
      const options = this.causes?.map(({ label }, at, { length }) =>
        html('option', { selected: label === chosen }, `${at + 1} of ${length}: ${label}`),
      );
      setChildren(this.picker, options ?? []);
      this.bar.hidden = !options?.length;
    }
    await this.show(isNew && this.element.contains(document.activeElement));
  }

  focus = () => this.body.focus();
  find = (text: string, direction: Direction) => findInElements(this.body, 'p, figcaption, .name', text, direction);

  async auxiliary(): ReturnType<Required<View>['auxiliary']> {
    const near = this.body.firstElementChild?.getBoundingClientRect();
    const keys = this.shown && { state: this.shown.state, rule: this.shown.rule, isConflict: true };
    return keys && near && { groups: await this.app.analyst.ask('auxiliary', keys), near };
  }

  text(): string {
    const { picture } = this;
    if (typeof picture === 'string') return picture;
    const readings = picture.readings.map(
      ({ heading, tree }) => `${heading.map(({ text }) => text).join('')}\n${outlineOf(tree)}`,
    );
    return [`${picture.message}\n${picture.verdict} ${picture.example}\n`, ...readings].join('\n');
  }

  private async show(follows: boolean): Promise<void> {
    const { state = 0, rule = 0 } = this.shown ?? {};
    const isClear = this.causes?.length === 0;
    const picture = isClear ? 'There are no conflicts.' : await this.app.analyst.ask('conflict', state, rule);
    const hadFocus = this.body.contains(document.activeElement);
    this.picture = picture;
    setChildren(
      this.body,
      typeof picture === 'string' ? [html('p', { class: 'quiet' }, picture)] : this.draw(picture, `${state},${rule}`),
    );
    if (hadFocus) this.focus();
    if (follows && typeof picture !== 'string' && picture.place) this.app.showPlace(picture.place);
  }

  private draw(picture: ConflictPicture, keys: string): Child[] {
    const { message, verdict, example, readings } = picture;
    const figures = readings.map(({ heading, isTaken, input, tree }) =>
      html(
        'figure',
        {},
        html(
          'figcaption',
          {},
          ...piecesOf(heading),
          ' ',
          html('span', { class: 'badge', 'data-status': isTaken && 'Accepted' }, isTaken ? 'taken' : 'not taken'),
        ),
        input !== undefined && html('p', {}, html('code', {}, input)),
        html('ul', { class: 'tree' }, branchOf(tree)),
      ),
    );
    return [
      html('p', { class: 'lead' }, ...prose(message)),
      html('p', {}, `${verdict} `, html('code', {}, example)),
      ...remediesOf(this.app, picture),
      html('div', { class: 'readings' }, ...figures),
      html('p', {}, html('a', { href: hrefOf(`grammar-trace:${keys}`) }, 'Grammar Trace from Conflict')),
    ];
  }
}
