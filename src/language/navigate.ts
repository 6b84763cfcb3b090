import type { Span } from '../diagnostics/source.js';
import { walkExpressions } from '../grammar/walk-expressions.js';
import type { WrittenRule } from '../syntax/syntax-file.js';
import type { GrammarDocument } from './document.js';
import { type Mention, type Referent, touches } from './mention.js';

export function mentionAt({ mentions }: GrammarDocument, offset: number): Mention | undefined {
  return mentions.findLast(({ span, within = span }) => touches(within, offset));
}

export function mentionsOf({ mentions }: GrammarDocument, wanted: Referent): Mention[] {
  return mentions.filter(({ referent }) => referent === wanted);
}

/** Those in brackets and braces too. */
export function rulesOf({ syntax }: GrammarDocument): WrittenRule[] {
  const holders: { rules: readonly WrittenRule[] }[] = [...syntax.productions, ...syntax.templates];
  walkExpressions(syntax, (part) => part.kind === 'choice' && holders.push(part));
  return holders.flatMap(({ rules }) => rules);
}

/** Every mention of the name at `offset`, in file order. */
export function referencesAt(document: GrammarDocument, offset: number): Mention[] {
  const mention = mentionAt(document, offset);
  return mention ? mentionsOf(document, mention.referent) : [];
}

/** For a name with no rule or definition, such as a level of precedence, the statement that brings it in. */
export function definitionsAt(document: GrammarDocument, offset: number): Span[] {
  const references = referencesAt(document, offset);
  const definitions = references.filter(({ defines }) => defines);
  if (definitions.length > 0) return definitions.map(({ span }) => span);
  const { typeDeclarations, attributes } = document.syntax;
  const declarations = [...typeDeclarations.flatMap(({ names }) => names), ...attributes];
  const declared = references.find(({ span }) => declarations.some((each) => touches(each.span, span.start)));
  return declared ? [declared.span] : [];
}
