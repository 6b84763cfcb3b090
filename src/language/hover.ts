import { lineOf, type Span, textOf } from '../diagnostics/source.js';
import { renameStatements } from '../grammar/macro-names.js';
import { PARAMETERS } from '../grammar/parameters.js';
import { walkExpressions } from '../grammar/walk-expressions.js';
import { allTopics, type TopicKind } from '../help/index.js';
import { DAGGER_NOTE, hasDagger } from '../help/topic.js';
import type { Expression } from '../syntax/syntax-file.js';
import { type Block, code, text } from './block.js';
import { wordsIn } from './c-mentions.js';
import { describeMention, describeSet } from './describe-names.js';
import type { GrammarDocument } from './document.js';
import type { TokenFacts } from './examine.js';
import { Meanings } from './meanings.js';
import { touches } from './mention.js';
import { mentionAt } from './navigate.js';

export interface Hover {
  readonly span: Span;
  readonly blocks: readonly Block[];
}

/** `facts` may be those of an earlier text. */
export function hoverAt(document: GrammarDocument, offset: number, facts?: TokenFacts): Hover | undefined {
  const mention = mentionAt(document, offset);
  if (mention) return { span: mention.within ?? mention.span, blocks: describeMention(document, mention, facts) };
  const piece = document.pieces.find(({ role, span }) => role !== 'section' && touches(span, offset));
  if (piece?.role === 'setting') return parameterHover(document, piece.text.toLowerCase(), piece.span);
  if (piece?.role === 'statement') return helpHover('attribute', piece.text, piece.span);
  if (piece?.role === 'mark') return helpHover('term', piece.text, piece.span);
  if (piece?.role === 'code') return codeHover(document, piece.span, offset);
  return setHover(document, offset);
}

function helpHover(kind: TopicKind, name: string, span: Span, state: readonly Block[] = []): Hover | undefined {
  const topic = allTopics().find((each) => each.kind === kind && each.name === name);
  if (!topic) return undefined;
  const paragraphs = [topic.summary, ...topic.body.split('\n\n'), hasDagger(topic) ? DAGGER_NOTE : ''].filter(Boolean);
  const heading = code(name, kind === 'macro' || kind === 'field' ? 'c' : 'syn');
  return { span, blocks: [heading, ...paragraphs.map(text), ...state] };
}

function parameterHover({ origins }: GrammarDocument, name: string, span: Span): Hover | undefined {
  const key = PARAMETERS.find((each) => each.name === name)?.key;
  const origin = key && origins[key];
  if (!origin || (origin.source === span.source && origin.start <= span.start))
    return helpHover('parameter', name, span);
  const place = origin.source === span.source ? `line ${lineOf(origin.source, origin.start)}` : 'the command line';
  return helpHover('parameter', name, span, [text(`This is overridden by \`${textOf(origin)}\` in ${place}.`)]);
}

function codeHover({ syntax, source }: GrammarDocument, within: Span, offset: number): Hover | undefined {
  const before = /\bPCB\s*\.\s*(\w*)$/.exec(source.text.slice(Math.max(within.start, offset - 60), offset));
  if (before) {
    const name = before[1] + (/^\w*/.exec(source.text.slice(offset, offset + 60))?.[0] ?? '');
    const start = offset - before[1].length;
    return helpHover('field', name, { source, start, end: start + name.length });
  }
  const found = wordsIn(within).find(({ span }) => touches(span, offset));
  const original = renameStatements(syntax).findLast(({ to }) => to.name === found?.word)?.from.name;
  return found && helpHover('macro', original ?? found.word, found.span);
}

/** The members of the widest set expression that is written here. */
function setHover(document: GrammarDocument, offset: number): Hover | undefined {
  let widest: Expression | undefined;
  walkExpressions(document.syntax, (part) => {
    if (['character', 'range', 'complement', 'combination'].includes(part.kind) && touches(part.span, offset))
      widest ??= part;
  });
  const blocks = widest ? describeSet(document, new Meanings(document), widest) : [];
  return widest && blocks.length > 0 ? { span: widest.span, blocks } : undefined;
}
