import type { Code } from '../diagnostics/codes.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { lineOf, type Span, textOf } from '../diagnostics/source.js';

const MOST_EXAMINED = 1000;
const LONGEST_LINE = 1000;

/** No statement that was left out could have mended these. */
const CERTAIN: readonly Code[] = [
  'circular-definition',
  'contradictory-settings',
  'defined-and-produced',
  'duplicate-definition',
  'duplicate-parameter',
  'endless-expansion',
  'limit',
  'name-clash',
  'rule-ring',
  'several-start-symbols',
  'type-clash',
  'unknown-macro',
];

/** These rest on something being absent, and so stand only if the damaged text does not speak of it. */
const CLUES: Partial<Record<Code, (subject: string) => readonly string[]>> = {
  'bad-attribute': (subject) => [subject],
  'bad-character': () => ['utf8'],
  'no-start-symbol': () => ['$', 'grammar'],
  'not-a-set': (subject) => [subject],
  'undefined-token': (subject) => [subject, 'error token'],
  'void-value': (subject) => [subject, 'type'],
};

/** Keeps of `found` what is true whatever the statements lost to `damage`, the errors of reading, were meant to say. */
export function dropEchoes(found: readonly Diagnostic[], damage: readonly Diagnostic[]): Diagnostic[] {
  const grammarSource = found.at(0)?.span.source;
  const unclosed = damage.find(({ code, span }) => code === 'unclosed' && span.source === grammarSource);
  const text = plainWords(damage.map((error) => textAround(error.span, error === unclosed)).join(' '));
  // Bounds the searching: later ones would not be shown.
  return found.slice(0, MOST_EXAMINED).filter(({ code, span }) => {
    if (CERTAIN.includes(code)) return true;
    return CLUES[code]?.(textOf(span)).every((clue) => !text.includes(plainWords(clue))) ?? false;
  });
}

/** With a blank at each end, so that only whole words are found. */
function plainWords(text: string): string {
  return ` ${text.replaceAll('$', ' $ ')} `.replace(/[^\w$]+/g, ' ').toLowerCase();
}

/** A mistake spoils its line, and the one above if it comes first on its own. What is unclosed may spoil all that follows. */
function textAround({ source, start }: Span, toEnd: boolean): string {
  const line = lineOf(source, start);
  const first = source.text.slice(source.lineStarts[line - 1], start).trim() === '' ? Math.max(1, line - 1) : line;
  const end = Math.min(source.lineStarts[line] ?? source.text.length, start + LONGEST_LINE);
  return source.text.slice(Math.max(source.lineStarts[first - 1], start - LONGEST_LINE), toEnd ? undefined : end);
}
