import type { Analysis } from '../analysis/analyze.js';
import { forEachTransition, START_STATE, targetOf } from '../analysis/automaton.js';
import { type Bitset, hasBit } from '../analysis/bitset.js';
import type { ParseTables } from '../analysis/parse-tables.js';
import { findFirstSets } from '../analysis/token-properties.js';
import { matchToken } from '../scanner/match-token.js';
import type { Scanner } from '../scanner/scanner.js';
import { StepLog } from './history/step-log.js';
import { StepMaker } from './history/step-maker.js';
import { InputReader } from './input/input-reader.js';
import { lookAhead, type Reach } from './outlook/look-ahead.js';
import { Outlooks } from './outlook/outlook.js';
import { peekInto } from './stepping/stack-overlay.js';

/** The reductions that lead to `reach`, then a shift of `symbol`. */
interface Move {
  readonly reach: Reach;
  readonly symbol: number;
}

/** The stack of a shortest way from the start to `state`. */
export function stackTo({ automaton }: ParseTables, state: number): number[] {
  const stack = [state];
  for (let at = state; at !== START_STATE; at = automaton.states[at].parent) stack.push(automaton.states[at].parent);
  return stack.reverse();
}

/** A parser that is fed one token at a time, nonterminals included. It reduces only when the next token calls for it. */
export class GrammarTrace {
  readonly tables: ParseTables;
  /** The states, the current one last. */
  stack: number[] = [];
  /** The tokens fed so far. */
  readonly fed: number[] = [];
  /** Begins with a shift for each state of the first stack. */
  log!: StepLog;
  private maker!: StepMaker;
  private readonly moves: Move[] = [];
  private readonly outlooks: Outlooks;
  private readonly firstSets: (token: number) => Bitset;

  constructor(
    private readonly analysis: Analysis,
    private readonly firstStack: readonly number[] = [START_STATE],
  ) {
    this.tables = analysis.tables;
    this.outlooks = new Outlooks(this.tables);
    this.firstSets = findFirstSets(this.tables.grammar, analysis.nullable);
    this.replay();
  }

  /** The tokens that `feed` takes now: terminals and sets as the rules spell them, then named nonterminals. */
  allowed(): number[] {
    const { grammar, automaton } = this.tables;
    const allowed = new Set(this.outlooks.of(this.stack).expected);
    const reaches = this.reaches();
    if (grammar.error !== undefined && this.shiftOf(reaches, grammar.error)) allowed.add(grammar.error);
    const named = new Set<number>();
    for (const reach of reaches) {
      forEachTransition(automaton.states[reach.state], (symbol) => {
        const { kind, disregarded } = grammar.tokens[symbol];
        if (kind === 'named' && !disregarded && this.canBegin(reach, symbol)) named.add(symbol);
      });
    }
    return [...allowed, ...[...named].sort((a, b) => a - b)];
  }

  /** Says whether the token can come next. If not, nothing changes. */
  feed(token: number): boolean {
    const move = this.moveOver(token) ?? this.moveWithinLexeme(token);
    if (move === undefined) return false;
    this.fed.push(token);
    this.moves.push(move);
    this.apply(move, this.moves.length - 1);
    return true;
  }

  /** Feeds text as the parser would read it, keywords and all. Returns how many bytes were taken. */
  feedText(bytes: Uint8Array): number {
    const { grammar, keywords, scanner } = this.tables;
    const reader = new InputReader(grammar, bytes);
    if (scanner) return this.feedTokens(scanner, reader, bytes.length);
    while (reader.offset < bytes.length) {
      const start = reader.offset;
      const matches = this.reaches().map(({ state }) => reader.match(keywords[state]));
      const length = (terminal: number) => grammar.tokens[terminal].codes?.length ?? 0;
      const terminal = [...new Set(matches)].sort((a, b) => length(b) - length(a)).find((match) => this.feed(match));
      if (terminal === undefined) return start;
      for (let count = length(terminal) || 1; count > 0; count--) reader.advance();
      if (reader.offset === start) break;
    }
    return reader.offset;
  }

  /** Takes back the last token. */
  back(): boolean {
    if (this.moves.pop() === undefined) return false;
    this.fed.pop();
    this.replay();
    return true;
  }

  /** Makes the reductions that end the parse, if it needs no more input, and says whether it has ended. */
  finish(): boolean {
    const reach = this.reaches().find(({ accepts }) => accepts);
    if (reach) this.reduceTo(reach, this.moves.length);
    return reach !== undefined;
  }

