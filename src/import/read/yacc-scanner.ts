import { lineOf, type Source, type Span } from '../../diagnostics/source.js';
import { endOfComment, endOfLiteral } from '../../syntax/c-token-ends.js';
import { CTokenizer } from '../../syntax/c-tokenizer.js';
import { codePointName, endOfLine } from '../../syntax/characters.js';
import { MAX_NAME_LENGTH, MAX_PARTS } from '../../syntax/limits.js';
import type { CCode } from '../../syntax/syntax-file.js';
import type { Problems } from '../problems.js';

export type YaccTokenKind =
  | 'name'
  | 'number'
  | 'character'
  | 'string'
  | 'tag'
  /** A name in square brackets. */
  | 'label'
  | 'directive'
  | 'code'
  | 'prologue'
  | '%%'
  | ':'
  | '|'
  | ';'
  | '='
  | 'end';

export interface YaccToken {
  readonly kind: YaccTokenKind;
  /** Without the brackets of code, a tag or a label. */
  readonly text: string;
  readonly span: Span;
  /** The comments before it: those that end the line of the token before, and the rest. */
  readonly beside: Span[];
  readonly above: Span[];
}

const SPACE = /[\s,]*/y;
const PATTERNS: readonly (readonly [YaccTokenKind, RegExp])[] = [
  ['string', /_\(\s*("(?:[^"\\\n]|\\.)*")\s*\)/y],
  ['name', /[A-Za-z_.][\w.-]*/y],
  ['number', /0[xX][\da-fA-F]+\b|\d+\b/y],
  ['label', /\[\s*([A-Za-z_.][\w.-]*)\s*\]/y],
  ['%%', /%%/y],
  ['directive', /%(?:[A-Za-z][\w-]*|\?)/y],
];

/** Cuts a `.y` file into tokens, no further than it is asked to: what follows the rules is C. */
export class YaccScanner {
  private readonly ahead: YaccToken[] = [];
  private at = 0;
  private count = 0;

  constructor(
    readonly source: Source,
    readonly problems: Problems,
  ) {}

  peek(distance = 0): YaccToken {
    while (this.ahead.length <= distance) this.ahead.push(this.read());
    return this.ahead[distance];
  }

  next(): YaccToken {
    const token = this.peek();
    this.ahead.shift();
    return token;
  }

  take(...kinds: readonly YaccTokenKind[]): YaccToken | undefined {
    return kinds.includes(this.peek().kind) ? this.next() : undefined;
  }

  expect(what: string, ...kinds: readonly YaccTokenKind[]): YaccToken {
    return this.take(...kinds) ?? this.expected(what);
  }

  expected(what: string, fix?: string): never {
    const { kind, span } = this.peek();
    const shown = { ...span, end: kind === 'code' ? span.start + 1 : kind === 'prologue' ? span.start + 2 : span.end };
    const found = kind === 'end' ? 'the end of the file' : `\`${span.source.text.slice(span.start, shown.end)}\``;
    return this.problems.giveUp('bad-yacc', shown, `expected ${what}, found ${found}`, fix);
  }

  /** Whether a name and its colon come next. */
  atRuleHead(): boolean {
    return this.peek().kind === 'name' && this.peek(this.peek(1).kind === 'label' ? 2 : 1).kind === ':';
  }

  private spanOf(start: number, end: number): Span {
    return { source: this.source, start, end };
  }

  private read(): YaccToken {
    const { text } = this.source;
    const comments = this.skipComments();
    const start = this.at;
    const [kind, inner] = this.readKind(start);
    const span = this.spanOf(start, this.at);
    if (++this.count > MAX_PARTS) this.problems.giveUp('limit', span, `the file has more than ${MAX_PARTS} parts`);
    if (kind === 'name' && this.at - start > MAX_NAME_LENGTH)
      this.problems.giveUp('limit', span, `a name may have ${MAX_NAME_LENGTH} characters at most`);
    return { kind, text: inner ?? text.slice(start, this.at), span, ...comments };
  }

  private skipComments(): Pick<YaccToken, 'beside' | 'above'> {
    const { source } = this;
    const { text } = source;
    const comments = { beside: [] as Span[], above: [] as Span[] };
    for (const previous = this.at; ; ) {
      SPACE.lastIndex = this.at;
      SPACE.test(text);
      const start = SPACE.lastIndex;
      this.at = start;
      if (text.startsWith('#line ', start) && (start === 0 || text[start - 1] === '\n'))
        this.at = endOfLine(text, start);
      else if (text.startsWith('//', start) || text.startsWith('/*', start)) {
        this.at = text[start + 1] === '/' ? endOfLine(text, start) : endOfComment(text, start + 2, false);
        if (this.at < 0) this.unclosed(start, '/*', '*/');
        const isBeside = previous > 0 && lineOf(source, start) === lineOf(source, previous);
        comments[isBeside ? 'beside' : 'above'].push(this.spanOf(start, this.at));
      } else return comments;
    }
  }

  private readKind(start: number): [kind: YaccTokenKind, inner?: string] {
    const { text } = this.source;
    const first = text.charAt(start);
    if (first === '') return ['end'];
    if (first === '{') return ['code', this.readCode(start, '{', '}')];
    if (text.startsWith('%{', start)) return ['prologue', this.readCode(start, '%{', '%}')];
    if (first === '<') return ['tag', this.readTag(start)];
    if (first === '"' || first === "'") {
      this.at = endOfLiteral(text, start);
      if (this.at < 0) this.unclosed(start, first, first);
      return [first === '"' ? 'string' : 'character'];
    }
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      const match = pattern.exec(text);
      if (!match) continue;
      this.at = pattern.lastIndex;
      return [kind, match[1]];
    }
    this.at = start + 1;
    if (first === ':' || first === '|' || first === ';' || first === '=') return [first];
    const shown = /[!-~]/.test(first) ? `\`${first}\`` : `the character ${codePointName(text.codePointAt(start) ?? 0)}`;
    return this.problems.giveUp('bad-yacc', this.spanOf(start, this.at), `${shown} has no meaning here`);
  }

  private readCode(start: number, opener: string, closer: '}' | '%}'): string {
    const { text } = this.source;
    let depth = 0;
    for (const reader = new CTokenizer(text, start + opener.length); reader.next() !== 'end'; ) {
      if (reader.kind === 'unclosed comment') this.unclosed(reader.start, '/*', '*/');
      if (reader.kind !== 'punctuator') continue;
      if (closer === '}' && text[reader.start] === '{') depth++;
      if (!text.startsWith(closer, reader.start) || depth-- > 0) continue;
      this.at = reader.start + closer.length;
      return text.slice(start + opener.length, reader.start);
    }
    return this.unclosed(start, opener, closer);
  }

  private readTag(start: number): string {
    this.at = endOfTag(this.source.text, start);
    if (this.at < 0) this.unclosed(start, '<', '>');
    return this.source.text.slice(start + 1, this.at - 1).trim();
  }

  private unclosed(start: number, opener: string, closer: string): never {
    const span = this.spanOf(start, start + opener.length);
    return this.problems.giveUp('unclosed', span, `this \`${opener}\` is never closed`, `End it with \`${closer}\`.`);
  }
}

/** Just past the `>` that closes the `<` at `start` on its line, or -1. */
export function endOfTag(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '<') depth++;
    else if (text[at] === '>' && text[at - 1] !== '-' && --depth === 0) return at + 1;
  }
  return -1;
}

/** The C between a token's brackets. */
export function codeOf({ kind, text, span }: YaccToken): CCode {
  const start = span.start + (kind === 'prologue' ? 2 : 1);
  return { text, span: { ...span, start, end: start + text.length } };
}
