import type { State, Transitions } from '../analysis/automaton.js';
import { type Bitset, hasBit, membersOf } from '../analysis/bitset.js';
import { type Decisions, FORBIDDEN, NO_RULE, type ParseTables } from '../analysis/parse-tables.js';
import { findShiftSets } from '../analysis/resolve-conflicts.js';
import { terminalOfCode } from '../analysis/select-keywords.js';
import { DistinctLists, type PackedRows, packRows, type Row } from './pack-rows.js';
import { mergeRows, shareRows } from './share-rows.js';

/** What many states have in common. */
export interface Shape {
  /** Where the row begins that is searched after a state's own. */
  readonly row: number;
  /** Where the lookaheads of the state's rule begin in `lookaheadBits`. */
  readonly lookaheads: number;
  /** 2 if the state reduces at once, 1 if by default, else 0. */
  readonly reduces: number;
  /** The root of its keywords' trie. */
  readonly keywords: number;
}

/** Shifts, gotos and reductions, in the encoding that `lookup.c` describes. `starts` is by state. */
export interface ActionRows extends PackedRows {
  /** By state: the default reduction, or else the one with most lookaheads. */
  readonly stateRules: readonly number[];
  readonly stateShapes: readonly number[];
  readonly shapes: readonly Shape[];
  /** Sets of terminals, eight to a byte. The first is empty. */
  readonly lookaheadBits: readonly number[];
}

const BYTES_IN_ENTRY = 4;

function rowOf({ symbols, targets }: Transitions): number[] {
  const row: number[] = [];
  for (let index = 0; index < symbols.length; index++) row.push(symbols[index], targets[index]);
  return row;
}

function stateRuleOf({ defaultRule, reductions }: Decisions): number {
  if (defaultRule !== NO_RULE || reductions.length === 0) return Math.max(defaultRule, 0);
  if (reductions.length === 1) return reductions[0].rule;
  const sizes = reductions.map(({ lookahead }) => membersOf(lookahead).length);
  return reductions[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))].rule;
}

export function buildActionRows(tables: ParseTables): ActionRows {
  const { grammar, automaton, decisions } = tables;
  const firstReduction = automaton.states.length;
  const forbidden = firstReduction + grammar.rules.length;
  const setBytes = (grammar.terminalCount + 7) >> 3;
  const stateRules = decisions.map(stateRuleOf);
  const shiftsOf = findShiftSets(grammar, automaton);
  const keywordStarts = [
    ...new Set(grammar.tokens.flatMap(({ codes }) => (codes ? terminalOfCode(grammar, codes[0]) : []))),
  ];

  const users = automaton.sharedTransitions.map(() => 0);
  for (const { shared } of automaton.states) users[shared.id]++;
  const sharing = shareRows(
    automaton.sharedTransitions.map((shared) => rowOf(shared)),
    users,
  );
  const rows = new DistinctLists();
  rows.numberOf([]);
  const commonRows = sharing.map(({ common }) => rows.numberOf(common));
  const sets = new DistinctLists();
  const numberOfSet = (set: Bitset) => sets.numberOf(Array.from(set));
  numberOfSet(new Int32Array((grammar.terminalCount + 31) >> 5));

  /** A default covers its lookaheads, unless they must be told from errors, or from their first characters. */
  const needsLookaheads = ({ id }: State, shifts: Bitset) =>
    decisions[id].defaultRule === NO_RULE ||
    grammar.error !== undefined ||
    (tables.keywords[id].children.size > 0 &&
      (decisions[id].reductions.length > 1 || keywordStarts.some((terminal) => hasBit(shifts, terminal))));

  /** The entries that come before a state's transitions, and the number of its rule's lookahead set. */
  function reductionsOf(state: State): { entries: Row; set: number } {
    const { reductions, overrides } = decisions[state.id];
    if (reductions.length === 0) return { entries: [], set: 0 };
    const shifts = shiftsOf(state);
    const entries: number[] = [];
    let set = 0;
    for (const [terminal, action] of overrides ?? []) entries.push(terminal, action === FORBIDDEN ? forbidden : 0);
    for (const { rule, lookahead } of reductions) {
      let listed = rule === stateRules[state.id] ? membersOf(lookahead, shifts) : membersOf(lookahead);
      if (rule === stateRules[state.id] && needsLookaheads(state, shifts)) {
        const members = membersOf(lookahead);
        if (members.length * BYTES_IN_ENTRY < setBytes) listed = members;
        else set = numberOfSet(lookahead);
      }
      for (const terminal of listed) entries.push(terminal, firstReduction + rule);
    }
    return { entries, set };
  }

  const shapes = new DistinctLists();
  const stateShapes: number[] = [];
  const ownRows = automaton.states.map((state) => {
    const { id, own, shared } = state;
    const { immediate, defaultRule } = decisions[id];
    const { entries, set } = reductionsOf(state);
    const { rest } = sharing[shared.id];
    const reduces = immediate ? 2 : Number(defaultRule !== NO_RULE);
    stateShapes.push(shapes.numberOf([commonRows[shared.id], set, reduces, tables.keywords[id].id]));
    return rows.numberOf(entries.length + rest.length === 0 ? rowOf(own) : mergeRows([entries, rowOf(own), rest]));
  });

  const packed = packRows(rows.lists, grammar.symbolCount);
  const byteOf = (words: readonly number[], index: number) => (words[index >> 2] >>> (8 * (index & 3))) & 0xff;
  return {
    ...packed,
    starts: Int32Array.from(ownRows, (number) => packed.starts[number]),
    stateRules,
    stateShapes,
    shapes: shapes.lists.map(([row, set, reduces, keywords]) => ({
      row: packed.starts[row],
      lookaheads: set * setBytes,
      reduces,
      keywords,
    })),
    lookaheadBits: sets.lists.flatMap((words) => Array.from({ length: setBytes }, (_, index) => byteOf(words, index))),
  };
}
