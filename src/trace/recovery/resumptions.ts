import { KeywordTries } from '../../analysis/keyword-tries.js';
import type { KeywordNode, ParseTables } from '../../analysis/parse-tables.js';
import { RESUME_REACH, resumeStates } from '../../analysis/resume-states.js';
import type { InputReader } from '../input/input-reader.js';
import type { Peek } from '../outlook/look-ahead.js';
import { StackMemo } from '../outlook/stack-memo.js';
import type { ActionCache } from '../stepping/action-cache.js';
import { rehearse } from '../stepping/rehearse.js';
import type { Repeats, StateStack } from '../stepping/state-stack.js';

/** `auto resynch` goes on in state `target`, pushed on the stack's `slot`. */
export interface Resumption {
  readonly slot: number;
  readonly target: number;
}

const DEEPEST_KEPT = 64;

/** Finds where `auto resynch` can go on, and keeps the answers, since it is asked for every character that is dropped. */
export class Resumptions {
  private readonly targets = new Map<number, number[]>();
  private readonly known = new StackMemo<Resumption | null>();
  private allKeywords?: KeywordNode;

  constructor(
    private readonly tables: ParseTables,
    private readonly actions: ActionCache,
  ) {}

  /** The longest of all keywords that matches, or else the class. That settles what each state's lookahead is. */
  readingAt(input: InputReader): number {
    const { tokens } = this.tables.grammar;
    this.allKeywords ??= new KeywordTries(tokens).rootOf(tokens.flatMap(({ id, codes }) => (codes ? id : [])));
    return input.match(this.allKeywords);
  }

  /** The innermost construct that begins on the stack and that the input can follow. */
  find({ states: stack, repeats }: StateStack, input: InputReader, reading: number): Resumption | null {
    if (stack.length > DEEPEST_KEPT) return this.search(stack, input, repeats);
    const withReading: Peek = (depth) => (depth === 0 ? reading : stack[stack.length - depth]);
    return this.known.get(withReading, (peek) => {
      peek(stack.length);
      return this.search(stack, input);
    });
  }

  private search(stack: readonly number[], input: InputReader, repeats?: Repeats): Resumption | null {
    const { tables, actions } = this;
    const lookaheadIn = (state: number) => input.match(tables.keywords[state]);
    for (let slot = stack.length - 1; slot >= 0; slot--) {
      if (slot === stack.length - 1 - RESUME_REACH) slot = Math.min(slot, RESUME_REACH - 1);
      const targets = this.targets.get(stack[slot]) ?? resumeStates(tables, stack[slot]);
      this.targets.set(stack[slot], targets);
      for (const top of targets) {
        const { kind } = rehearse(tables, actions, {
          stack,
          repeats,
          depth: slot + 1,
          top,
          lookaheadIn,
          stopAtProcedure: false,
        });
        if (kind === 'shift') return { slot, target: top };
      }
    }
    return null;
  }
}
