import { type Analysis, hasSameRules } from '../../analysis/analyze.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { matchToken } from '../../scanner/match-token.js';
import { inputOfCodes } from '../../scanner/scanner-reader.js';
import { Feeder } from '../inputs/feed-parser.js';
import type { Sample } from '../records.js';
import { type Budget, lend } from '../search/budget.js';
import type { SearchSpace } from '../search/search-space.js';
import { findChangedDecisions } from './changed-decisions.js';
import { findWords } from './find-words.js';
import { type Probe, Probes } from './make-probes.js';
import type { Proposal } from './proposal.js';
import { searchLoss } from './search-loss.js';

export interface Comparison {
  /** The fix loses an input that it is not meant to. */
  readonly breaks: boolean;
  /** False if the parser is known to act as it did. */
  readonly mayLose: boolean;
  /** An input that it is meant to reject, and that is accepted now. */
  readonly lost?: Sample;
}

/** With few terminals, trying all short inputs goes deep enough to be worth many steps. */
const FEW_TERMINALS = 16;
const STEPS_FOR_FEW = 36_000;
const STEPS_FOR_MANY = 2_000;
/** Parsing a whole input takes this much of a search's step for each of its own. */
const PARSING_WEIGHT = 1 / 2;

/**
 * Runs the parser before a fix and the one after it on an input for each rule and each changed decision, and then on
 * all short inputs. Undefined if the budget does not reach.
 */
export function compareLanguages(
  space: SearchSpace,
  trial: { readonly analysis: Analysis; readonly space: SearchSpace },
  proposal: Proposal,
  budget: Budget,
): Comparison | undefined {
  const [before, after] = [space.tables, trial.analysis.tables];
  const isAlike = hasSameRules(before.grammar, after.grammar);
  const changed = isAlike ? findChangedDecisions(before, after) : undefined;
  const hasSameStates = before.automaton.sharedTransitions === after.automaton.sharedTransitions;
  if (hasSameStates && changed?.shifts.length === 0 && changed.reductions.length === 0)
    return { breaks: false, mayLose: false };

  const becomesScanned = after.scanner !== undefined && before.scanner === undefined;
  const [wasAccepted, isAccepted] = [acceptor(space, budget), acceptor(trial.space, budget)];
  const tried = new Set<string>();
  const isLost = (codes: readonly number[]) => {
    const { size } = tried;
    if (tried.add(codes.join()).size === size || !codes.every((code) => space.alphabet.canBeInput(code))) return false;
    return !isAccepted(becomesScanned ? scan(trial.space, codes) : codes) && wasAccepted(codes);
  };

  const probes = new Probes(space, proposal.words ?? [], budget);
  const sources: Iterable<Probe>[] = [
    changed ? probes.ofDecisions(changed) : [],
    changed && hasSameStates ? probes.ofContexts({ ...space, tables: after }, changed.shifts) : [],
    becomesScanned ? probes.ofKeywordsAsNames(findWords(before.grammar).whole) : [],
    probes.ofRules(!isAlike),
  ];
  const starts: (readonly number[])[] = [];
  let lost: readonly number[] | undefined;
  for (const source of sources) {
    for (const { spaced, others, start } of source) {
      if (budget.steps <= 0) return undefined;
      if (start && start !== starts.at(-1)) starts.push(start);
      const isSpacedLost = spaced !== undefined && isLost(spaced);
      if (isSpacedLost && !proposal.rejectsSpaced) return { breaks: true, mayLose: true };
      lost ??= others.find(isLost) ?? (isSpacedLost ? spaced : undefined);
      if (lost && !proposal.rejects) return { breaks: true, mayLose: true };
    }
  }

  if (!lost && !becomesScanned) {
    const steps = before.grammar.terminalCount <= FEW_TERMINALS ? STEPS_FOR_FEW : STEPS_FOR_MANY;
    if (budget.steps < steps / 3) return undefined;
    lost = lend(budget, steps, (part) => searchLoss(space, trial.space, starts, part));
  } else if (budget.steps <= 0) return undefined;
  return {
    breaks: lost !== undefined && !proposal.rejects,
    mayLose: true,
    lost: lost && space.alphabet.sampleOf(lost),
  };
}

function acceptor(space: SearchSpace, budget: Budget): (codes: readonly number[]) => boolean {
  const own = { steps: 0 };
  const feeder = new Feeder(space, own);
  return (codes) => {
    const { accepted } = feeder.feed(feeder.start, codes, true);
    budget.steps += own.steps * PARSING_WEIGHT;
    own.steps = 0;
    return accepted;
  };
}

/** The stand-ins for the tokens of a text. The grammar was not scanned before, so none is contextual. */
function scan({ tables: { grammar, scanner }, alphabet }: SearchSpace, codes: readonly number[]): number[] {
  const input = inputOfCodes(codes, grammar.endCode);
  const standIns: number[] = [];
  for (let offset = 0; scanner && offset < codes.length; ) {
    const { terminal, end, disregarded } = matchToken(scanner, input, offset, () => false);
    if (!disregarded) standIns.push(alphabet.standInOf(terminal));
    offset = terminal === NO_TOKEN ? codes.length : end;
  }
  return standIns;
}
