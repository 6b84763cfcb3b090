import { CTokenizer } from '../../syntax/c-tokenizer.js';
import { applyEdits, type Edit } from '../c-code.js';
import type { Reference } from '../find-references.js';
import type { ImportPlan } from '../plan-import.js';
import type { Action } from '../symbol-types.js';
import { memberOf } from './interface.js';

/** The action's code with each reference as `spell` gives it, and with what else must change in a procedure. */
export function translateAction(plan: ImportPlan, action: Action, spell: (reference: Reference) => string): string {
  const edits: Edit[] = action.references.map((reference) => ({ ...reference, text: spell(reference) }));
  const changed = plan.parseParameters.filter(({ isChanged }) => isChanged);
  const { text } = action;
  const referenced = new Uint8Array(text.length);
  for (const { start, end } of action.references) referenced.fill(1, start, end);
  let isReturning = false;
  let previous = '';
  for (const reader = new CTokenizer(text); reader.next() !== 'end'; ) {
    const { kind, start, end, spelling } = reader;
    if (kind === 'comment') continue;
    const parameter = previous !== '.' && previous !== '->' && changed.find(({ name }) => name === spelling);
    previous = spelling;
    if (referenced[start]) continue;
    if (parameter) edits.push({ start, end, text: `${plan.names.macro('PCB')}.${memberOf(parameter)}` });
    else if (spelling === 'return') {
      edits.push({ start, end: text[end] === ' ' ? end + 1 : end, text: 'YYRETURN(' });
      isReturning = true;
    } else if (spelling === ';' && isReturning) {
      edits.push({ start, end: start, text: ')' });
      isReturning = false;
    }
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
