import type { Analysis } from '../analysis/analyze.js';
import { fingerprintOf } from '../analysis/fingerprint.js';
import { setOf } from '../grammar/character-set.js';
import { NO_TOKEN } from '../grammar/grammar.js';
import { cComment, cString, declare, indent, inSet } from './c-text.js';
import type { TemplateValues } from './fill-template.js';
import { takeInputValue } from './input-values.js';
import { earlyMacros, lateMacros } from './macros.js';
import type { ParserPlan } from './parser-plan.js';
import { describeRule } from './procedures.js';
import { reductionCode, storeCode, withPcb } from './reduction-code.js';
import { rehearsalDepthOf } from './stack-sizes.js';
import { isOwned, isUnwrappedLibraryClass, mayLeak, type ValueType } from './value-types.js';
import { codeTableNames } from './write-tables.js';

/** The slots of the engine's templates, beyond those that the header has. */
export function engineSlots(plan: ParserPlan, analysis: Analysis, stackSize: number): TemplateValues['slots'] {
  const { tables, grammar, features, types, nearCodes } = plan;
  const { settings, rules } = grammar;
  const noCode = Math.max(grammar.universe.high, nearCodes.high, grammar.terminalCount) + 1;
  const actionCount = tables.decisions.length + rules.length + 2;
  const largestInt = Math.max(noCode, -grammar.universe.low, actionCount, stackSize + 1, tables.eofShiftLimit + 1);
  const result = types.ofToken(grammar.start);
  const takesFlag = features.ownsUnshifted;
  return {
    ...pcbSlots(plan),
    ...eofSlots(plan),
    ...ownershipSlots(plan),
    ...codeTableNames(plan),
    offsetType: features.scanned ? 'long' : 'int',
    // What is skipped counts as empty, so that no span begins or ends with it.
    spannedLength: grammar.skipping ? `ag_left == ${grammar.skipping.skip} ? 0 : ag_length` : 'ag_length',
    earlyMacros: earlyMacros(plan),
    lateMacros: lateMacros(plan),
    stateCount: tables.decisions.length,
    terminalCount: grammar.terminalCount,
    tokenCount: grammar.tokens.length,
    errorTerminal: grammar.error ?? NO_TOKEN,
    startToken: grammar.start,
    firstImpliedRule: rules.findIndex(({ origin }) => origin === 'disregard' || origin === 'goal'),
    impliedSkipRule: rules.findIndex(({ origin, elements }) => origin === 'disregard' && elements.length === 0),
    lowCode: nearCodes.low,
    highCode: nearCodes.high,
    noCode,
    checkInt: (writer) => writer.requireInt(largestInt),
    stackLimit: Math.max(settings.parserStackLimit, stackSize),
    rehearsalDepth: rehearsalDepthOf(analysis),
    fingerprint: features.coverage || features.errorTrace ? fingerprintOf(tables) : '',
    formerFingerprint: plan.former?.fingerprint ?? '',
    formerRuleCount: plan.former?.grammar.rules.length ?? 0,
    errorTraceFile: cString(`${grammar.baseName}.etr`),
    coverageFile: cString(settings.coverageFileName),
    pointerBefore: declare(settings.pointerType, 'ag_before'),
    consumeTaken: takesFlag ? withPcb(plan, '1') : withPcb(plan),
    consumeUntaken: takesFlag ? withPcb(plan, '0') : withPcb(plan),
    storeCode: features.inputValues ? [] : storeAnyCode(plan),
    takeInputValue: takeInputValue(grammar, types, plan.input),
    reductionCases: rules.flatMap((rule) => {
      const code = reductionCode(plan, rule, 0);
      return code.length === 0
        ? []
        : [`case ${rule.id}: ${cComment(describeRule(grammar, rule))}`, ...indent([...code, 'break;'])];
    }),
    resultOwner: result?.number ?? 0,
    resultType: result ? types.spell(result) : '',
    resultValue: result ? types.read(result, '(PCB).ag_result', grammar.start) : '',
  };
}

