import { targetOf } from '../../analysis/automaton.js';
import { pointLimitOf } from '../../analysis/resynch-points.js';
import type { Point } from '../stepping/shortcuts.js';
import type { FailedParse } from './recovery.js';

/** The stacks from which `auto resynch` may resume: the one at the error, and each with one more frame finished. */
export function listPoints(parse: FailedParse): Point[] {
  const { tables, stack } = parse;
  const limit = pointLimitOf(tables.grammar.settings);
  const points = [stack.top];
  let [from, cut] = [stack.top, limit >> 1];
  for (;;) {
    const frame = parse.frameOf(from);
    if (frame.token === tables.grammar.start) return points;
    const beneath = stack.cutAt(frame.index);
    const finished = { slot: frame.index + 1, state: targetOf(tables.automaton.states[beneath.state], frame.token) };
    from = stack.reduceAtOnce(tables, finished);
    if (isListed(points, from)) from = beneath;
    else if (points.length < limit) points.push(from);
    else {
      // The innermost half stay, and the rest are taken from the bottom of the stack.
      points.length = limit >> 1;
      cut = Math.min(cut >> 1, points[points.length - 1].slot - 1);
      from = stack.cutAt(cut);
    }
  }
}

/** No point is higher than the one before it. */
function isListed(points: readonly Point[], { slot, state }: Point): boolean {
  for (let index = points.length - 1; points[index]?.slot === slot; index--)
    if (points[index].state === state) return true;
  return false;
}
