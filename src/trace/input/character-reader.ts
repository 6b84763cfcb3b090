import { missingIn } from '../../analysis/missing-token.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { isPrintableAscii } from '../../grammar/spell.js';
import { type ByteTables, byteTablesOf, type InputReader } from './input-reader.js';
import type { TerminalReader } from './terminal-reader.js';

const BACKSLASH = 0x5c;
const MOST_MESSAGES = 10_000;

/** What all readers for one parser share. */
export class CharacterTables {
  readonly bytes: ByteTables;
  /** By terminal: how many characters it takes. */
  readonly widths: Int32Array;
  /** By terminal: 1 for an `eof` that a stream may give again and again. */
  readonly endsStream: Uint8Array;
  readonly messages = new Map<string, string>();

  constructor(readonly tables: ParseTables) {
    const { tokens, settings } = tables.grammar;
    this.bytes = byteTablesOf(tables.grammar);
    this.widths = Int32Array.from(tokens, ({ codes }) => codes?.length ?? 1);
    this.endsStream = Uint8Array.from(tokens, ({ eof }) => Number(eof && !settings.pointerInput));
  }
}

/** For a grammar of characters: the lookahead is one of the state's keywords, or else a character's class. */
export class CharacterReader implements TerminalReader {
  private readonly tables: ParseTables;

  constructor(
    private readonly shared: CharacterTables,
    readonly input: InputReader,
  ) {
    this.tables = shared.tables;
  }

  readonly lookaheadIn = (state: number): number => this.input.match(this.tables.keywords[state]);

  commonLookahead(): number {
    return this.input.plainTerminal();
  }

  isEnd(terminal: number): boolean {
    return this.input.isAtEnd || this.shared.endsStream[terminal] === 1;
  }

  consume(terminal: number): void {
    for (let count = this.shared.widths[terminal]; count > 0; count--) this.input.advance();
  }

  drop(): boolean {
    if (this.input.isAtEof) return false;
    this.input.advance();
    return true;
  }

  messageOf(state: number, terminal: number): string {
    const { messages } = this.shared;
    const code = this.input.codeAt(this.input.offset);
    const key = `${state} ${terminal} ${code}`;
    const message = messages.get(key) ?? syntaxErrorMessage(this.tables, state, terminal, code);
    if (messages.size < MOST_MESSAGES) messages.set(key, message);
    return message;
  }
}

/** The text of `PCB.error_message` for `terminal`, whose first character is `code`, in `state`. */
export function syntaxErrorMessage(tables: ParseTables, state: number, terminal: number, code: number): string {
  const { tokens, settings, readsTokenNumbers } = tables.grammar;
  if (!settings.diagnoseErrors) return 'Syntax Error';
  const missing = missingIn(tables, state);
  if (missing !== NO_TOKEN) return `Missing ${typeof missing === 'string' ? missing : tokens[missing].messageName}`;
  const isShown = !readsTokenNumbers && isPrintableAscii(code) && code !== BACKSLASH;
  return `Unexpected ${tokens[terminal].messageName ?? (isShown ? `'${String.fromCharCode(code)}'` : 'input')}`;
}
