import type { App } from '../page/app.js';
import type { View } from '../page/view.js';
import { FILE_TRACE, SYNTAX } from '../page/workspace.js';
import { CONFLICT_TABLE, TITLES } from '../titles.js';
import { CasesView } from './cases-view.js';
import { ConflictView } from './conflict-view.js';
import { DiagramView } from './diagram-view.js';
import { FileTraceView } from './file-trace-view.js';
import { GeneratedView } from './generated-view.js';
import { ERROR_TRACE, GrammarTraceView } from './grammar-trace-view.js';
import { HelpIndexView } from './help-index-view.js';
import { MessagesView } from './messages-view.js';
import { OutlineView } from './outline-view.js';
import { SyntaxView } from './syntax-view.js';
import { TableView } from './table-view.js';
import { TopicView, topicsAt } from './topic-view.js';

export function topicOfTable(route: string): string {
  return route === 'summary' ? 'Statistical Summary' : `table/${route === CONFLICT_TABLE ? 'conflicts' : route}`;
}

/** Undefined if the route names nothing, or needs a grammar and none is open. */
export function createView(app: App, route: string): View | undefined {
  if (route === 'help') return new HelpIndexView();
  if (route.startsWith('help:')) {
    const topics = topicsAt(route.slice('help:'.length));
    return topics.length > 0 ? new TopicView(app, topics) : undefined;
  }
  if (!app.project.document) return undefined;
  if (route === SYNTAX) return new SyntaxView(app, app.project.document);
  if (route === FILE_TRACE) return new FileTraceView(app);
  if (route === 'cases') return new CasesView(app);
  if (route === 'generated') return new GeneratedView(app);
  if (route === 'outline') return new OutlineView(app);
  if (route === 'warnings') return new MessagesView(app);
  if (route === 'conflicts') return new ConflictView(app);
  if (route === ERROR_TRACE) return new GrammarTraceView(app, route, 'Error Trace');
  if (Object.hasOwn(TITLES, route)) return new TableView(app, route, TITLES[route], topicOfTable(route));
  if (/^(?:state|token|rule|set|partition):/.test(route)) return new TableView(app, route, route, 'Auxiliary Views');

  const [, name, ...keys] = /^([a-z-]+)(?::(\d{1,9})(?:,(\d{1,9}))?)?$/.exec(route) ?? [];
  const [first, second] = keys.filter(Boolean).map(Number);
  if (name === 'diagram') return new DiagramView(app, first);
  if (name === 'conflict' && second !== undefined) return new ConflictView(app, { state: first, rule: second });
  if (name !== 'grammar-trace') return undefined;
  const origin =
    second !== undefined
      ? ` from Conflict: state ${first}, rule ${second}`
      : first !== undefined
        ? ` from State ${first}`
        : '';
  return new GrammarTraceView(app, route, `Grammar Trace${origin}`);
}
