import type { Grammar } from '../../grammar/grammar.js';
import { renamed } from '../../grammar/macro-names.js';
import { isCWord } from '../../syntax/c-tokenizer.js';
import type { CFunction, CProgram, Unit } from './c-program.js';
import type { Escape, PcbVariables } from './pcb-variables.js';

export const STACK_FIELDS: ReadonlySet<string> = new Set(['sn', 'ssx', 'ss']);
/** Every engine keeps these as the manual describes them. */
const KEPT_FIELDS =
  'exit_flag line column error_message input_code input_value input_context pointer la_ptr end token_number ' +
  'reduction_token error_frame_token error_frame_ssx ag_error_count cs';
const OWN_FUNCTIONS = 'run value release change_reduction reduction_choices expected read_counts write_counts';
const TESTS = new Set(['==', '!=', '&&', '||']);

export interface PcbUse extends Escape {
  /** It sets `sn` and `ssx` for certain, if it runs during a parse. */
  readonly overwrites?: boolean;
}

/** The tokens from `first` to `last`: a PCB's name with the stars, subscripts and parentheses around it. */
interface Operand {
  readonly first: number;
  readonly last: number;
  readonly indirection: number;
}

/** Judges each use of a PCB. Only those that are known to leave the parser's stack alone are harmless. */
export class PcbUses {
  private readonly fields = new Set(KEPT_FIELDS.split(' '));
  private readonly harmlessCallees: ReadonlySet<string>;
  /** The functions and procedures that call the parser. */
  private readonly drivers = new Set<CFunction | Unit>();
  private readonly init: string;

  constructor(
    private readonly program: CProgram,
    private readonly variables: PcbVariables,
    private readonly running: ReadonlySet<CFunction>,
    { syntax, settings: { parserName } }: Grammar,
  ) {
    this.init = `init_${parserName}`;
    this.harmlessCallees = new Set([
      ...[parserName, this.init, 'free', 'assert'],
      ...OWN_FUNCTIONS.split(' ').map((suffix) => `${parserName}_${suffix}`),
      ...['PCONTEXT', 'PRULE_CONTEXT', 'PERROR_CONTEXT'].map((macro) => renamed(syntax, macro)),
    ]);
    for (const { kind, low, high } of program.units) {
      for (let index = low; index < high; index++) {
        const token = program.tokens[index];
        if (kind === 'extension') this.fields.add(token);
        if (token === parserName && program.isCalled(index))
          this.drivers.add(program.functionAt(index) ?? program.unitAt(index));
      }
    }
  }

  /** The uses that are not known to be harmless, but for those that name a stack field outright. */
  findUnsafe(): PcbUse[] {
    const { tokens } = this.program;
    const uses: PcbUse[] = [];
    for (let index = 0; index < tokens.length; index++) {
      if (tokens[index] === this.init && this.mayInterrupt(index)) {
        uses.push({ index, what: `may call \`${this.init}\` during a parse`, overwrites: true });
      }
      const indirection = this.variables.indirectionAt(index);
      if (indirection === undefined || this.variables.declarators.has(index)) continue;
      const use = this.judge(this.widen({ first: index, last: index, indirection }));
      if (use) uses.push({ ...use, index });
    }
    return uses;
  }

  /** Whether clearing a PCB here may cut into a parse, and not be the start of a new one. */
  private mayInterrupt(index: number): boolean {
    const definition = this.program.functionAt(index);
    if (definition) return this.running.has(definition) && !this.drivers.has(definition);
    const unit = this.program.unitAt(index);
    return unit.kind === 'embedded' ? !this.program.isBalanced : !this.drivers.has(unit);
  }

  private widen({ first, last, indirection }: Operand): Operand {
    const { tokens, partners } = this.program;
    for (;;) {
      const [before, after] = [tokens[first - 1], tokens[last + 1]];
      if (after === '.' || after === '->') break;
      if (after === '[' && partners[last + 1] > last) {
        last = partners[last + 1];
        indirection--;
      } else if (before === '*' || before === '&') {
        first--;
        indirection += before === '&' ? 1 : -1;
      } else if (before === '(' && after === ')' && !this.mayBeArguments(first - 1)) {
        first--;
        last++;
      } else break;
    }
    return { first, last, indirection };
  }

