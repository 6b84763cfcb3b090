import { discardedTokens } from '../../grammar/checks/check-yacc.js';
import type { Procedure } from '../../syntax/syntax-file.js';
import { cComment, declare, indent } from '../c-text.js';
import type { CodeWriter } from '../code-writer.js';
import type { ParserPlan } from '../parser-plan.js';
import type { ValueType } from '../value-types.js';

interface Discard {
  readonly name: string;
  readonly code: Pick<Procedure, 'text' | 'span'>;
  readonly type: ValueType | undefined;
  readonly tokens: number[];
}

/** A `discard` statement becomes one function for each type among its tokens. */
function findDiscards({ grammar, types }: ParserPlan): Discard[] {
  const discards = new Map<string, Discard>();
  for (const [token, code] of discardedTokens(grammar)) {
    const type = types.ofToken(token);
    const key = `${code.span.start} ${type?.number}`;
    if (!discards.get(key)?.tokens.push(token))
      discards.set(key, { name: `ag_discard_${discards.size + 1}`, code, type, tokens: [token] });
  }
  return [...discards.values()];
}

export function writeDiscards(writer: CodeWriter, plan: ParserPlan): void {
  for (const { name, code, type, tokens } of findDiscards(plan)) {
    const value = type ? `, ${declare(plan.types.spell(type), 'RULE_VALUE')}` : '';
    writer.write(
      cComment(`discard {${tokens.map((token) => plan.grammar.tokens[token].display).join(', ')}}`),
      `static void ${name}(PCB_DECL${value})`,
      '{',
      ...(plan.features.hasLocals ? ['  PROCEDURE_LOCALS'] : []),
      `  (void) PCB_POINTER;${type ? ' (void) RULE_VALUE;' : ''}`,
    );
    writer.writeUserCode(code, '  do {', '} while (0);');
    writer.write('}', '');
  }
}

export function discardCases(plan: ParserPlan): string[] {
  return findDiscards(plan).flatMap(({ name, type, tokens }) => [
    ...tokens.map((token) => `case ${token}:`),
    ...indent([`${name}(PCB_POINTER${type ? `, ${plan.types.read(type, '(*ag_slot)')}` : ''});`, 'break;']),
  ]);
}
