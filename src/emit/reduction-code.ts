import type { Element, Rule } from '../grammar/grammar.js';
import type { Procedure } from '../syntax/syntax-file.js';
import { declare, indent } from './c-text.js';
import type { ParserPlan } from './parser-plan.js';
import { isAction, procedureName, resultTypeOf } from './procedures.js';
import { isOwned, type ValueType } from './value-types.js';
import { yaccArguments } from './yacc/yacc-procedures.js';

/** The index of the slot that lies `offset` above `ag_top`. */
export function slotIndex(offset: number): string {
  return offset === 0 ? 'ag_top' : `ag_top ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`;
}

export const slotAt = (offset: number): string => `(PCB).vs[${slotIndex(offset)}]`;
const ownerAt = (offset: number): string => `(PCB).ag_owners[${slotIndex(offset)}]`;
const dropAt = (offset: number): string => `ag_drop_value(&(PCB), ${slotIndex(offset)});`;
export const clearSlot = (slot: string): string => `AG_CLEAR(&${slot}, sizeof ${slot});`;

/** The PCB as a call's leading argument, which only a reentrant parser passes. */
export function withPcb({ features }: ParserPlan, ...others: readonly string[]): string {
  return [...(features.reentrant ? ['PCB_POINTER'] : []), ...others].join(', ');
}

/** Stores a character's code as the value of `terminal`. */
export function storeCode({ types, flow, input }: ParserPlan, terminal: number, slot: string, code: string): string[] {
  const type = types.ofToken(terminal) ?? types.input;
  const clear = flow.isReinterpreted(terminal) ? [clearSlot(slot)] : [];
  if (type.text === 'int') return [...clear, types.write(type, slot, code)];
  const converted = `(${types.spell(type)}) ${type.text.endsWith('*') ? '(AG_SIZE) ' : ''}${code}`;
  if (type.isScalar) return [...clear, types.write(type, slot, converted)];
  const owned = input.ownerOf(terminal) ? [`(PCB).ag_owners[&${slot} - (PCB).vs] = ${type.number};`] : [];
  return [
    ...clear,
    `{ ${types.spell(type)} ag_value = ${converted}; ${types.write(type, slot, 'ag_value')} }`,
    ...owned,
  ];
}

function mayBeOwned({ grammar, types, input }: ParserPlan, { token, symbols }: Element): boolean {
  const isOwnedInput = (symbol: number) => symbol < grammar.terminalCount && input.ownerOf(symbol) !== undefined;
  return (
    isOwned(types.ofToken(token)) || symbols.some((symbol) => isOwnedInput(grammar.tokens[symbol].wrapped ?? symbol))
  );
}

/** The value of a rule that makes none: zero, or a default-constructed object. */
function makeEmptyValue(plan: ParserPlan, rule: Rule, first: number): string[] {
  const type = plan.types.ofToken(rule.lefts[0]);
  if (!rule.lefts.some(plan.flow.isRead)) return [];
  if (!type?.isWrapper) return [clearSlot(slotAt(first))];
  return [`ag_make<${plan.types.spell(type)}>(&${slotAt(first)});`, `${ownerAt(first)} = ${type.number};`];
}

/**
 * The statements that turn the values of a rule's elements, the first of them in slot `first`, into the rule's value.
 * `lastValue` stands in for the last element's slot, where that value is at hand.
 */
export function reductionCode(plan: ParserPlan, rule: Rule, first: number, lastValue?: string): string[] {
  const code = valueCode(plan, rule, first, lastValue);
  if (!plan.features.locations || rule.origin === 'goal') return code;
  const slot = slotIndex(first);
  return [
    `ag_locate(${withPcb(plan, slot, `${rule.elements.length}`)});`,
    ...code,
    `(PCB).ag_spans[${slot}] = RULE_SPAN;`,
  ];
}

