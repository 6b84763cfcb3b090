import { textOf } from '../diagnostics/source.js';
import type { Expression } from '../syntax/syntax-file.js';
import type { Names } from './collect-names.js';
import type { DraftToken, Mention } from './draft.js';
import type { Grammar } from './grammar.js';

/** For each alias, the tokens whose rules write out its right side. */
export type Aliases = ReadonlyMap<string, ReadonlySet<DraftToken>>;

const QUOTED_OR_SPACING = /('(?:\\.|[^\\'])*')|\/\*.*?\*\/|[\s()]+/gs;

/** An alias is a name for a set that some rule also writes out, in the same words. */
export function findAliases({ definitions }: Names, mentions: readonly Mention[]): Aliases {
  const writers = new Map<string | undefined, Set<DraftToken>>();
  for (const { expression, owner } of mentions) {
    const wording = wordingOf(expression);
    if (wording !== undefined && owner) writers.set(wording, (writers.get(wording) ?? new Set()).add(owner));
  }
  const aliases = new Map<string, Set<DraftToken>>();
  for (const [name, { expression }] of definitions) {
    const owners = writers.get(wordingOf(expression));
    if (owners) aliases.set(name, owners);
  }
  return aliases;
}

/** Those that some rule spells. */
export function aliasesOf({ rules }: Grammar): string[] {
  return [...new Set(rules.flatMap(({ elements }) => elements.flatMap(({ alias }) => alias ?? [])))];
}

/** The words of a set that is written out, without their spacing. Undefined for a name, or for what is no set. */
export function wordingOf(expression: Expression): string | undefined {
  const inner = (operand: Expression) => (operand.kind === 'name' ? operand.name : wordingOf(operand));
  switch (expression.kind) {
    case 'character':
    case 'range':
      return textOf(expression.span).replace(QUOTED_OR_SPACING, '$1');
    case 'complement':
      return `~${inner(expression.operand)}`;
    case 'combination':
      return `(${inner(expression.first)}${expression.rest.map(({ operator, operand }) => operator + inner(operand)).join('')})`;
    default:
      return undefined;
  }
}
