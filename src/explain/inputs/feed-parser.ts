import { START_STATE } from '../../analysis/automaton.js';
import {
  explicitAction,
  hasExplicitAction,
  isShift,
  type KeywordNode,
  NO_ACTION,
  reducedRule,
} from '../../analysis/parse-tables.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { Stepper } from '../../trace/stepping/stepper.js';
import type { Budget } from '../search/budget.js';
import type { SearchSpace } from '../search/search-space.js';
import { type Stack, StackCursor, Stacks } from '../search/stacks.js';
import { Matcher } from './match-lookahead.js';

/** A lookahead that more input could have made another. */
interface OpenMatch {
  readonly keywords: KeywordNode;
  readonly offset: number;
  readonly terminal: number;
}

/** A parser that has shifted all of `codes`. */
export interface Progress {
  readonly stack: Stack;
  readonly codes: readonly number[];
  readonly open: readonly OpenMatch[];
  readonly errors: number;
  /** Recovery by `error` is looking for a place to go on from. */
  readonly dropping: boolean;
}

/** A place where the parser stood. There is no lookahead where it reduces at once or the input so far has run out. */
export interface Visit {
  readonly stack: Stack;
  readonly terminal: number | undefined;
  readonly offset: number;
  /** How many syntax errors came before. */
  readonly errors: number;
}

export interface Fed {
  /** Absent if the parse has ended. */
  readonly progress?: Progress;
  /** In order, without those that backtracking takes back. */
  readonly visits: readonly Visit[];
  /** Those that it takes back. */
  readonly undone: readonly Visit[];
  readonly accepted: boolean;
}

/**
 * Takes the interpreter's steps, but a piece of input at a time and without changing anything, so that a search can
 * try many ways on from one place. It also reads codes that no file can hold.
 */
export class Feeder {
  readonly stacks: Stacks;
  readonly start: Progress;
  private readonly matcher: Matcher;

  constructor(
    private readonly space: SearchSpace,
    private readonly budget: Budget,
  ) {
    this.matcher = new Matcher(space.tables.grammar, space.alphabet);
    this.stacks = new Stacks(space.tables.decisions.length);
    this.start = { stack: this.stacks.of([START_STATE]), codes: [], open: [], errors: 0, dropping: false };
  }

  /** A piece that changes how the earlier ones are read starts the parse again. With `toEnd`, the end of input follows. */
  feed(from: Progress, piece: readonly number[], toEnd: boolean): Fed {
    const { tables, alphabet } = this.space;
    const { rules, settings, error } = tables.grammar;
    const codes = from.codes.concat(piece);
    const added = alphabet.texts ? codes.slice(Math.max(0, from.codes.length - 1)) : [];
    if (alphabet.runTogether(added.map((code) => alphabet.terminalOf(code)))) {
      return { visits: [], undone: [], accepted: false };
    }
    const open: OpenMatch[] = [];
    for (const earlier of from.open) {
      if (this.matcher.match(earlier.keywords, codes, earlier.offset) !== earlier.terminal)
        return this.feed(this.start, codes, toEnd);
      if (this.matcher.sawEnd) open.push(earlier);
    }

    const visits: Visit[] = [];
    const cursor = new StackCursor(this.stacks, from.stack);
    const stepper = new Stepper(tables, cursor);
    let { errors, dropping } = from;
    let offset = from.codes.length;
    // Backtracking returns to the first visit with a lookahead since the last shift or procedure.
    let checkpoint = -1;
    let held: number | undefined;
    let stalled = false;
    for (;;) {
      this.budget.steps--;
      const stack = cursor.current;
      const { immediate } = tables.decisions[stack.state];
      let terminal: number | undefined;
      if (!immediate && (toEnd || offset < codes.length)) {
        const keywords = tables.keywords[stack.state];
        terminal = held ?? this.matcher.match(keywords, codes, offset);
        if (held === undefined && this.matcher.sawEnd) open.push({ keywords, offset, terminal });
        held = undefined;
        if (dropping && !hasExplicitAction(tables, stack.state, terminal)) {
          if (offset++ >= codes.length) break;
          continue;
        }
        dropping = false;
        if (checkpoint < 0) checkpoint = visits.length;
      }
      visits.push({ stack, terminal, offset, errors });
      if (terminal === undefined && !immediate) {
        return { progress: { stack, codes, open, errors, dropping }, visits, undone: [], accepted: false };
      }

      const lookahead = terminal ?? NO_TOKEN;
      const action = stepper.actionOn(() => lookahead);
      if (isShift(action)) {
        if (!stepper.shift(action, offset >= codes.length)) break;
        if (offset < codes.length) offset += alphabet.widthOf(lookahead);
        [checkpoint, stalled] = [-1, false];
      } else if (action !== NO_ACTION) {
        const rule = rules[reducedRule(action)];
        const end = stepper.reduce(rule);
        if (end) return { visits, undone: [], accepted: end === 'accept' && errors === 0 && offset >= codes.length };
        if (rule.procedure) checkpoint = -1;
      } else {
        const stays = !settings.backtrack || (error !== undefined && hasExplicitAction(tables, stack.state, error));
        const undone = stays ? [] : visits.splice(checkpoint + 1);
        const failed = visits[visits.length - 1];
        const resumed: Stack | undefined =
          error === undefined || stalled ? undefined : this.shiftError(failed.stack, error);
        if (resumed === undefined) return { visits, undone, accepted: false };
        [cursor.current, held, checkpoint, dropping, stalled] = [resumed, failed.terminal, -1, true, true];
        stepper.restart();
        errors++;
      }
    }
    return { visits, undone: [], accepted: false };
  }

  /** Equal for parsers that will do the same on any input to come. */
  keyOf({ stack, codes, open, dropping }: Progress): string {
    // Where nothing can part two tokens, the last one decides which may come next.
    const last = this.space.alphabet.texts?.separators.length === 0 ? codes.at(-1) : '';
    return `${stack.id} ${dropping} ${last} ${open.map(({ keywords, offset }) => `${keywords.id}:${codes.slice(offset)}`).join(' ')}`;
  }

  private shiftError(stack: Stack, error: number): Stack | undefined {
    for (let rest: Stack | undefined = stack; rest; rest = rest.below) {
      const action = explicitAction(this.space.tables, rest.state, error);
      if (isShift(action)) return this.stacks.push(rest, action);
    }
    return undefined;
  }
}
