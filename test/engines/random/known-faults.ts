import type { Grammar } from '../../../src/grammar/grammar.js';
import type { Source } from './syntax-file.js';

/** The comparisons that are left out until a fault is mended. */
export const KNOWN_FAULTS = {
  /**
   * Without a pointer, the fast path skips the test for some keywords, and so has read less than the steps when a
   * procedure runs. It also leaks the input value of a line end inside a keyword.
   */
  fastPathReads: ({ settings, tokens }: Grammar, engine: string) =>
    ['direct', 'auto'].includes(engine) && !settings.pointerInput && tokens.some(({ kind }) => kind === 'keyword'),

  /** The fast path goes past a keyword that the steps refuse, as `alaundo` in the name `qalaundo`, and fails later. */
  fastPathMissesKeyword: (seed: number) => [237481175].includes(seed),

  /** A procedure that stops the parse loses its choice of a token. */
  pauseLosesChoice: ({ lines }: Source) => lines.some((line) => line.includes('CHANGE_REDUCTION')),

  /** Only the first record of a character of several bytes is disposed of. */
  wideRecordsLeak: ({ setup }: Source) =>
    setup.has('utf8') && setup.has('destructor') && setup.has('pointer type = Box'),
};
