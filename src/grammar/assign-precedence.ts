import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { textOf } from '../diagnostics/source.js';
import type { TokenList } from './apply-attributes.js';
import type { Draft, DraftElement, DraftToken } from './draft.js';
import type { Precedence } from './grammar.js';

/** Gives levels to the listed tokens, and to each rule that of its `%prec`, or else of its last element that has one. */
export function assignPrecedence(
  draft: Draft,
  lists: readonly TokenList[],
  { isScanned, asYacc }: { isScanned: boolean; asYacc: boolean },
  diagnostics: Diagnostic[],
): void {
  const listed: { entry: DraftElement; precedence: Precedence }[] = [];
  let level = 0;
  for (const { kind, entries, span } of lists) {
    if (kind !== 'left' && kind !== 'right' && kind !== 'nonassoc' && kind !== 'precedence') continue;
    const precedence: Precedence = { level: ++level, associativity: kind, span };
    for (const entry of entries) listed.push({ entry, precedence });
  }

  // A defined name yields its characters to any other entry, so that `unary minus = '-'` leaves '-' alone.
  const byName = listed.filter(({ entry }) => entry.definedName !== undefined);
  const byToken = listed.filter(({ entry }) => entry.definedName === undefined);
  const spelled = new Map(byName.map(({ entry, precedence }) => [entry.definedName, precedence]));
  const lastOfItsName = byName.filter(({ entry, precedence }) => spelled.get(entry.definedName) === precedence);
  for (const { entry, precedence } of [...lastOfItsName.reverse(), ...byToken]) {
    for (const token of [entry.token, ...(entry.token.classes ?? [])]) token.precedence = precedence;
  }
  const levelOf = ({ token, definedName }: DraftElement) => spelled.get(definedName) ?? token.precedence;
  if (isScanned) shareLevels(draft, levelOf);

  for (const rule of draft.rules) {
    if (rule.level) rule.precedence = levelOf(rule.level);
    else if (level > 0) for (const element of rule.elements) rule.precedence = levelOf(element) ?? rule.precedence;
    // For yacc, `%prec` with a token that has no level is how a rule comes to have none.
    const isToken = asYacc && rule.level?.token.kind !== 'external';
    if (rule.level && !rule.precedence && !isToken) diagnostics.push(noPrecedence(rule.level));
  }
}

/** A set or a choice of single terminals has the level that its members share, and passes its own to those with none. */
function shareLevels(draft: Draft, levelOf: (element: DraftElement) => Precedence | undefined): void {
  const choices = choicesOfTerminals(draft);
  for (const [{ precedence }, members] of [...choices].reverse()) {
    for (const { token } of members)
      for (const each of [token, ...(token.classes ?? [])]) each.precedence ??= precedence;
  }
  const shared = (levels: readonly (Precedence | undefined)[]) => (new Set(levels).size === 1 ? levels[0] : undefined);
  for (const token of draft.tokens) token.precedence ??= shared(token.classes?.map((each) => each.precedence) ?? []);
  for (const [choice, members] of choices) choice.precedence ??= shared(members.map(levelOf));
}

/** Each with its members, inner choices first. */
function choicesOfTerminals({ rules }: Draft): Map<DraftToken, DraftElement[]> {
  const choices = new Map<DraftToken, DraftElement[]>();
  const others = new Set<DraftToken>();
  const isTerminal = (token: DraftToken) =>
    ['class', 'set', 'keyword', 'scanned'].includes(token.kind) || choices.has(token);
  for (const { lefts, elements, origin } of rules) {
    const [left] = lefts;
    if (left.kind !== 'virtual' || others.has(left)) continue;
    if (origin !== 'written' || elements.length !== 1 || !isTerminal(elements[0].token)) {
      others.add(left);
      choices.delete(left);
    } else if (!choices.get(left)?.push(elements[0])) choices.set(left, [elements[0]]);
  }
  return choices;
}

function noPrecedence({ span }: DraftElement): Diagnostic {
  const name = textOf(span);
  return diagnostic('no-precedence', span, `\`${name}\` has no level of precedence to give this rule`, {
    fix: `List it in \`left\`, \`right\` or \`nonassoc\`, as in \`left {${name}}\`. Later statements bind tighter.`,
  });
}
