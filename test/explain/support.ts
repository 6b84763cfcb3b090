import { explainConflicts } from '../../src/explain/conflicts/explain-conflicts.js';
import type { Grammar } from '../../src/grammar/grammar.js';
import { Interpreter, InterpreterCache } from '../../src/trace/interpreter.js';
import { analysisOf } from '../analysis/support.js';
import { studyOf } from '../grammar/support.js';

const caches = new WeakMap();

export const explain = (text: string) => explainConflicts(analysisOf(text));

export const messagesOf = (text: string, wanted: string) =>
  studyOf(text).diagnostics.filter(({ code }) => code === wanted);

/** Whether the interpreter, at some step, is in a state and sees a lookahead that pass the test. */
export function comesTo(tables, codes: readonly number[], isThere: (state: number, terminal: number) => boolean) {
  if (!caches.has(tables)) caches.set(tables, new InterpreterCache(tables));
  const parser = new Interpreter(tables, Uint8Array.from(codes), {}, caches.get(tables));
  let found = false;
  while (!found && parser.result === undefined) {
    found = isThere(parser.state, parser.input.match(tables.keywords[parser.state]));
    parser.step();
  }
  return found;
}

/** How many parses the rules give a text, up to two. It works on spans of characters, and knows nothing of states. */
export function countParses({ tokens, rules, goal }: Grammar, codes: readonly number[]): number {
  const size = codes.length + 1;
  const counts = new Map<number, number>();
  const keyOf = (symbol: number, from: number, to: number) => (symbol * size + from) * size + to;
  const countOf = (symbol: number, from: number, to: number) => {
    const { eof, characters, codes: word } = tokens[symbol];
    if (eof) return Number(from === codes.length);
    if (word) return Number(word.join() === codes.slice(from, to).join());
    if (!characters) return counts.get(keyOf(symbol, from, to)) ?? 0;
    return Number(to === from + 1 && characters.some(({ low, high }) => low <= codes[from] && codes[from] <= high));
  };
  const waysOf = (elements, from: number, to: number) => {
    if (elements.length === 0) return Number(from === to);
    let ways = 0;
    for (let middle = from; middle <= to; middle++) {
      const here = elements[0].symbols.reduce((sum, symbol) => sum + countOf(symbol, from, middle), 0);
      if (here > 0) ways += here * waysOf(elements.slice(1), middle, to);
    }
    return ways;
  };
  for (let length = 0; length < size; length++) {
    for (let from = size - length - 1; from >= 0; from--) {
      for (let changed = true; changed; ) {
        const sums = new Map<number, number>();
        for (const { lefts, elements } of rules) {
          const key = keyOf(lefts[0], from, from + length);
          sums.set(key, Math.min(2, (sums.get(key) ?? 0) + waysOf(elements, from, from + length)));
        }
        changed = [...sums].some(([key, sum]) => sum !== (counts.get(key) ?? 0));
        for (const [key, sum] of sums) counts.set(key, sum);
      }
    }
  }
  return countOf(goal, 0, codes.length);
}

/** Every text of fewer than `length` of these characters, as codes. */
export function textsShorterThan(length: number, characters: string): number[][] {
  const texts: number[][] = length > 0 ? [[]] : [];
  for (const text of texts) {
    if (text.length + 1 < length) for (const code of Buffer.from(characters)) texts.push([...text, code]);
  }
  return texts;
}
