import type { ParserPlan } from '../parser-plan.js';
import { chooseCuts, cutEverywhere } from './build/choose-cuts.js';
import { estimateVisits } from './build/estimate-visits.js';
import { findSkipping } from './build/find-skipping.js';
import { groupInput } from './build/group-input.js';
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
const LARGEST_CODE = Number((globalThis as any).process?.env.LARGEST ?? 3500);
/** The code for the busiest states of a grammar that is too large to have code for all, and of the table engine. */
const PARTIAL_CODE = Number((globalThis as any).process?.env.PARTIAL ?? 2400);
const TABLE_ENGINE_CODE = 200;
/** A stream takes more code to read than memory does. */
const STREAM_WEIGHT = 1.4;
/** Beyond these a program has no chance to fit, and is not worked out to the end. */
const MOST_STATES = 2500;
const MOST_SHARING = 5;
/** A state that takes a smaller share of all visits is not worth code. */
const RAREST_CODED = 0.0005;

const E = (name: string, usual: number) => Number((globalThis as any).process?.env[name] ?? usual);
const SMALLEST_CODED_SHARE = E('SHARE', 0.5);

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

/** The optimised program, if it is no larger than `size`. */
function build(
  plan: FastPlan,
  input: Input,
  options: Omit<Specialization, 'limit'>,
  size: number,
  observe?: PassObserver,
) {
  const raw = specializeStates(plan, input, { ...options, limit: MOST_SHARING * size });
  const program = raw && optimize(plan, raw, observe);
  if (E('SAY', 0))
    console.error(
      'size',
      raw && sizeOfProgram(plan, raw),
      program && sizeOfProgram(plan, program),
      program?.nodes.length,
    );
  return program && sizeOfProgram(plan, program) <= size ? program : undefined;
}

/** Code for as many of the busiest states as fit in `size`, and the table loop for the rest. */
function buildPartial(
  plan: FastPlan,
  input: Input,
  size: number,
  keepsStack: boolean,
  observe?: PassObserver,
): Program {
  const { automaton, decisions } = plan.tables;
  const visits = estimateVisits(plan.tables);
  const costs = automaton.states.map(({ own, shared }) => 4 + own.symbols.length + shared.symbols.length / 2);
  const worth = (state: number) => visits[state] / costs[state];
  const ranked = Array.from(decisions.keys())
    .filter((state) => !decisions[state].immediate && visits[state] >= RAREST_CODED)
    .sort((a, b) => worth(b) - worth(a));
  const reading = decisions.reduce((sum, { immediate }, state) => (immediate ? sum : sum + visits[state]), 0);
  const cuts = cutEverywhere(plan.tables);
  const skipping = findSkipping(plan, input);
  for (let allowance = size; ; allowance = Math.floor(0.6 * allowance)) {
    let spent = 0;
    const coded = new Set<number>();
    for (const state of ranked) {
      spent += costs[state];
      if (spent <= allowance) coded.add(state);
    }
    const share = [...coded].reduce((sum, state) => sum + visits[state], 0) / reading;
    if (E('SAY', 0)) console.error(coded.size, share);
    // Going back and forth between code and tables costs more than a little code saves, unless it loops over characters.
    if (plan.features.scanned && share < SMALLEST_CODED_SHARE) coded.clear();
    const program = build(
      plan,
      input,
      { cuts, coded, keepsStack },
      coded.size === 0 ? Number.POSITIVE_INFINITY : size,
      observe,
    );
    if (program) return { ...program, skipping };
  }
}

/** Code for every state if a compiler can take that, and else for the busiest. */
export function buildDirectProgram(parser: ParserPlan, observe?: PassObserver): Program {
  const plan = planFastPath(parser);
  const { tables, features } = plan;
  const input = groupInput(plan);
  const weight = features.inMemory || features.scanned ? 1 : STREAM_WEIGHT;
  const whole =
    tables.decisions.length <= MOST_STATES
      ? build(
          plan,
          input,
          { cuts: chooseCuts(tables, SIZE_FOR_COPIES), keepsStack: false },
          LARGEST_CODE / weight,
          observe,
        )
      : undefined;
  return whole ?? buildPartial(plan, input, PARTIAL_CODE / weight, false, observe);
}

/** The table loop, with code for only the few busiest states, and the stack true in every procedure. */
export function buildTableProgram(parser: ParserPlan, observe?: PassObserver): Program {
  const plan = planFastPath(parser);
  return buildPartial(plan, groupInput(plan), TABLE_ENGINE_CODE, true, observe);
}
