import { declare, LONGEST_STRING, utf8Bytes } from '../c-text.js';
import type { TemplateValues } from '../fill-template.js';
import type { ParserPlan } from '../parser-plan.js';
import { makeTokenValue, tokenRuleCases } from './token-rules.js';
import { displayTableOf } from './write-naming-tables.js';

/** The most of a token's text that a message or a debug line shows. */
const HEAD_SIZE = 40;
/** Half of this holds a head. */
const SMALLEST_BUFFER = 128;
const LONGEST_CHARACTER = 4;
/** For the text of an opener's bound names, whatever the size of the buffer. */
const BOUND_SIZES = { least: 256, most: 4096 };
const CONTEXTS_KEPT = 64;

/** Room for a token's quoted text, and for the words between the names. */
const MESSAGE_EXTRAS = 160;
/** The one that was found, and those that were expected. */
const NAMES_IN_MESSAGE = 5;

function nameSizeOf({ grammar, scanner }: ParserPlan): number {
  const tokens = grammar.tokens.filter(({ id, kind }) => id < grammar.terminalCount || kind === 'set');
  const names = [
    ...tokens.map(({ display }) => display),
    ...(scanner?.automaton.delimited ?? []).map(({ name }) => name),
  ];
  return Math.min(
    LONGEST_STRING,
    names.reduce((most, name) => Math.max(most, utf8Bytes(name).length), 1),
  );
}

/** The room that the messages of a scanned grammar take beyond those of another. */
export function extraMessageSize(plan: ParserPlan): number {
  return plan.scanner ? MESSAGE_EXTRAS + nameSizeOf(plan) * (plan.features.expected ? NAMES_IN_MESSAGE : 1) : 0;
}

/** The slots of the scanner's templates, and of its part of the header. */
export function scannerSlots(plan: ParserPlan): TemplateValues['slots'] {
  const { scanner, grammar, features } = plan;
  if (!scanner) return {};
  const { parserName, pointerType, tokenBufferSize } = grammar.settings;
  const { alphabet, start, delimited } = scanner.automaton;
  const bindingCounts = delimited.map(({ boundCloser }) => boundCloser?.bindings.length ?? 0);
  // The character that ends a token is in the buffer too.
  const bufferCapacity = Math.max(tokenBufferSize + LONGEST_CHARACTER, SMALLEST_BUFFER);
  return {
    scanType: `ag_${parserName}_scan_type`,
    markType: `ag_${parserName}_mark_type`,
    scannerStart: start,
    firstOpener: scanner.firstOpener,
    firstPart: scanner.firstPart,
    classCount: alphabet.classCount,
    classSetBytes: (alphabet.classCount + 7) >> 3,
    matchSize: features.notBefore ? 2 : 1,
    trackCount: features.contextual ? 2 : 1,
    bindingCount: bindingCounts.reduce((most, count) => Math.max(most, count), 0),
    tokenStartField: declare(pointerType, 'ag_token_start'),
    displays: displayTableOf(grammar),
    nameSize: nameSizeOf(plan),
    ownPcb: features.reentrant ? `(${parserName}_pcb_type *) PCB_POINTER` : '',
    tokenRuleCases: tokenRuleCases(plan),
    makeTokenValue: makeTokenValue(plan),

    unitType: features.wideUnits ? 'int' : 'unsigned char',
    boundSize: Math.min(Math.max(tokenBufferSize, BOUND_SIZES.least), BOUND_SIZES.most),
    bufferCapacity,
    surelyHeld: Math.min(tokenBufferSize, Math.floor(bufferCapacity / 2) - 1),
    headSize: HEAD_SIZE,
    contextCount: CONTEXTS_KEPT,
    isTooLong: `(PCB).ag_lost > 0${features.growable ? '' : ` || ag_length > ${tokenBufferSize}`}`,
    hasUnread: `(PCB).ag_count > 0${features.wideUnits ? '' : ' || (PCB).ag_has_stop'}`,
  };
}
