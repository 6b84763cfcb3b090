import { explicitAction, NO_ACTION, type ParseTables } from '../../../analysis/parse-tables.js';
import { type CharacterSet, setOf } from '../../../grammar/character-set.js';
import { DEAD_STATE, type Match, type Scanner, type ScannerState } from '../../../scanner/scanner.js';

// Whether a contextual token takes part depends on the whole stack, so the steps scan wherever one might. Elsewhere the
// fast path scans as if there were none.

const isContextual = (match: Match) => 'contextual' in match && match.contextual;

/** Whether the state, or one that its reductions lead to, might shift a contextual token. */
export function mayTakeContextual(tables: ParseTables, state: number): boolean {
  const names = [...(tables.scanner?.contextual.values() ?? [])].flat();
  return names.some((terminal) => explicitAction(tables, state, terminal) !== NO_ACTION);
}

/** The codes that a contextual token can begin with. */
export function contextualStarts({ alphabet, states, start }: Scanner): CharacterSet {
  const leadsToOne = ({ matches, ahead }: ScannerState) => matches.some(isContextual) || ahead.contextual.length > 0;
  return setOf(alphabet.ranges.filter(({ inputClass }) => leadsToOne(states[states[start].next[inputClass]])));
}

export function withoutContextual(scanner: Scanner): Scanner {
  if (scanner.contextual.size === 0) return scanner;
  const isLive = scanner.states.map(
    ({ matches, ahead }) => !matches.every(isContextual) || ahead.token || ahead.disregarded || ahead.opener,
  );
  const states = scanner.states.map((state) => ({
    ...state,
    next: state.next.map((target) => (isLive[target] ? target : DEAD_STATE)),
    matches: state.matches.filter((match) => !isContextual(match)),
    ahead: { ...state.ahead, contextual: [] },
  }));
  return { ...scanner, states };
}
