import { dropInput, type FailedParse, type Recovery, shiftError } from './recovery.js';

/** How many tokens must be shifted after an error before the next is reported. */
const QUIET_TOKENS = 3;

/** Shifts `error` and goes on with the same lookahead, which is dropped only if it fails again at once. */
export class YaccRecovery implements Recovery {
  readonly runsProcedures = true;
  private quiet = 0;

  constructor(private readonly parse: FailedParse) {}

  get expectsEcho(): boolean {
    return this.quiet > 0;
  }

  noteShift(): void {
    if (this.quiet > 0) this.quiet--;
  }

  recover(): { held?: number } | undefined {
    const { parse } = this;
    const { error } = parse.tables.grammar;
    if (error === undefined || (this.quiet === QUIET_TOKENS && !dropInput(parse))) return undefined;
    this.quiet = QUIET_TOKENS;
    return shiftError(parse, error) ? {} : undefined;
  }
}
