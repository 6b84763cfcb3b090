import type { ParserPlan } from '../parser-plan.js';
import { chooseCuts, cutEverywhere } from './build/choose-cuts.js';
import { isLargeSet } from './build/estimate-visits.js';
import { findSkipping } from './build/find-skipping.js';
import { groupInput } from './build/group-input.js';
import { NO_RANKING, rankStates } from './build/rank-states.js';
import { type Specialization, specializeStates } from './build/specialize-states.js';
import { type FastPlan, planFastPath } from './fast-plan.js';
import { deferErrors } from './passes/defer-errors.js';
import { findRuns } from './passes/find-runs.js';
import { forwardCharacters } from './passes/forward-characters.js';
import { mergeEdges } from './passes/merge-edges.js';
import { mergeNodes } from './passes/merge-nodes.js';
import { placeRoomChecks } from './passes/place-room-checks.js';
import { pruneKeywords } from './passes/prune-keywords.js';
import { shareDispatch } from './passes/share-dispatch.js';
import type { Input, Program } from './program.js';
import { sizeOfProgram } from './walk-program.js';

// Sizes are those of `sizeOfNode`. docs/architecture.md says what they cost a compiler.
const SIZE_FOR_COPIES = 1100;
const LARGEST_CODE = 2100;
const TABLE_ENGINE_CODE = 400;
const TABLE_LOOP_SIZE = 150;
/** A stream takes more code to read than memory does. */
const STREAM_WEIGHT = 1.1;
/** Larger tables leave less room for code, and spread the visits more thinly. */
const STATES_OF_SMALL_TABLES = 2000;
/** With more states than this allows, a whole program has no chance to fit, and is not worked out. */
const LEAST_SIZE_OF_STATE = { scanned: 2.5, characters: 4.5 };
/** How much the passes may shrink a program, and how much they are first assumed to. */
const MOST_SHARING = 4;
const FIRST_ALLOWANCE = 2;
/** Of all visits. */
const SMALLEST_CODED_SHARE = 0.5;
/** In a larger grammar of tokens, the few states that would fit never have that share. */
const MOST_RANKED_STATES = 4000;

/** Told of each pass as it ends. */
export type PassObserver = (pass: string, before: Program, after: Program) => void;

function optimize(plan: FastPlan, program: Program, observe?: PassObserver): Program {
  const passes: Record<string, (before: Program) => Program> = {
    mergeEdges,
    deferErrors: (before) => deferErrors(before, plan),
    forwardCharacters: (before) => forwardCharacters(before, plan),
    shareDispatch: (before) => shareDispatch(before, plan),
    pruneKeywords: (before) => (plan.features.showsReads ? before : pruneKeywords(before, plan.grammar.tokens)),
    mergeNodes,
    findRuns: (before) => (plan.features.scanned ? before : findRuns(before)),
    placeRoomChecks,
  };
  return Object.entries(passes).reduce((before, [name, run]) => {
    const after = run(before);
    observe?.(name, before, after);
    return after;
  }, program);
}

function build(plan: FastPlan, input: Input, options: Specialization, observe?: PassObserver): Program | undefined {
  const raw = specializeStates(plan, input, options);
  return raw && optimize(plan, raw, observe);
}

/** Code for as many of the busiest states as fit in `size`, and the table loop for the rest. */
function buildPartial(
  plan: FastPlan,
  input: Input,
  size: number,
  keepsStack: boolean,
  observe?: PassObserver,
): Program {
  const skipping = findSkipping(plan, input);
  const loopsOverText = !plan.features.scanned && plan.grammar.tokens.some(isLargeSet);
  const mayRepayCode = loopsOverText || plan.tables.decisions.length <= MOST_RANKED_STATES;
  const ranking = mayRepayCode ? rankStates(plan.tables, (state) => !skipping?.states.has(state)) : NO_RANKING;
  const cuts = cutEverywhere(plan.tables);
  for (let allowance = FIRST_ALLOWANCE * size; ; ) {
    const { coded, share, cost } = ranking.busiest(allowance);
    // Going back and forth between code and tables costs more than a little code saves, unless it loops over characters.
    if (plan.features.scanned && share < SMALLEST_CODED_SHARE) coded.clear();
    const program = build(plan, input, { cuts, coded, keepsStack, limit: MOST_SHARING * size }, observe);
    const actual = program ? sizeOfProgram(plan, program) : 2 * size;
    if (program && (actual <= size || coded.size === 0)) return { ...program, skipping };
    allowance = Math.floor((0.9 * cost * size) / actual);
  }
}

/** Code for every state if a compiler can take that, and else for the busiest. */
export function buildDirectProgram(parser: ParserPlan, observe?: PassObserver): Program {
  const plan = planFastPath(parser);
  const { tables, features } = plan;
  const input = groupInput(plan);
  const stateCount = tables.decisions.length;
  const size = LARGEST_CODE / (features.inMemory || features.scanned ? 1 : STREAM_WEIGHT);
  if (stateCount <= size / LEAST_SIZE_OF_STATE[features.scanned ? 'scanned' : 'characters']) {
    const cuts = chooseCuts(tables, SIZE_FOR_COPIES);
    const whole = build(plan, input, { cuts, keepsStack: false, limit: MOST_SHARING * size }, observe);
    if (whole && sizeOfProgram(plan, whole) <= size) return whole;
  }
  const room = (size - TABLE_LOOP_SIZE) * Math.min(1, STATES_OF_SMALL_TABLES / stateCount);
  return buildPartial(plan, input, room, false, observe);
}

/** The table loop, with code for only the few busiest states, and the stack true in every procedure. */
export function buildTableProgram(parser: ParserPlan, observe?: PassObserver): Program {
  const plan = planFastPath(parser);
  return buildPartial(plan, groupInput(plan), TABLE_ENGINE_CODE, true, observe);
}
