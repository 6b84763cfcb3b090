export const MOST_STATES = 250_000;
/** Items handled while the states are built. It bounds time and memory where states are few but huge. */
export const MOST_ITEMS = 30_000_000;
/** 32-bit words in all lookahead sets together. */
export const MOST_LOOKAHEAD_WORDS = 150_000_000;
/** Items looked at while `ielr` traces contexts and compares them. */
export const MOST_SPLITTING_WORK = 60_000_000;

/** Thrown when an automaton outgrows a limit, with a rule that takes part in the growth if one is known. */
export class AutomatonTooLarge extends Error {
  constructor(
    message: string,
    readonly rule?: number,
  ) {
    super(message);
  }
}
