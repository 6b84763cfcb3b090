import { fitsCookie, isServed, readStored, recall, remember, store } from './storage.js';

/** The parts that also go into a cookie, in case the next server has another port. */
const CARRIED = ['edits', 'file-trace'];

/** What the browser keeps of the work on one grammar: its `edits`, and the input of each trace under the trace's route. */
export class KeptWork {
  /** What the browser would not take lasts as long as this object. */
  private readonly refused = new Map<string, object>();

  /** `scope` tells one served folder or saved page from another. */
  constructor(
    private readonly scope: string,
    private readonly grammar: string,
  ) {}

  /** The browser has refused something, which leaving the page would lose. */
  get isAtRisk(): boolean {
    return this.refused.size > 0;
  }

  /** It may be damaged, so the caller checks each field. */
  get(part: string): Record<string, unknown> {
    if (this.refused.has(part)) return Object(this.refused.get(part));
    return Object(this.recordOf(part).value);
  }

  /** `brief` is a shorter form for the cookie. */
  set(part: string, value: object | undefined, brief = value): void {
    const key = this.keyOf(part);
    const time = Date.now();
    const { since = time } = this.recordOf(part);
    const carried = { key, since, time, value: brief };
    // The cookie comes first, since the storage wakes the other tabs.
    if (isServed() && CARRIED.includes(part)) remember(`carried-${part}`, fitsCookie(carried) ? carried : null);
    if (store(key, value && { since, time, value }) || !value) this.refused.delete(part);
    else this.refused.set(part, value);
  }

  /** Whether the event tells of another tab's change to the part. */
  concerns({ key }: StorageEvent, part: string): boolean {
    return key === `agcl-${this.keyOf(part)}`;
  }

  /** `since` is when a piece of work began. The cookie wins only with a later form of the same piece. */
  private recordOf(part: string): { since?: number; value?: unknown } {
    const key = this.keyOf(part);
    const [here, carried] = [readStored(key), isServed() ? recall(`carried-${part}`) : undefined].map(Object);
    const isLater = here.time === undefined || (carried.since === here.since && carried.time > here.time);
    const record = carried.key === key && isLater ? carried : here;
    return record.value ? record : {};
  }

  private keyOf(part: string): string {
    return `work ${this.scope} ${part} ${this.grammar}`;
  }
}
