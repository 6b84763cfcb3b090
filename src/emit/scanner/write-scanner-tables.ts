import { NO_TOKEN, type Token } from '../../grammar/grammar.js';
import { listPredecessors, stepsTo } from '../../scanner/predecessors.js';
import type { ClassSet, Delimited } from '../../scanner/scanner.js';
import type { CodeWriter } from '../code-writer.js';
import { DistinctLists, joinLists } from '../pack-rows.js';
import type { ParserPlan } from '../parser-plan.js';
import type { ScannerPlan } from './scanner-plan.js';
import { findNeeds } from './token-rules.js';
import { buildTransitionRows } from './transition-rows.js';

const bitsOf = (...flags: boolean[]) => flags.reduce((bits, flag, bit) => bits | (Number(flag) << bit), 0);

/** The tables that `scanner.c`, `delimited.c` and `tokens.c` read. */
export function writeScannerTables(writer: CodeWriter, plan: ParserPlan, scanner: ScannerPlan): void {
  const { features } = plan;
  const { alphabet } = scanner.automaton;
  const rows = buildTransitionRows(scanner.automaton);
  writer.writeTable('ag_scan_row', 'By state of the scanner: where its own row begins.', rows.starts);
  writer.writeTable('ag_scan_full_row', 'By state of the scanner: the full row that it shares.', rows.fullRowOf);
  writer.writeTable('ag_scan_row_class', 'The input class that each entry of a row is for,', rows.symbols);
  writer.writeTable('ag_scan_row_entry', 'and the state that it leads to.', rows.entries);
  writer.writeTable('ag_scan_full_rows', 'Rows with a state for every input class.', rows.fullRows);

  // Set 0 stands for none, and set 1 is that of `eof`.
  const sets = new DistinctLists();
  const numberOfSet = (set: ClassSet) => sets.numberOf(set) + 1;
  numberOfSet(alphabet.eof);
  writeStateTables(writer, plan, scanner, numberOfSet);
  writeTerminalTables(writer, plan, scanner);
  if (features.delimited) writeDelimitedTables(writer, plan, scanner.automaton.delimited, numberOfSet);
  if (!features.notBefore && !features.delimited) return;
  const bytes = [[], ...sets.lists].flatMap((set) => {
    const bits = new Uint8Array((alphabet.classCount + 7) >> 3);
    for (const each of set) bits[each >> 3] |= 1 << (each & 7);
    return Array.from(bits);
  });
  writer.writeTable('ag_class_sets', 'Sets of input classes, eight to a byte.', bytes);
}

function writeStateTables(
  writer: CodeWriter,
  plan: ParserPlan,
  scanner: ScannerPlan,
  numberOfSet: (set: ClassSet) => number,
) {
  const { features } = plan;
  const { states } = scanner.automaton;
  const matches = joinLists(
    states.map((state) =>
      state.matches.flatMap((match) => {
        const number = scanner.numberOf(match);
        return features.notBefore ? [number, match.notBefore ? numberOfSet(match.notBefore) : 0] : number;
      }),
    ),
  );
  const pairs = features.notBefore ? ', each with the set of classes that must not follow' : '';
  writer.writeTable(
    'ag_scan_matches_of',
    'By state of the scanner: where its list begins in the next table.',
    matches.starts,
  );
  writer.writeTable('ag_scan_matches', `What matches in a state, best first${pairs}.`, matches.joined);
  const keepsText = features.growable && !features.pointer ? findReadingStates(plan, scanner) : undefined;
  writer.writeTable(
    'ag_scan_ahead',
    'By state of the scanner: what can still match beyond it.',
    states.map(({ ahead }, state) =>
      bitsOf(ahead.token, ahead.disregarded, ahead.opener, keepsText?.has(state) ?? false),
    ),
  );
  writer.write('#define AG_TOKEN_AHEAD 1', '#define AG_DISREGARDED_AHEAD 2', '#define AG_OPENER_AHEAD 4');
  writer.write(...(keepsText ? ['#define AG_READER_AHEAD 8 /* A token whose procedure reads its text. */'] : []), '');

  const unfinished = states.map((state) => (features.diagnose ? state.unfinished.map(({ id }) => id) : []));
  if (!features.contextual) {
    const firsts = unfinished.map(([first = NO_TOKEN]) => first);
    if (features.diagnose)
      writer.writeTable('ag_scan_unfinished', 'By state of the scanner: the token under way.', firsts);
    return;
  }
  const { starts, joined } = joinLists([...states.map(({ ahead }) => ahead.contextual), ...unfinished]);
  writer.writeTable('ag_terminal_lists', 'Lists of terminals, which begin as the next tables say.', joined);
  const contextual = starts.slice(0, states.length);
  writer.writeTable(
    'ag_scan_contextual_ahead',
    'By state of the scanner: the contextual tokens beyond it.',
    contextual,
  );
  if (!features.diagnose) return;
  writer.writeTable(
    'ag_scan_unfinished',
    'By state of the scanner: the tokens under way.',
    starts.slice(states.length),
  );
}

