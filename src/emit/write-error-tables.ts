import { findPredecessors } from '../analysis/automaton.js';
import { beginFrameSearch, continueFrameSearch, type FrameSearch } from '../analysis/error-frames.js';
import { expectedTokensIn } from '../analysis/expected-tokens.js';
import { missingToken } from '../analysis/missing-token.js';
import type { ParseTables } from '../analysis/parse-tables.js';
import { resumeStates } from '../analysis/resume-states.js';
import { NO_TOKEN } from '../grammar/grammar.js';
import { cString, LONGEST_STRING, utf8Bytes } from './c-text.js';
import type { CodeWriter } from './code-writer.js';
import { joinLists } from './pack-rows.js';
import type { ParserPlan } from './parser-plan.js';
import { writeNamingTables } from './scanner/write-naming-tables.js';

/** The tables that only a syntax error reads. */
export function writeErrorTables(writer: CodeWriter, plan: ParserPlan): void {
  const { tables, grammar, features } = plan;
  const { states } = tables.automaton;
  if (features.tokenNames) writeTokenNames(writer, plan);
  if (features.diagnose && plan.scanner) writeNamingTables(writer, plan, plan.scanner);
  else if (features.diagnose) {
    const named = grammar.tokens.slice(0, grammar.terminalCount).map(({ name }) => Number(name !== undefined));
    writer.writeTable('ag_is_named', 'By terminal: whether a message may name it.', named);
    writer.writeTable(
      'ag_missing',
      'By state: the token to call missing.',
      states.map(({ id }) => missingToken(tables, id)),
    );
  }
  if (features.resynch) {
    const { starts, joined } = joinLists(states.map(({ id }) => resumeStates(tables, id)));
    writer.writeTable('ag_resume_of', 'By state: where its list begins in the next table.', starts);
    writer.writeTable('ag_resume', 'The states after each construct that can begin in a state.', joined);
  }
  if (features.expected) {
    const { starts, joined } = joinLists(states.map(({ id }) => [...expectedTokensIn(tables, id)].flat()));
    writer.writeTable('ag_expected_of', 'By state: where its list begins in the next table.', starts);
    writer.writeTable('ag_expected', 'Terminals that a state shifts, each with the token that a rule spells.', joined);
  }
  if (features.frame) writeFrameTables(writer, tables);
}

function writeTokenNames(writer: CodeWriter, { grammar: { tokens, settings } }: ParserPlan): void {
  const entries = tokens.map(({ id, name, display }) => {
    const text = id === NO_TOKEN ? '' : (name ?? display.slice(0, LONGEST_STRING / 4));
    if (3 * text.length <= LONGEST_STRING || utf8Bytes(text).length <= LONGEST_STRING) return `  ${cString(text)},`;
    const characters = utf8Bytes(text).map((byte) => `'\\${byte.toString(8)}'`);
    writer.write(`static const char ag_long_name_${id}[] = {`);
    for (let start = 0; start < characters.length; start += 16)
      writer.write(`  ${characters.slice(start, start + 16).join()},`);
    writer.write('  0', '};');
    return `  ag_long_name_${id},`;
  });
  writer.write(`const char *${settings.constData ? 'const ' : ''}${settings.parserName}_token_names[] = {`);
  writer.writeAll([...entries, '};', '']);
}

/** Lists every search for an error frame that some stack can lead to, with its outcome in each state that it can meet. */
function writeFrameTables(writer: CodeWriter, tables: ParseTables): void {
  const predecessors = findPredecessors(tables.automaton);
  const searches: { search: FrameSearch; outcomes: Map<number, number> }[] = [];
  const numbers = new Map<string, number>();
  const pending: [search: number, state: number][] = [];
  const meet = (search: FrameSearch, states: readonly number[]) => {
    const number = numbers.get(search.key) ?? searches.push({ search, outcomes: new Map() }) - 1;
    numbers.set(search.key, number);
    for (const state of states) {
      if (searches[number].outcomes.has(state)) continue;
      searches[number].outcomes.set(state, 0);
      pending.push([number, state]);
    }
    return number;
  };
  const firstSearches = tables.automaton.states.map(({ id }) => meet(beginFrameSearch(tables, id), [id]));
  for (const [number, state] of pending) {
    const next = continueFrameSearch(tables, searches[number].search, state);
    searches[number].outcomes.set(state, typeof next === 'number' ? -next : meet(next, predecessors[state]));
  }

  const lists = searches.map(({ outcomes }) => {
    const usual = commonest(outcomes.values());
    return [usual, ...[...outcomes].filter(([, outcome]) => outcome !== usual).flat()];
  });
  const starts = [0];
  for (const list of lists) starts.push(starts[starts.length - 1] + list.length);
  writer.writeTable('ag_frame_search_of', 'By state: the search for the error frame that begins there.', firstSearches);
  writer.writeTable('ag_frame_search_start', 'By search: where it begins in the next table.', starts);
  writer.writeTable('ag_frame_searches', 'What each search comes to in each state.', lists.flat());
}

function commonest(values: Iterable<number>): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
