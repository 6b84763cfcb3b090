import { type FormerParser, formerParserOf } from '../analysis/former-parser.js';
import type { ParseTables } from '../analysis/parse-tables.js';
import type { Interval } from '../grammar/character-set.js';
import { aliasesOf } from '../grammar/find-aliases.js';
import type { Grammar } from '../grammar/grammar.js';
import { foldsBeyondLatin1 } from '../grammar/letter-case.js';
import { type InputValues, planInputValues } from './input-values.js';
import { scanUserCode, type UserCode } from './scan-user-code.js';
import { planScanner, rulesWithProcedures, type ScannerPlan, scannerFeatures } from './scanner/scanner-plan.js';
import { traceValueFlow, type ValueFlow } from './value-flow.js';
import { isOwned, ValueTypes } from './value-types.js';
import { keepsAllValues, yaccFeatures } from './yacc/yacc-features.js';

/** The switches that templates test. */
export type Features = ReturnType<typeof findFeatures>;

/** What every part of the emitter needs to know about the parser that it is writing. */
export interface ParserPlan extends BarePlan {
  readonly features: Features;
}

interface BarePlan {
  readonly tables: ParseTables;
  readonly grammar: Grammar;
  readonly userCode: UserCode;
  readonly types: ValueTypes;
  readonly flow: ValueFlow;
  readonly input: InputValues;
  /** The codes whose terminal is found by indexing a table. The others are searched for. */
  readonly nearCodes: Interval;
  /** Present for a scanned grammar. */
  readonly scanner?: ScannerPlan;
  /** Present if that parser's counts are to be taken over. */
  readonly former?: FormerParser;
}

const NEAR_CODES: Interval = { low: -256, high: 1023 };
const SHALLOW_STACK = 256;
const BYTE_POINTER = /^(?:const )?(?:(?:unsigned |signed )?char|uint8_t)(?: const)? ?\*$/;

export function planParser(tables: ParseTables): ParserPlan {
  const { grammar } = tables;
  const userCode = scanUserCode(grammar);
  const types = new ValueTypes(grammar);
  const highest = grammar.readsTokenNumbers ? Math.max(grammar.terminalCount, 0xff) : grammar.universe.high;
  const nearCodes = {
    low: Math.max(grammar.universe.low, NEAR_CODES.low),
    high: grammar.settings.utf8 ? 0xff : Math.min(highest, NEAR_CODES.high),
  };
  const flow = traceValueFlow(grammar, keepsAllValues(grammar, userCode));
  const input = planInputValues(grammar, types, flow);
  const former = grammar.settings.ruleCoverage ? formerParserOf(grammar) : undefined;
  const plan = { tables, grammar, userCode, types, flow, input, nearCodes, scanner: planScanner(tables), former };
  return { ...plan, features: findFeatures(plan) };
}

