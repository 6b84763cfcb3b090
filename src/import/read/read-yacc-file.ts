import type { Source } from '../../diagnostics/source.js';
import type { Problems } from '../problems.js';
import type { YaccFile } from '../yacc-file.js';
import { readDeclaration } from './read-declaration.js';
import { readRules } from './read-rules.js';
import type { Reading } from './reading.js';
import { Symbols } from './symbols.js';
import { YaccScanner } from './yacc-scanner.js';

export function emptyYaccFile(source: Source): YaccFile {
  return {
    source,
    symbols: new Map(),
    levels: [],
    rules: [],
    code: [],
    unions: [],
    destructors: [],
    initialActions: [],
    parseParameters: [],
    lexParameters: [],
    options: new Map(),
    comments: { opening: [], options: [], closing: [] },
  };
}

/** Fills in `file` from its source. Throws `GIVEN_UP` at a mistake in the notation. */
export function readYaccFile(file: YaccFile, problems: Problems): void {
  const { source, comments } = file;
  const scanner = new YaccScanner(source, problems);
  const reading = { file, scanner, symbols: new Symbols(file, problems) };
  comments.opening.push(...scanner.peek().above.splice(0));
  while (takeDeclaration(reading));
  comments.options.push(...scanner.expect('a declaration or `%%`', '%%').above);

  for (;;) {
    scanner.peek().above.unshift(...scanner.peek().beside.splice(0));
    if (scanner.atRuleHead()) readRules(reading);
    else if (scanner.peek().kind === 'prologue' || !takeDeclaration(reading)) break;
  }
  if (file.rules.length === 0) scanner.expected('a rule, as in `name: …`');
  const last = scanner.expect('a rule or `%%`', '%%', 'end');
  comments.closing.push(...last.above);
  const span = { source, start: last.span.end, end: source.text.length };
  const text = source.text.slice(span.start);
  if (/\S/.test(text)) file.code.push({ text, span, place: 'epilogue', comments: [] });
}

function takeDeclaration(reading: Reading): boolean {
  const { kind, beside, above } = reading.scanner.peek();
  if (kind === 'directive' || kind === 'prologue') readDeclaration(reading, [...beside, ...above]);
  else if (kind === ';') reading.file.comments.options.push(...beside, ...reading.scanner.next().above);
  else return false;
  return true;
}
