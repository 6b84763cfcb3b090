import { isNullable } from '../analysis/token-properties.js';
import type { Element, Token } from '../grammar/grammar.js';
import type { Catalog } from './catalog.js';
import { classSection, setSection } from './character-tables.js';
import { definitionCell, kindName } from './grammar-tables.js';
import { exactName, lineCell, RULE_COLUMNS, ruleRow, tokenCell } from './notation.js';
import { patternOf, patternSection } from './scanner-table.js';
import { linked, plain, type Section, sectionOf, type Table } from './table.js';

export function tokenView(catalog: Catalog, id: number): Table {
  const { grammar } = catalog;
  const token = grammar.tokens[id];
  const span = catalog.definitions().get(token.name ?? '')?.span ?? token.span;
  const about = sectionOf('', 'kind|type|#line|attributes|definition', [token], () => ({
    cells: [
      plain(kindName(token)),
      plain(token.type),
      lineCell(span),
      plain(attributesOf(catalog, token)),
      definitionCell(catalog, id),
    ],
    span,
    keys: catalog.keysOf(id),
  }));
  const pattern = patternOf(grammar, id);
  const rules = pattern
    ? patternSection(grammar, 'Rules', [pattern])
    : sectionOf('Rules', RULE_COLUMNS, grammar.rulesOf[id], (rule) => ruleRow(grammar, rule));
  return {
    key: `token:${id}`,
    title: `Token ${id}: ${exactName(grammar, id)}`,
    span,
    sections: [
      about,
      rules,
      catalog.itemSection('Used in', usesOf(catalog, id)),
      tokenSection(catalog, 'Can begin with', beginnings(catalog, [id])),
      tokenSection(catalog, 'Can be followed by', followers(catalog, token.wrapped ?? id)),
    ],
  };
}

export function setView(catalog: Catalog, number: number): Table {
  const token = catalog.grammar.sets[number - 1];
  const { display, classes = [], span } = catalog.grammar.tokens[token];
  const sections = [
    setSection(catalog, '', [token]),
    classSection(
      catalog,
      'Cut into classes',
      classes.toSorted((a, b) => a - b),
    ),
    catalog.itemSection('Used in', usesOf(catalog, token)),
  ];
  return { key: `set:${number}`, title: `Set ${number}: ${display}`, span, sections };
}

export function classView(catalog: Catalog, token: number): Table {
  const { display, span } = catalog.grammar.tokens[token];
  const sections = [
    classSection(catalog, '', [token]),
    setSection(catalog, 'Sets that hold it', catalog.holders()[token]),
  ];
  return { key: `partition:${token}`, title: `Class ${token}: ${display}`, span, sections };
}

export function tokenSection(catalog: Catalog, title: string, tokens: readonly number[], state?: number): Section {
  const { grammar } = catalog;
  return sectionOf(title, '#token|name|definition', tokens, (token) => ({
    cells: [linked('token', token), tokenCell(grammar, token), definitionCell(catalog, token)],
    span: grammar.tokens[token].span,
    keys: { ...catalog.keysOf(token), state },
  }));
}

function attributesOf({ grammar, analysis }: Catalog, token: Token): string {
  const { id, precedence } = token;
  const flags = (
    ['disregarded', 'contextual', 'lexical', 'sticky', 'subgrammar', 'hidden', 'reserved', 'eof'] as const
  ).filter((flag) => token[flag]);
  return [
    ...(id === grammar.start ? ['start'] : []),
    ...(precedence ? [`${precedence.associativity} at level ${precedence.level}`] : []),
    ...flags,
    ...(analysis.nullable[id] ? ['can be empty'] : []),
  ].join(', ');
}

/** A class is used wherever a set that holds it is. The wrappers of `disregard` are no use to speak of. */
function usesOf(catalog: Catalog, token: number): number[] {
  const { items } = catalog.tables.automaton;
  const { tokens } = catalog.grammar;
  return [...new Set([tokens[token].wrapped ?? token, ...catalog.holders()[token]])]
    .flatMap((each) => catalog.uses()[each])
    .filter((item) => tokens[items.rule(item).lefts[0]].kind !== 'wrapper')
    .sort((a, b) => a - b);
}

/** Adds the elements from `from` on, up to the first that cannot be empty, and says whether all can. */
function addLeading(catalog: Catalog, into: Set<number>, elements: readonly Element[], from = 0): boolean {
  for (let index = from; index < elements.length; index++) {
    into.add(elements[index].token);
    if (!isNullable(elements[index], catalog.analysis.nullable)) return false;
  }
  return true;
}

/** The keywords, characters and sets, as the rules spell them, with which any of `tokens` can begin. */
function beginnings(catalog: Catalog, tokens: Iterable<number>): number[] {
  const { rules, rulesOf } = catalog.grammar;
  const reached = new Set(tokens);
  for (const token of reached) for (const rule of rulesOf[token]) addLeading(catalog, reached, rules[rule].elements);
  return [...reached].filter((token) => rulesOf[token].length === 0).sort((a, b) => a - b);
}

function followers(catalog: Catalog, token: number): number[] {
  const { items } = catalog.tables.automaton;
  const next = new Set<number>();
  const ended = new Set([token]);
  for (const each of ended) {
    for (const item of usesOf(catalog, each)) {
      const { elements, lefts } = items.rule(item);
      if (addLeading(catalog, next, elements, items.dot(item) + 1)) for (const left of lefts) ended.add(left);
    }
  }
  return beginnings(catalog, next);
}
