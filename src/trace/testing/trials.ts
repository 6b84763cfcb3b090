import type { ParseTables } from '../../analysis/parse-tables.js';
import { Interpreter, type TraceResult } from '../interpreter.js';
import type { Outlook, Outlooks } from '../outlook/outlook.js';
import { ActionCache } from '../stepping/action-cache.js';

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
  /** The rules that were reduced. */
  readonly reduced: ReadonlySet<number>;
}

/** Runs one parser over many short inputs. */
export class Trials {
  private readonly actions: ActionCache;

  /** With `outlooks`, an error comes with its outlook. */
  constructor(
    private readonly tables: ParseTables,
    private readonly outlooks?: Outlooks,
  ) {
    this.actions = new ActionCache(tables);
  }

  run(bytes: Uint8Array): Trial {
    const reduced = new Set<number>();
    let error: Trial['error'];
    const noteError = (message: string) => {
      const { line, column, offset } = interpreter.input;
      error ??= { message, line, column, offset, outlook: this.outlooks?.atError(interpreter) };
    };
    const observer = { reduce: ({ id }: { id: number }) => reduced.add(id), error: noteError };
    const interpreter = new Interpreter(this.tables, bytes, observer, this.actions);
    const result = interpreter.run();
    return { result, error, reduced };
  }
}
