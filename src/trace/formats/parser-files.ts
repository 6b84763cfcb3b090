// Readers of the two files that a generated parser can write: its error trace and its rule coverage.
import { type Analysis, analyze } from '../../analysis/analyze.js';
import { forEachTransition, START_STATE } from '../../analysis/automaton.js';
import { fingerprintOf } from '../../analysis/fingerprint.js';
import { formerParserOf } from '../../analysis/former-parser.js';
import type { ParseTables } from '../../analysis/parse-tables.js';
import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import type { Source, Span } from '../../diagnostics/source.js';
import type { Grammar } from '../../grammar/grammar.js';

export interface ErrorTrace {
  /** Both 0 without `lines and columns`. */
  readonly line: number;
  readonly column: number;
  readonly terminal: number;
  /** The lookahead's first character. */
  readonly code: number;
  /** The states, the current one last. */
  readonly stack: readonly number[];
  /** Present if an older parser with other states wrote the file. `stack` then holds only the start state. */
  readonly former?: { readonly analysis: Analysis; readonly stack: readonly number[] };
}

export const OLDER_STACK_NOTE =
  "the stack is an older parser's: agcl 0.1.0 skipped white space in more places, so its states differ from today's";

export type Reading<T> = { readonly value: T } | { readonly problem: Diagnostic };

const FORMAT_VERSION = 1;

export function readErrorTrace(tables: ParseTables, source: Source): Reading<ErrorTrace> {
  return read(tables, source, 'error trace', (lines, grammar) => {
    const former = grammar === tables.grammar ? undefined : analyze(grammar);
    const [line, column] = lines.numbers('position', 2);
    const [terminal, code] = lines.numbers('lookahead', 2);
    if (terminal < 0 || terminal >= tables.grammar.terminalCount) lines.fail(`there is no terminal ${terminal}`);
    const stack = lines.numbers('states');
    if (!isPath(former?.tables ?? tables, stack)) lines.fail('no input leads to this stack');
    const met = { line, column, terminal, code };
    return former ? { ...met, stack: [START_STATE], former: { analysis: former, stack } } : { ...met, stack };
  });
}

/** For each rule, how often it was reduced. */
export function readCoverage(tables: ParseTables, source: Source): Reading<number[]> {
  return read(tables, source, 'rule coverage', (lines, { rules }) => {
    if (lines.numbers('rules', 1)[0] !== rules.length) lines.fail(`the grammar has ${rules.length} rules`);
    const counts = rules.map(({ id }) => {
      const [count] = lines.numbers(String(id), 1);
      return count < 0 ? lines.fail('a count is negative') : count;
    });
    // Only rules that are never counted differ in a former parser.
    return tables.grammar.rules.map(({ id, origin }) => (rules[id]?.origin === origin ? counts[id] : 0));
  });
}

function isPath({ automaton: { states } }: ParseTables, stack: readonly number[]): boolean {
  const successors = new Map<number, Set<number>>();
  const leadsTo = (from: number, to: number) => {
    if (!successors.has(from)) {
      const targets = new Set<number>();
      forEachTransition(states[from], (_, target) => targets.add(target));
      successors.set(from, targets);
    }
    return successors.get(from)?.has(to);
  };
  return stack.every((state, slot) => (slot === 0 ? state === START_STATE : leadsTo(stack[slot - 1], state)));
}

/** `readBody` is given the grammar as the file's parser had it. */
function read<T>(
  tables: ParseTables,
  source: Source,
  kind: string,
  readBody: (lines: Lines, grammar: Grammar) => T,
): Reading<T> {
  const lines = new Lines(source);
  const fix = 'Build the parser again, and run it to write a new file.';
  const stale = (reason: string) => ({
    problem: diagnostic('stale-file', lines.span, `this ${kind} file is stale: ${reason}`, { fix }),
  });
  try {
    const [version] = lines.numbers(`agcl ${kind}`, 1);
    if (version !== FORMAT_VERSION) return stale('another version of agcl made its parser');
    const fingerprint =
      /^grammar ([0-9a-f]{8})$/.exec(lines.next())?.[1] ?? lines.fail('the grammar is not identified');
    const today = { grammar: tables.grammar, fingerprint: fingerprintOf(tables) };
    const parser = fingerprint === today.fingerprint ? today : formerParserOf(tables.grammar);
    if (parser?.fingerprint !== fingerprint) return stale('it is for another grammar, or an earlier form of this one');
    const value = readBody(lines, parser.grammar);
    if (lines.next() !== 'end') lines.fail('expected `end`');
    lines.finish();
    return { value };
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const message = `this ${kind} file is damaged: ${error.message}`;
    return { problem: diagnostic('damaged-file', lines.span, message, { fix: 'Run the parser to write a new file.' }) };
  }
}

class Damage extends Error {}

/** The lines that are not blank, one at a time. */
class Lines {
  span: Span;
  private readonly lines: IterableIterator<RegExpExecArray>;

  constructor(private readonly source: Source) {
    this.span = { source, start: 0, end: 0 };
    this.lines = source.text.matchAll(/\S.*/g);
  }

  next(): string {
    return this.advance() ?? this.fail(this.span.end === 0 ? 'it is empty' : 'it is cut short');
  }

  /** The numbers on a line that begins with `label`. */
  numbers(label: string, count?: number): number[] {
    const line = this.next();
    const words = line.slice(label.length + 1).split(' ');
    const isSound = line.startsWith(`${label} `) && words.every((word) => /^-?\d{1,20}$/.test(word));
    if (isSound && words.length === (count ?? words.length)) return words.map(Number);
    return this.fail(`expected \`${label}\` and ${count === 1 ? 'a number' : `${count ?? 'some'} numbers`}`);
  }

  finish(): void {
    if (this.advance() !== undefined) this.fail('something follows `end`');
  }

  fail(reason: string): never {
    throw new Damage(reason);
  }

  private advance(): string | undefined {
    const { value: match } = this.lines.next();
    if (!match) return undefined;
    this.span = { source: this.source, start: match.index, end: match.index + match[0].length };
    return match[0].trimEnd().replace(/\s+/g, ' ');
  }
}
