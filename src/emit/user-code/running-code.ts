import type { Interval } from '../../grammar/character-set.js';
import type { CFunction, CProgram } from './c-program.js';

const STANDARD_HEADER =
  /^<(?:assert|ctype|errno|float|inttypes|limits|math|setjmp|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time)\.h>$/;
/** Standard functions that parsers often call, none of which calls back. */
const STANDARD_FUNCTION = new RegExp(
  '^(?:(?:f|s|sn)?printf|f?put[sc]|putchar|f?getc|getchar|fflush|fwrite|(?:m|c|re)alloc|free|mem(?:cpy|move|set|cmp|chr)' +
    '|str(?:len|n?cpy|n?cmp|n?cat|r?chr|dup|tod|tou?ll?)|ato[ifl]|to(?:upper|lower)|is(?:alpha|alnum|x?digit|space|upper|lower)' +
    '|f?abs|pow|sqrt|fmod|floor|ceil|exp|log|sin|cos|tan|ldexp|assert)$',
);

/**
 * The functions that may run during a parse: those that a procedure, a macro, a `destructor` statement or an
 * initializer names, and those that they name in turn.
 */
export function findRunningFunctions(program: CProgram, destructors: readonly string[]): Set<CFunction> {
  const { tokens, parents, functions, functionsByName } = program;
  const running = new Set<CFunction>();
  const reach = (name: string) => {
    const definitions = functionsByName.get(name);
    if (definitions && !running.has(definitions[0])) for (const each of definitions) running.add(each);
  };
  destructors.forEach(reach);
  let next = 0;
  for (const { kind, low, high } of program.units) {
    for (let index = low; index < high; index++) {
      if (index === functions[next]?.low) index = functions[next++].high;
      else if (kind !== 'embedded' || parents[index] >= 0 || !program.isCalled(index)) reach(tokens[index]);
    }
  }
  for (const { low, high } of running) for (let index = low; index < high; index++) reach(tokens[index]);
  return running;
}

/** Those functions, with every procedure and macro. */
export function runningCode({ units }: CProgram, running: ReadonlySet<CFunction>): Interval[] {
  return [...running, ...units.filter(({ kind }) => kind !== 'embedded')];
}

/** Whether a header that is not a standard one may define things unseen. */
export function includesOwnHeader({ includes }: CProgram): boolean {
  return includes.some((header) => !STANDARD_HEADER.test(header) && !/^<\w+>$/.test(header));
}

/** Whether code from another file may run during a parse: a function that is not defined here, or a header's macro. */
export function callsOutside(program: CProgram, running: ReadonlySet<CFunction>, destructors: readonly string[]) {
  const { tokens, macros, includes, functionsByName: defined } = program;
  const isOutside = (name: string) => !defined.has(name) && !macros.has(name) && !STANDARD_FUNCTION.test(name);
  const callsOut = ({ low, high }: Interval) => {
    for (let index = low; index < high; index++) {
      if (tokens[index] === 'new' || tokens[index] === 'delete') return true;
      if (tokens[index + 1] !== '(') continue;
      if (program.isCalled(index) && (program.isMember(index) || isOutside(tokens[index]))) return true;
      if (tokens[index] === ']' || (tokens[index] === ')' && !isCastOrCondition(program, index))) return true;
    }
    return false;
  };
  return (
    includes.some((header) => !STANDARD_HEADER.test(header)) ||
    destructors.some(isOutside) ||
    runningCode(program, running).some(callsOut)
  );
}

/** Any other closing parenthesis before an opening one may end a pointer to a function. */
function isCastOrCondition({ tokens, partners }: CProgram, close: number): boolean {
  return (
    /^(?:\*|void|char|short|int|long|unsigned|float|double|size_t)$/.test(tokens[close - 1]) ||
    /^(?:if|while|for)$/.test(tokens[partners[close] - 1])
  );
}
