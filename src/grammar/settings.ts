import type { Span } from '../diagnostics/source.js';

export type EngineChoice = 'auto' | 'direct' | 'tables' | 'compact';

/**
 * Every parameter that has an effect, under its name in camel case. `#` is already replaced, `\` in file names is `/`,
 * and `parserName` is a C identifier.
 */
export interface Settings {
  readonly allowMacros: boolean;
  readonly autoInit: boolean;
  readonly autoResynch: boolean;
  readonly backtrack: boolean;
  readonly boundedInput: boolean;
  readonly caseSensitive: boolean;
  /** It turns `eventDriven` on too. */
  readonly chunkedInput: boolean;
  readonly constData: boolean;
  readonly contextType: string | undefined;
  readonly coverageFileName: string;
  readonly debug: boolean;
  readonly declarePcb: boolean;
  readonly defaultInputType: string;
  readonly defaultReductions: boolean;
  readonly defaultTokenType: string;
  readonly diagnoseErrors: boolean;
  readonly distinguishLexemes: boolean;
  readonly engine: EngineChoice;
  /** Still holds its `$` and `%`. */
  readonly enumConstantName: string;
  readonly eofToken: string;
  readonly errorCode: number;
  readonly errorFrame: boolean;
  readonly errorToken: string;
  readonly errorTrace: boolean;
  readonly escapeBackslashes: boolean;
  readonly eventDriven: boolean;
  readonly expectedConflicts: number | undefined;
  readonly expectedTokens: boolean;
  readonly freestanding: boolean;
  readonly grammarToken: string;
  readonly growableStack: boolean;
  readonly headerFileName: string;
  readonly ielr: boolean;
  readonly inputValues: boolean;
  readonly isoLatin1: boolean;
  readonly lineNumbers: boolean;
  readonly lineNumbersPath: string;
  readonly linesAndColumns: boolean;
  readonly mainProgram: boolean;
  readonly maxConflicts: number;
  readonly nestComments: boolean;
  readonly noCr: boolean;
  readonly parserFileName: string;
  readonly parserName: string;
  readonly parserStackAlignment: string;
  readonly parserStackLimit: number;
  readonly parserStackSize: number;
  readonly pointerInput: boolean;
  readonly pointerType: string;
  readonly reductionChoices: boolean;
  readonly reentrantParser: boolean;
  readonly ruleCoverage: boolean;
  readonly spans: boolean;
  readonly tabSpacing: number;
  readonly testFileBinary: boolean;
  readonly testFileMask: string;
  readonly testRange: boolean;
  readonly tokenBufferSize: number;
  readonly tokenNames: boolean;
  readonly traditionalEngine: boolean;
  readonly utf8: boolean;
  readonly yaccInterface: boolean;
  readonly yaccParsing: boolean;
}

export interface Configuration {
  readonly settings: Settings;
  /** Where each parameter was last set. One that is absent has its default. */
  readonly origins: Readonly<Partial<Record<keyof Settings, Span>>>;
  /** What `#` stands for: the syntax file's name without folder or extension. */
  readonly baseName: string;
}
