import type { Code } from '../diagnostics/codes.js';
import { type Diagnostic, type DiagnosticDetails, diagnostic } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import { endOfComment, endOfLiteral } from './c-token-ends.js';
import { codePointName, endOfLine, endOfWord, isSpace, isWordPart, isWordStart } from './characters.js';
import { MAX_MESSAGES, MAX_NAME_LENGTH, MAX_PARTS } from './limits.js';
import type { Name } from './syntax-file.js';

const LONGEST_QUOTED = 40;

/** What to change: a sentence, or that with its edits. */
export type Cure = string | DiagnosticDetails;

/** Thrown, once the mistake is reported, to give up the statement being read. */
export const ABANDONED = Symbol('abandoned statement');

/** A place in the text. What a character means depends on where it stands, so the parsers ask for what they expect. */
export class Scanner {
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  readonly comments: Span[] = [];
  at = 0;
  /** Just past the last thing taken. */
  end = 0;
  /** Where each bracket that is still open stands. Inside one, a line end is a space. */
  readonly openBrackets: number[] = [];
  procedureCount = 0;
  /** The greatest nesting reached in the expression being read. */
  deepest = 0;
  /** The rest of the file is lost in something unclosed, so whatever else is missing is an echo. */
  exhausted = false;
  private errorCount = 0;
  private partCount = 0;

  constructor(
    readonly source: Source,
    public nestComments: boolean,
  ) {
    this.text = source.text;
  }

  /** Skips spaces and comments, and gives the next character, or '' at the end. */
  peek(acrossLines = this.openBrackets.length > 0): string {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.at);
      if (isSpace(code) || (code === 10 && acrossLines)) this.at++;
      else if (code !== 47 || !this.skipComment()) return text.charAt(this.at);
    }
  }

  /** Whether `symbol` stands right here. */
  sees(symbol: string): boolean {
    return this.text.startsWith(symbol, this.at);
  }

  advanceTo(end: number): void {
    this.at = this.end = end;
  }

  take(symbol: string): boolean {
    if (this.peek() !== symbol[0] || (symbol.length > 1 && !this.sees(symbol))) return false;
    this.advanceTo(this.at + symbol.length);
    return true;
  }

  atLineEnd(): boolean {
    const next = this.peek(false);
    return next === '\n' || next === '';
  }

  atWord(): boolean {
    return isWordStart(this.text.charCodeAt(this.at));
  }

  spanFrom(start: number, end = this.end): Span {
    return { source: this.source, start, end };
  }

  /** A single C identifier. */
  word(what: string): Name {
    this.peek();
    if (!this.atWord()) this.expected(what);
    const start = this.at;
    this.advanceTo(endOfWord(this.text, start));
    return { kind: 'name', name: this.text.slice(start, this.end), span: this.spanFrom(start) };
  }

  /** One or more words on a line. */
  name(what: string): Name {
    const { text } = this;
    this.peek();
    if (!this.atWord()) this.expected(what);
    const start = this.at;
    let name = '';
    do {
      let end = endOfWord(text, this.at);
      while (text.charCodeAt(end) === 32 && isWordPart(text.charCodeAt(end + 1))) end = endOfWord(text, end + 1);
      name = name ? `${name} ${text.slice(this.at, end)}` : text.slice(this.at, end);
      this.advanceTo(end);
      this.peek(false);
    } while (isWordPart(text.charCodeAt(this.at)));
    const span = this.spanFrom(start);
    if (name.length > MAX_NAME_LENGTH)
      this.fail('limit', span, `a name may have ${MAX_NAME_LENGTH} characters at most`);
    this.countPart();
    return { kind: 'name', name, span };
  }

  countPart(): void {
    if (++this.partCount <= MAX_PARTS) return;
    this.report(
      'limit',
      this.spanFrom(this.at, this.at),
      `the file has more than ${MAX_PARTS} names, characters and rules`,
    );
    this.exhausted = true;
    this.at = this.text.length;
    throw ABANDONED;
  }

  report(code: Code, span: Span, message: string, details?: DiagnosticDetails): void {
    if (this.exhausted) return;
    const found = diagnostic(code, span, message, details);
    if (found.severity === 'error' || this.diagnostics.length <= 2 * MAX_MESSAGES) this.diagnostics.push(found);
    if (found.severity === 'error' && ++this.errorCount > MAX_MESSAGES) this.exhausted = true;
  }

  fail(code: Code, span: Span, message: string, details?: DiagnosticDetails): never {
    this.report(code, span, message, details);
    throw ABANDONED;
  }

  expected(what: string, cure?: Cure): never {
    const { text, at } = this;
    const details = typeof cure === 'string' ? { fix: cure } : cure;
    if (at >= text.length || text[at] === '\n') {
      const found = at >= text.length ? 'file' : 'line';
      this.fail('syntax', this.spanFrom(this.end), `expected ${what}, found the end of the ${found}`, details);
    }
    const code = text.codePointAt(at) ?? 0;
    const end = text[at] === '"' || text[at] === "'" ? endOfLiteral(text, at) : endOfWord(text, at);
    const length = this.sees('->') || code > 0xffff ? 2 : Math.min(Math.max(end - at, 1), LONGEST_QUOTED);
    const spelling = text.slice(at, at + length);
    const found = code < 32 || code > 126 ? `the character ${codePointName(code)}` : `\`${spelling}\``;
    this.fail('syntax', this.spanFrom(at, at + length), `expected ${what}, found ${found}`, details);
  }

  reportUnclosed(at: number, what: 'bracket' | 'string' | 'comment'): void {
    const opener = what === 'comment' ? '/*' : this.text[at];
    const closer = what === 'comment' ? '*/' : what === 'bracket' ? ')]}'['([{'.indexOf(opener)] : opener;
    const subject = what === 'bracket' ? `\`${opener}\`` : opener === "'" ? 'character literal' : what;
    const fix = `End it with \`${closer === 'R' ? ')"' : closer}\`.`;
    this.report('unclosed', this.spanFrom(at, at + opener.length), `this ${subject} is never closed`, { fix });
  }

  private skipComment(): boolean {
    const { text, at } = this;
    if (text[at + 1] !== '/' && text[at + 1] !== '*') return false;
    const end = text[at + 1] === '/' ? endOfLine(text, at) : endOfComment(text, at + 2, this.nestComments);
    if (end < 0) {
      this.reportUnclosed(at, 'comment');
      this.exhausted = true;
    }
    this.at = end < 0 ? text.length : end;
    // Recovery may pass over a comment twice.
    if (at >= (this.comments.at(-1)?.end ?? 0)) this.comments.push(this.spanFrom(at, this.at));
    return true;
  }
}
