import type { TokenList } from './apply-attributes.js';
import { codeOf } from './character-codes.js';
import type { Draft, DraftToken, Mention } from './draft.js';
import { type Aliases, wordingOf } from './find-aliases.js';
import type { Settings } from './settings.js';
import { spellCharacter } from './spell.js';

/** Gives the tokens the names by which a generated parser's messages know them. */
export function nameForMessages(draft: Draft, lists: readonly TokenList[], aliases: Aliases, settings: Settings): void {
  const nameIn = ({ expression }: Pick<Partial<Mention>, 'expression'>) => {
    if (expression?.kind === 'name') return aliases.has(expression.name) ? undefined : expression.name;
    if (expression?.kind !== 'character') return undefined;
    return spellCharacter(codeOf(expression.character, settings), settings.utf8);
  };
  for (const token of draft.tokens) if (!token.characters) token.messageName = token.name;
  for (const mention of [...lists.flatMap(({ entries }) => entries), ...draft.mentions]) {
    if (mention.token.characters) mention.token.messageName ??= nameIn(mention);
  }
  for (const token of writtenInTwoWays(draft.mentions)) token.messageName = undefined;
  for (const token of draft.tokens) if (token.hidden) token.messageName = undefined;
}

function writtenInTwoWays(mentions: readonly Mention[]): DraftToken[] {
  const first = new Map<DraftToken, string>();
  return mentions.flatMap(({ token, expression }) => {
    const wording = token.kind === 'class' ? wordingOf(expression) : undefined;
    if (wording === undefined) return [];
    if (!first.has(token)) first.set(token, wording);
    return first.get(token) === wording ? [] : token;
  });
}
