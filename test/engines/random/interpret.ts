import type { ParseTables } from '../../../src/analysis/parse-tables.js';
import { Interpreter, InterpreterCache } from '../../../src/trace/interpreter.js';
import type { Observer } from '../../../src/trace/observer.js';
import type { Setup } from './setup.js';
import { type Span, SpanStack } from './spans.js';

/** As `log_text` in main.c. */
const loggedText = (text: string | Uint8Array) =>
  Buffer.from(text)
    .toString('latin1')
    .replace(/[^ -}]|[|^]/g, (found) => `~${found.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** By number, what each procedure logs: its tag, and the names of the spans. */
function readProcedures({ grammar: { rules, lexicon } }: ParseTables) {
  const allRules = [...rules, ...(lexicon?.tokens.flatMap((token) => token.rules) ?? [])];
  return new Map(
    allRules
      .flatMap(({ procedure }) => procedure ?? [])
      .map(({ number, text }) => [
        number,
        { tag: /NOTE\((\d+)/.exec(text)?.[1], spans: text.match(/(?<=\bSPAN\()\w+/g) ?? [] },
      ]),
  );
}

/**
 * The function that gives the interpreter's log of a parse, the deepest that its stack got, and whether empty rules
 * piled up for ever.
 */
export function interpreterFor(tables: ParseTables, setup: Setup) {
  const { settings } = tables.grammar;
  const procedures = readProcedures(tables);
  const cache = new InterpreterCache(tables);
  const spanEvent = ({ start, end }: Span) => {
    const lines = settings.linesAndColumns ? ` ${start.line}:${start.column}-${end.line}:${end.column}` : '';
    const text = setup.isPointer ? ` text at ${start.offset}` : '';
    return `\tspan ${start.offset}+${end.offset - start.offset}${lines}${text}`;
  };

  return (bytes: Uint8Array) => {
    const outcome = { log: '', depth: 0, isEndless: false };
    const spans = setup.hasSpans ? new SpanStack(tables.grammar) : undefined;
    let [turns, called, errors] = [0, 0, 0];
    // As in main.c.
    const takesTurn = () => ++turns % 3 !== 1;
    const position = () => (settings.linesAndColumns ? ` at ${input.line}:${input.column}` : '');
    const logProcedure = (number: number, spanOf: (name: string) => Span) => {
      const { tag, spans: names } = procedures.get(number);
      for (const name of names) outcome.log += spanEvent(spanOf(name));
      if (tag) outcome.log += `\tprocedure ${tag}${position()}`;
    };
    const topSlot = () => {
      outcome.depth = Math.max(outcome.depth, stack.length);
      return stack.length - 2;
    };

    const observer: Observer = {
      procedure(number, start) {
        called = start ? 0 : number;
        if (!start) return;
        const isRead = procedures.get(number).spans.length > 0;
        if (isRead) outcome.log += `\ttext ${loggedText(bytes.subarray(start.offset, input.offset))}`;
        logProcedure(number, () => ({ start, end: input.place }));
      },
      shift(terminal, _, start) {
        const slot = topSlot();
        spans?.shift(slot, terminal, { start, end: input.place });
      },
      reduce(rule) {
        const slot = topSlot();
        const made = spans?.reduce(slot, rule);
        if (called) logProcedure(called, (name) => made.elements[name.slice(1)] ?? made.whole);
        called = 0;
      },
      error(message, terminal) {
        const frame = settings.errorFrame ? interpreter.errorFrame : undefined;
        errors++;
        outcome.isEndless ||= message === 'Parser stack overflow';
        outcome.log += `\terror ${loggedText(message)}${position()} token ${terminal}`;
        if (frame) outcome.log += ` frame ${frame.token} from ${frame.index}`;
      },
      recover(step, start) {
        topSlot();
        if (step === 'drop') spans?.drop({ start, end: input.place });
      },
      choose: ({ lefts }, valid) => (takesTurn() && valid.includes(lefts[1]) ? lefts[1] : valid[0]),
      chooseToken: (names) => names[Number(takesTurn())],
    };
    const interpreter = new Interpreter(tables, bytes, observer, cache);
    const { input, stack } = interpreter;
    const flag = interpreter.run() === 'accepted' ? 1 : 2;
    return { ...outcome, log: `${outcome.log}\texit ${flag} errors ${errors}` };
  };
}
