import { renamed, renameStatements } from '../grammar/macro-names.js';
import { replaceCWords } from '../syntax/c-tokenizer.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';

const SHIELD = 'ag_verbatim_';

/** Keeps a piece of the user's C from being renamed. A type called `CONTEXT` is just why one renames that macro. */
export function shield(syntax: SyntaxFile, code: string): string {
  return replaceCWords(code, (word) => (renamed(syntax, word) === word ? undefined : SHIELD + word));
}

/** What the writer is to put for each word. */
export function renamesOf(syntax: SyntaxFile): Map<string, string> {
  return new Map(
    renameStatements(syntax).flatMap(({ from, to }) => [
      [from.name, to.name],
      [SHIELD + from.name, from.name],
    ]),
  );
}