/** The states that the scanner may be in during a token whose text a procedure reads. */
function findReadingStates(plan: ParserPlan, { automaton: { states, delimited }, rules }: ScannerPlan): Set<number> {
  const needsOf = findNeeds(plan);
  const readers = new Set(rules.filter((rule) => needsOf(rule).text).map(({ terminals }) => terminals[0]));
  const isRead = (state: number) =>
    states[state].matches.some((match) => 'terminal' in match && readers.has(match.terminal));
  const ends = [...states.keys()].filter(isRead);
  const inBodies = new Set(
    states.flatMap(({ matches }) =>
      matches.flatMap((match) => {
        if (match.kind !== 'opener' || !readers.has(match.terminal)) return [];
        const { first, body, nestedTail = body } = delimited[match.delimited];
        return [first, body, nestedTail];
      }),
    ),
  );
  for (const state of inBodies) for (const next of states[state].next) inBodies.add(next);
  return new Set([...ends, ...stepsTo(listPredecessors(states), ends).keys(), ...inBodies]);
}

function writeTerminalTables(writer: CodeWriter, plan: ParserPlan, { automaton, rules }: ScannerPlan): void {
  const { grammar, features } = plan;
  const terminals = grammar.tokens.slice(0, grammar.terminalCount);
  const traitsOf = ({ kind, disregarded, contextual }: Token) => bitsOf(kind === 'scanned', disregarded, contextual);
  writer.writeTable('ag_terminal_traits', 'By terminal: what kind of token it is.', terminals.map(traitsOf));
  if (features.tokenRules || features.delimited) {
    const opened = automaton.delimited.map(() => NO_TOKEN);
    for (const { matches } of automaton.states) {
      for (const match of matches) if (match.kind === 'opener') opened[match.delimited] = match.terminal;
    }
    const owners = [...rules.map((rule) => rule.terminals[0]), ...opened];
    writer.writeTable('ag_match_terminal', "By token's rule, and then by opener: its terminal.", owners);
  }
  if (features.tokenRules && (features.context || !features.pointer)) {
    const needs = rules.map(findNeeds(plan)).map(({ text, context }) => bitsOf(text, context));
    writer.writeTable('ag_token_rule_needs', "By token's rule: what its procedure may read.", needs);
  }
  if (!features.contextual) return;
  const { starts, joined } = joinLists(terminals.map(({ id }) => automaton.contextual.get(id) ?? []));
  writer.writeTable('ag_names_of', 'By terminal: where its list begins in the next table.', starts);
  writer.writeTable('ag_names', 'What a contextual token may be shifted as.', joined);
}

function writeDelimitedTables(
  writer: CodeWriter,
  { features }: ParserPlan,
  delimited: readonly Delimited[],
  numberOfSet: (set: ClassSet) => number,
): void {
  const write = (name: string, purpose: string, numberOf: (each: Delimited) => number) =>
    writer.writeTable(name, `By delimited pattern: ${purpose}.`, delimited.map(numberOf));
  write('ag_first_step', 'the state for the step after an opener', ({ first }) => first);
  write('ag_body', 'the state for the step after an item', ({ body }) => body);
  write('ag_after_nested', 'the state for the step after a nested closer', ({ body, nestedTail = body }) => nestedTail);
  write('ag_tail_state', 'the state after its last closer', ({ tail }) => tail);
  if (!features.boundClosers) return;

  write('ag_may_close_first', 'whether its bound closer needs no item', (each) =>
    Number(each.boundCloser?.mayBeFirst ?? 0),
  );
  const closers = joinLists(
    delimited.map(({ boundCloser }) =>
      (boundCloser?.parts ?? []).map((part) => (typeof part === 'number' ? -1 - part : numberOfSet(part))),
    ),
  );
  writer.writeTable('ag_closer_of', 'By delimited pattern: where its list begins in the next table.', closers.starts);
  writer.writeTable('ag_closers', 'The parts of closers that hold a bound name.', closers.joined);
  const cuts = joinLists(
    delimited.map(({ boundCloser }) =>
      (boundCloser?.bindings ?? []).flatMap(({ start, end }) => [start.before, start.after, end.before, end.after]),
    ),
  );
  writer.writeTable('ag_cuts_of', 'By delimited pattern: where its list begins in the next table.', cuts.starts);
  writer.writeTable(
    'ag_cuts',
    "For each bound name: the states for an opener's text around its start, and around its end.",
    cuts.joined,
  );
}
