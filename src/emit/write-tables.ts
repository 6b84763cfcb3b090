import type { KeywordNode, ParseTables } from '../analysis/parse-tables.js';
import { findInterval, type Interval } from '../grammar/character-set.js';
import { NO_TOKEN } from '../grammar/grammar.js';
import type { ActionRows, Shape } from './action-rows.js';
import type { CodeWriter } from './code-writer.js';
import { joinLists } from './pack-rows.js';
import { keywordFolds, leftsOfRules, type ParserPlan } from './parser-plan.js';
import { writeScannerTables } from './scanner/write-scanner-tables.js';

/** The tables that every parse reads. */
export function writeTables(writer: CodeWriter, plan: ParserPlan, rows: ActionRows): void {
  writer.write('', '/* ---- Tables ---- */', '');
  writeCharacterTables(writer, plan);
  if (plan.features.keywords) writeKeywordTables(writer, plan);
  if (plan.scanner) writeScannerTables(writer, plan, plan.scanner);
  writeRuleTables(writer, plan);
  writeActionTables(writer, plan, rows);
}

function writeActionTables(writer: CodeWriter, { features, tables }: ParserPlan, rows: ActionRows): void {
  const byShape = (field: keyof Shape, purpose: string) =>
    writer.writeTable(
      `ag_shape_${field}`,
      `By shape: ${purpose}.`,
      rows.shapes.map((shape) => shape[field]),
    );
  writer.writeTable('ag_state_rule', 'By state: the rule that it mostly reduces.', rows.stateRules);
  writer.writeTable('ag_state_row', 'By state: where its own row of entries begins.', rows.starts);
  writer.writeTable('ag_state_shape', 'By state: its shape, which is what it shares with others.', rows.stateShapes);
  // A scanned grammar has no tries of keywords to pay for, and spends the room on finding this row sooner.
  const sharedRows = rows.stateShapes.map((shape) => rows.shapes[shape].row);
  if (features.scanned) writer.writeTable('ag_state_shared_row', 'By state: where its shared row begins.', sharedRows);
  else byShape('row', 'where the shared row of entries begins');
  byShape('reduces', "whether the state's rule is reduced at once or by default");
  byShape('lookaheads', "where that rule's lookaheads begin in ag_lookahead_bits");
  if (features.keywords) {
    const { numberOf } = orderTrieNodes(tables);
    const roots = rows.shapes.map(({ keywords }) => numberOf(keywords));
    writer.writeTable('ag_shape_keywords', "By shape: the root of the keywords' trie.", roots);
  }
  writer.writeTable('ag_lookahead_bits', 'Sets of terminals, eight to a byte.', rows.lookaheadBits);
  const pairs = new Int32Array(2 * rows.symbols.length).map(
    (_, index) => (index % 2 ? rows.entries : rows.symbols)[index >> 1],
  );
  writer.writeTable(
    'ag_rows',
    'Pairs of a symbol and its entry: an action, or the state that a nonterminal leads to.',
    pairs,
  );
}

/** The tables that map a code to its terminal, or in a scanned grammar to its input class. */
export function codeTableNames({ scanner }: ParserPlan) {
  if (scanner) return { nearTable: 'ag_classes', farTable: 'ag_range_class' };
  return { nearTable: 'ag_terminals', farTable: 'ag_range_terminal' };
}

function writeCharacterTables(writer: CodeWriter, plan: ParserPlan): void {
  const { grammar, features, nearCodes, input, scanner } = plan;
  const { nearTable, farTable } = codeTableNames(plan);
  const what = scanner ? 'input class' : 'terminal';
  const all: (Interval & { entry: number })[] = scanner
    ? scanner.automaton.alphabet.ranges.map((range) => ({ ...range, entry: range.inputClass }))
    : grammar.codeRanges.map((range) => ({ ...range, entry: range.terminal }));
  const { low, high } = nearCodes;
  const entries = Array.from({ length: high - low + 1 }, (_, index) => findInterval(all, low + index)?.entry ?? 0);
  writer.writeTable(nearTable, `By code, from ${low}: its ${what}.`, entries);
  if (features.farCodes) {
    const ranges = all.filter((range) => range.low < low || range.high > high);
    writer.writeTable(
      'ag_range_low',
      'The other codes, as ranges: the first of each,',
      ranges.map((range) => range.low),
    );
    writer.writeTable(
      'ag_range_high',
      'the last,',
      ranges.map((range) => range.high),
    );
    writer.writeTable(
      farTable,
      `and its ${what}.`,
      ranges.map((range) => range.entry),
    );
  }
  if (features.ownsInput) {
    const owners = Array.from({ length: grammar.terminalCount }, (_, terminal) => input.ownerOf(terminal)?.number ?? 0);
    writer.writeTable(
      'ag_input_owner',
      'By terminal: the type of its value, if the parser must dispose of it.',
      owners,
    );
  }
}

