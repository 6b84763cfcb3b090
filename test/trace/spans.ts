import type { ParseTables } from '../../src/analysis/parse-tables.js';
import type { Place } from '../../src/trace/input/input-reader.js';
import type { Observer } from '../../src/trace/observer.js';

/** The fields of `NAME_span_type`. */
export interface Span {
  offset: number;
  length: number;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** What a procedure can read: `RULE_SPAN`, and each name bound with `@`. */
export type SpanVisitor = (procedure: number, rule: Span, bound: Record<string, Span>) => void;

type Extent = readonly [start: Place, end: Place];

const spanOf = ([{ offset, line, column }, end]: Extent): Span => ({
  offset,
  length: end.offset - offset,
  line,
  column,
  endLine: end.line,
  endColumn: end.column,
});

/** The same observer, which also works out spans by their definition. `visit` comes just after its `procedure`. */
export function withSpans({ grammar }: ParseTables, current, observer: Observer, visit: SpanVisitor): Observer {
  const origin = { offset: 0, line: 1, column: 1 };
  const slots: Extent[] = [[origin, origin]];
  const emptyAt = (slot: number): Extent => [slots[slot - 1][1], slots[slot - 1][1]];
  const extentFrom = (slot: number): Extent => {
    const parts = slots.slice(slot).filter(([start, end]) => end.offset > start.offset);
    return parts.length > 0 ? [parts[0][0], parts[parts.length - 1][1]] : emptyAt(slot);
  };
  const top = () => current().stack.length - 1;
  const put = (extent: Extent) => slots.splice(top(), slots.length, extent);
  let called: number | undefined;
  let popped: Extent;
  return {
    ...observer,
    shift(terminal, start, place) {
      if (terminal === grammar.error) put(popped);
      else put(grammar.tokens[terminal].eof ? emptyAt(top()) : [place, current().input.place]);
      observer.shift?.(terminal, start, place);
    },
    procedure(number, tokenStart) {
      observer.procedure?.(number, tokenStart);
      if (tokenStart) visit(number, spanOf([tokenStart, current().input.place]), {});
      else called = number;
    },
    reduce(rule, left) {
      const extent = extentFrom(top());
      const bound = rule.spanParameters.map(({ name, offset }) => [name, spanOf(slots[top() + offset])]);
      if (called !== undefined) visit(called, spanOf(extent), Object.fromEntries(bound));
      called = undefined;
      put(left === grammar.skipping?.skip ? emptyAt(top()) : extent);
      observer.reduce?.(rule, left);
    },
    recover(step, place) {
      if (step === 'resume') put(emptyAt(top()));
      if (step === 'pop') popped = extentFrom(top() + 1);
      if (step === 'drop' && grammar.lexicon && grammar.error !== undefined) {
        slots.push([place, current().input.place]);
        put(extentFrom(top()));
      }
      observer.recover?.(step, place);
    },
  };
}
