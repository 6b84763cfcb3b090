import type { Grammar } from '../../../src/grammar/grammar.js';

/** The comparisons that are left out until a fault is mended. */
export const KNOWN_FAULTS = {
  /**
   * Without a pointer, the fast path skips the test for some keywords, and so has read less than the steps when a
   * procedure runs. It also leaks the input value of a line end inside a keyword.
   */
  fastPathReads: ({ settings, tokens }: Grammar, engine: string) =>
    ['direct', 'auto'].includes(engine) && !settings.pointerInput && tokens.some(({ kind }) => kind === 'keyword'),
};
