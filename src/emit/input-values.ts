import { terminalOfCode } from '../analysis/select-keywords.js';
import type { Grammar } from '../grammar/grammar.js';
import { declare } from './c-text.js';
import type { ValueFlow } from './value-flow.js';
import { isArithmetic, isOwned, unqualified, type ValueType, type ValueTypes } from './value-types.js';

/**
 * Where a terminal's value comes from:
 * - `code`: it is the character's code, converted.
 * - `queue`: `PCB.input_value` is queued with each code that a stream or an event brings.
 * - `record`: it is what `PCB.pointer` points to.
 * - `field`: it is whatever `PCB.input_value` holds at the shift, with pointer input.
 */
export type ValueSource = 'code' | 'queue' | 'record' | 'field';

/** The one place that decides who owns the value of a terminal. */
export interface InputValues {
  readonly source: ValueSource;
  /** The type as which the parser must dispose of the terminal's value, if it must. */
  ownerOf(terminal: number): ValueType | undefined;
  /** Some values are the parser's even if it never shifts them. Otherwise it owns only the copies in its slots. */
  readonly ownsUnshifted: boolean;
}

/** Types that hold characters, and so are never records. */
const CHARACTER = /^(?:(?:unsigned |signed )?char|uint8_t|BYTE|u_char|uchar)$/;

export function planInputValues(grammar: Grammar, types: ValueTypes, flow: ValueFlow): InputValues {
  const { tokens, terminalCount, settings } = grammar;
  const source = sourceOf(grammar, types);
  const ownerOf = (terminal: number): ValueType | undefined => {
    const { kind, codes } = tokens[terminal];
    const declared = types.ofToken(terminal) ?? types.input;
    if (kind === 'error') return undefined;
    if (source === 'code') return declared.isWrapper && flow.isRead(terminal) ? declared : undefined;
    // Whatever the terminal is declared as, its slot holds an object of the input type.
    if (types.input.isWrapper) return types.input;
    if (!settings.inputValues) return undefined;
    // A value has its owner from the time that it is read, before it is known to begin a keyword.
    if (codes) return ownerOf(terminalOfCode(grammar, codes[0]));
    const type = kind === 'none' ? types.input : declared;
    return isOwned(type) && !type.isWrapper ? type : undefined;
  };
  const isHandedOver = source === 'queue' || (source === 'record' && !types.input.isWrapper);
  return { source, ownerOf, ownsUnshifted: isHandedOver && tokens.some(({ id }) => id < terminalCount && ownerOf(id)) };
}

function sourceOf({ settings }: Grammar, { input }: ValueTypes): ValueSource {
  if (!settings.pointerInput) return settings.inputValues ? 'queue' : 'code';
  const untagged = (type: string) => type.replace(/\b(?:struct|class|union) /, '');
  const unit = unqualified(settings.pointerType.replace(/ ?\*$/, ''));
  const isInputType = untagged(unit) === untagged(input.text) && !CHARACTER.test(unit);
  if (isInputType && (settings.inputValues || !isArithmetic(input.text))) return 'record';
  return settings.inputValues ? 'field' : 'code';
}

/** The C that puts the latest input's value in `*ag_slot`. */
export function takeInputValue({ settings }: Grammar, types: ValueTypes, { source }: InputValues): string[] {
  const { input } = types;
  const take = (value: string) => [
    `${declare(types.spell(input), 'ag_value')} = ${value};`,
    types.write(input, '(*ag_slot)', 'ag_value'),
  ];
  if (source === 'record') {
    return take(`${settings.boundedInput ? '(PCB).pointer >= (PCB).end ? (PCB).input_value : ' : ''}*(PCB).pointer`);
  }
  if (input.isWrapper) return take('ag_share((PCB).input_value)');
  return [
    '/* INPUT_VALUE may have stored a wider type, so a whole slot is copied. */',
    'AG_COPY(ag_slot, AG_INPUT_SLOT, sizeof *ag_slot);',
  ];
}
