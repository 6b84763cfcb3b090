import type { ParseTables } from '../../analysis/parse-tables.js';
import { positionView, stackSection } from '../../browse/position-view.js';
import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { makeSource, textOf } from '../../diagnostics/source.js';
import { spellCharacter } from '../../grammar/spell.js';
import { OLDER_STACK_NOTE, readErrorTrace } from '../../trace/formats/parser-files.js';
import { readTokenList } from '../../trace/formats/token-list.js';
import { GrammarTrace } from '../../trace/grammar-trace.js';
import { isShown, type TraceStep } from '../../trace/history/step.js';
import { syntaxErrorMessage } from '../../trace/input/character-reader.js';
import { tokenErrorMessage } from '../../trace/input/token-errors.js';
import { lookAhead } from '../../trace/outlook/look-ahead.js';
import { Outlooks } from '../../trace/outlook/outlook.js';
import { peekInto } from '../../trace/stepping/stack-overlay.js';
import type { Session } from '../session.js';
import type { CompleteStudy } from '../study-grammar.js';
import { outlookRecord } from './describe-outlook.js';
import { StepPrinter } from './print-steps.js';
import { printTable, recordOf } from './print-table.js';
import { printTree } from './print-tree.js';
import { findParserFile, orFail, readText } from './read-inputs.js';

/** `--trace-tokens`. A token that cannot come next is an error, and what is shown is the position before it. */
export async function traceTokens(session: Session, { grammar, analysis, source }: CompleteStudy): Promise<void> {
  const { options, reporter } = session;
  const list = readTokenList(grammar, makeSource('<tokens>', options.traceTokens ?? ''));
  if (!(await reporter.report(list.diagnostics))) return;

  const trace = new GrammarTrace(analysis);
  const refused = list.entries.find(({ token, text }) =>
    token === undefined ? trace.feedText(text) < text.length : !trace.feed(token),
  );
  const problems: Diagnostic[] = [];
  if (refused)
    problems.push(diagnostic('unexpected-token', refused.span, `\`${textOf(refused.span)}\` cannot come next`));
  await reporter.report(problems);

  const isAccepted = !refused && trace.allowed().length === 0 && trace.finish();
  if (options.steps) printSteps(session, source.name, trace);
  const isComplete = new Outlooks(analysis.tables).of(trace.stack).isComplete;
  const result = refused ? 'rejected' : isAccepted || isComplete ? 'accepted' : 'unfinished';
  const count = `${trace.fed.length} ${trace.fed.length === 1 ? 'token' : 'tokens'}`;
  const title = `After ${count}, in state ${trace.stack.at(-1)}${result === 'accepted' ? ': accepted' : ''}`;
  await printPosition(session, trace, title, { type: 'grammar-trace', file: source.name, result });
  if (!options.tree) return;
  if (options.format === 'text') session.output.line();
  printTree(session, source.name, trace.log);
}

export async function showErrorTrace(session: Session, { grammar, analysis }: CompleteStudy): Promise<void> {
  const { errorTrace } = session.options;
  const file =
    typeof errorTrace === 'string' ? errorTrace : findParserFile(grammar, `${grammar.baseName}.etr`, 'error trace');
  const {
    line,
    column,
    terminal,
    code,
    stack: ownStack,
    former,
  } = orFail(readErrorTrace(analysis.tables, readText(file, 'the error trace file')));
  const { analysis: parser, stack } = former ?? { analysis, stack: ownStack };
  const note = former && OLDER_STACK_NOTE;
  const message = messageAt(parser.tables, stack, terminal, code);
  const lookahead = lookaheadName(analysis.tables, terminal, code);
  const place = line > 0 ? { line, column } : undefined;
  const title = `${message}${place ? ` at line ${line}, column ${column}` : ''}; the lookahead was ${lookahead}`;
  await printPosition(session, new GrammarTrace(parser, stack), title, {
    type: 'error-trace',
    file,
    message,
    ...place,
    lookahead,
    note,
  });
  if (note && session.options.format !== 'json') session.output.line(`\nnote: ${note}`);
}

function messageAt(tables: ParseTables, stack: readonly number[], terminal: number, code: number): string {
  if (!tables.scanner) return syntaxErrorMessage(tables, stack[stack.length - 1], terminal, code);
  const reaches = lookAhead(tables, peekInto(stack));
  const shiftingState = (each: number) => reaches.find(({ shifted }) => shifted.includes(each))?.state;
  return tokenErrorMessage(tables, { terminal, code }, shiftingState);
}

function lookaheadName({ grammar }: ParseTables, terminal: number, code: number): string {
  return grammar.tokens[terminal].name ?? spellCharacter(code, grammar.settings.utf8);
}

async function printPosition(session: Session, trace: GrammarTrace, title: string, record: object): Promise<void> {
  const { tables, stack } = trace;
  const { grammar } = tables;
  const outlook = new Outlooks(tables).of(stack);
  const allowed = trace.allowed();
  if (session.options.format !== 'json') {
    return printTable(session, '', { ...positionView(tables, stack, outlook, allowed), title });
  }
  const slots = stackSection(tables, stack);
  session.output.json({
    ...record,
    state: stack.at(-1),
    stack: Array.from({ length: slots.rowCount - 1 }, (_, index) => recordOf(slots, slots.row(index + 1))),
    ...outlookRecord(grammar, outlook),
    next: allowed.map((token) => grammar.tokens[token].display),
  });
}

function printSteps(session: Session, file: string, { tables, log }: GrammarTrace): void {
  const printer = new StepPrinter(session, tables, file);
  const slots: (TraceStep | undefined)[] = [undefined];
  for (let index = 0; index < log.length; index++) {
    const step = log.at(index);
    const isWrapper = tables.grammar.tokens[step.token].kind === 'wrapper';
    slots.length -= step.rule === undefined ? 0 : tables.grammar.rules[step.rule].elements.length;
    slots.push(isWrapper ? { ...step, skips: false } : step);
    if (isShown(tables.grammar, step)) printer.print(step, slots);
  }
  if (session.options.format === 'text') session.output.line();
}
