import { oneEdit } from '../diagnostics/edits.js';
import { endOfLine } from './characters.js';
import { backToHead } from './recover.js';
import { ABANDONED, type Scanner } from './scanner.js';
import { skipCCode } from './skip-c-code.js';
import { placeOfSemicolon } from './slips.js';
import type { CCode, Procedure } from './syntax-file.js';

/** The scanner is at the opening brace. */
export function parseBlock(scanner: Scanner): CCode {
  return parseCode(scanner, scanner.at + 1, '}');
}

/** The scanner is just past `=` or `!`. */
export function parseProcedure(scanner: Scanner): Procedure {
  const form = scanner.peek(true) === '{' ? 'block' : 'expression';
  const { text, span } = form === 'block' ? parseBlock(scanner) : parseCode(scanner, scanner.at, ';');
  if (form === 'block') scanner.take(';');
  return { text, span, form, number: ++scanner.procedureCount };
}

function parseCode(scanner: Scanner, start: number, closer: '}' | ';'): CCode {
  const { text } = scanner;
  scanner.countPart();
  const found = skipCCode(text, start, closer, scanner.nestComments);
  if ('end' in found) {
    scanner.advanceTo(found.end + 1);
    return { text: text.slice(start, found.end), span: scanner.spanFrom(start, found.end) };
  }
  if (found.unclosed !== 'code') scanner.reportUnclosed(found.at, found.unclosed);
  else if (closer === '}') scanner.reportUnclosed(start - 1, 'bracket');
  else {
    const span = scanner.spanFrom(start, Math.min(endOfLine(text, start), found.resume));
    const place = placeOfSemicolon(scanner.spanFrom(start, found.resume));
    scanner.report('unclosed', span, 'this C expression never reaches its `;`', {
      fix: 'End it with `;`, and see that its brackets pair up.',
      quickFixes: place && oneEdit('Insert `;`', place, ';'),
    });
  }
  scanner.advanceTo(backToHead(text, found.resume, start));
  scanner.exhausted ||= found.resume === text.length;
  throw ABANDONED;
}