  private feedTokens(scanner: Scanner, reader: InputReader, length: number): number {
    const { tokens } = this.tables.grammar;
    let offset = 0;
    while (offset < length) {
      const { terminal, rule, end } = matchToken(scanner, reader, offset, (each) => this.moveOver(each) !== undefined);
      const names = rule?.procedure ? rule.terminals : [terminal];
      if (!names.some((name) => this.feed(name)) && !names.some((name) => tokens[name].disregarded)) break;
      offset = end;
    }
    return Math.min(offset, length);
  }

  private reaches(): Reach[] {
    return lookAhead(this.tables, peekInto(this.stack));
  }

  private moveOver(token: number): Move | undefined {
    const { tokens, terminalCount, symbolCount } = this.tables.grammar;
    const isNonterminal = token >= terminalCount && token < symbolCount;
    const reaches = this.reaches();
    return isNonterminal ? this.gotoOf(reaches, tokens[token].wrapped ?? token) : this.shiftOf(reaches, token);
  }

  /** White space, or more of the same, needs the lexeme just fed to be open again. */
  private moveWithinLexeme(token: number): Move | undefined {
    const last = this.moves.at(-1);
    const symbol = last && this.tables.grammar.tokens[last.symbol].wrapped;
    if (last === undefined || symbol === undefined) return undefined;
    const replaceLast = (move: Move) => {
      this.moves[this.moves.length - 1] = move;
      this.replay();
    };
    replaceLast({ ...last, symbol });
    const move = this.moveOver(token);
    if (move === undefined) replaceLast(last);
    return move;
  }

  /** Of a set's classes, the one that the fewest other rules also want stands for it. */
  private shiftOf(reaches: readonly Reach[], token: number): Move | undefined {
    const { grammar, automaton } = this.tables;
    const terminals = new Set(grammar.tokens[token].classes ?? [token]);
    const moves = reaches.flatMap((reach) =>
      reach.shifted.filter((symbol) => terminals.has(symbol)).map((symbol) => ({ reach, symbol })),
    );
    const rivals = ({ reach, symbol }: Move) =>
      automaton.states[targetOf(automaton.states[reach.state], symbol)].kernel.length;
    return moves.sort((a, b) => rivals(a) - rivals(b))[0];
  }

  /** A lexeme is fed with the white space after it, so that the next token cannot run into it. */
  private gotoOf(reaches: readonly Reach[], token: number): Move | undefined {
    const { grammar, automaton } = this.tables;
    const reach = reaches.find((each) => targetOf(automaton.states[each.state], token) && this.canBegin(each, token));
    if (reach === undefined) return undefined;
    const wrapper = grammar.tokens.find(({ wrapped }) => wrapped === token)?.id;
    const isWrapped = wrapper !== undefined && targetOf(automaton.states[reach.state], wrapper) !== 0;
    return { reach, symbol: isWrapped ? wrapper : token };
  }

  private canBegin({ terminals }: Reach, token: number): boolean {
    const first = this.firstSets(token);
    return this.analysis.nullable[token] === 1 || terminals.some((terminal) => hasBit(first, terminal));
  }

  private replay(): void {
    const { states } = this.tables.automaton;
    this.log = new StepLog(this.tables);
    this.maker = new StepMaker(this.tables, this.log);
    this.stack = [START_STATE];
    for (const state of this.firstStack.slice(1)) {
      this.stack.push(state);
      this.maker.make('shift', this.stack, 0, 0, states[state].symbol);
    }
    for (const [index, move] of this.moves.entries()) this.apply(move, index);
  }

  private apply({ reach, symbol }: Move, index: number): void {
    this.reduceTo(reach, index);
    this.stack.push(targetOf(this.tables.automaton.states[reach.state], symbol));
    this.maker.make('shift', this.stack, index, index + 1, symbol);
  }

  private reduceTo(goal: Reach, index: number): void {
    const { grammar, automaton } = this.tables;
    const path: [rule: number, state: number][] = [];
    for (let reach = goal; reach.from; reach = reach.from.reach) path.push([reach.from.rule, reach.state]);
    for (const [rule, state] of path.reverse()) {
      const { elements, lefts } = grammar.rules[rule];
      this.stack.length -= elements.length;
      this.stack.push(state);
      const left = lefts.length === 1 ? lefts[0] : automaton.states[state].symbol;
      this.maker.make('reduce', this.stack, index, index, left, rule);
    }
  }
}
