import type { Analysis } from '../../analysis/analyze.js';
import { ruleCell, tokenCell, tokensCell } from '../../browse/notation.js';
import { type Cell, linked, phrase, plain, sectionOf } from '../../browse/table.js';
import { NO_TOKEN } from '../../grammar/grammar.js';
import { spellCharacter } from '../../grammar/spell.js';
import { decodeSource } from '../../syntax/decode.js';
import { OLDER_STACK_NOTE, readErrorTrace } from '../../trace/formats/parser-files.js';
import { GrammarTrace, stackTo } from '../../trace/grammar-trace.js';
import type { GrammarMove, GrammarTraceState, NamedBytes } from '../protocol.js';
import { InputText } from './input-text.js';
import { ParseTree } from './parse-tree.js';
import { type Content, noteContent, piecesOf } from './sheet.js';
import { stackContent, underWayContent } from './stack-contents.js';
import { type Subject, whyNothing } from './subject.js';

const MOST_NAMED = 40;

/** Where a trace begins. Without a stack, `message` says why it cannot. */
interface Origin {
  readonly stack?: readonly number[];
  readonly message: Cell;
  /** The lookahead that matters there. */
  readonly terminal?: number;
}

/** A Grammar Trace, from the start, a state (`12`), a conflict (`12,7`: state and rule) or an error trace file. */
export class GrammarTracer {
  tree = new ParseTree();
  private analysis: Analysis | undefined;
  private file: NamedBytes | undefined;
  private origin: Origin = { message: [] };
  /** The origin's stack, less what the user has stepped back over. */
  private base: readonly number[] = [];
  private trace: GrammarTrace | undefined;
  /** By name, so that they can be fed again after an edit has changed their numbers. */
  private fed: string[] = [];

  constructor(private readonly from: 'file' | readonly number[]) {}

  move(subject: Subject | undefined, move: GrammarMove): GrammarTraceState {
    const analysis = subject?.analysis;
    const restarts = move.kind === 'error trace' || move.kind === 'restart';
    if (move.kind === 'error trace') this.file = move.file;
    if (restarts) this.fed = [];
    if (move.kind === 'resume') this.fed = [...move.fed];
    if (restarts || move.kind === 'resume' || !analysis || analysis !== this.analysis) this.begin(subject);
    if (move.kind === 'back' && analysis && !this.trace?.back() && this.base.length > 1) {
      this.base = this.base.slice(0, -1);
      this.trace = new GrammarTrace(analysis, this.base);
    }
    const { trace, origin } = this;
    if (!trace) return { outcome: this.file && 'Error', message: piecesOf(origin.message) };

    const { grammar } = trace.tables;
    if (move.kind === 'token') trace.feed(move.token);
    const rest = move.kind === 'text' ? feedText(trace, move.text) : undefined;
    this.fed = trace.fed.map((token) => grammar.tokens[token].display);
    const isAccepted = trace.allowed().length === 0 && trace.finish();
    const state = trace.stack[trace.stack.length - 1];
    const last = trace.fed.at(-1);
    let message = phrase`In state ${linked('state', state)}`;
    if (rest)
      message = phrase`${plain(JSON.stringify(rest.slice(0, 20)))} cannot come next in state ${linked('state', state)}`;
    else if (last !== undefined) message = phrase`${message}, after ${tokenCell(grammar, last)}`;
    else if (this.base === origin.stack) message = origin.message;
    const canGoBack = last !== undefined || this.base.length > 1;
    return {
      outcome: rest ? 'Error' : isAccepted ? 'Accepted' : undefined,
      message: piecesOf(message),
      canGoBack,
      rest,
      fed: this.fed,
    };
  }

