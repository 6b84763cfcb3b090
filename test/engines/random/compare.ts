import { type Case, ORACLE, type Parser, type Run } from './cases.js';
import type { Runner } from './program.js';

/** A parse on which an engine went wrong, and the log that it should have had if another executor can tell. */
export interface Difference {
  run: Run;
  engine: string;
  log: string;
  /** `interpreter`, the oracle, or `itself` for a log with a FAULT. */
  against: string;
  expected?: string;
}

const KEEPS_STACK = [ORACLE, 'tables'];
const withoutStack = (log: string) => log.replace(/\^[^\t]*/g, '');
const asInterpreted = (log: string) => log.replace(/\t?\|[^\t]*/g, '');
const upToFirstError = (log: string) => log.replace(/(\terror [^\t]*)\t.*/, '$1');

/** Stopping and going on again must not show. */
const isInterpretable = ({ source }: Case, { whims }: Run) =>
  source.setup.macros.length === 0 && whims.every((whim) => ['pause', 'wait'].includes(whim));

function checkOracle(each: Case, run: Run, fullLog: string) {
  if (!isInterpretable(each, run)) return undefined;
  const { growableStack, parserStackLimit, parserStackSize, tokenBufferSize } = each.tables.grammar.settings;
  const { isScanned, isPointer } = each.source.setup;
  const { log: interpreted, depth, isEndless } = each.interpret(run.bytes);
  // The interpreter has no stack to overflow, and no buffer. Recovery cannot go back over unmatched text that outgrew it.
  const mayFillBuffer = isScanned && !isPointer && run.bytes.length >= tokenBufferSize;
  const mayOverflow = isEndless || mayFillBuffer || depth > (growableStack ? parserStackLimit : parserStackSize);
  const [log, expected] = [asInterpreted(fullLog), interpreted].map(mayFillBuffer ? upToFirstError : String);
  const [before, overflow] = log.split('\toverflow');
  const agrees = overflow !== undefined && mayOverflow ? isEndless || expected.startsWith(before) : log === expected;
  return agrees ? undefined : { log, against: 'interpreter', expected };
}

function check(each: Case, run: Run, engine: string, log: string, oracleLog: string) {
  if (log.includes('\tFAULT ')) return { log, against: 'itself', expected: engine === ORACLE ? undefined : oracleLog };
  if (engine === ORACLE) return checkOracle(each, run, log);
  if (log === oracleLog) return undefined;
  const [found, expected] = KEEPS_STACK.includes(engine) ? [log, oracleLog] : [log, oracleLog].map(withoutStack);
  return found === expected ? undefined : { log: found, against: ORACLE, expected };
}

const serves = ({ engine }: Parser, { whims }: Run) => KEEPS_STACK.includes(engine) || !whims.includes('jump');

/** Makes every case's runs with each of its parsers. `onLog` sees the oracle's logs. */
export async function compare(runner: Runner, cases: Case[], onLog?: (each: Case, log: string) => void) {
  const requests = cases.flatMap((each) =>
    each.runs.flatMap((run) => each.parsers.flatMap((parser) => (serves(parser, run) ? { each, run, parser } : []))),
  );
  const differences: (Difference & { each: Case })[] = [];
  let oracleLog: string;
  (await runner(requests)).forEach((log, index) => {
    const { each, run, parser } = requests[index];
    if (parser.engine === ORACLE) {
      oracleLog = log;
      onLog?.(each, log);
    }
    const found = check(each, run, parser.engine, log, oracleLog);
    if (found) differences.push({ each, run, engine: parser.engine, ...found });
  });
  return differences;
}
