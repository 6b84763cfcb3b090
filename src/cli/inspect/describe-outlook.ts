import { ruleCell } from '../../browse/notation.js';
import { cellText } from '../../browse/table.js';
import { lineOf } from '../../diagnostics/source.js';
import type { Grammar } from '../../grammar/grammar.js';
import type { Outlook } from '../../trace/outlook/outlook.js';

export const MOST_RULES_UNDER_WAY = 6;
const MOST_NAMED = 40;

/** The fields that JSON gives an outlook. */
export function outlookRecord(grammar: Grammar, { expected, underWay, frame }: Outlook) {
  const { tokens, rules } = grammar;
  return {
    expected: expected.map((token) => tokens[token].display),
    underWay: underWay.map(({ rule, dot }) => {
      const { source, start } = rules[rule].span;
      return { rule, line: lineOf(source, start), text: cellText(ruleCell(grammar, rule, dot)) };
    }),
    frame: frame && tokens[frame.token].display,
  };
}

/** The lines that follow a syntax error. */
export function outlookNotes(grammar: Grammar, outlook: Outlook): string[] {
  const { expected, underWay, frame } = outlookRecord(grammar, outlook);
  const file = grammar.syntax.source.name;
  const named =
    expected.length > MOST_NAMED
      ? [...expected.slice(0, MOST_NAMED), `and ${expected.length - MOST_NAMED} more`]
      : expected;
  return [
    `expected: ${named.join(', ') || 'nothing more'}`,
    ...underWay.map(
      ({ text, line }, index) => `${index === 0 ? 'under way:' : '          '} ${text}  (${file}:${line})`,
    ),
    ...(frame === undefined ? [] : [`error frame: ${frame}`]),
  ];
}

/** Keeps what `make` gives for each outlook, since a long input meets the same few over and over. */
export function perOutlook<T>(make: (outlook: Outlook) => T): (outlook: Outlook) => T {
  const made = new WeakMap<Outlook['underWay'], WeakMap<Outlook['expected'], Map<number | undefined, T>>>();
  return (outlook) => {
    const { underWay, expected, frame } = outlook;
    const byFrame = made.get(underWay)?.get(expected) ?? new Map<number | undefined, T>();
    const known = byFrame.get(frame?.token);
    if (known !== undefined) return known;
    const value = make(outlook);
    made.set(underWay, (made.get(underWay) ?? new WeakMap()).set(expected, byFrame.set(frame?.token, value)));
    return value;
  };
}
