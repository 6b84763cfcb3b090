import type { PlainState } from './determinize.js';
import { type Predecessors, stepsTo } from './predecessors.js';
import type { Match, ScannerState } from './scanner.js';

/** Tells each state what can still match beyond it, so that no more input is read than settles a match. */
export function findAhead(states: readonly PlainState[], predecessors: Predecessors): ScannerState[] {
  const before = (test: (match: Match) => boolean) =>
    stepsTo(
      predecessors,
      [...states.keys()].filter((state) => states[state].matches.some(test)),
    );
  const token = before((match) => !('terminal' in match && (match.contextual || match.disregarded)));
  const disregarded = before((match) => 'terminal' in match && match.disregarded);
  const opener = before((match) => match.kind === 'opener' && !match.contextual);

  const matchedIn = new Map<number, number[]>();
  states.forEach(({ matches }, state) => {
    for (const match of matches) {
      if (!('terminal' in match && match.contextual)) continue;
      if (!matchedIn.get(match.terminal)?.push(state)) matchedIn.set(match.terminal, [state]);
    }
  });
  const contextual = states.map((): number[] => []);
  for (const [terminal, goals] of matchedIn) {
    for (const state of stepsTo(predecessors, goals).keys()) contextual[state].push(terminal);
  }
  return states.map(({ next, matches, unfinished }, state) => ({
    next,
    matches,
    unfinished,
    ahead: {
      token: token.has(state),
      disregarded: disregarded.has(state),
      opener: opener.has(state),
      contextual: contextual[state],
    },
  }));
}
