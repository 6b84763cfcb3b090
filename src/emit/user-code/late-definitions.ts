import { conditionalRole, type Directive } from '../../syntax/c-directives.js';
import type { CCode } from '../../syntax/syntax-file.js';
import type { CProgram } from './c-program.js';

export interface LateDirective extends Directive {
  readonly code: CCode;
  /** How many conditionals are open after it. */
  readonly depth: number;
}

/**
 * How embedded C after the prologue defines one of our macros, without undefining ours first.
 * - `always`: outside any conditional, so ours is not needed.
 * - `sometimes`: under a condition. Ours comes first, and gives way where the user's is compiled.
 * - `if undefined`: the same, but a condition asks whether the macro is defined, so ours must wait until after it.
 */
export type LateDefinition = 'always' | 'sometimes' | 'if undefined';

export function readLateDirectives(program: CProgram, embeddedC: readonly CCode[]): LateDirective[] {
  let depth = 0;
  return embeddedC.flatMap((code) =>
    (program.directives.get(code) ?? []).map((directive) => {
      const role = conditionalRole(directive.name);
      if (role === 'open') depth++;
      else if (role === 'close' && depth > 0) depth--;
      return { ...directive, code, depth };
    }),
  );
}

export function lateDefinitionOf(directives: readonly LateDirective[], macro: string): LateDefinition | undefined {
  const first = directives.find(
    ({ name, operands }) => (name === 'define' || name === 'undef') && operands[0] === macro,
  );
  if (first?.name !== 'define') return undefined;
  if (first.depth === 0) return 'always';
  const isTested = directives.some(({ name, operands }) => conditionalRole(name) && operands.includes(macro));
  return isTested ? 'if undefined' : 'sometimes';
}
