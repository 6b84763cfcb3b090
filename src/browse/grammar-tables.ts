import { NO_TOKEN, type Token, type TokenKind } from '../grammar/grammar.js';
import { spellSet } from '../grammar/spell.js';
import type { Catalog } from './catalog.js';
import { after, exactName, lineCell, membersText, RULE_COLUMNS, ruleCell, tokenCell } from './notation.js';
import { patternCell, patternOf } from './scanner-table.js';
import { type Cell, countedSection, joined, linked, plain, type Row, type Section, sectionOf } from './table.js';

const KIND_NAMES: Readonly<Record<TokenKind, string>> = {
  none: 'none',
  class: 'class',
  keyword: 'keyword',
  scanned: 'scanned token',
  error: 'error',
  external: 'terminal',
  named: 'nonterminal',
  virtual: 'virtual',
  action: 'action',
  wrapper: 'padded',
  goal: 'goal',
  set: 'set',
};

export function kindName({ kind }: Token): string {
  return KIND_NAMES[kind];
}

/** What a token stands for, where its name does not say. */
export function definitionCell(catalog: Catalog, token: number): Cell {
  const { grammar } = catalog;
  const { name, display, characters } = grammar.tokens[token];
  const pattern = catalog.definitions().has(name ?? '') ? undefined : patternOf(grammar, token);
  if (pattern) return patternCell(grammar, pattern);
  const text = catalog.definitions().get(name ?? '')?.text ?? (characters && membersText(grammar, token));
  return plain(text === display ? undefined : text);
}

/** Every name that the author gave, in alphabetical order. */
export function symbolsTable(catalog: Catalog): Section {
  const { grammar } = catalog;
  const { names, tokens, lexicon } = grammar;
  const definitions = catalog.definitions();
  const patterns = new Map(lexicon?.patterns.flatMap((each) => (each.name === undefined ? [] : [[each.name, each]])));
  const sorted = [...new Set([...names.keys(), ...definitions.keys(), ...patterns.keys()])]
    .map((name) => `${name.toLowerCase()}\n${name}`)
    .sort();
  return sectionOf('', '#token|name|type|#line|definition', sorted, (entry) => {
    const name = entry.slice(entry.indexOf('\n') + 1);
    const id = names.get(name);
    const token = id === undefined ? undefined : tokens[id];
    const definition = definitions.get(name);
    const isPhrase = id !== undefined && grammar.rulesOf[id].length > 0;
    const pattern = isPhrase ? undefined : (patterns.get(name) ?? patternOf(grammar, id ?? NO_TOKEN));
    const span = definition?.span ?? token?.span ?? pattern?.span;
    const rules = pattern ? patternCell(grammar, pattern) : rulesCell(catalog, id ?? NO_TOKEN);
    const meaning = definition ? plain(definition.text) : rules;
    const cells = [linked('token', id), token ? linked('token', id, name) : plain(name), plain(token?.type)];
    return { cells: [...cells, lineCell(span), meaning], span, keys: id === undefined ? {} : catalog.keysOf(id) };
  });
}

/** The numbers of a nonterminal's rules, with runs of them shortened. */
function rulesCell({ grammar }: Catalog, token: number): Cell {
  const rules = grammar.rulesOf[token];
  const runs: [number, number][] = [];
  for (const rule of rules) {
    const last = runs.at(-1);
    if (last?.[1] === rule - 1) last[1] = rule;
    else runs.push([rule, rule]);
  }
  const cells = runs.map(([from, to]) =>
    joined(
      [...new Set([from, to])].map((rule) => linked('rule', rule)),
      '-',
    ),
  );
  return rules.length === 0 ? [] : [...plain(rules.length === 1 ? 'rule ' : 'rules '), ...joined(cells)];
}

export function tokensTable(catalog: Catalog): Section {
  const { grammar } = catalog;
  return countedSection('', '#token|name|kind|type|#line|definition', grammar.tokens.length - 1, (index) => {
    const token = grammar.tokens[index + 1];
    const { id, type } = token;
    const span = catalog.definitions().get(token.name ?? '')?.span ?? token.span;
    const definition = grammar.rulesOf[id].length > 0 ? rulesCell(catalog, id) : definitionCell(catalog, id);
    const name = linked('token', id, exactName(grammar, id));
    const cells = [linked('token', id), name, plain(kindName(token)), plain(type), lineCell(span), definition];
    return { cells, span, keys: catalog.keysOf(id) };
  });
}

export function rulesTable({ grammar }: Catalog): Section {
  return sectionOf('', '#rule|#line|type|#procedure|text', grammar.rules, ({ id, lefts, span, procedure }) => {
    const type = plain(grammar.tokens[lefts[0]].type);
    const cells = [linked('rule', id), lineCell(span), type, plain(procedure?.number), ruleCell(grammar, id)];
    return { cells, span, keys: { rule: id, token: lefts[0] } };
  });
}

export function keywordSection(
  { grammar }: Catalog,
  title: string,
  keywords: readonly number[],
  state?: number,
): Section {
  return sectionOf(title, '#token|keyword|type|#line|not before', keywords, (token): Row => {
    const { type, span, guard } = grammar.tokens[token];
    const before = plain(guard && spellSet(guard, grammar.universe, grammar.settings.utf8));
    const cells = [linked('token', token), tokenCell(grammar, token), plain(type), lineCell(span), before];
    return { cells, span, keys: { state, token } };
  });
}

export function keywordsTable(catalog: Catalog): Section {
  const keywords = catalog.grammar.tokens.filter(({ kind }) => kind === 'keyword').map(({ id }) => id);
  return keywordSection(catalog, '', keywords);
}

/** A row for each kernel rule of each state. */
export function statesTable(catalog: Catalog): Section {
  const { states } = catalog.tables.automaton;
  const count = states.reduce((sum, { kernel }) => sum + kernel.length, 0);
  const stateOfRow = new Int32Array(count);
  const itemOfRow = new Int32Array(count);
  let next = 0;
  for (const { id, kernel } of states) {
    for (const item of kernel) {
      stateOfRow[next] = id;
      itemOfRow[next++] = item;
    }
  }
  return countedSection('', `#state|${RULE_COLUMNS}`, count, (index) =>
    after([linked('state', stateOfRow[index])], catalog.itemRow(itemOfRow[index], stateOfRow[index])),
  );
}
