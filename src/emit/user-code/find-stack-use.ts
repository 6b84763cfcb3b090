import type { Grammar } from '../../grammar/grammar.js';
import { isCWord } from '../../syntax/c-tokenizer.js';
import type { CCode } from '../../syntax/syntax-file.js';
import type { CFunction, CProgram } from './c-program.js';
import { PcbUses, STACK_FIELDS } from './pcb-uses.js';
import { type Escape, PcbVariables } from './pcb-variables.js';

/** Why the PCB must hold the parser's true stack whenever the user's code runs. */
export interface StackUse {
  /** It follows "the grammar's C code". */
  readonly what: string;
  readonly code: CCode;
  /**
   * `named`: the code names the PCB's `sn`, `ssx` or `ss`. `likely`: it overwrites the PCB, or has such a name in a place
   * that may lead there. `possible`: the PCB merely goes where it cannot be followed.
   */
  readonly evidence: 'named' | 'likely' | 'possible';
}

export interface PcbFindings {
  readonly stackUse?: StackUse;
  /** The code reaches fields of the PCB that it does not name. */
  readonly isOpaque: boolean;
  /** It looks at `sn` and never sets it. */
  readonly onlyReadsState: boolean;
}

export function findStackUse(program: CProgram, running: ReadonlySet<CFunction>, grammar: Grammar): PcbFindings {
  const { tokens } = program;
  const variables = new PcbVariables(program, grammar);
  const uses = new PcbUses(program, variables, running, grammar).findUnsafe();
  const escapes = [...variables.escapes, ...uses];

  const named: number[] = [];
  const suspects: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (!STACK_FIELDS.has(tokens[index])) continue;
    const evidence = weighField(program, variables, index, escapes.length > 0);
    if (evidence) (evidence === 'named' ? named : suspects).push(index);
  }

  const use = (evidence: StackUse['evidence'], found: Escape | undefined) =>
    found && { what: found.what, code: program.unitAt(found.index).code, evidence };
  const field = ([index]: number[], verb: string) =>
    index === undefined ? undefined : { index, what: `${verb} the PCB's \`${tokens[index]}\`` };
  const overwrite = uses.find(({ overwrites }) => overwrites);
  const states = [...named, ...suspects].filter((index) => tokens[index] === 'sn');
  return {
    stackUse:
      use('named', field(named, 'touches')) ??
      use('likely', overwrite ?? field(suspects, 'may touch')) ??
      use('possible', escapes[0]),
    isOpaque: escapes.length > 0 || suspects.length > 0,
    onlyReadsState: states.length > 0 && !maySet(program, states),
  };
}

/** Another struct may have a member of the same name, but once the PCB is out of sight any such name may be its own. */
function weighField(program: CProgram, variables: PcbVariables, index: number, hasEscaped: boolean) {
  const { tokens, partners } = program;
  const field = tokens[index];
  if (!program.isMember(index)) {
    if (field === 'ss') return variables.hasMethods && tokens[index + 1] === '[' ? 'likely' : undefined;
    if (program.unitAt(index).kind === 'extension') return 'named';
    return hasEscaped ? 'likely' : undefined;
  }
  let owner = index - 2;
  let isPlain = true;
  for (; tokens[owner] === ')' || (tokens[owner] === ']' && partners[owner] >= 0); owner--) {
    if (tokens[owner] === ']') owner = partners[owner];
    else isPlain &&= !program.isCalled(partners[owner] - 1);
  }
  if (isPlain && (variables.indirectionAt(owner) !== undefined || /pcb/i.test(tokens[owner]))) return 'named';
  const isOtherVariable = isPlain && isCWord(tokens[owner]) && !program.mayBeReplaced(owner);
  return hasEscaped || field === 'ssx' || !isOtherVariable ? 'likely' : undefined;
}

/** Whether any of the fields may be assigned, directly or as the whole of a macro. */
function maySet(program: CProgram, fields: readonly number[]): boolean {
  const { tokens } = program;
  const macros = new Set<string | undefined>();
  for (const index of fields) {
    let after = index + 1;
    while (tokens[after] === ')') after++;
    const isMacroArgument = program.macros.has(tokens[program.parents[index] - 1]) && !program.isMember(index);
    if (tokens[after] === '=' || isMacroArgument) return true;
    const { high, name } = program.unitAt(index);
    if (after === high) macros.add(name);
  }
  return tokens.some((token, index) => tokens[index + 1] === '=' && macros.has(token));
}
