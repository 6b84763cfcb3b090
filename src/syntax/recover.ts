import { endOfLiteral } from './c-token-ends.js';
import { endOfLine } from './characters.js';
import { ABANDONED, type Cure, type Scanner } from './scanner.js';
import { skipCCode } from './skip-c-code.js';
import { missingComma } from './slips.js';

const HEAD =
  /(?:\([^\n]*\)[ \t]*)?[A-Za-z_][\w \t,$]*(?:\([\w \t,]+\)(?=\s+->)[ \t]*)?(?:\/\/[^\n]*|\/\*[^\n]*\*\/[ \t]*)?(?:(?:\n\s*)?->|=)/y;
/** A statement whose own head is faulty, such as `my-name ->`, `x ::=` or `"k" =`. */
const FAULTY_HEAD = /^(?:[\w<>'" \t.-]+?(?:->|::=)|(?:"[^"\n]*"|'[^'\n]*')[ \t]*=[^;{\n]*(?:\n|$))/;
const SECTION_END = /^[^[{}]*\n[ \t]*\]/;
const HEAD_WINDOW = 400;

/** Runs `parse`, and says whether it got through without giving up. */
export function attempt(scanner: Scanner, parse: () => void): boolean {
  try {
    parse();
    return true;
  } catch (thrown) {
    if (thrown !== ABANDONED) throw thrown;
    scanner.openBrackets.length = 0;
    return false;
  }
}

/** The mark that makes the text at `at` look like the start of a rule, production or definition. */
export function headMark(text: string, at: number): '->' | '=' | undefined {
  if (text.startsWith('->', at)) return '->';
  HEAD.lastIndex = 0;
  const head = HEAD.exec(text.slice(at, at + HEAD_WINDOW))?.[0];
  return head === undefined ? undefined : head.endsWith('=') ? '=' : '->';
}

function firstOnLine(text: string, at: number): number {
  let start = at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0;
  while (text[start] === ' ' || text[start] === '\t') start++;
  return start;
}

/** From before a production's first `->`, goes back to the line that holds its name, if that lies past `floor`. */
export function backToHead(text: string, at: number, floor: number): number {
  const line = firstOnLine(text, text.slice(0, at).trimEnd().length);
  return at < text.length && line > floor && headMark(text, line) === '->' ? line : at;
}

/** Takes the partner of the innermost open bracket. If a new statement has begun instead, the opener is to blame. */
export function closeBracket(scanner: Scanner, closer: string, expectation: string, fix?: string): void {
  if (!scanner.take(closer)) {
    const takesComma = expectation.includes('`,`') && scanner.text[scanner.end - 1] !== ';';
    failInBrackets(
      scanner,
      expectation,
      fix ?? (takesComma ? missingComma(scanner, 'Put a comma between the two.') : undefined),
    );
  }
  scanner.openBrackets.pop();
}

export function failInBrackets(scanner: Scanner, expectation: string, fix?: Cure): never {
  const { text, at } = scanner;
  const open = scanner.openBrackets.at(-1);
  if (open !== undefined) {
    const line = firstOnLine(text, at);
    const movedOn = line > open && (headMark(text, line) !== undefined || (line === at && '[]{'.includes(text[at])));
    const listLeft = line > open && text[open] === '{' && SECTION_END.test(text.slice(line, line + HEAD_WINDOW));
    if (at >= text.length || movedOn || listLeft || scanner.sees('->')) {
      scanner.reportUnclosed(open, 'bracket');
      throw ABANDONED;
    }
  }
  return scanner.expected(expectation, fix);
}

/** Moves on to a line that plainly starts a statement or rule, passing over C code whole so that it draws no echo. */
export function skipStatement(scanner: Scanner, start: number, inRule: boolean): void {
  const { text } = scanner;
  const line = firstOnLine(text, scanner.at);
  if (line > start && headMark(text, line)) {
    scanner.at = line;
    return;
  }
  let fresh = line > start && line === scanner.at;
  let ruleSeen = inRule;
  let last = text[scanner.end - 1] ?? '';
  for (let next = scanner.peek(false); next !== ''; next = scanner.peek(false)) {
    if (fresh && (headMark(text, scanner.at) || ('[{'.includes(next) && !',|=!'.includes(last)))) return;
    if (fresh && !',|=!+-&~'.includes(last) && FAULTY_HEAD.test(text.slice(scanner.at, scanner.at + HEAD_WINDOW)))
      return;
    fresh = next === '\n';
    if (!fresh) last = next;
    ruleSeen ||= scanner.sees('->');
    if (next === '=' && ruleSeen) {
      scanner.at++;
      if (scanner.peek(true) !== '{') skipCode(scanner, scanner.at, ';');
      last = ';';
    } else {
      skipPiece(scanner);
    }
  }
}

/** Passes over a literal, a braced block or one character. */
export function skipPiece(scanner: Scanner): void {
  const { text, at } = scanner;
  if (text[at] === '{') {
    skipCode(scanner, at + 1, '}');
  } else if (text[at] === '"' || text[at] === "'") {
    const end = endOfLiteral(text, at);
    scanner.at = end < 0 ? endOfLine(text, at) : end;
  } else {
    scanner.at++;
  }
}

function skipCode(scanner: Scanner, start: number, closer: '}' | ';'): void {
  const found = skipCCode(scanner.text, start, closer, scanner.nestComments);
  scanner.at = 'end' in found ? found.end + 1 : found.resume;
  scanner.exhausted ||= !('end' in found) && found.resume === scanner.text.length;
}
