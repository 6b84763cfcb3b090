import type { Grammar } from '../grammar/grammar.js';
import { cTokensOf } from '../syntax/c-tokenizer.js';
import type { Place } from './input/input-reader.js';
import type { Observer } from './observer.js';

/** A place where the generated parser asks the grammar's C, which a trace does not run. */
export interface Guess extends Place {
  /** What the trace did, as the end of a sentence. */
  readonly message: string;
}

const CHANGES = new Set(['=', '+=', '-=', '++', '--']);

/** Notes the guesses of the latest trace that it watches. */
export class Guesses {
  count = 0;
  first: Guess | undefined;
  /** The procedures of tokens that may move the end of their token. */
  private readonly movers: ReadonlySet<number>;

  private place!: () => Place;

  constructor(private readonly grammar: Grammar) {
    const rules = grammar.settings.pointerInput ? (grammar.lexicon?.tokens ?? []).flatMap(({ rules }) => rules) : [];
    this.movers = new Set(
      rules.flatMap(({ procedure }) => (procedure && movesPointer(procedure.text) ? procedure.number : [])),
    );
  }

  /** The same observer, with the guesses noted. */
  watch(observer: Observer, place: () => Place): Observer {
    [this.count, this.first, this.place] = [0, undefined, place];
    const procedure: Observer['procedure'] = (number, start) => {
      observer.procedure?.(number, start);
      if (start && this.movers.has(number)) this.note(() => 'ended the token where its pattern does', start);
    };
    return {
      ...observer,
      procedure: this.movers.size > 0 ? procedure : observer.procedure,
      choose: (_, valid) => this.noteChoice(valid, valid[0]),
      chooseToken: (names, guess) => this.noteChoice(names, guess),
    };
  }

  /** One line for a person, if there was a guess. */
  get summary(): string | undefined {
    if (this.first === undefined) return undefined;
    const { line, column, message } = this.first;
    const times = this.count === 1 ? 'at a choice made in C:' : `at ${this.count} choices made in C; first`;
    return `the trace had to guess ${times} at ${line}:${column} it ${message}`;
  }

  private noteChoice(names: readonly number[], taken: number): number {
    const spell = (token: number) => `\`${this.grammar.tokens[token].display}\``;
    const others = () => names.flatMap((name) => (name === taken ? [] : spell(name))).join(' or ');
    if (names.length > 1) this.note(() => `took ${spell(taken)}, not ${others()}`);
    return taken;
  }

  private note(describe: () => string, place?: Place): void {
    this.count++;
    this.first ??= { ...(place ?? this.place()), message: describe() };
  }
}

function movesPointer(code: string): boolean {
  const tokens = cTokensOf(code).filter((token) => token !== '(' && token !== ')');
  return tokens.some((token, at) => {
    const isField = token === 'pointer' && (tokens[at - 1] === '.' || tokens[at - 1] === '->');
    return isField && (CHANGES.has(tokens[at + 1]) || tokens[at - 3] === '++' || tokens[at - 3] === '--');
  });
}