/** A reentrant parser hands its PCB from function to function. For any other these are empty. */
function pcbSlots({ features: { reentrant } }: ParserPlan) {
  const ifReentrant = (code: string) => (reentrant ? code : '');
  return {
    PCB: ifReentrant('PCB_DECL'),
    pcb: ifReentrant('PCB_POINTER'),
    usePcb: ifReentrant('(void) PCB_POINTER;'),
    adoptPcb: ifReentrant('PCB_DECL = (PCB_TYPE *) ag_pcb;'),
    publicArgument: ifReentrant('ag_pcb'),
  };
}

function eofSlots(plan: ParserPlan) {
  const { tables, grammar, features } = plan;
  const ranges = grammar.codeRanges.filter(({ terminal }) => grammar.tokens[terminal].eof);
  const terminals = [...new Set(ranges.map(({ terminal }) => terminal))];
  const withoutEof = features.pointer ? '0' : `ag_unit_at(${withPcb(plan, '0')}) == AG_END_CODE`;
  const unbounded = features.hasEof ? 'AG_IS_EOF(ag_terminal)' : withoutEof;
  return {
    endCode: grammar.endCode,
    eofShiftLimit: tables.eofShiftLimit,
    isEof: terminals.map((terminal) => `(ag_terminal) == ${terminal}`).join(' || ') || '0',
    isEofCode: features.hasEof ? inSet('ag_code', setOf(ranges)) : 'ag_code == AG_END_CODE',
    atEnd: features.bounded ? '(PCB).pointer >= (PCB).end' : unbounded,
  };
}

function ownershipSlots({ types }: ParserPlan) {
  const cases = (chosen: readonly ValueType[], code: (type: ValueType) => string[]) =>
    chosen.flatMap((type) => [`case ${type.number}:`, ...indent([...code(type), 'break;'])]);
  return {
    disposeCases: cases(types.all.filter(isOwned), (type) => [
      `${type.destructor ? `(void) ${type.destructor}` : 'ag_destroy'}(${types.read(type, '(*ag_slot)')});`,
    ]),
    unwrappedChecks: types.all
      .filter((type) => mayLeak(type) && !isUnwrappedLibraryClass(type))
      .map(({ number, text }) => {
        const warning = `values of (${text}) are never destroyed: list the type in a wrapper statement`;
        return `AG_WARN_OF_DESTRUCTOR(${number}, ${cString(warning)});`;
      }),
    relocateCases: cases(
      types.all.filter(({ isWrapper }) => isWrapper),
      (type) => [
        types.write(type, '(*ag_to)', types.read(type, '(*ag_from)')),
        `ag_destroy(${types.read(type, '(*ag_from)')});`,
      ],
    ),
  };
}

/** Stores `ag_code` as the type of whichever terminal is being shifted. */
function storeAnyCode(plan: ParserPlan): string[] {
  const terminalsOf = new Map<string, number[]>();
  for (let terminal = 1; terminal < plan.grammar.terminalCount; terminal++) {
    if (!plan.flow.isRead(terminal) || ['error', 'scanned'].includes(plan.grammar.tokens[terminal].kind)) continue;
    const code = storeCode(plan, terminal, '(*ag_slot)', 'ag_code').join(' ');
    if (!terminalsOf.get(code)?.push(terminal)) terminalsOf.set(code, [terminal]);
  }
  if (terminalsOf.size <= 1) return [[...terminalsOf.keys()][0] ?? '(void) ag_slot; (void) ag_code;'];
  const cases = [...terminalsOf].flatMap(([code, terminals]) => [
    ...terminals.map((terminal) => `case ${terminal}:`),
    `  ${code}`,
    '  break;',
  ]);
  return ['switch (ag_terminal) {', ...cases, 'default:', '  break;', '}'];
}
