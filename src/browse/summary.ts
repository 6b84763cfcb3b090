import { chooseEngine } from '../emit/choose-engine.js';
import { findCauses } from '../explain/conflicts/explain-conflicts.js';
import { sizeOf } from '../grammar/character-set.js';
import type { Browsable } from './catalog.js';
import { plain, sectionOf, type Table } from './table.js';

/** The statistical summary. Conflicts are counted as the messages count them, one for each cause. */
export interface Summary {
  /** In the universe. */
  readonly characters: number;
  readonly sets: number;
  readonly classes: number;
  readonly keywords: number;
  readonly tokens: number;
  readonly rules: number;
  readonly states: number;
  /** Of a scanned grammar. */
  readonly scannerStates?: number;
  readonly procedures: number;
  readonly conflicts: number;
  readonly warnings: number;
  readonly engine: string;
  readonly engineReason: string;
  readonly milliseconds: number;
}

const TABLE_OF_COUNT: Readonly<Record<string, string | undefined>> = {
  classes: 'partition',
  procedures: 'rules',
  scannerStates: 'scanner',
};

export function summarize({ analysis, diagnostics }: Browsable, milliseconds: number): Summary {
  const { grammar, automaton, scanner } = analysis.tables;
  const { engine, reason } = chooseEngine(analysis.tables);
  const countOf = (kind: string) => grammar.tokens.filter((token) => token.kind === kind).length;
  const rules = [...grammar.rules, ...(grammar.lexicon?.tokens.flatMap((token) => token.rules) ?? [])];
  return {
    characters: sizeOf([grammar.universe]),
    sets: grammar.sets.length,
    classes: countOf('class'),
    keywords: countOf('keyword'),
    tokens: grammar.tokens.length - 1,
    rules: grammar.rules.length,
    states: automaton.states.length,
    ...(scanner && { scannerStates: scanner.states.length }),
    procedures: new Set(rules.flatMap(({ procedure }) => procedure?.number ?? [])).size,
    conflicts: findCauses(analysis).length,
    warnings: diagnostics.filter(({ severity }) => severity === 'warning').length,
    engine,
    engineReason: reason,
    milliseconds: Math.round(milliseconds),
  };
}

export function summaryView({ engine, engineReason, milliseconds, ...counts }: Summary): Table {
  const rows = [
    ...Object.entries(counts).map(([name, count]) => [
      [{ text: name.replace('States', ' states'), link: TABLE_OF_COUNT[name] ?? name }],
      plain(count),
    ]),
    [plain('engine'), plain(`${engine}: ${engineReason}`)],
    [plain('time'), plain(`${milliseconds} ms`)],
  ];
  const section = sectionOf('', 'item|value', rows, (cells) => ({ cells, keys: {} }));
  return { key: 'summary', title: 'Statistical summary', sections: [section] };
}
