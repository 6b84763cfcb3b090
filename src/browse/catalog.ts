import type { Analysis } from '../analysis/analyze.js';
import { findPredecessors } from '../analysis/automaton.js';
import type { ParseTables } from '../analysis/parse-tables.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { textOf } from '../diagnostics/source.js';
import { ShortestInputs } from '../explain/inputs/shortest-inputs.js';
import { TokenTexts } from '../explain/search/token-texts.js';
import type { Grammar } from '../grammar/grammar.js';
import { oneLine, RULE_COLUMNS, ruleRow } from './notation.js';
import { type Keys, type Row, type Section, sectionOf } from './table.js';

/** What the tables are made from. A `Study` that has an analysis will do. */
export interface Browsable {
  readonly analysis: Analysis;
  readonly diagnostics: readonly Diagnostic[];
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** An analysed grammar with the indexes that its tables need, each built when it is first used. */
export class Catalog {
  readonly analysis: Analysis;
  readonly diagnostics: readonly Diagnostic[];
  readonly tables: ParseTables;
  readonly grammar: Grammar;

  constructor({ analysis, diagnostics }: Browsable) {
    this.analysis = analysis;
    this.diagnostics = diagnostics;
    this.tables = analysis.tables;
    this.grammar = analysis.tables.grammar;
  }

  readonly shortestInputs = once(() => new ShortestInputs(this.tables));

  readonly tokenTexts = once(() => this.tables.scanner && new TokenTexts(this.grammar, this.tables.scanner));

  /** By state. */
  readonly predecessors = once(() => findPredecessors(this.tables.automaton));

  /** By token: the items whose next element is written as that token. */
  readonly uses = once(() => {
    const { items } = this.tables.automaton;
    const uses = this.grammar.tokens.map((): number[] => []);
    for (let item = 0; item < items.count; item++) uses[items.next(item)?.token ?? -1]?.push(item);
    return uses;
  });

  /** By class: the tokens of the sets that hold it. */
  readonly holders = once(() => {
    const { tokens, sets } = this.grammar;
    const holders = tokens.map((): number[] => []);
    for (const set of sets) for (const member of tokens[set].classes ?? []) holders[member].push(set);
    return holders;
  });

  /** By token. Sets are numbered from 1. */
  readonly setNumbers = once(() => new Map(this.grammar.sets.map((token, index) => [token, index + 1])));

  /** By name: the right side of its definition, or its code in an `enum`. */
  readonly definitions = once(() => {
    const { definitions, attributes } = this.grammar.syntax;
    const members = attributes.flatMap((attribute) => (attribute.kind === 'enum' ? attribute.members : []));
    return new Map([
      ...members.map(({ name, code }) => [name.name, { text: String(code), span: name.span }] as const),
      ...definitions.map(
        ({ name, expression }) => [name.name, { text: oneLine(textOf(expression.span)), span: name.span }] as const,
      ),
    ]);
  });

  /** A class is its token, and class 0 the characters in no set. */
  keysOf(token: number): Keys {
    const { kind } = this.grammar.tokens[token];
    return { token, set: this.setNumbers().get(token), partition: kind === 'class' ? token : undefined };
  }

  itemRow(item: number, state?: number): Row {
    const { items } = this.tables.automaton;
    return ruleRow(this.grammar, items.rule(item).id, items.dot(item), state);
  }

  itemSection(title: string, items: readonly number[], state?: number): Section {
    return sectionOf(title, RULE_COLUMNS, items, (item) => this.itemRow(item, state));
  }

  /** The states `distance` transitions before `state`. */
  statesBefore(state: number, distance: number): number[] {
    let states = [state];
    for (let step = 0; step < distance; step++)
      states = [...new Set(states.flatMap((each) => this.predecessors()[each]))];
    return states.sort((a, b) => a - b);
  }
}
