import type { Grammar, Rule } from '../../../src/grammar/grammar.js';
import type { Place } from '../../../src/trace/input/input-reader.js';

export interface Span {
  start: Place;
  end: Place;
}

const isFilled = ({ start, end }: Span) => end.offset > start.offset;

/** The span of each element on the interpreter's stack, worked out afresh, since the interpreter keeps none. */
export class SpanStack {
  private readonly spans: Span[] = [];

  constructor(private readonly grammar: Grammar) {}

  /** `slot` is the element's index. `error` stands for whatever recovery has popped. */
  shift(slot: number, terminal: number, span: Span) {
    const popped = this.spans.splice(slot);
    const { error, tokens } = this.grammar;
    this.spans.push(this.join(terminal === error ? popped : tokens[terminal].eof ? [] : [span]));
  }

  /** In a scanned grammar, `error` takes in the tokens that are dropped after it too. */
  drop(span: Span) {
    if (this.grammar.lexicon && this.spans.length > 0) this.spans.push(this.join([this.spans.pop(), span]));
  }

  /** Returns the spans of the rule and of its elements. */
  reduce(slot: number, rule: Rule) {
    const elements = this.spans.splice(slot);
    const whole = this.join(rule.lefts[0] === this.grammar.skipping?.skip ? [] : elements);
    this.spans.push(whole);
    return { whole, elements };
  }

  private join(spans: Span[]): Span {
    const filled = spans.filter(isFilled);
    const beneath = this.spans.at(-1)?.end ?? { offset: 0, line: 1, column: 1 };
    return { start: filled[0]?.start ?? beneath, end: filled.at(-1)?.end ?? beneath };
  }
}
