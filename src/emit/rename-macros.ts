import { replaceCWords } from '../syntax/c-tokenizer.js';
import type { SyntaxFile } from '../syntax/syntax-file.js';

const SHIELD = 'ag_verbatim_';

const renameStatements = ({ attributes }: SyntaxFile) => attributes.filter((item) => item.kind === 'rename macro');

/** The name that a macro goes by after `rename macro`. */
export function renamed(syntax: SyntaxFile, macro: string): string {
  return renameStatements(syntax).findLast(({ from }) => from.name === macro)?.to.name ?? macro;
}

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
