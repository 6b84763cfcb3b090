import type { ParseTables } from '../../analysis/parse-tables.js';
import type { TokenRule } from '../../grammar/lexicon.js';
import { matchToken } from '../../scanner/match-token.js';
import type { Scanner } from '../../scanner/scanner.js';
import type { Observer } from '../observer.js';
import type { StateStack } from '../stepping/state-stack.js';
import type { InputReader, Place } from './input-reader.js';
import type { TerminalReader } from './terminal-reader.js';
import { tokenErrorMessage } from './token-errors.js';

/** The parse that the tokens are for. */
export interface ScanningParse {
  readonly tables: ParseTables;
  readonly stack: StateStack;
  readonly observer: Observer;
  runsProcedures(): boolean;
}

/** For a scanned grammar: the lookahead is a whole token, which is scanned once, when it is first needed. */
export class TokenReader implements TerminalReader {
  /** While there is one, `input` stands at its start. */
  private scanned: { terminal: number; end: number; unfinished?: string } | undefined;

  constructor(
    private readonly parse: ScanningParse,
    private readonly scanner: Scanner,
    readonly input: InputReader,
  ) {}

  readonly lookaheadIn = (): number => this.lookahead().terminal;

  commonLookahead(): number {
    return this.scanned?.terminal ?? -1;
  }

  isEnd(terminal: number): boolean {
    return this.input.isAtEnd || this.parse.tables.grammar.tokens[terminal].eof;
  }

  consume(): void {
    this.input.advanceTo(this.lookahead().end);
    this.scanned = undefined;
  }

  drop(): boolean {
    this.lookahead();
    if (this.input.isAtEof) return false;
    this.consume();
    return true;
  }

  messageOf(): string {
    const { input, parse } = this;
    const { terminal, end, unfinished } = this.lookahead();
    const met = { terminal, code: input.codeAt(input.offset), text: input.textTo(end), unfinished };
    return tokenErrorMessage(parse.tables, met, (each) => {
      const { halt, state } = parse.stack.rehearse(parse.tables, {
        lookaheadIn: () => each,
        from: parse.stack.overlayOfMark(),
      });
      return halt === 'shift' ? state : undefined;
    });
  }

  private lookahead(): NonNullable<TokenReader['scanned']> {
    const { input, parse } = this;
    while (this.scanned === undefined) {
      // What was expected is judged from here, after any choice among names that needed no lookahead.
      parse.stack.mark();
      const { terminal: matched, end, rule, unfinished } = matchToken(this.scanner, input, input.offset, this.canShift);
      const terminal =
        rule?.procedure && parse.runsProcedures() ? this.call(rule, rule.procedure.number, end) : matched;
      if (parse.tables.grammar.tokens[terminal].disregarded) input.advanceTo(end);
      else this.scanned = { terminal, end, unfinished };
    }
    return this.scanned;
  }

  /** Stands in for a token's procedure, and returns the name that it picks. */
  private call({ terminals }: TokenRule, procedure: number, end: number): number {
    const { input } = this;
    const { observer, tables } = this.parse;
    const start: Place = input.place;
    input.advanceTo(end);
    observer.procedure?.(procedure, start);
    input.place = start;
    if (terminals.length === 1) return terminals[0];
    const isSkipped = (terminal: number) => tables.grammar.tokens[terminal].disregarded;
    const guess = terminals.find(this.canShift) ?? terminals.find(isSkipped) ?? terminals[0];
    return observer.chooseToken?.(terminals, guess) ?? guess;
  }

  private readonly canShift = (terminal: number): boolean =>
    this.parse.stack.rehearse(this.parse.tables, { lookaheadIn: () => terminal }).halt === 'shift';
}
