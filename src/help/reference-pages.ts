import { CODES, type Code } from '../diagnostics/codes.js';
import { allTopics, KIND_TITLES } from './index.js';
import { DAGGER_NOTE, hasDagger, type Topic, type TopicExample, type TopicKind } from './topic.js';

interface Page {
  readonly file: string;
  readonly kind: TopicKind;
  readonly introduction: string;
}

const PAGES: readonly Page[] = [
  {
    file: 'messages.md',
    kind: 'message',
    introduction: 'Each message ends with its code in brackets. `--allow CODE` silences a warning.',
  },
  {
    file: 'parameters.md',
    kind: 'parameter',
    introduction: 'Parameters are set in a `[ ]` section of the grammar, in a configuration file, or with `--set`.',
  },
  {
    file: 'attributes.md',
    kind: 'attribute',
    introduction: 'These stand in a `[ ]` section of the grammar. Each may repeat, and a braced list may span lines.',
  },
  {
    file: 'macros.md',
    kind: 'macro',
    introduction: 'You define some of these in embedded C, to adapt the parser. The parser defines the others for you.',
  },
  { file: 'pcb.md', kind: 'field', introduction: 'The fields of the parser control block, as in `PCB.line`.' },
  {
    file: 'functions.md',
    kind: 'function',
    introduction: "What the header declares. NAME is the parser's name, and `example` in the examples.",
  },
  {
    file: 'tables.md',
    kind: 'table',
    introduction: 'What `--show` and the workbench display. The examples use `examples/calculator`.',
  },
  { file: 'glossary.md', kind: 'term', introduction: 'The words that the manual and the messages use.' },
];

const NOTICE = '<!-- Written from src/help by `npm run reference`. Edit the topics there. -->';

/** The manual's reference pages, by file name. */
export function referencePages(): Map<string, string> {
  const topics = allTopics();
  return new Map([
    ['README.md', contentsPage()],
    ...PAGES.map((page) => [page.file, renderPage(page, topics)] as const),
  ]);
}

function contentsPage(): string {
  const rows = PAGES.map(({ file, kind, introduction }) => `| [${KIND_TITLES[kind]}](${file}) | ${introduction} |`);
  const lead = '`agcl --explain TOPIC` prints any entry of these pages, and the workbench shows them too.';
  return [NOTICE, '# Reference', '', lead, '', '| page | |', '|---|---|', ...rows, ''].join('\n');
}

function renderPage({ kind, introduction }: Page, topics: readonly Topic[]): string {
  const own = topics.filter((topic) => topic.kind === kind);
  const rows = own.map((topic) => `| ${link(topic, kind)} | ${escapeProse(topic.summary).replaceAll('|', '\\|')} |`);
  const blocks = [
    `${NOTICE}\n# ${KIND_TITLES[kind]}`,
    own.some(hasDagger) ? `${introduction}\n\n${DAGGER_NOTE}` : introduction,
    ['| name | in short |', '|---|---|', ...rows].join('\n'),
    ...own.flatMap((topic) => renderEntry(topic, topics)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function renderEntry(topic: Topic, topics: readonly Topic[]): string[] {
  const severity = topic.kind === 'message' ? `**${CODES[topic.name as Code]}**: ` : '';
  const related = topic.related.map((name) => {
    const candidates = topics.filter((each) => each.name === name && each !== topic);
    const target = candidates.find(({ kind }) => kind === topic.kind) ?? candidates[0];
    return target ? link(target, topic.kind) : name;
  });
  return [
    `## ${topic.name}`,
    severity + escapeProse(topic.summary),
    escapeProse(topic.body),
    ...topic.examples.map(renderExample),
    ...(related.length > 0 ? [`Related: ${related.join(', ')}`] : []),
  ];
}

function renderExample({ caption, language, text }: TopicExample): string {
  return `${caption ? `${escapeProse(caption)}:\n\n` : ''}\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
}

/** Guides have no page. */
function link({ name, kind }: Topic, from: TopicKind): string {
  const page = PAGES.find((each) => each.kind === kind);
  return page ? `[${name}](${kind === from ? '' : page.file}#${name.toLowerCase().replaceAll(' ', '-')})` : name;
}

/** Outside backquotes, a topic's text means just what it says. */
export function escapeProse(text: string): string {
  return text.replace(/`[^`]*`|[*<[\\$~]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}
