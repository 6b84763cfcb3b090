import { type ErrorFrame, ErrorFrames } from '../../analysis/error-frames.js';
import { expectedTokensIn } from '../../analysis/expected-tokens.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { StackMemo } from '../stepping/stack-memo.js';
import { peekInto } from '../stepping/stack-overlay.js';
import type { Peek } from '../stepping/stepper.js';
import { lookAhead, type Reach } from './look-ahead.js';
import { RulesUnderWay, type RuleUnderWay } from './rules-under-way.js';

/** What a parser with some stack is in the middle of, and what it can take next. */
export interface Outlook {
  /** Keywords, characters and sets as the rules spell them, without what only begins disregarded text. */
  readonly expected: readonly number[];
  /** Innermost first. */
  readonly underWay: readonly RuleUnderWay[];
  /** With `error frame`: the construct, and how many slots below the top it began. */
  readonly frame?: { readonly token: number; readonly depth: number };
  /** The start symbol is complete, and needs no more input. */
  readonly isComplete: boolean;
}

/** Right recursion can make a stack as deep as the input is long, and an error must not cost that much. */
const DEEPEST = 255;

/** Works out outlooks. Stacks that are alike at the top get the very same lists, which a caller may use as keys. */
export class Outlooks {
  private readonly spellings = new Map<number, Map<number, number>>();
  private readonly outlooks = new StackMemo<Outlook>();
  private readonly expectations = new StackMemo<number[]>();
  private readonly rules: RulesUnderWay;
  private frames?: ErrorFrames;

  constructor(
    private readonly tables: ParseTables,
    mostRules = 12,
  ) {
    this.rules = new RulesUnderWay(tables, mostRules, DEEPEST);
  }

  /** `stack` holds states, the current one last. A `lookahead` narrows the rules under way. */
  of(stack: ArrayLike<number>, lookahead?: number): Outlook {
    return { ...this.withoutFrame(stack, lookahead), frame: this.frameOn({ stack }) };
  }

  /** At a syntax error. Default reductions may have narrowed the choice, so what was expected is as it was before them. */
  atError(parse: { stack: readonly number[]; peekAtLastShift: Peek; errorFrame?: ErrorFrame }): Outlook {
    const { underWay, isComplete } = this.withoutFrame(parse.stack);
    const compute = (peek: Peek) => this.expectedIn(lookAhead(this.tables, peek, DEEPEST));
    const frame = this.frameOn(parse);
    return { expected: this.expectations.get(parse.peekAtLastShift, compute), underWay, frame, isComplete };
  }

  private withoutFrame(stack: ArrayLike<number>, lookahead?: number): Outlook {
    const compute = (peek: Peek): Outlook => {
      const reaches = lookAhead(this.tables, peek, DEEPEST);
      return {
        expected: this.expectedIn(reaches),
        underWay: this.rules.find(peek, reaches, lookahead),
        isComplete: reaches.some(({ accepts }) => accepts),
      };
    };
    return lookahead === undefined ? this.outlooks.get(peekInto(stack), compute) : compute(peekInto(stack));
  }

  /** An interpreter knows its own, however deep the stack. */
  private frameOn(parse: { stack: ArrayLike<number>; errorFrame?: ErrorFrame }): Outlook['frame'] {
    if (!this.tables.grammar.settings.errorFrame) return undefined;
    this.frames ??= new ErrorFrames(this.tables);
    const { token, index } = parse.errorFrame ?? this.frames.ofStack(parse.stack);
    return { token, depth: parse.stack.length - 1 - index };
  }

  private expectedIn(reaches: readonly Reach[]): number[] {
    const expected = new Set<number>();
    for (const { state, shifted } of reaches) {
      if (shifted.length === 0) continue;
      const spellings = this.spellings.get(state) ?? expectedTokensIn(this.tables, state);
      this.spellings.set(state, spellings);
      for (const terminal of shifted) {
        const token = spellings.get(terminal);
        if (token !== undefined) expected.add(token);
      }
    }
    return [...expected];
  }
}
