/** What the automata of the parser and the scanner show about a grammar. */
export const ANALYSIS_CODES = {
  conflict: 'warning',
  'conflict-count': 'warning',
  'unreachable-rule': 'warning',
  'keyword-anomaly': 'warning',
  'pattern-recursion': 'error',
  'empty-token': 'error',
  'bad-binding': 'error',
  'bad-delimiter': 'error',
  'token-never-matches': 'warning',
  'run-on-token': 'warning',
} as const;