  private mayBeArguments(open: number): boolean {
    const { tokens } = this.program;
    if (tokens[open - 1] === 'if' || tokens[open - 1] === 'while' || this.program.isCalled(open - 1)) return true;
    const isMemberNext = /^(?:\.|->)$/.test(tokens[this.program.partners[open] + 1]);
    // After a cast or a condition, `(PCB).line` is common, and a call through a pointer that gives a struct is not.
    return tokens[open - 1] === ']' || (!isMemberNext && (tokens[open - 1] === ')' || tokens[open - 1] === '>'));
  }

  private judge(operand: Operand): Omit<PcbUse, 'index'> | undefined {
    const { tokens, parents } = this.program;
    const { first, last, indirection } = operand;
    const [before, after] = [tokens[first - 1], tokens[last + 1]];
    if (after === '.' || after === '->') return this.judgeField(last + 2);
    if (before === 'sizeof' || (before === ')' && tokens[first - 2] === 'void' && after === ';')) return undefined;
    if (indirection > 0 && this.isHarmlessPointer(operand)) return undefined;
    if (after === '=' && indirection <= 0) return { what: 'assigns a whole PCB', overwrites: true };
    const open = parents[first];
    const isArgument = tokens[open] === '(' && (before === '(' || before === ',') && (after === ')' || after === ',');
    if (isArgument && this.isHarmlessArgument(open - 1, first)) return undefined;
    const subject = indirection > 0 ? "the PCB's address" : 'a whole PCB';
    if (isArgument && this.program.isCalled(open - 1)) return { what: `passes ${subject} to \`${tokens[open - 1]}\`` };
    return { what: indirection > 0 ? `hands on ${subject}` : `copies ${subject}, or gives it another name` };
  }

  private judgeField(index: number): Omit<PcbUse, 'index'> | undefined {
    const field = this.program.tokens[index];
    if (!isCWord(field) || this.program.mayBeReplaced(index)) return { what: "names a PCB's field through a macro" };
    return this.fields.has(field) || STACK_FIELDS.has(field) ? undefined : { what: `touches the PCB's \`${field}\`` };
  }

  /** It is set, tested, freed, or kept under another name that is followed too. */
  private isHarmlessPointer({ first, last }: Operand): boolean {
    const { tokens } = this.program;
    const [before, after] = [tokens[first - 1], tokens[last + 1]];
    const endsStatement = after === ';' || (after === ',' && this.variables.declarators.has(first - 2));
    if (after === '=') return before === ';' || before === '{' || before === '}' || before === ')' || before === '#';
    if (before === '!' || before === 'delete' || TESTS.has(before) || TESTS.has(after) || after === '?') return true;
    if (before === '(' && after === ')') return tokens[first - 2] === 'if' || tokens[first - 2] === 'while';
    return endsStatement && this.variables.isAssignedAfter(first - 1) && this.startsStatement(first - 2);
  }

  /** Otherwise the assignment's own value may go elsewhere. */
  private startsStatement(name: number): boolean {
    const { tokens } = this.program;
    if (this.variables.declarators.has(name)) return true;
    const { kind, low } = this.program.unitAt(name);
    return (kind === 'embedded' || name > low) && ';{}#'.includes(tokens[name - 1]);
  }

  private isHarmlessArgument(callee: number, argument: number): boolean {
    const { program } = this;
    const name = program.tokens[callee];
    if (program.isMember(callee) || program.mayBeReplaced(callee)) return false;
    if (name === 'memset') return !this.mayInterrupt(callee);
    const takesPcb = (definition: CFunction) => this.variables.takesPcb(definition, program.positions[argument]);
    return program.functionsByName.get(name)?.every(takesPcb) ?? this.harmlessCallees.has(name);
  }
}
