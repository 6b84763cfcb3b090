import { type Grammar, NO_TOKEN } from '../../grammar/grammar.js';
import { matchToken } from '../../scanner/match-token.js';
import { TokenSamples } from '../../scanner/sample-tokens.js';
import type { Scanner } from '../../scanner/scanner.js';
import { inputOfCodes, type ScannerInput } from '../../scanner/scanner-reader.js';

type Text = readonly number[];

/** A token with its text, and what to try to put after it before anything else. */
export interface Word {
  readonly terminal: number;
  readonly text: Text;
  readonly gap?: Text;
}

const BLANK = 0x20;
const LINE_FEED = 0x0a;
const STRAY_CHARACTERS = '?@$#!`~';

/** Writes the terminals of a scanned grammar as text that scans as those terminals. */
export class TokenTexts {
  readonly samples: TokenSamples;
  /** Disregarded text that can stand between tokens, the plainest first. */
  readonly separators: readonly Text[];
  private readonly shortest = new Map<number, Text | undefined>();
  private readonly pairs = new Map<number, boolean>();

  constructor(
    private readonly grammar: Grammar,
    private readonly scanner: Scanner,
  ) {
    this.samples = new TokenSamples(grammar, scanner);
    const skipped = grammar.tokens.flatMap(({ id, disregarded }) => (disregarded ? [this.textOf(id) ?? []] : []));
    this.separators = [[BLANK], [LINE_FEED], ...skipped, ...skipped.map((text) => [...text, LINE_FEED])].filter(
      (text) => text.length > 0 && this.skips(inputOfCodes(text, grammar.endCode), text.length),
    );
  }

  /** A shortest text. The end of input has an empty one, and a terminal that never matches has none. */
  textOf(terminal: number): Text | undefined {
    if (!this.shortest.has(terminal)) this.shortest.set(terminal, this.find(terminal));
    return this.shortest.get(terminal);
  }

  /** With a blank between them where blanks are disregarded, and otherwise with a separator only where one is needed. */
  spell(terminals: readonly number[]): number[] {
    const gap = this.separators[0]?.join() === `${BLANK}` ? [BLANK] : [];
    const words = terminals.map((terminal, index) => ({
      terminal,
      text: this.textOf(terminal) ?? [],
      gap: index < terminals.length - 1 ? gap : [],
    }));
    return this.join(words).text;
  }

  /** Whether any text of the two in a row scans as both. */
  canAdjoin(first: number, second: number): boolean {
    const key = first * this.grammar.terminalCount + second;
    const wordOf = (terminal: number) => ({ terminal, text: this.textOf(terminal) ?? [] });
    const answer = this.pairs.get(key) ?? this.join([first, second].map(wordOf)).areApart;
    this.pairs.set(key, answer);
    return answer;
  }

  /** It works from the right, since all that follows a token can make it longer, as with three dots. */
  join(words: readonly Word[]): { text: number[]; areApart: boolean } {
    const reversed: number[] = [];
    const input = {
      codeAt: (offset: number) => reversed[reversed.length - 1 - offset] ?? this.grammar.endCode,
      after: (offset: number) => offset + 1,
    };
    const prepend = (text: Text) => reversed.push(...text.toReversed());
    let areApart = true;
    for (const { terminal, text, gap = [] } of words.toReversed()) {
      if (text.length === 0) continue;
      const { length } = reversed;
      const isApart = [gap, [], ...this.separators].some((separator) => {
        reversed.length = length;
        prepend(separator);
        const isSkipped = this.skips(input, separator.length);
        prepend(text);
        return isSkipped && this.scansAs(input, terminal, text.length);
      });
      if (isApart) continue;
      areApart = false;
      reversed.length = length;
      prepend(text);
    }
    return { text: reversed.reverse(), areApart };
  }

  private scansAs(input: ScannerInput, terminal: number, length: number): boolean {
    const found = matchToken(this.scanner, input, 0, (other) => other === terminal);
    return found.end === length && (found.terminal === terminal || (found.rule?.terminals.includes(terminal) ?? false));
  }

  private skips(input: ScannerInput, length: number): boolean {
    let offset = 0;
    while (offset < length) {
      const { disregarded, end } = matchToken(this.scanner, input, offset, () => false);
      if (!disregarded) return false;
      offset = end;
    }
    return offset === length;
  }

  private find(terminal: number): Text | undefined {
    const { kind, eof } = this.grammar.tokens[terminal];
    if (eof) return [];
    if (kind === 'error' || kind === 'external') return undefined;
    if (terminal !== NO_TOKEN) return this.samples.shortest(terminal);
    const strays = Array.from(STRAY_CHARACTERS, (character) => [character.charCodeAt(0)]);
    return strays.find((text) => this.scansAs(inputOfCodes(text, this.grammar.endCode), NO_TOKEN, 1));
  }
}
