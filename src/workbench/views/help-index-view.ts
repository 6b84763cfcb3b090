import { allTopics, KIND_TITLES, searchTopics, type Topic } from '../../help/index.js';
import { counted, handleKeys, hrefOf, html, setChildren, setText, stepAround } from '../page/dom.js';
import { prose } from '../page/prose.js';
import type { Direction, View } from '../page/view.js';
import { findInElements } from './find-in-elements.js';

/** Every topic, or those whose text holds the words typed. */
export class HelpIndexView implements View {
  readonly icon = 'help';
  readonly title = 'Help Topics';
  readonly topic = 'Using Help';
  readonly element: HTMLElement;
  private readonly query = html('input', {
    type: 'text',
    role: 'searchbox',
    'aria-label': 'Search all topics',
    placeholder: 'Search all topics',
  });
  private readonly count = html('span', { class: 'quiet', role: 'status' });
  private readonly list = html('div', { class: 'document topics' });
  private topics: readonly Topic[] = [];

  constructor() {
    const links = () => [...this.list.querySelectorAll('a')];
    const step = (by: Direction) => stepAround<Element>(links(), document.activeElement, by) as HTMLElement | undefined;
    const keydown = (event: KeyboardEvent) =>
      handleKeys(event, { ArrowDown: () => step(1)?.focus(), ArrowUp: () => step(-1)?.focus() });
    this.query.addEventListener('input', () => this.refresh());
    this.query.addEventListener('keydown', (event) => handleKeys(event, { Enter: () => links()[0]?.click() }));
    this.element = html('div', { keydown }, html('div', { class: 'bar' }, this.query, this.count), this.list);
  }

  refresh(): void {
    const words = this.query.value.trim();
    this.topics = words ? searchTopics(words) : allTopics();
    const groups = words
      ? [{ title: 'Matches', topics: this.topics }]
      : Object.entries(KIND_TITLES).map(([kind, title]) => ({
          title,
          topics: this.topics.filter((each) => each.kind === kind),
        }));
    const entry = ({ name, kind, summary }: Topic) =>
      html('li', {}, html('a', { href: hrefOf(`help:${kind}/${name}`) }, name), html('span', {}, ...prose(summary)));
    const filled = groups.filter(({ topics }) => topics.length > 0);
    setChildren(
      this.list,
      filled.flatMap(({ title, topics }) => [html('h3', {}, title), html('ul', {}, ...topics.map(entry))]),
    );
    setText(this.count, counted(this.topics.length, 'topic'));
  }

  focus = () => this.query.focus();
  find = (text: string, direction: Direction) => findInElements(this.list, 'li', text, direction);
  text = () => this.topics.map(({ name, summary }) => `${name}: ${summary}\n`).join('');
}
