import type { TokenTexts, Word } from '../../explain/search/token-texts.js';
import type { Grammar } from '../../grammar/grammar.js';
import type { Scanner } from '../../scanner/scanner.js';
import type { Random } from './random.js';

/** The chance that a token has a delimited pattern that no input has had yet. Not every try must depend on one. */
const EAGERNESS = 0.8;

/** Gives random texts to the terminals of a generated input, and puts disregarded text between them. */
export class TokenWriter {
  /** The delimited patterns in the last text. */
  lastUsed: number[] = [];
  /** By terminal: the delimited patterns that it can open with. */
  private readonly delimited = new Map<number, Set<number>>();
  private readonly exercised = new Set<number>();
  private readonly lastTexts = new Map<number, readonly number[]>();
  private readonly disregarded: readonly number[];

  constructor(
    private readonly grammar: Grammar,
    scanner: Scanner,
    private readonly texts: TokenTexts,
    private readonly random: Random,
  ) {
    for (const match of scanner.states.flatMap(({ matches }) => matches)) {
      if (match.kind !== 'opener') continue;
      this.delimited.set(match.terminal, (this.delimited.get(match.terminal) ?? new Set()).add(match.delimited));
    }
    this.disregarded = grammar.tokens.flatMap(({ id, disregarded }) => (disregarded && texts.textOf(id) ? id : []));
  }

  /** `whim` is the chance of a text other than the shortest, and `spacing` that of a gap where none is needed. */
  write(terminals: readonly number[], { whim, spacing }: { whim: number; spacing: number }): number[] {
    const { texts, random, disregarded } = this;
    this.lastUsed = [];
    const words = terminals.map((terminal): Word => {
      if (this.grammar.tokens[terminal].eof) return { terminal, text: [] };
      const text = this.textOf(terminal, whim);
      const pending = disregarded.find((each) => this.unexercised(each).length > 0);
      if (pending !== undefined && random.chance(EAGERNESS)) return { terminal, text, gap: this.textOf(pending, 1) };
      if (disregarded.length === 0 || !random.chance(spacing)) return { terminal, text };
      const gap = random.chance(whim / 4) ? this.textOf(random.pick(disregarded), 1) : texts.separators[0];
      return { terminal, text, gap };
    });
    const { text } = texts.join(words);
    // A gap is left out where it would run into its neighbours.
    const whole = `,${text},`;
    this.lastUsed = this.lastUsed.filter((each) => whole.includes(`,${this.lastTexts.get(each)},`));
    return text;
  }

  noteExercised(delimited: readonly number[]): void {
    for (const each of delimited) this.exercised.add(each);
  }

  private unexercised(terminal: number): number[] {
    const all = [...(this.delimited.get(terminal) ?? [])];
    return all.filter((each) => !this.exercised.has(each) && !this.lastUsed.includes(each));
  }

  private textOf(terminal: number, whim: number): readonly number[] {
    const { texts, random } = this;
    const [fresh] = this.unexercised(terminal);
    const all = [...(this.delimited.get(terminal) ?? [])];
    const isFresh = fresh !== undefined && random.chance(EAGERNESS);
    const delimited = isFresh ? fresh : all.length > 0 && random.chance(whim / 2) ? random.pick(all) : undefined;
    if (delimited !== undefined) {
      const text = texts.samples.opening(terminal, delimited, random);
      if (text === undefined) this.exercised.add(delimited);
      else {
        this.lastUsed.push(delimited);
        this.lastTexts.set(delimited, text);
        return text;
      }
    }
    return (random.chance(whim) ? texts.samples.random(terminal, random) : texts.textOf(terminal)) ?? [];
  }
}
