import { DEAD_STATE, type Scanner } from '../../scanner/scanner.js';
import { DistinctLists, type PackedRows, packRows } from '../pack-rows.js';

/** The scanner's transitions, each state's as its differences from a full row. `starts` is by state. */
export interface TransitionRows extends PackedRows {
  /** By state. */
  readonly fullRowOf: readonly number[];
  /** One after another. The first has no transition. */
  readonly fullRows: readonly number[];
}

/** A state inside a keyword mostly goes where a name's state does, so it shares the row of its commonest target. */
export function buildTransitionRows({ states, alphabet }: Scanner): TransitionRows {
  const counts = new Int32Array(states.length);
  const commonest = states.map(({ next }) => {
    let best = DEAD_STATE;
    for (let inputClass = 0; inputClass < next.length; inputClass++) {
      const target = next[inputClass];
      if (target !== DEAD_STATE && ++counts[target] > counts[best]) best = target;
    }
    for (let inputClass = 0; inputClass < next.length; inputClass++) counts[next[inputClass]] = 0;
    return best;
  });
  const differences = (state: number, model: number) => {
    const [own, other] = [states[state].next, states[model].next];
    const row: number[] = [];
    for (let each = 0; each < own.length; each++) if (own[each] !== other[each]) row.push(each, own[each]);
    return row;
  };

  const models = new Map([[DEAD_STATE, 0]]);
  const rows = new DistinctLists();
  const chosen = commonest.map((target, state) => {
    const alone = differences(state, DEAD_STATE);
    // A full row is worth its room only for a loop that many classes go round.
    const isLoop = commonest[target] === target && (models.has(target) || alone.length * 2 > alphabet.classCount);
    const shared = isLoop ? differences(state, target) : alone;
    const model = shared.length < alone.length ? target : DEAD_STATE;
    if (!models.has(model)) models.set(model, models.size);
    return { fullRow: models.get(model) ?? 0, row: rows.numberOf(model === DEAD_STATE ? alone : shared) };
  });
  const packed = packRows(rows.lists, alphabet.classCount);
  return {
    ...packed,
    starts: Int32Array.from(chosen, ({ row }) => packed.starts[row]),
    fullRowOf: chosen.map(({ fullRow }) => fullRow),
    fullRows: [...models.keys()].flatMap((model) => Array.from(states[model].next)),
  };
}
