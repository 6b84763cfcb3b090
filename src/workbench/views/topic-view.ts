import { allTopics, findTopics, KIND_TITLES, type Topic, type TopicKind } from '../../help/index.js';
import type { App } from '../page/app.js';
import { hrefOf, html, routeOf } from '../page/dom.js';
import { prose } from '../page/prose.js';
import type { Direction, View } from '../page/view.js';
import { findInElements } from './find-in-elements.js';
import { traceButton } from './trace-panels.js';

/** One name may have topics of several kinds, so a reference may put `kind/` before it. */
export function topicsAt(reference: string): Topic[] {
  const [, kind, name] = /^(?:(\w+)\/)?(.*)$/s.exec(reference) ?? [];
  return Object.hasOwn(KIND_TITLES, kind)
    ? findTopics(name).filter((topic) => topic.kind === kind)
    : findTopics(reference);
}

/** A reference to the topic of that name and kind, if there is one. */
export function topicNamed(name: string, kind: TopicKind): string | undefined {
  return name !== '' && topicsAt(`${kind}/${name}`).length > 0 ? `${kind}/${name}` : undefined;
}

/** The one spelling of a topic's route, so that it is not opened twice. */
export function topicRoute(reference: string): string {
  const topics = topicsAt(reference);
  if (topics.length === 0) return `help:${reference}`;
  const [{ kind, name }] = topics;
  return topics.length < findTopics(name).length ? `help:${kind}/${name}` : `help:${name}`;
}

function articleOf({ name, kind, summary, body, examples, related }: Topic): HTMLElement {
  const names = new Set(allTopics().map((topic) => topic.name));
  const linked = new Set(related);
  const isLinked = (code: string) => code !== name && names.has(code) && Boolean(linked.add(code));
  const paragraphs = body.split(/\n\s*\n/).map((text) => html('p', {}, ...prose(text, isLinked)));
  const links = [...linked].map((each) => html('li', {}, html('a', { href: hrefOf(`help:${each}`) }, each)));
  return html(
    'article',
    {},
    html('h3', {}, name, ' ', html('span', { class: 'tag' }, KIND_TITLES[kind])),
    html('p', { class: 'lead' }, ...prose(summary)),
    ...paragraphs,
    ...examples.map(({ caption, text }) =>
      html('figure', {}, caption && html('figcaption', {}, caption), html('pre', {}, text)),
    ),
    links.length > 0 && html('h4', {}, 'Links'),
    links.length > 0 && html('ul', { class: 'links', 'aria-label': 'Links' }, ...links),
  );
}

function textOf({ name, summary, body, examples, related }: Topic): string {
  const shown = examples.map(({ caption, text }) => (caption ? `${caption}:\n${text}` : text).trimEnd());
  return `${[name, summary, body, ...shown, ...(related.length > 0 ? [`Links: ${related.join(', ')}`] : [])].join('\n\n')}\n`;
}

export class TopicView implements View {
  readonly icon = 'help';
  readonly topic = 'Using Help';
  readonly auxiliaryLabel = 'Links';
  readonly title: string;
  readonly element: HTMLElement;
  private readonly body: HTMLElement;
  private readonly linksButton: HTMLElement;

  constructor(
    app: App,
    private readonly topics: readonly Topic[],
  ) {
    this.title = `Help: ${topics[0].name}`;
    this.body = html('div', { class: 'document topic', tabindex: 0, role: 'document' }, ...topics.map(articleOf));
    const showLinks = (button: HTMLElement) => {
      // Not every browser gives a clicked button the focus, which makes this the active view.
      button.focus();
      return app.showAuxiliaryMenu();
    };
    this.linksButton = traceButton('down', 'Links', showLinks, 'Shift+F10');
    const others = [
      traceButton('table', 'Help Topics', () => app.open('help')),
      traceButton('help', 'Using Help', () => app.open('help:Using Help')),
    ];
    this.element = html('div', {}, html('div', { class: 'bar controls' }, this.linksButton, ...others), this.body);
  }

  refresh(): void {}
  focus = () => this.body.focus();
  find = (text: string, direction: Direction) => findInElements(this.body, 'h3, p, pre, li', text, direction);
  text = () => this.topics.map(textOf).join('\n');

  async auxiliary(): ReturnType<Required<View>['auxiliary']> {
    const links = [...this.body.querySelectorAll<HTMLAnchorElement>('.links a')];
    const routes = new Map(links.map(({ textContent, hash }) => [textContent ?? '', routeOf(hash)]));
    return {
      groups: [[...routes].map(([label, route]) => ({ label, route }))],
      near: this.linksButton.getBoundingClientRect(),
    };
  }
}