  content(part: string): Content {
    const { trace, fed } = this;
    if (!trace) return noteContent('', 'None');
    const { tables, stack, log } = trace;
    const { tokens } = tables.grammar;
    if (part === 'stack') return stackContent(tables, stack);
    if (part === 'rules') return underWayContent(tables, stack);
    if (part === 'tree') {
      return this.tree.content(log, log.length, ({ rule, start, end }) =>
        rule === undefined ? '' : fed.slice(start, Math.min(end, start + 12)).join(' '),
      );
    }
    const allowed = trace.allowed();
    const section = sectionOf('', '#token|name', allowed, (token) => ({
      cells: [linked('token', token), plain(tokens[token].display)],
      span: tokens[token].span,
      keys: { state: stack.at(-1), token },
    }));
    const wanted = fed.length === 0 ? (this.origin.terminal ?? NO_TOKEN) : NO_TOKEN;
    const highlight = Math.max(
      0,
      allowed.findIndex((token) => token === wanted || tokens[token].classes?.includes(wanted)),
    );
    return { title: 'Allowed Tokens', sections: [section], highlight };
  }

  private begin(subject: Subject | undefined): void {
    const analysis = subject?.analysis;
    this.analysis = analysis;
    this.origin = analysis ? this.findOrigin(analysis) : { message: plain(whyNothing(subject)) };
    this.base = this.origin.stack ?? [];
    this.trace = analysis && this.origin.stack && new GrammarTrace(analysis, this.base);
    this.tree = new ParseTree();
    const { trace } = this;
    const tokens = analysis?.tables.grammar.tokens ?? [];
    for (const name of this.fed) if (!tokens.some(({ id, display }) => display === name && trace?.feed(id))) break;
  }

  private findOrigin({ tables, conflicts }: Analysis): Origin {
    const { grammar, automaton } = tables;
    if (this.from === 'file') {
      if (!this.file) return { message: plain('Load the .etr file that a parser wrote.') };
      const read = readErrorTrace(tables, decodeSource(this.file.name, this.file.bytes));
      if ('problem' in read)
        return { message: plain(`${this.file.name}: ${read.problem.message}. ${read.problem.fix}`) };
      const { stack, line, column, terminal, code, former } = read.value;
      const met =
        terminal === NO_TOKEN ? plain(spellCharacter(code, grammar.settings.utf8)) : tokenCell(grammar, terminal);
      const place = plain(line > 0 ? ` at line ${line}, column ${column},` : '');
      if (former) {
        const older = former.analysis.tables;
        const held = former.stack
          .slice(1)
          .slice(-MOST_NAMED)
          .map((state) => older.grammar.tokens[older.automaton.states[state].symbol].display);
        return {
          stack,
          message: phrase`The parser met ${met}${place} but ${plain(OLDER_STACK_NOTE)}. It held ${plain(held.join(', '))}`,
        };
      }
      return { stack, message: phrase`The parser met ${met}${place} in state ${linked('state', stack.at(-1))}` };
    }
    const [state = 0, rule] = this.from;
    if (state >= automaton.states.length) return { message: plain(`There is no state ${state}.`) };
    const stack = stackTo(tables, state);
    const inState = phrase`In state ${linked('state', state)}`;
    const conflict = conflicts.find(
      (each) => each.state === state && each.rule === rule && each.reason === 'unresolved',
    );
    if (!conflict) return { stack, message: phrase`${inState}. Pick the next token, or type text.` };
    const rival = plain(conflict.rival === undefined ? 'shifts' : `reduces rule ${conflict.rival}`);
    const choice = phrase`on ${tokensCell(grammar, conflict.terminals)} the parser ${rival}, and could reduce ${ruleCell(grammar, rule)}`;
    return { stack, message: phrase`${inState}, ${choice}`, terminal: conflict.terminals[0] };
  }
}

/** Returns what could not be taken. What is no good as text is tried as names of tokens, with commas between. */
function feedText(trace: GrammarTrace, text: string): string {
  const { readsTokenNumbers, names } = trace.tables.grammar;
  const input = new InputText(text, false);
  const taken = readsTokenNumbers ? 0 : trace.feedText(input.bytes);
  if (taken > 0) return text.slice(input.placeOf(taken, taken).from);
  const words = text.split(',');
  const refused = words.findIndex((word) => !trace.feed(names.get(word.trim()) ?? NO_TOKEN));
  return refused < 0 ? '' : refused === 0 ? text : words.slice(refused).join(',').trim();
}