function valueCode(plan: ParserPlan, rule: Rule, first: number, lastValue?: string): string[] {
  if (rule.procedure) return callCode(plan, rule, rule.procedure, first, lastValue);
  if (rule.origin === 'goal') return [];
  if (rule.elements.length === 0) return makeEmptyValue(plan, rule, first);
  if (!plan.features.owns) return [];
  const drops = rule.elements.flatMap((element, index) =>
    index > 0 && mayBeOwned(plan, element) ? dropAt(first + index) : [],
  );
  return [...drops.reverse(), ...passUpCode(plan, rule, first)];
}

/** The first element's value becomes the rule's, unless an object would have to change its type for that. */
function passUpCode(plan: ParserPlan, rule: Rule, first: number): string[] {
  const { types, grammar } = plan;
  const element = rule.elements[0];
  const from = types.ofToken(element.token);
  const to = types.ofToken(rule.lefts[0]);
  const isOwner = mayBeOwned(plan, element);
  if (from === to || grammar.tokens[rule.lefts[0]].kind === 'wrapper') {
    // An input value of a wrapper type sits in every terminal's slot, whatever the terminal is declared as.
    return isOwner && !isOwned(to) && grammar.tokens[rule.lefts[0]].kind !== 'wrapper' ? [dropAt(first)] : [];
  }
  if (to === undefined || to.isWrapper || from?.isWrapper) {
    return isOwner || to?.isWrapper ? [...(isOwner ? [dropAt(first)] : []), ...makeEmptyValue(plan, rule, first)] : [];
  }
  return isOwner ? [`if (${ownerAt(first)} != 0) ${ownerAt(first)} = ${isOwned(to) ? to.number : 0};`] : [];
}

function callCode(plan: ParserPlan, rule: Rule, procedure: Procedure, first: number, lastValue?: string): string[] {
  const { grammar, types, flow } = plan;
  const takesValues = !isAction(grammar, rule);
  const typeOf = (text: string): ValueType => types.named(text) ?? types.input;
  const values = rule.parameters.map(({ type: text, offset }) => {
    if (lastValue !== undefined && offset === rule.elements.length - 1) return lastValue;
    const value = types.read(typeOf(text), slotAt(first + offset), rule.elements[offset]?.token);
    return typeOf(text).isWrapper && takesValues ? `AG_MOVE(${types.spell(typeOf(text))}, ${value})` : value;
  });
  const spans = rule.spanParameters.map(({ offset }) => `(PCB).ag_spans[${slotIndex(first + offset)}]`);
  const result = resultTypeOf(plan, rule, procedure);
  const leading = yaccArguments(plan, rule, result, { index: slotIndex(first), slot: slotAt(first), lastValue });
  const call = `${procedureName(grammar, rule, procedure)}(${withPcb(plan, ...leading, ...values, ...spans)})`;

  // What is handed to the procedure is the procedure's to free. An object that was moved from must still be destroyed.
  const handedOver = rule.parameters
    .filter(({ type }) => takesValues && typeOf(type).destructor !== undefined)
    .map(({ offset }) => first + offset);
  const before = handedOver.map((offset) => `${ownerAt(offset)} = 0;`);
  const after = rule.elements
    .flatMap((element, index) =>
      mayBeOwned(plan, element) && !handedOver.includes(first + index) ? dropAt(first + index) : [],
    )
    .reverse();

  if (result === undefined && plan.features.yacc && rule.elements.length > 0) return [...before, `${call};`, ...after];
  if (result === undefined) return [...before, `${call};`, ...after, ...makeEmptyValue(plan, rule, first)];
  if (rule.lefts.some(flow.isReinterpreted)) after.push(clearSlot(slotAt(first)));
  after.push(types.write(result, slotAt(first), 'ag_value', rule.lefts[0]));
  if (isOwned(result)) after.push(`${ownerAt(first)} = ${result.number};`);
  // The call may move or switch the PCB, so the slot is looked up only afterwards.
  const body = [`${declare(types.spell(result), 'ag_value')} = ${call};`, ...after];
  return [...before, ...(after.length === 1 ? [`{ ${body.join(' ')} }`] : ['{', ...indent(body), '}'])];
}
