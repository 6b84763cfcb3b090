import type { ParseTables } from '../../analysis/parse-tables.js';
import { Guesses } from '../guesses.js';
import { Interpreter, InterpreterCache, type TraceResult } from '../interpreter.js';
import type { Outlook, Outlooks } from '../outlook/outlook.js';

/** How one input fared. */
export interface Trial {
  readonly result: TraceResult;
  /** The first. */
  readonly error?: {
    readonly message: string;
    readonly line: number;
    readonly column: number;
    readonly offset: number;
    readonly outlook?: Outlook;
  };
  /** Says so, if the trace had to guess at a choice made in C. */
  readonly guesses?: string;
  /** The rules that were reduced. */
  readonly reduced: ReadonlySet<number>;
}

/** Runs one parser over many short inputs. */
export class Trials {
  private readonly guesses: Guesses;
  private readonly cache: InterpreterCache;

  /** With `outlooks`, an error comes with its outlook. */
  constructor(
    private readonly tables: ParseTables,
    private readonly outlooks?: Outlooks,
  ) {
    this.guesses = new Guesses(tables.grammar);
    this.cache = new InterpreterCache(tables);
  }

  run(bytes: Uint8Array): Trial {
    const reductions = new Float64Array(this.tables.grammar.rules.length);
    let error: Trial['error'];
    const noteError = (message: string) => {
      const { line, column, offset } = interpreter.input;
      error ??= { message, line, column, offset, outlook: this.outlooks?.atError(interpreter) };
    };
    const observer = { reductions, error: noteError };
    const watched = this.guesses.watch(observer, () => interpreter.input.place);
    const interpreter: Interpreter = new Interpreter(this.tables, bytes, watched, this.cache);
    const result = interpreter.run();
    const reduced = new Set<number>();
    for (let rule = 0; rule < reductions.length; rule++) if (reductions[rule] > 0) reduced.add(rule);
    return { result, error, reduced, guesses: this.guesses.summary };
  }
}
