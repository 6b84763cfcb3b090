import { keywordsIn } from '../../../analysis/keyword-tries.js';
import { type Action, actionOf, isShift, NO_ACTION } from '../../../analysis/parse-tables.js';
import { terminalOfCode } from '../../../analysis/select-keywords.js';
import type { FastPlan } from '../fast-plan.js';
import type { Group, Input } from '../program.js';
import { LAST_ASCII } from '../words.js';
import { valueKindOf } from './edge-effects.js';
import { motionOf } from './group-input.js';

/** What a state does when the next code is in one group. */
export interface Choice {
  /** The action if no keyword matches. `NO_ACTION` also stands for all that the fast path leaves alone. */
  readonly action: Action;
  /** Equal for two groups if, keywords apart, the same code serves both. */
  readonly key: string;
  /** The state's keywords that begin so, unless none could lead to another action. */
  readonly keywords?: readonly number[];
}

/** Longer keywords are left to the steps, so that the tests for one do not nest too deep for a compiler. */
const LONGEST_KEYWORD = 40;
const LEFT_ALONE: Choice = { action: NO_ACTION, key: '0', keywords: undefined };

/** Whether the steps must shift the terminal, since they count how often the end of input is. */
export function isEnd({ grammar, features }: FastPlan, terminal: number): boolean {
  if (grammar.hasEof) return grammar.tokens[terminal].eof;
  return !features.pointer && terminal === terminalOfCode(grammar, grammar.endCode);
}

/** The function that gives a state's choices, by group. */
export function findChoices(plan: FastPlan, { groups, words }: Input): (state: number) => readonly Choice[] {
  const { tables, grammar, features } = plan;
  const isAwkward = (keyword: number) => {
    const codes = grammar.tokens[keyword].codes ?? [];
    const isOdd = (code: number) => grammar.hasEof && isEnd(plan, terminalOfCode(grammar, code));
    // Only the first character's value is taken, and the others' must be disposed of.
    if (features.ownsInput && codes.length > 1 && codes.some((code) => motionOf(plan, code) !== 'plain')) return true;
    return codes.length > LONGEST_KEYWORD || codes.some((code) => isOdd(code) || (features.utf8 && code > LAST_ASCII));
  };

  const lists = new Map<string, readonly number[]>();
  function keywordsAt(state: number, start: number | 'word'): readonly number[] {
    const root = tables.keywords[state];
    const trie = start === 'word' ? root : root.children.get(start);
    if (trie === undefined) return [];
    const key = `${trie.id} ${start}`;
    const list = lists.get(key) ?? keywordsIn(trie).filter((each) => start !== 'word' || words?.keywords.has(each));
    lists.set(key, list);
    return list;
  }

  function choose(state: number, { terminal, motion, keywordStart }: Group): Choice {
    if (motion === 'wide' && [...tables.keywords[state].children.keys()].some((code) => code > LAST_ASCII))
      return LEFT_ALONE;
    const action = actionOf(tables, state, terminal);
    const begun = keywordStart === undefined ? [] : keywordsAt(state, keywordStart);
    const matters = begun.some((keyword) => isShift(action) || actionOf(tables, state, keyword) !== action);
    const keywords = matters || (features.showsReads && begun.length > 0) ? begun : undefined;
    if (keywords?.some(isAwkward)) return LEFT_ALONE;
    if (!isShift(action)) return { action, key: String(action), keywords };
    if (isEnd(plan, terminal)) return { ...LEFT_ALONE, keywords };
    return { action, key: `${action} ${motion} ${valueKindOf(plan, terminal)}`, keywords };
  }

  const known: (readonly Choice[] | undefined)[] = [];
  return (state) => {
    known[state] ??= groups.map((group) => choose(state, group));
    return known[state];
  };
}
