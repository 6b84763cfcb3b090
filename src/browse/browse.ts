import { nearestName } from '../diagnostics/nearest-name.js';
import { findToken, suggestToken } from '../trace/formats/token-list.js';
import { type Browsable, Catalog } from './catalog.js';
import { charactersTable, classesOf, classSection, setSection } from './character-tables.js';
import { keywordsTable, rulesTable, statesTable, symbolsTable, tokensTable } from './grammar-tables.js';
import { anomaliesTable, conflictsTable, resolvedTable, warningsTable } from './message-tables.js';
import { stateRuleView, stateTokenView } from './pair-views.js';
import { parametersTable } from './parameters-table.js';
import { ruleView } from './rule-view.js';
import { scannerTable } from './scanner-table.js';
import { stateView } from './state-view.js';
import { type Section, SUBJECTS, type Subject, type Table } from './table.js';
import { classView, setView, tokenView } from './token-view.js';

/** Why a key leads nowhere. */
export interface NoView {
  readonly problem: string;
  readonly fix: string;
}

export const TABLES: Readonly<
  Record<string, { readonly title: string; readonly make: (catalog: Catalog) => Section | Section[] }>
> = {
  symbols: { title: 'Symbols', make: symbolsTable },
  tokens: { title: 'Tokens', make: tokensTable },
  rules: { title: 'Rules', make: rulesTable },
  keywords: { title: 'Keywords', make: keywordsTable },
  scanner: { title: "The scanner's tokens", make: scannerTable },
  sets: { title: 'Character sets', make: (catalog) => setSection(catalog, '', catalog.grammar.sets) },
  partition: { title: 'Partition', make: (catalog) => classSection(catalog, '', classesOf(catalog)) },
  characters: { title: 'Characters', make: charactersTable },
  states: { title: 'States', make: statesTable },
  conflicts: { title: 'Conflicts', make: conflictsTable },
  resolved: { title: 'Resolved conflicts', make: resolvedTable },
  anomalies: { title: 'Keyword anomalies', make: anomaliesTable },
  warnings: { title: 'Warnings', make: warningsTable },
  parameters: { title: 'Parameters', make: parametersTable },
};

const LIST_OF: Readonly<Record<Subject, string>> = {
  state: 'states',
  token: 'tokens',
  rule: 'rules',
  set: 'sets',
  partition: 'partition',
};

/** Gives the function that opens a table or view by its key. Keep it while the grammar lasts: it keeps indexes. */
export function browse(study: Browsable): (key: string) => Table | NoView {
  const catalog = new Catalog(study);
  return (key) => {
    const name = key.trim().toLowerCase();
    if (Object.hasOwn(TABLES, name))
      return { key: name, title: TABLES[name].title, sections: [TABLES[name].make(catalog)].flat() };
    const keys: { [subject in Subject]?: number } = {};
    for (const part of key.split(/,(?=\s*(?:state|token|rule|set|partition)\s*:)/i)) {
      const [, word = '', item] = /^\s*(\w+)\s*:(.*)$/s.exec(part) ?? [];
      const subject = SUBJECTS.find((each) => each === word.toLowerCase());
      if (subject === undefined) return unknownTable(key);
      const found = keys[subject] === undefined ? findItem(catalog, subject, item.trim()) : badPair(key);
      if (typeof found !== 'number') return found;
      keys[subject] = found;
    }
    const { state, token, rule, set, partition } = keys;
    const count = Object.keys(keys).length;
    if (count === 2 && state !== undefined && token !== undefined) return stateTokenView(catalog, state, token);
    if (count === 2 && state !== undefined && rule !== undefined) {
      const fix = `\`rule:${rule}\` lists the states that it stands in.`;
      return stateRuleView(catalog, state, rule) ?? { problem: `rule ${rule} does not stand in state ${state}`, fix };
    }
    if (count > 1) return badPair(key);
    if (state !== undefined) return stateView(catalog, state);
    if (token !== undefined) return tokenView(catalog, token);
    if (rule !== undefined) return ruleView(catalog, rule);
    return set === undefined ? classView(catalog, partition ?? 0) : setView(catalog, set);
  };
}

function findItem(catalog: Catalog, subject: Subject, item: string): number | NoView {
  const { grammar, tables } = catalog;
  const [low, high] = {
    state: [0, tables.automaton.states.length - 1],
    token: [1, grammar.tokens.length - 1],
    rule: [0, grammar.rules.length - 1],
    set: [1, grammar.sets.length],
    partition: [0, classesOf(catalog).at(-1) ?? -1],
  }[subject];
  const takesName = subject !== 'state' && subject !== 'rule';
  const token = /^\d+$/.test(item) || !takesName ? undefined : findToken(grammar, item);
  const number = /^\d+$/.test(item) ? Number(item) : token && catalog.keysOf(token)[subject];
  if (number !== undefined && number >= low && number <= high) return number;
  const nearest = takesName && token === undefined ? suggestToken(grammar, item) : undefined;
  const range = high < low ? 'This grammar has none' : `The numbers go from ${low} to ${high}`;
  return {
    problem: `there is no ${subject === 'partition' ? 'class' : subject} \`${item}\`${nearest ? `; did you mean \`${nearest}\`?` : ''}`,
    fix: `${range}: see the table \`${LIST_OF[subject]}\`.`,
  };
}

function unknownTable(key: string): NoView {
  const names = Object.keys(TABLES);
  const nearest = nearestName(key, names);
  return {
    problem: `there is no table \`${key}\`${nearest ? `; did you mean \`${nearest}\`?` : ''}`,
    fix: `Name one of ${names.join(', ')}; or an item: state:12, token:NAME, rule:7, set:3 or partition:4.`,
  };
}

function badPair(key: string): NoView {
  return {
    problem: `there is no view \`${key}\``,
    fix: 'A pair is a state with a token or a rule, as in state:12,rule:7.',
  };
}
