import type { Edit, QuickFix } from '../../diagnostics/edits.js';
import { type Span, textOf } from '../../diagnostics/source.js';
import type { Element, Grammar } from '../../grammar/grammar.js';
import type { Settings } from '../../grammar/settings.js';
import { addSetting } from '../../syntax/add-statements.js';
import { capitalize, joinAll, shorten } from '../wording.js';

/** A change of the grammar that may end a problem. It has not been tried yet. */
export interface Proposal {
  /** Lines to add after the grammar's other settings, as written inside `[ ]`. */
  readonly settings: readonly string[];
  /** The switches among them. */
  readonly switches?: Partial<Settings>;
  /** What else must change, each with the words for it. */
  readonly changes?: readonly { readonly words: string; readonly edits: readonly Edit[] }[];
  /** Shorter words for all of that. */
  readonly summary?: string;
  /** What it does, as the end of a sentence: "so that …". */
  readonly effect: string;
  /** The input that it is meant to reject, as a noun. Any other fix must lose none. */
  readonly rejects?: string;
  /** It may reject input even if white space stands between all of its tokens. */
  readonly rejectsSpaced?: boolean;
  /** It is told as a change to this one, and is not offered without it: it would lose whatever that one does. */
  readonly variantOf?: Proposal;
  /** Tokens that it makes lexemes of. */
  readonly words?: readonly number[];
}

export function spell({ span, definedName }: Element): string {
  return definedName ?? textOf(span).replace(/\s*\n\s*/g, ' ');
}

/** What to do, as an order in lower case. */
export function wordsFor({ settings, changes = [], summary }: Proposal): string {
  const added = settings.length > 0 ? [`add ${joinAll(settings.map((setting) => `\`[ ${setting} ]\``))}`] : [];
  return summary ?? joinAll([...added, ...changes.map(({ words }) => words)], ', and ');
}

export function quickFixOf(grammar: Grammar, proposal: Proposal): QuickFix {
  const { settings, changes = [] } = proposal;
  const edits = [
    ...changes.flatMap((change) => change.edits),
    ...(settings.length > 0 ? [addition(grammar, settings)] : []),
  ];
  return {
    title: shorten(capitalize(wordsFor(proposal))),
    edits: edits.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end),
  };
}

export function insertion({ source }: Span, offset: number, text: string): Edit {
  return { span: { source, start: offset, end: offset }, text };
}

/** What begins a new line in the section of a statement. */
export function lineBreakAt({ source: { text }, start }: Span): string {
  return `\n${text.slice(text.lastIndexOf('\n', start) + 1, start).replace(/[^\t]/g, ' ')}`;
}

/** Takes a statement away, with its line if nothing else is on it. */
export function removal(span: Span): Edit {
  const { source } = span;
  const start = source.text.lastIndexOf('\n', span.start) + 1;
  const end = source.text.indexOf('\n', span.end) + 1;
  const rest = (source.text.slice(start, span.start) + source.text.slice(span.end, end)).replace(/\s/g, '');
  return { span: end > 0 && (rest === '' || rest === '[]') ? { source, start, end } : span, text: '' };
}

function addition({ syntax }: Grammar, settings: readonly string[]): Edit {
  const lines = settings.map((setting) => addSetting(syntax, setting));
  return { span: lines[0].span, text: lines.map(({ text }) => text).join('') };
}
