import type { Span } from '../diagnostics/source.js';
import type { Draft, DraftElement, DraftRule, DraftToken } from './draft.js';

export type Alternative = Omit<DraftRule, 'lefts'>;
type Origin = DraftRule['origin'];

const LONGEST_DISPLAY = 120;

function spell({ token, definedName }: DraftElement): string {
  return definedName ?? shorten(token.display);
}

function shorten(text: string): string {
  return text.length > LONGEST_DISPLAY ? `${text.slice(0, LONGEST_DISPLAY)} …` : text;
}

function spellOperand(element: DraftElement): string {
  const text = spell(element);
  const isCompound = element.token.name === undefined && / \+ |\?$|\.\.\.$/.test(text) && !/^[{[]/.test(text);
  return isCompound && element.definedName === undefined ? `(${text})` : text;
}

export function spellAlternatives(alternatives: readonly Alternative[], optional: boolean): string {
  const full = alternatives.map(({ elements }) => elements.map(spell).join(', ')).join(' | ');
  const text = shorten(full);
  return optional ? `[${text}]` : `{${text}}`;
}

export function impliedRule(elements: readonly DraftElement[], span: Span, origin: Origin = 'implied'): Alternative {
  return { elements, procedure: undefined, parameters: [], origin, span };
}

function identityOf(alternatives: readonly Alternative[]): string {
  const describe = ({ elements, procedure, level }: Alternative) =>
    `${elements.map(({ token }) => token.id).join()}${level ? `%${level.definedName ?? level.token.id}` : ''}${procedure ? `=${procedure.number}` : ''}`;
  return alternatives.map(describe).join('|');
}

/** The type that the first elements share, if they do and no procedure interferes. */
function typeOf(alternatives: readonly Alternative[]): string {
  const types = new Set(alternatives.flatMap(({ elements }) => elements[0]?.token.type ?? []));
  return types.size === 1 && alternatives.every(({ procedure }) => !procedure) ? [...types][0] : 'void';
}

/** A token with the given rules, apart from any other that has the same. */
export function freshToken(
  draft: Draft,
  alternatives: readonly Alternative[],
  display: string,
  span: Span,
): DraftToken {
  const token = draft.addToken('virtual', display, typeOf(alternatives), span);
  for (const alternative of alternatives) draft.add({ lefts: [token], ...alternative });
  return token;
}

function anonymousToken(draft: Draft, alternatives: readonly Alternative[], display: string, span: Span): DraftToken {
  return draft.intern(`choice ${identityOf(alternatives)}`, () => freshToken(draft, alternatives, display, span));
}

/** `{ r1 | r2 }`, or `[ r1 | r2 ]` if optional. */
export function choiceOf(
  draft: Draft,
  alternatives: readonly Alternative[],
  optional: boolean,
  span: Span,
): DraftToken {
  const all = optional ? [impliedRule([], span), ...alternatives] : alternatives;
  return anonymousToken(draft, all, spellAlternatives(alternatives, optional), span);
}

/** `x?` */
export function optionOf(draft: Draft, element: DraftElement, span: Span): DraftToken {
  const alternatives = [impliedRule([], span), impliedRule([element], span)];
  return anonymousToken(draft, alternatives, `${spellOperand(element)}?`, span);
}

/** `x...` */
export function runOf(draft: Draft, element: DraftElement, span: Span, origin: Origin = 'implied'): DraftToken {
  return draft.intern(`run ${element.token.id}`, () => {
    const token = draft.addToken('virtual', `${spellOperand(element)}...`, 'void', span);
    draft.addRule(token, [element], origin, span);
    draft.addRule(token, [token, element], origin, span);
    return token;
  });
}

/** `x?...` */
export function optionalRunOf(draft: Draft, element: DraftElement, span: Span, origin: Origin = 'implied'): DraftToken {
  const run = { token: runOf(draft, element, span, origin), span };
  const alternatives = [impliedRule([], span, origin), impliedRule([run], span, origin)];
  return anonymousToken(draft, alternatives, `${spellOperand(element)}?...`, span);
}

/** `[ r1 | r2 ]...`, which is `{ r1 | r2 }?...` under the name that its author gave it. */
export function bracketRunOf(draft: Draft, element: DraftElement, span: Span): DraftToken {
  const token = optionalRunOf(draft, element, span);
  if (token.span === span) token.display = token.display.replace(/^\{(.*)\}\?\.\.\.$/s, '[$1]...');
  return token;
}

/** `{ r1 | r2 }/...`: one token for the sequences that end in each alternative. */
export function alternationOf(draft: Draft, alternatives: readonly Alternative[], span: Span): DraftToken {
  return draft.intern(`alternation ${identityOf(alternatives)}`, () => {
    const display = `${spellAlternatives(alternatives, false)}/...`;
    const parts = alternatives.map((alternative) => choiceOf(draft, [alternative], false, alternative.span));
    const endings = parts.map((part) =>
      draft.addToken('virtual', `${display} ending in ${part.display}`, 'void', span),
    );
    const token = draft.addToken('virtual', display, 'void', span);
    endings.forEach((ending, index) => {
      draft.addRule(ending, [parts[index]], 'implied', span);
      for (const other of endings) if (other !== ending) draft.addRule(ending, [other, parts[index]], 'implied', span);
    });
    for (const ending of endings) draft.addRule(token, [ending], 'implied', span);
    return token;
  });
}
