import type { CCode } from '../../syntax/syntax-file.js';
import type { Reference } from '../find-references.js';
import type { ImportPlan } from '../plan-import.js';
import { actionsOf, type Destructor, type YaccElement, type YaccRule, type YaccSymbol } from '../yacc-file.js';
import { translateAction } from './translate-action.js';

/** The tokens that the import adds, and the `discard` statements, which are what most of them are for. */
export interface OwnNames {
  /** The start symbol and the end of input. */
  readonly top: string;
  /** The actions in the middle of a rule that have a destructor. */
  readonly actions: ReadonlyMap<YaccElement, string>;
  readonly discards: readonly { readonly code: CCode; readonly text: string; readonly names: readonly string[] }[];
}

export function nameOwnTokens(plan: ImportPlan): OwnNames {
  const { file, names, tokens, types } = plan;
  const top = names.fresh('grammar');
  const bySymbol = new Map(file.destructors.flatMap((each) => each.symbols.map((symbol) => [symbol, each] as const)));
  const byTag = new Map(file.destructors.flatMap((each) => each.tags.map((tag) => [tag, each] as const)));
  const forTag = (tag?: string) => (tag === undefined ? byTag.get('') : (byTag.get(tag) ?? byTag.get('*')));
  const discards = new Map<string, { code: CCode; text: string; names: string[] }>();
  const add = ({ code }: Destructor, name: string, symbol: YaccSymbol | undefined, ownTag: string | undefined) => {
    const spell = ({ of, tag = ownTag }: Reference) =>
      of === 'value' ? types.view(names.macro('RULE_VALUE'), symbol, tag) : names.macro('RULE_SPAN');
    const text = translateAction(plan, plan.actionOf(code), spell);
    if (!discards.get(text)?.names.push(name)) discards.set(text, { code, text, names: [name] });
  };

  const kept = new Set([...plan.productive].map(({ left }) => left));
  for (const symbol of new Set(file.symbols.values())) {
    const isBuiltIn = symbol.name === 'error' || symbol === tokens.error || symbol === tokens.invalid;
    const destructor = bySymbol.get(symbol) ?? (isBuiltIn ? undefined : forTag(symbol.tag));
    if (!destructor || (symbol.kind !== 'token' && !kept.has(symbol))) continue;
    const values = plan.actionOf(destructor.code).references.filter(({ of }) => of === 'value');
    if (symbol.tag === undefined || values.some(({ tag = symbol.tag }) => tag !== symbol.tag)) types.widen(symbol);
    add(destructor, names.of(symbol), symbol, symbol.tag);
  }

  const actions = new Map<YaccElement, string>();
  for (const rule of file.rules.filter((each) => plan.productive.has(each))) {
    for (const [index, element] of rule.elements.entries()) {
      const destructor = element.action && hasValue(plan, rule, index) && forTag(element.tag);
      if (!destructor) continue;
      const name = names.fresh(`action_in_${names.of(rule.left)}`);
      actions.set(element, name);
      add(destructor, name, undefined, element.tag);
    }
  }
  return { top, actions, discards: [...discards.values()] };
}

/** Whether the action in the middle sets its value, or a later one reads it. */
function hasValue({ actionOf }: ImportPlan, rule: YaccRule, index: number): boolean {
  return actionsOf(rule).some((code) => {
    const wanted = code === rule.elements[index].action ? 'own' : index + 1;
    return actionOf(code).references.some(({ of, target }) => of === 'value' && target === wanted);
  });
}
