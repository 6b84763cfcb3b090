import { expect } from 'vitest';
import { checkGrammar } from '../../src/grammar/check-grammar.js';
import { readGrammarFile } from '../../src/grammar/read-grammar-file.js';
import { buildScanner } from '../../src/scanner/build-scanner.js';
import { matchToken } from '../../src/scanner/match-token.js';
import { inputOfCodes } from '../../src/scanner/scanner-reader.js';

/** A grammar's scanner and the messages about its patterns. The grammar itself must hold no error. */
export function scannerOf(content: string, options = {}) {
  const { grammar, diagnostics } = checkGrammar(readGrammarFile({ name: 'test.syn', content }, [], []));
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(
    errors.map(({ message }) => message),
    content,
  ).toEqual([]);
  return { grammar, ...buildScanner(grammar, options) };
}

export const codesOf = (text: string) => [...text].map((character) => character.codePointAt(0));

/** The first token of a text, where the parser could shift the terminals that are displayed as in `shiftable`. */
export function firstToken({ grammar, scanner }, text: string, shiftable: string[] = []) {
  const input = inputOfCodes(codesOf(text), grammar.endCode);
  const found = matchToken(scanner, input, 0, (terminal) => shiftable.includes(grammar.tokens[terminal].display));
  return { ...found, name: found.terminal === 0 ? undefined : grammar.tokens[found.terminal].display };
}
