import { oneLine } from '../browse/notation.js';
import { type Span, textOf } from '../diagnostics/source.js';
import { shorten } from '../explain/wording.js';
import { spellUse } from '../grammar/spell-use.js';
import type { Name, TypeName, WrittenRule } from '../syntax/syntax-file.js';
import type { GrammarDocument } from './document.js';
import { Meanings, type NameKind } from './meanings.js';
import { touches } from './mention.js';

export interface OutlineItem {
  readonly name: string;
  readonly kind: Exclude<NameKind, 'undefined'> | 'template' | 'section' | 'setting' | 'code';
  readonly detail: string;
  readonly span: Span;
  /** Within `span`. */
  readonly nameSpan: Span;
  readonly children: readonly OutlineItem[];
}

/** The statements in file order, with a section's settings as its children. */
export function outlineOf(document: GrammarDocument): OutlineItem[] {
  const { productions, templates, definitions, prologue, embeddedC } = document.syntax;
  const meanings = new Meanings(document);
  const named = ({ name, span: nameSpan }: Name, detail: string, span: Span): OutlineItem => {
    const kind = meanings.kindOf(name);
    return { name, kind: kind === 'undefined' ? 'definition' : kind, detail, span, nameSpan, children: [] };
  };
  const items = [
    ...productions.flatMap(({ type, names, rules }) =>
      names.map((name) => named(name, type?.text ?? '', extentOf(type, names, rules))),
    ),
    ...templates.map(
      ({ type, name, parameters, rules }): OutlineItem => ({
        ...named(name, type?.text ?? '', extentOf(type, [name], rules)),
        name: spellUse(name.name, parameters),
        kind: 'template',
      }),
    ),
    ...definitions.map(({ name, expression }) => {
      const span = { ...name.span, end: expression.span.end };
      return named(name, brief(textOf(span).slice(textOf(span).indexOf('=') + 1)), span);
    }),
    ...[...(prologue ? [prologue] : []), ...embeddedC].map(({ span }) =>
      bracketed(span === prologue?.span ? 'C prologue' : 'embedded C', 'code', {
        ...span,
        start: span.start - 1,
        end: span.end + 1,
      }),
    ),
    ...sectionsOf(document),
  ];
  // Heads whose statements were given up.
  const listed = new Set(
    items
      .flatMap(({ nameSpan, children }) => [nameSpan, ...children.map(({ span }) => span)])
      .map(({ start }) => start),
  );
  const heads = new Set(document.pieces.filter(({ role }) => role === 'head').map(({ span }) => span.start));
  for (const { referent, span, defines } of document.mentions) {
    if (defines && heads.has(span.start) && !listed.has(span.start))
      items.push(named({ kind: 'name', name: referent.name, span }, '', span));
  }
  return items.sort(byPlace);
}

function sectionsOf({ syntax, pieces }: GrammarDocument): OutlineItem[] {
  const setting = (name: string, span: Span): OutlineItem => {
    const detail = brief(oneLine(textOf(span)).replace(/\s+/g, ' ').slice(name.length));
    return { name, kind: 'setting', detail, span, nameSpan: span, children: [] };
  };
  const settings = [
    ...syntax.parameters.map(({ name, negated, span }) => setting(`${negated ? '~' : ''}${name.name}`, span)),
    ...syntax.attributes.map(({ kind, span }) => setting(kind, span)),
  ].sort(byPlace);
  return pieces
    .filter(({ role }) => role === 'section')
    .map(({ span }) =>
      bracketed(
        'settings',
        'section',
        span,
        settings.filter((each) => touches(span, each.span.start)),
      ),
    );
}

function bracketed(name: string, kind: OutlineItem['kind'], span: Span, children: OutlineItem[] = []): OutlineItem {
  return { name, kind, detail: '', span, nameSpan: { ...span, end: span.start + 1 }, children };
}

function extentOf(type: TypeName | undefined, names: readonly Name[], rules: readonly WrittenRule[]): Span {
  const { source, start } = names[0].span;
  const last = rules.at(-1);
  const ends = [names.at(-1), last, last?.level, last?.notBefore].map((each) => each?.span.end ?? 0);
  const end = Math.max(...ends, last?.procedure ? last.procedure.span.end + 1 : 0);
  return { source, start: type ? source.text.lastIndexOf('(', type.span.start) : start, end };
}

function brief(text: string): string {
  return shorten(oneLine(text));
}

function byPlace(a: OutlineItem, b: OutlineItem): number {
  return a.nameSpan.start - b.nameSpan.start;
}
