import { CTokenizer } from '../../syntax/c-tokenizer.js';
import { applyEdits, type Edit } from '../c-code.js';
import { findLevel, outerReturns, outerUses } from '../c-scopes.js';
import type { Reference } from '../find-references.js';
import type { ImportPlan } from '../plan-import.js';
import type { Action } from '../symbol-types.js';
import { memberOf } from './interface.js';

/** The action's code with each reference as `spell` gives it, and with what else must change in a procedure. */
export function translateAction(plan: ImportPlan, action: Action, spell: (reference: Reference) => string): string {
  const edits: Edit[] = action.references.map((reference) => ({ ...reference, text: spell(reference) }));
  const { text } = action;
  const referenced = new Uint8Array(text.length);
  for (const { start, end } of action.references) referenced.fill(1, start, end);
  const tokens: Edit[] = [];
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    const { kind, start, end, spelling } = reader;
    if (kind !== 'comment' && kind !== 'directive')
      tokens.push({ start, end, text: referenced[start] ? '$' : spelling });
  }
  const spellings = tokens.map((token) => token.text);
  for (const parameter of plan.parseParameters.filter(({ mayChange }) => mayChange)) {
    const member = `${plan.names.macro('PCB')}.${memberOf(parameter)}`;
    for (const index of outerUses(spellings, parameter.name)) edits.push({ ...tokens[index], text: member });
  }
  for (const index of outerReturns(spellings)) {
    const { start, end } = tokens[index];
    const close = tokens[findLevel(spellings, index, ';')]?.start ?? text.length;
    edits.push({ start, end: text[end] === ' ' ? end + 1 : end, text: 'YYRETURN(' });
    edits.push({ start: close, end: close, text: ')' });
  }
  return applyEdits(text, edits);
}

/** What code of the form `variable = expression;` assigns, if it does nothing else and has no use for the variable. */
export function soleAssignment(code: string, variable: string, isRisky: (word: string) => boolean): string | undefined {
  const reader = new CTokenizer(code);
  const nextIs = (spelling: string) => reader.next() !== 'end' && reader.spelling === spelling;
  if (!nextIs(variable) || !nextIs('=')) return undefined;
  const start = reader.end;
  for (let depth = 0; reader.next() !== 'end'; ) {
    const { kind, spelling } = reader;
    if (spelling === ';') {
      const expression = code.slice(start, reader.start).trim();
      return reader.next() === 'end' ? expression : undefined;
    }
    if (spelling === '(' || spelling === '[') depth++;
    if (spelling === ')' || spelling === ']') depth--;
    const isOdd = kind === 'directive' || kind === 'comment' || spelling === '{' || (spelling === ',' && depth === 0);
    if (isOdd || spelling === variable || isRisky(spelling)) break;
  }
  return undefined;
}
