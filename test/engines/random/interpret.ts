import { findErrorFrame } from '../../../src/analysis/error-frames.js';
import type { ParseTables } from '../../../src/analysis/parse-tables.js';
import { Interpreter } from '../../../src/trace/interpreter.js';

/** As `log_text` in main.c. */
const loggedText = (text: string) =>
  Buffer.from(text)
    .toString('latin1')
    .replace(/[^ -}]|[|^]/g, (found) => `~${found.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** The interpreter's log of a parse, the deepest that its stack got, and whether empty rules piled up for ever. */
function interpret(tables: ParseTables, tags: Map<number, string>, bytes: Uint8Array) {
  const { settings } = tables.grammar;
  const outcome = { log: '', depth: 0, isEndless: false };
  let turns = 0;
  const position = () => (settings.linesAndColumns ? ` at ${interpreter.input.line}:${interpreter.input.column}` : '');
  const measure = () => {
    outcome.depth = Math.max(outcome.depth, interpreter.stack.length);
  };
  const interpreter: Interpreter = new Interpreter(tables, bytes, {
    procedure(number) {
      const tag = tags.get(number);
      if (tag) outcome.log += `\tprocedure ${tag}${position()}`;
    },
    error(message, terminal) {
      const frame = settings.errorFrame ? findErrorFrame(tables, interpreter.stack) : undefined;
      outcome.isEndless ||= message === 'Parser stack overflow';
      outcome.log += `\terror ${loggedText(message)}${position()} token ${terminal}`;
      if (frame) outcome.log += ` frame ${frame.token} from ${frame.index}`;
    },
    // As `takes_turn` in main.c.
    choose: ({ lefts }, valid) => (++turns % 3 !== 1 && valid.includes(lefts[1]) ? lefts[1] : valid[0]),
    shift: measure,
    reduce: measure,
    recover: measure,
  });
  const flag = interpreter.run() === 'accepted' ? 1 : 2;
  return { ...outcome, log: `${outcome.log}\texit ${flag}` };
}

export function interpreterFor(tables: ParseTables) {
  const procedures = tables.grammar.rules.flatMap(({ procedure }) => procedure ?? []);
  const tags = new Map(procedures.map(({ number, text }) => [number, /NOTE\((\d+)/.exec(text)?.[1]]));
  return (bytes: Uint8Array) => interpret(tables, tags, bytes);
}