const comesFirst = ({ id, keyword }: KeywordNode) => id === 0 || keyword !== NO_TOKEN;

function orderTrieNodes({ keywordNodes }: ParseTables) {
  const nodes = [...keywordNodes.filter(comesFirst), ...keywordNodes.filter((node) => !comesFirst(node))];
  const numbers = new Map(nodes.map(({ id }, number) => [id, number]));
  return { nodes, numberOf: (id: number) => numbers.get(id) ?? 0 };
}

function writeKeywordTables(writer: CodeWriter, { tables, grammar, features }: ParserPlan): void {
  const terminals = grammar.tokens.slice(0, grammar.terminalCount);
  const { nodes, numberOf } = orderTrieNodes(tables);
  const edges = nodes.flatMap(({ children }) => [...children]);
  const edgeStarts = [0];
  for (const { children } of nodes) edgeStarts.push(edgeStarts[edgeStarts.length - 1] + children.size);
  writer.writeTable(
    'ag_terminal_length',
    'By terminal: its characters.',
    terminals.map(({ codes }) => codes?.length ?? 1),
  );
  writer.writeTable(
    'ag_trie_keyword',
    'By node: the keyword that ends there. The nodes at which none does come after these.',
    nodes.filter(comesFirst).map((node) => node.keyword),
  );
  // If no state has a keyword, a compiler would still warn of reading beyond node 0.
  if (nodes.length === 1) edgeStarts.push(0);
  writer.writeTable('ag_trie_edges', 'By node: its first edge.', edgeStarts);
  writer.writeTable(
    'ag_edge_code',
    'By edge: its character,',
    edges.map(([code]) => code),
  );
  writer.writeTable(
    'ag_edge_node',
    'and the node that it leads to.',
    edges.map(([, node]) => numberOf(node.id)),
  );
  if (features.wideFolds) {
    const folds = keywordFolds(grammar);
    writer.writeTable(
      'ag_fold_code',
      "The other forms of the keywords' letters beyond Latin-1, in rising order,",
      folds.map(([code]) => code),
    );
    writer.writeTable(
      'ag_fold_capital',
      'and the capital of each.',
      folds.map(([, capital]) => capital),
    );
  }
  if (features.guards) {
    const guards = joinLists(
      terminals.map(({ guard = [] }) => guard.flatMap(({ low, high }) => [low, high])),
      [1, 0],
    );
    writer.writeTable('ag_guard_of', 'By terminal: where its guard begins in the next table.', guards.starts);
    writer.writeTable(
      'ag_guards',
      'Ranges that must not follow a keyword. A reversed one ends each list.',
      guards.joined,
    );
  }
}

function writeRuleTables(writer: CodeWriter, { grammar, features }: ParserPlan): void {
  const { rules } = grammar;
  const names = leftsOfRules(grammar);
  const choices = features.choices ? joinLists(names.map((each) => (each.length > 1 ? each : []))) : undefined;
  const lefts = names.map((each, rule) => (choices && each.length > 1 ? -choices.starts[rule] : each[0]));
  writer.writeTable(
    'ag_rule_length',
    'By rule: its elements.',
    rules.map(({ elements }) => elements.length),
  );
  writer.writeTable('ag_rule_left', 'By rule: the token on its left.', lefts);
  writer.writeTable(
    'ag_rule_has_procedure',
    'By rule: whether it has a procedure.',
    rules.map((rule) => (rule.procedure ? 1 : 0)),
  );
  if (choices) writer.writeTable('ag_choices', 'Lists of left sides, where ag_rule_left is negative.', choices.joined);
}
