import type { Grammar } from '../grammar/grammar.js';
import { renamed } from '../grammar/macro-names.js';
import { rulesWithProcedures } from './scanner/scanner-plan.js';
import { CProgram } from './user-code/c-program.js';
import { findStackUse, type StackUse } from './user-code/find-stack-use.js';
import { type LateDirective, lateDefinitionOf, readLateDirectives } from './user-code/late-definitions.js';
import { mayBePlainClass } from './user-code/plain-class.js';
import { callsOutside, findRunningFunctions, runningCode } from './user-code/running-code.js';

/** What can be told about a grammar's C code without compiling it. */
export interface UserCode {
  /** Absent if every use of the PCB is known to leave `sn`, `ssx` and `ss` alone. */
  readonly stackUse?: StackUse;
  /** It looks at `sn` and never sets it. */
  readonly onlyReadsState: boolean;
  /** Code from another file may run during a parse, and read or set any field unseen. */
  readonly callsOutside: boolean;
  /** The directives of the embedded C after the prologue. */
  readonly lateDirectives: readonly LateDirective[];
  /** Whether the grammar's own C may read or set the PCB's field. See also `callsOutside`. */
  mayRead(field: string): boolean;
  /** Whether code that runs during a parse, in this file or another, may set `PCB.input_value`. */
  maySetInputValue(): boolean;
  /** Whether the class may be one that copying its bytes serves. */
  mayBePlainClass(type: string): boolean;
  /** Whether some token matches. */
  mentions(pattern: RegExp): boolean;
  /** Whether our definition of the macro must not come before the embedded C. */
  definesLate(macro: string): boolean;
}

export function scanUserCode(grammar: Grammar): UserCode {
  const { syntax, rules } = grammar;
  const { prologue, embeddedC, attributes } = syntax;
  const program = new CProgram([
    ...[...(prologue ? [prologue] : []), ...embeddedC].map((code) => ['embedded', code] as const),
    ...attributes.flatMap((each) => (each.kind === 'extend pcb' ? [['extension', each.code] as const] : [])),
    ...attributes.flatMap((each) =>
      'code' in each && each.kind !== 'extend pcb'
        ? [[each.kind === 'discard' ? 'procedure' : 'embedded', each.code] as const]
        : [],
    ),
    ...[...new Set([...rules, ...rulesWithProcedures(grammar)].flatMap(({ procedure }) => procedure ?? []))].map(
      (code) => ['procedure', code] as const,
    ),
  ]);
  const destructors = attributes.flatMap((each) => (each.kind === 'destructor' ? each.destructor.name : []));
  const running = findRunningFunctions(program, destructors);
  const { stackUse, isOpaque, onlyReadsState } = findStackUse(program, running, grammar);
  const spellings = new Set(program.tokens);
  const lateDirectives = readLateDirectives(program, embeddedC);
  const changesReduction =
    spellings.has(renamed(syntax, 'CHANGE_REDUCTION')) ||
    spellings.has(`${grammar.settings.parserName}_change_reduction`);
  const runsOutside = attributes.some(({ kind }) => kind === 'wrapper') || callsOutside(program, running, destructors);
  const inputValue = new Set(['input_value', renamed(syntax, 'INPUT_VALUE')]);
  return {
    stackUse,
    onlyReadsState,
    callsOutside: runsOutside,
    lateDirectives,
    mayRead: (field) => isOpaque || spellings.has(field) || (field === 'reduction_token' && changesReduction),
    maySetInputValue: () =>
      runsOutside ||
      runningCode(program, running).some(({ low, high }) =>
        program.tokens.slice(low, high).some((token) => inputValue.has(token)),
      ),
    mayBePlainClass: (type) => mayBePlainClass(program, type),
    mentions: (pattern) => [...spellings, ...program.macros].some((token) => pattern.test(token)),
    definesLate: (macro) => (lateDefinitionOf(lateDirectives, renamed(syntax, macro)) ?? 'sometimes') !== 'sometimes',
  };
}
