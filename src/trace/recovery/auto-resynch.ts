import { RESUME_REACH, resumeStates } from '../../analysis/resume-states.js';
import { StackMemo } from '../stepping/stack-memo.js';
import { StackOverlay } from '../stepping/stack-overlay.js';
import type { Peek } from '../stepping/stepper.js';
import { dropInput, type FailedParse, type Recovery } from './recovery.js';

/** The parse goes on in state `target`, pushed on the stack's `slot`. */
interface Resumption {
  readonly slot: number;
  readonly target: number;
}

const DEEPEST_KEPT = 64;
const NO_ECHOES = -1;

/** Drops input until it can follow a construct that begins somewhere on the stack, trying the innermost first. */
export class AutoResynch implements Recovery {
  readonly runsProcedures = false;
  /** Errors are echoes until the construct in this slot is part of a finished one, or a line has ended. */
  private echoSlot = NO_ECHOES;
  private errorLine = 0;
  /** Nothing has been shifted since the last recovery. */
  private isStalled = false;
  private readonly targets = new Map<number, number[]>();
  private readonly known = new StackMemo<Resumption | null>();

  constructor(private readonly parse: FailedParse) {}

  get expectsEcho(): boolean {
    return this.echoSlot !== NO_ECHOES;
  }

  noteShift(): void {
    this.isStalled = false;
    if (this.parse.reader.input.line > this.errorLine) this.echoSlot = NO_ECHOES;
  }

  noteReduction(slot: number): void {
    if (slot <= this.echoSlot) this.echoSlot = this.isStalled ? slot : NO_ECHOES;
  }

  recover(): object | undefined {
    const { stack, reader, observer } = this.parse;
    this.errorLine = reader.input.line;
    this.isStalled = true;
    // The stack stays as it is, so nothing need be tried twice.
    const refused = new Set<number>();
    do {
      const lookahead = reader.longestLookahead();
      const found = refused.has(lookahead) ? null : this.find(lookahead);
      if (found) {
        stack.pop(stack.height - 1 - found.slot);
        stack.push(found.target);
        this.echoSlot = found.slot;
        observer.recover?.('resume');
        return {};
      }
      refused.add(lookahead);
    } while (dropInput(this.parse));
    return undefined;
  }

  /** The answers for shallow stacks are kept, since one is needed for everything that is dropped. */
  private find(lookahead: number): Resumption | null {
    const { stack } = this.parse;
    if (stack.height > DEEPEST_KEPT) return this.search();
    const withLookahead: Peek = (depth) => (depth === 0 ? lookahead : stack.peek(depth - 1));
    return this.known.get(withLookahead, (peek) => {
      peek(stack.height);
      return this.search();
    });
  }

  private search(): Resumption | null {
    const { tables, stack, reader } = this.parse;
    const { states } = stack;
    for (let slot = states.length - 1; slot >= 0; slot--) {
      if (slot === states.length - 1 - RESUME_REACH) slot = Math.min(slot, RESUME_REACH - 1);
      const targets = this.targets.get(states[slot]) ?? resumeStates(tables, states[slot]);
      this.targets.set(states[slot], targets);
      for (const target of targets) {
        const from = new StackOverlay(stack.peek, states.length - 1 - slot, [target]);
        if (stack.rehearse(tables, { from, lookaheadIn: reader.lookaheadIn }).halt === 'shift') return { slot, target };
      }
    }
    return null;
  }
}
