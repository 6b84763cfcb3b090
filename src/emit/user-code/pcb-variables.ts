import type { Grammar } from '../../grammar/grammar.js';
import { renamed } from '../../grammar/macro-names.js';
import { isCWord } from '../../syntax/c-tokenizer.js';
import { type CFunction, type CProgram, NOWHERE, type Unit } from './c-program.js';

/** A place where the PCB is lost from sight. `what` follows "the grammar's C code". */
export interface Escape {
  readonly index: number;
  readonly what: string;
}

const QUALIFIERS = new Set(['const', 'volatile', 'restrict', '__restrict', 'struct', 'static', 'extern', 'register']);

/**
 * The names that stand for a PCB or lead to one, each with its indirection: how many `*` or `[]` it takes to get there.
 * A name that a function or a procedure declares counts in all of that routine, and in every macro.
 */
export class PcbVariables {
  /** Where the PCB's type or macros are used in a way that these names do not account for. */
  readonly escapes: Escape[] = [];
  /** The tokens that declare a name, or define `PCB` by it, and so do not use it. */
  readonly declarators = new Set<number>();
  /** Some class has the PCB's fields as its own, and methods that can name them bare. */
  hasMethods = false;
  private readonly global = new Map<string, number>();
  private readonly anywhere = new Map<string, number>();
  private readonly local = new Map<CFunction | Unit, Map<string, number>>();
  private readonly parameters = new Map<CFunction, Set<number>>();
  private readonly types: ReadonlySet<string>;

  constructor(
    private readonly program: CProgram,
    { syntax, settings: { parserName } }: Grammar,
  ) {
    const [pcb, pointer, declaration, type] = ['PCB', 'PCB_POINTER', 'PCB_DECL', 'PCB_TYPE'].map((macro) =>
      renamed(syntax, macro),
    );
    this.types = new Set([`${parserName}_pcb_type`, `${parserName}_pcb_struct`, type]);
    for (const name of [pcb, `${parserName}_pcb`]) this.add(name, 0);
    for (const name of [pointer, declaration, 'pcb_pointer']) this.add(name, 1);
    const { tokens } = program;
    for (let index = 0; index < tokens.length; index++) {
      if (this.types.has(tokens[index])) this.readType(index);
      else if (tokens[index] === declaration) this.declare(index, 1);
    }
    for (const unit of program.units) {
      if (unit.name === pcb || unit.name === pointer) this.readMacro(unit, unit.name === pcb ? 0 : 1);
      else if (unit.name === type || unit.name === declaration) this.lose(unit.low, `defines its own \`${unit.name}\``);
      else if (unit.kind === 'extension') this.readExtension(unit);
    }
  }

  /** Undefined unless the token is one of the names. */
  indirectionAt(index: number): number | undefined {
    const { program } = this;
    const name = program.tokens[index];
    if (!this.anywhere.has(name) || program.isMember(index)) return undefined;
    if (program.unitAt(index).kind === 'macro') return this.anywhere.get(name);
    const routine = this.routineAt(index);
    return (routine && this.local.get(routine)?.get(name)) ?? this.global.get(name);
  }

  takesPcb(definition: CFunction, position: number): boolean {
    return this.parameters.get(definition)?.has(position) ?? false;
  }

  /** Whether the tokens up to `last` are a PCB pointer's name and `=`, so that what follows stays in sight. */
  isAssignedAfter(last: number): boolean {
    const { tokens } = this.program;
    const isWhole = tokens[last - 2] !== '*' || this.declarators.has(last - 1);
    return tokens[last] === '=' && isWhole && (this.indirectionAt(last - 1) ?? 0) > 0;
  }

  private readType(index: number): void {
    const { tokens, parents } = this.program;
    let before = index - 1;
    while (QUALIFIERS.has(tokens[before])) before--;
    const { name } = this.readPointers(index + 1);
    const parent = parents[index];
    if (/^(?:public|protected|private|virtual|:)$/.test(tokens[before]) || tokens[name] === '{') {
      this.hasMethods = true;
      this.lose(index, 'derives a class from the PCB, or puts the PCB in one');
    } else if (tokens[before] === 'typedef') this.lose(index, "gives the PCB's type another name");
    else if (isCWord(tokens[name])) {
      if (this.isRecord(parent)) this.lose(index, 'keeps a PCB, or its address, inside another type');
      this.readDeclarators(index + 1);
    } else if (!this.isHarmlessType(before, name, parent)) this.lose(index, "uses the PCB's type in an expression");
  }

