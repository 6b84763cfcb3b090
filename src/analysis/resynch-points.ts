import type { Settings } from '../grammar/settings.js';

/** Each error lists the points and tries them, so a limit keeps the time linear in the input on any stack. */
const MOST_POINTS = 1024;
const FEWEST_POINTS = 32;

/** How many points `auto resynch` lists before it leaves out those in the middle. */
export function pointLimitOf({ parserStackSize }: Settings): number {
  return Math.min(Math.max(parserStackSize, FEWEST_POINTS), MOST_POINTS);
}
