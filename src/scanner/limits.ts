import type { Span } from '../diagnostics/source.js';

/** Nodes of the patterns, once each use of a name has its own copy. */
export const MOST_NODES = 500_000;
/** Before equal states are merged. */
export const MOST_SCANNER_STATES = 100_000;
/** Transitions and nodes handled while the states are built. It bounds time and memory where states are few but huge. */
export const MOST_SCANNER_STEPS = 30_000_000;

/** Thrown when a scanner outgrows a limit, with a token that takes part in the growth if one is known. */
export class ScannerTooLarge extends Error {
  constructor(
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}
