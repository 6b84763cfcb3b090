import { ruleCell, tokenCell } from '../../browse/notation.js';
import { type Cell, joined, linked, phrase, plain } from '../../browse/table.js';
import type { Span } from '../../diagnostics/source.js';
import type { FileTrace, TraceError } from '../../trace/file-trace.js';
import { Outlooks } from '../../trace/outlook/outlook.js';
import { peekInto } from '../../trace/stepping/stack-overlay.js';

const MOST_NAMED = 40;

/** What was expected at a syntax error, and the rule that was under way, with its place. */
export function explainError({ tables, log }: FileTrace, { step }: TraceError): { notes: Cell[]; span?: Span } {
  const { grammar } = tables;
  let shifted = step;
  while (shifted > 0 && log.at(shifted - 1).kind === 'reduce') shifted--;
  const peekAtLastShift = peekInto(log.statesAfter(shifted));
  const { expected, underWay } = new Outlooks(tables).atError({ stack: log.statesAfter(step), peekAtLastShift });

  const names = expected.slice(0, MOST_NAMED).map((token) => tokenCell(grammar, token));
  if (expected.length > MOST_NAMED) names.push(plain(`and ${expected.length - MOST_NAMED} more`));
  const notes = [phrase`Expected: ${names.length > 0 ? joined(names) : plain('nothing more')}`];
  const [innermost] = underWay;
  if (!innermost) return { notes };
  const { rule, dot } = innermost;
  notes.push(phrase`In rule ${linked('rule', rule)}: ${ruleCell(grammar, rule, dot)}`);
  return { notes, span: grammar.rules[rule].span };
}
