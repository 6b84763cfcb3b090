import { CTokenizer } from './c-tokenizer.js';

export interface Directive {
  /** Such as `define`. */
  readonly name: string;
  /** The spellings of the tokens after the name. */
  readonly operands: readonly string[];
  /** From the `#` to just past the end of its line. */
  readonly start: number;
  readonly end: number;
}

/** What a directive does to the conditional that it belongs to, if it belongs to one. */
export function conditionalRole(name: string): 'open' | 'branch' | 'close' | undefined {
  if (name === 'if' || name === 'ifdef' || name === 'ifndef') return 'open';
  if (name === 'else' || name === 'elif' || name === 'elifdef' || name === 'elifndef') return 'branch';
  return name === 'endif' ? 'close' : undefined;
}

/** Reads on to the end of the directive whose `#` the reader is at. */
export function readDirective(reader: CTokenizer): Directive {
  const { start } = reader;
  const tokens: string[] = [];
  while (reader.next() !== 'end' && reader.inDirective) if (reader.kind !== 'comment') tokens.push(reader.spelling);
  return { name: tokens[0] ?? '', operands: tokens.slice(1), start, end: reader.end };
}

export function directivesIn(text: string): Directive[] {
  const directives: Directive[] = [];
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    if (reader.kind === 'directive') directives.push(readDirective(reader));
  }
  return directives;
}
