import { START_STATE, targetOf } from '../../analysis/automaton.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import type { Peek, Reach } from './look-ahead.js';

export interface RuleUnderWay {
  readonly rule: number;
  /** How many of its elements have been read. */
  readonly dot: number;
  /** The state that holds it. */
  readonly state: number;
  /** Where it began, in slots below the top of the stack. */
  readonly depth: number;
}

/** The author's rules that have begun and not ended, innermost first, looking no further down than `deepest`. */
export function findRulesUnderWay(
  tables: ParseTables,
  peek: Peek,
  reaches: readonly Reach[],
  most: number,
  deepest: number,
): RuleUnderWay[] {
  const { grammar, automaton } = tables;
  const { items, states } = automaton;
  const found = new Map<string, RuleUnderWay>();
  const add = (item: number, state: number, depth: number) => {
    const { id, origin } = items.rule(item);
    const key = `${id} ${depth}`;
    if (origin === 'written' && !found.has(key)) found.set(key, { rule: id, dot: items.dot(item), state, depth });
  };

  // The rules that wait for the next token. One that would only extend a finished list has not begun.
  const mayExtend: [number, number, number][] = [];
  for (const { state, popped, pushed, shifted, from } of reaches) {
    if (from && shifted.length === 0) continue;
    for (const item of states[state].kernel) {
      const { lefts, elements } = items.rule(item);
      const depth = Math.max(0, popped - pushed.length + items.dot(item));
      if (from && items.next(item) === undefined) continue;
      if (items.dot(item) === 1 && lefts.includes(elements[0].token)) mayExtend.push([item, state, depth]);
      else add(item, state, depth);
    }
  }
  const waiting = found.size;

  // The constructs that began at each depth, and through them the rules that enclose those.
  const begun: Set<number>[] = [];
  const begin = (item: number, depth: number) => {
    begun[depth] ??= new Set();
    for (const left of items.rule(item).lefts) begun[depth].add(left);
  };
  for (const item of states[peek(0)].kernel) begin(item, items.dot(item));
  for (let depth = 0; depth < begun.length && depth <= deepest && found.size < waiting + most; depth++) {
    for (const token of begun[depth] ?? []) {
      const target = targetOf(states[peek(depth)], token);
      for (const item of target === 0 ? [] : states[target].kernel) {
        const start = depth + items.dot(item) - 1;
        begin(item, start);
        if (start > depth) add(item - 1, peek(depth), start);
      }
    }
  }

  if (found.size === 0) for (const entry of mayExtend) add(...entry);
  const hasEnded = states[peek(0)].symbol === grammar.start && peek(0) !== START_STATE;
  if (found.size === 0 && !hasEnded) {
    for (const rule of grammar.rulesOf[grammar.start]) add(items.first(rule), START_STATE, 0);
  }
  return [...found.values()].sort((a, b) => a.depth - b.depth).slice(0, most);
}
