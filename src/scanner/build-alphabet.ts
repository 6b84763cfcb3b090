import type { CharacterSet } from '../grammar/character-set.js';
import { MOST_SCANNER_STEPS, ScannerTooLarge } from './limits.js';
import { type ClassRange, type ClassSet, NO_CLASS } from './scanner.js';

export interface InputClasses {
  readonly ranges: readonly ClassRange[];
  readonly classCount: number;
  /** For each of the sets that were given. */
  readonly classesOf: readonly ClassSet[];
}

/** Gives one class to the codes that are in exactly the same sets, numbered by their lowest codes. */
export function buildAlphabet(sets: readonly CharacterSet[]): InputClasses {
  const cuts = [...new Set(sets.flatMap((set) => set.flatMap(({ low, high }) => [low, high + 1])))].sort(
    (a, b) => a - b,
  );
  const pieceAt = new Map(cuts.map((cut, piece) => [cut, piece]));
  const setsOfPiece = cuts.map((): number[] => []);
  let steps = 0;
  sets.forEach((set, id) => {
    for (const { low, high } of set) {
      for (let piece = pieceAt.get(low) ?? 0; cuts[piece] <= high; piece++, steps++) setsOfPiece[piece].push(id);
    }
    if (steps > MOST_SCANNER_STEPS) throw new ScannerTooLarge('the patterns have too many sets that overlap');
  });

  const classes = new Map([['', NO_CLASS]]);
  const classesOf = sets.map((): number[] => []);
  const ranges: ClassRange[] = [];
  setsOfPiece.forEach((holders, piece) => {
    const key = holders.join();
    const inputClass = classes.get(key) ?? classes.size;
    if (inputClass === classes.size) for (const id of holders) classesOf[id].push(inputClass);
    classes.set(key, inputClass);
    if (inputClass !== NO_CLASS) ranges.push({ low: cuts[piece], high: cuts[piece + 1] - 1, inputClass });
  });
  return { ranges, classCount: classes.size, classesOf };
}