function findFeatures({ grammar, userCode, types, input, nearCodes, scanner, former }: BarePlan) {
  const { settings, syntax, tokens, codeRanges } = grammar;
  const result = types.ofToken(grammar.start);
  const errorToken = grammar.error !== undefined && !settings.yaccParsing;
  const resynch = settings.autoResynch && !errorToken;
  const choices = leftsOfRules(grammar).some((lefts) => lefts.length > 1);
  const scanning = scannerFeatures(grammar, scanner);
  const spans = grammar.spans === 'rules' && !settings.yaccInterface;
  const spanType = grammar.spans !== 'none' && !settings.yaccInterface;
  const owns = types.all.some(isOwned);
  const context = settings.contextType !== undefined;
  const isStream = !settings.pointerInput && !settings.eventDriven;
  const hasEmbeddedC = syntax.prologue !== undefined || syntax.embeddedC.length > 0;
  return {
    ...scanning,
    ...yaccFeatures(grammar, userCode),
    pointer: settings.pointerInput,
    /** `PCB.pointer` points to characters, whose codes are 0 to 255. */
    bytes: settings.pointerInput && BYTE_POINTER.test(settings.pointerType),
    event: settings.eventDriven,
    chunked: settings.chunkedInput,
    bounded: settings.boundedInput,
    utf8: settings.utf8,
    hasEof: grammar.hasEof,
    tokenNumbers: grammar.readsTokenNumbers,
    farCodes: (scanner?.automaton.alphabet.ranges ?? codeRanges).some(
      ({ low, high }) => low < nearCodes.low || high > nearCodes.high,
    ),
    keywords: !scanner && tokens.some(({ kind }) => kind === 'keyword'),
    /** Some keyword has a letter whose other case `CONVERT_CASE` does not know. */
    wideFolds: !scanner && keywordFolds(grammar).length > 0,
    guards: tokens.some(({ guard }) => guard !== undefined),
    lines: settings.linesAndColumns,
    inputValues: input.source !== 'code',
    viewsInput: settings.inputValues && !types.input.isWrapper && !settings.yaccInterface,
    context,
    /** Each slot of the stack has a span. */
    spans,
    spanType,
    countsUnits: !settings.pointerInput && (spans || scanning.scanned),
    marksOrigin: spans || (spanType && settings.pointerInput),

    backtrack: settings.backtrack,
    diagnose: settings.diagnoseErrors && !settings.yaccInterface,
    aliases: aliasesOf(grammar).length > 0,
    frame: settings.errorFrame,
    findsFrames: settings.errorFrame || resynch,
    expected: settings.expectedTokens,
    errorToken,
    /** Recovery keeps a lookahead that another state would match otherwise. */
    holds: errorToken && !scanner,
    resynch,
    recovers: errorToken || resynch,
    /** Error after error may be rehearsed on a stack so deep that going down it each time would show. */
    deep:
      (resynch || (errorToken && (settings.backtrack || settings.errorFrame)) || scanning.contextual) &&
      (settings.growableStack || settings.parserStackSize > SHALLOW_STACK),
    errorTrace: settings.errorTrace,
    coverage: settings.ruleCoverage,
    formerCounts: former !== undefined,
    tokenNames:
      settings.tokenNames ||
      (settings.diagnoseErrors && !settings.yaccInterface) ||
      settings.errorFrame ||
      settings.expectedTokens,

    choices,
    listsChoices: settings.reductionChoices,
    tracksRule: choices || settings.reductionChoices || userCode.mentions(/CHANGE_REDUCTION|_change_reduction\b/),

    userTypes: types.all.some(({ isScalar }) => !isScalar) || (settings.growableStack && context),
    wrappers: types.all.some(({ isWrapper }) => isWrapper),
    owns,
    /** A value that input brings may be the parser's to dispose of. */
    ownsInput: input.source !== 'code' && tokens.some(({ id }) => id < grammar.terminalCount && input.ownerOf(id)),
    ownsUnshifted: input.ownsUnshifted,
    growable: settings.growableStack,
    canOwn: owns || settings.growableStack,
    startValue: result !== undefined,
    ownedResult: isOwned(result),
    wrappedResult: result?.isWrapper ?? false,

    freestanding: settings.freestanding,
    debug: settings.debug,
    hidesSkipping: grammar.skipping !== undefined && !settings.traditionalEngine,
    reentrant: settings.reentrantParser,
    globalPcb: settings.declarePcb && !settings.reentrantParser,
    autoInit: settings.autoInit && !settings.eventDriven,
    main:
      settings.mainProgram &&
      !settings.freestanding &&
      isStream &&
      !hasEmbeddedC &&
      (settings.declarePcb || settings.reentrantParser),
  };
}

/** For each rule, and then for each token's rule that has a procedure: the names on its left. */
export function leftsOfRules(grammar: Grammar): (readonly number[])[] {
  return [
    ...grammar.rules.map(({ lefts }) => lefts),
    ...rulesWithProcedures(grammar).map(({ terminals }) => terminals),
  ];
}

export function keywordFolds({ tokens, settings }: Grammar): [code: number, capital: number][] {
  return foldsBeyondLatin1(new Set(tokens.flatMap(({ codes }) => codes ?? [])), settings);
}