  /** A type with no name after it: a size, a prototype's parameter, or new memory for one of the names. */
  private isHarmlessType(before: number, after: number, parent: number): boolean {
    const { tokens, parents } = this.program;
    if (tokens[before] === 'new') return this.isAssignedAfter(before - 1);
    if (tokens[parent] !== '(' || (tokens[after] !== ')' && tokens[after] !== ',')) return false;
    const isPrototype = parents[parent] === NOWHERE && this.program.unitAt(parent).kind === 'embedded';
    return (
      tokens[parent - 1] === 'sizeof' ||
      this.isAssignedAfter(parent - 1) ||
      (isPrototype && this.program.isCalled(parent - 1))
    );
  }

  private isRecord(brace: number): boolean {
    const { tokens } = this.program;
    if (tokens[brace] !== '{') return false;
    const isNamedRecord = tokens
      .slice(Math.max(0, brace - 2), brace)
      .some((word) => /^(?:struct|union|class)$/.test(word));
    return isNamedRecord || this.routineAt(brace) === undefined;
  }

  private readPointers(from: number): { name: number; stars: number } {
    const { tokens } = this.program;
    let name = from;
    let stars = 0;
    for (; tokens[name] === '*' || tokens[name] === '&' || QUALIFIERS.has(tokens[name]); name++) {
      if (tokens[name] === '*') stars++;
    }
    return { name, stars };
  }

  private readDeclarators(from: number): void {
    const { tokens, partners, parents } = this.program;
    const isParameter = tokens[parents[from]] === '(' && tokens[parents[from] - 1] !== 'for';
    for (let at = from; ; at++) {
      const { name, stars } = this.readPointers(at);
      const isMacro = this.program.mayBeReplaced(name) && !this.global.has(tokens[name]);
      if (!isCWord(tokens[name]) || isMacro || tokens[name + 1] === '(' || isCWord(tokens[name + 1])) {
        this.lose(from, 'gets a PCB from a function or a macro');
        return;
      }
      let arrays = 0;
      for (at = name + 1; tokens[at] === '[' && partners[at] > at; at = partners[at] + 1) arrays++;
      this.declare(name, stars + arrays);
      if (isParameter) return;
      while (!',;)}'.includes(tokens[at]) && !this.types.has(tokens[at - 1] === 'new' ? '' : tokens[at])) {
        at = Math.max(at, partners[at]) + 1;
      }
      if (tokens[at] !== ',') return;
    }
  }

  private declare(index: number, indirection: number): void {
    const { tokens, parents, partners, positions } = this.program;
    const definition = this.program.functionAt(index);
    const routine = this.routineAt(index);
    this.declarators.add(index);
    if (definition && parents[index] === definition.low + 1) {
      this.parameters.set(definition, (this.parameters.get(definition) ?? new Set<number>()).add(positions[index]));
    }
    const inPrototype = !routine && tokens[parents[index]] === '(' && tokens[partners[parents[index]] + 1] === ';';
    if (inPrototype) return;
    // `NAME_pcb` is the user's to declare when `declare pcb` is off.
    if (!routine && tokens[index].endsWith('_pcb')) this.global.delete(tokens[index]);
    if (routine && !this.local.has(routine)) this.local.set(routine, new Map());
    this.add(tokens[index], indirection, routine && this.local.get(routine));
  }

  /** `PCB` may be defined as a name under stars and subscripts. */
  private readMacro({ low, high, name }: Unit, indirection: number): void {
    const { tokens, partners } = this.program;
    const words: number[] = [];
    let steps = indirection;
    for (let at = low; at < high; at++) {
      if (tokens[at] === '*' || tokens[at] === '[') steps++;
      else if (tokens[at] === '&') steps--;
      else if (this.program.isCalled(at)) words.push(at, at);
      else if (tokens[at] !== '(' && tokens[at] !== ')') words.push(at);
      if (tokens[at] === '[') at = Math.max(at, partners[at]);
    }
    if (words.length !== 1 || this.program.mayBeReplaced(words[0])) {
      this.lose(low, `defines \`${name}\` as more than a variable or an array's element`);
      return;
    }
    this.declarators.add(words[0]);
    this.add(tokens[words[0]], steps);
  }

  private readExtension({ low, high }: Unit): void {
    const { tokens, parents } = this.program;
    for (let at = low; at < high; at++) {
      if (parents[at] !== NOWHERE || !this.program.isCalled(at) || tokens[at + 2] === '*') continue;
      this.hasMethods = true;
      this.lose(at, `gives the PCB the method \`${tokens[at]}\``);
    }
  }

  private routineAt(index: number): CFunction | Unit | undefined {
    const unit = this.program.unitAt(index);
    return unit.kind === 'procedure' ? unit : this.program.functionAt(index);
  }

  /** Of two declarations the less indirect counts, since less may be done with a PCB than with its address. */
  private add(name: string, indirection: number, scope = this.global): void {
    for (const names of [scope, this.anywhere]) names.set(name, Math.min(indirection, names.get(name) ?? indirection));
  }

  private lose(index: number, what: string): void {
    this.escapes.push({ index, what });
  }
}
